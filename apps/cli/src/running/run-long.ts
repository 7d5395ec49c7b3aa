import type { Executor, RunOptions } from '@tsp/core-geometry';
import type { RunFlags } from '../flags';
import { clearStatus, showStatus } from '../io/messages';
import { ProgressLine } from './progress';
import { watchForStop, type StopReason } from './stop';
import { localExecutor } from './threads';

export interface LongRun<Result> {
  readonly result: Result;
  /** Wall time of the work, to the millisecond. */
  readonly seconds: number;
  /** Why the work stopped early, if it did. */
  readonly stoppedBy?: StopReason;
}

export interface LongRunSettings extends RunFlags {
  /** The package whose `kernels` the threads load. Default: `@tsp/pipeline`, which has all. */
  readonly kernelsFrom?: string;
  /** Used in place of threads. The caller closes it. */
  readonly executor?: Executor;
  /** The work keeps to `timeLimit` itself, so `signal` aborts only at an interrupt. */
  readonly keepsTime?: boolean;
}

/** `timeLimit` is what is left of `--time-limit`, which counts from the start of the command. */
type Running = Required<Omit<RunOptions, 'timeLimit'>> & { readonly timeLimit?: number };

const SECONDS_BETWEEN_DRAWS = 0.2;
/** Work may wait for a cluster past the time limit, but not for one whose workers have died. */
const SECONDS_OF_SILENCE = 1.5;
const now = (): number => performance.now() / 1000;

/** Runs `work` with threads, a progress line, the time limit and Ctrl-C. */
export async function runLong<Result>(
  { threads, timeLimit, kernelsFrom = '@tsp/pipeline', executor, keepsTime }: LongRunSettings,
  work: (options: Running) => Result | Promise<Result>,
): Promise<LongRun<Result>> {
  const start = now();
  const { signal, abort, release } = watchForStop(keepsTime ? undefined : timeLimit);
  const local = localExecutor(kernelsFrom, threads);
  const line = new ProgressLine(timeLimit);
  let lastDraw = start;
  const draw = (): void => {
    if (now() - lastDraw < SECONDS_BETWEEN_DRAWS) return;
    lastDraw = now();
    showStatus(line.text(lastDraw));
  };
  let lastReport = start;
  const tick = (): void => {
    draw();
    const overdue = now() - Math.max(lastReport, timeLimit ?? Infinity);
    if (executor && overdue > SECONDS_OF_SILENCE) abort('time-limit');
  };
  const ticker = setInterval(tick, 250).unref();
  try {
    const result = await work({
      signal,
      ...(keepsTime && timeLimit !== undefined && { timeLimit: Math.max(0, timeLimit - now()) }),
      executor: executor ?? local,
      onProgress(progress) {
        lastReport = now();
        line.update(progress, lastReport);
        draw();
      },
    });
    const seconds = Math.round(1000 * (now() - start)) / 1000;
    const cutShort = timeLimit !== undefined && Object(result).finished === false;
    return { result, seconds, stoppedBy: signal.reason ?? (cutShort ? 'time-limit' : undefined) };
  } finally {
    clearInterval(ticker);
    clearStatus();
    release();
    await local.close();
  }
}
