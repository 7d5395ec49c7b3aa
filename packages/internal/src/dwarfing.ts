import type { Instance } from '@tsp/core-geometry';

const LEAST_RATIO = 100;

/**
 * The longest length of a matrix, if it is repeated and dwarfs all others, as a stand-in for
 * "no route" does.
 */
export function dwarfingLength({ matrix, nodeCount }: Instance): number | undefined {
  let [longest, count, next] = [0, 0, 0];
  for (let cell = 0; cell < matrix.length; cell++) {
    const length = matrix[cell];
    if (length <= next || length === Infinity || cell % (nodeCount + 1) === 0) continue;
    if (length > longest) [longest, count, next] = [length, 1, longest];
    else if (length === longest) count++;
    else next = length;
  }
  return count > 1 && next > 0 && longest >= LEAST_RATIO * next ? longest : undefined;
}
