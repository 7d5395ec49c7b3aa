import type { Kernel, RoundOptions } from '@tsp/core-geometry';
import { checkObject, wrongArgument } from '../../../core-geometry/src/checks';

/** Checks the arguments of an executor's `run`. Any value can be a snapshot. */
export function checkRound(
  kernel: Pick<Kernel, 'name'>,
  chunks: readonly unknown[],
  options: RoundOptions<never>,
): void {
  if (typeof kernel?.name !== 'string') wrongArgument('kernel', 'an object with a name', kernel);
  if (!Array.isArray(chunks)) wrongArgument('chunks', 'an array', chunks);
  checkObject(options, 'options', 'an object with onResult');
  const { onResult } = options;
  if (typeof onResult !== 'function') wrongArgument('onResult', 'a function', onResult);
}
