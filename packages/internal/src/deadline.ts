import type { RunOptions } from '@tsp/core-geometry';
import { checkObject, invalid, wrongArgument } from '../../core-geometry/src/checks';

const LONGEST_TIMER = 2 ** 31 - 1;

/** Checks what every long call takes. */
export function checkOptions(options: RunOptions): void {
  checkObject(options, 'options');
  const { signal, timeLimit, onProgress, executor } = options;
  if (signal && typeof signal.aborted !== 'boolean') {
    wrongArgument('signal', 'an AbortSignal', signal);
  }
  if (timeLimit !== undefined && !(timeLimit >= 0)) {
    wrongArgument('timeLimit', 'a time limit of 0 seconds or more', timeLimit);
  }
  if (onProgress && typeof onProgress !== 'function') {
    wrongArgument('onProgress', 'a function', onProgress);
  }
  if (executor && typeof executor.run !== 'function') {
    wrongArgument('executor', 'an Executor', executor);
  }
  const { end, open } = options as Record<string, unknown>;
  if (end !== undefined || open !== undefined) {
    invalid('end and open are not options; put them on the instance with withRoute');
  }
}

/** Options whose time limit has become part of their signal, and so can be passed on whole. */
export type Running<Options> = Options & { readonly signal: AbortSignal; timeLimit?: undefined };

/** Whether a signal was aborted by a clock (`timeLimit`, `AbortSignal.timeout`), not on request. */
export function isTimeUp(signal: AbortSignal | undefined): boolean {
  return (signal?.reason as Error | undefined)?.name === 'TimeoutError';
}

/** Checks `options`, and runs `work` with one signal for both `signal` and `timeLimit`. */
export async function withDeadline<Options extends RunOptions, Result>(
  options: Options,
  work: (options: Running<Options>, secondsLeft: () => number) => Result | Promise<Result>,
): Promise<Result> {
  checkOptions(options);
  const { signal: outer, timeLimit = Infinity } = options;
  const deadline = performance.now() + 1000 * timeLimit;
  const secondsLeft = (): number => Math.max(0, deadline - performance.now()) / 1000;
  if (outer && timeLimit === Infinity) {
    return work({ ...options, signal: outer, timeLimit: undefined }, secondsLeft);
  }

  const controller = new AbortController();
  const follow = (): void => controller.abort(outer?.reason);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const checkClock = (): void => {
    const left = 1000 * secondsLeft();
    if (left === 0) controller.abort(new DOMException('The time limit is up', 'TimeoutError'));
    else if (left < Infinity) timer = setTimeout(checkClock, Math.min(left, LONGEST_TIMER));
  };
  if (outer?.aborted) follow();
  outer?.addEventListener('abort', follow);
  checkClock();
  try {
    return await work({ ...options, signal: controller.signal, timeLimit: undefined }, secondsLeft);
  } finally {
    clearTimeout(timer);
    outer?.removeEventListener('abort', follow);
  }
}
