import { isPauseDue, pause } from './pause';

/** Long work that yields every few milliseconds, so that its caller can pause it or drop it. */
export type Steps<Result> = Generator<void, Result, void>;

/** Does all of the work at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/**
 * Does the work with pauses for the event loop. Gives `undefined` if it has gone on for
 * `graceSeconds` after `signal` aborted: a grace lets small work end that a result cannot do without.
 */
export async function finishUnlessStopped<Result>(
  steps: Steps<Result>,
  signal: AbortSignal | undefined,
  graceSeconds = 0,
): Promise<Result | undefined> {
  let deadline: number | undefined;
  for (;;) {
    if (signal?.aborted) deadline ??= performance.now() + 1000 * graceSeconds;
    if (deadline !== undefined && performance.now() >= deadline) return undefined;
    const step = steps.next();
    if (isPauseDue()) await pause();
    if (step.done) return step.value;
  }
}
