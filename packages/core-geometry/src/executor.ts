import { pauseIfDue } from './pause';

/**
 * A named, pure piece of parallel work. Snapshots, chunks and results are plain data: numbers,
 * strings, booleans, typed arrays, and arrays and objects of those.
 */
export interface Kernel<Snapshot = never, Chunk = never, Result = unknown> {
  /** How a thread or another machine finds this kernel. */
  readonly name: string;
  /**
   * Called once a round wherever chunks run. A result must depend on the snapshot and its own
   * chunk alone, and neither may be changed. Work stops only between chunks, so keep them short.
   *
   * Executors cache typed arrays by identity and reuse their buffers: never change one after it has
   * been in a snapshot, and never keep one past its round. Long plain arrays are copied every round.
   */
  prepare(snapshot: Snapshot): (chunk: Chunk) => Result;
}

export interface RoundOptions<Result> {
  readonly signal?: AbortSignal;
  /** Called once for each finished chunk, in any order, and never after the round has settled. */
  readonly onResult: (result: Result, chunkIndex: number) => void;
}

/** Runs rounds of work: on this thread, on worker threads or on a cluster. */
export interface Executor {
  /** Resolves when every chunk is done or, with some left undone, soon after `signal` aborts. */
  run<Snapshot, Chunk, Result>(
    kernel: Kernel<Snapshot, Chunk, Result>,
    snapshot: Snapshot,
    chunks: readonly Chunk[],
    options: RoundOptions<Result>,
  ): Promise<void>;
}

export interface Progress {
  readonly stage: string;
  /** Work finished and planned in this stage, in the stage's own unit. */
  readonly done: number;
  readonly total: number;
  /** The edges that remain, where the work thins a graph. */
  readonly edges?: number;
  /** The length of the best tour so far, where the work is a search for one. */
  readonly length?: number;
}

/** What every long call accepts. */
export interface RunOptions {
  readonly signal?: AbortSignal;
  /** Seconds. When they are up, the call stops as it does when `signal` aborts. */
  readonly timeLimit?: number;
  readonly onProgress?: (progress: Progress) => void;
  /** Default: `inlineExecutor`. */
  readonly executor?: Executor;
}

/** Runs chunks one by one on the calling thread, pausing now and then so that a signal can fire. */
export const inlineExecutor: Executor = {
  async run(kernel, snapshot, chunks, { signal, onResult }) {
    if (chunks.length === 0 || signal?.aborted) return;
    const work = kernel.prepare(snapshot);
    for (let index = 0; index < chunks.length && !signal?.aborted; index++) {
      onResult(work(chunks[index]), index);
      await pauseIfDue();
    }
  },
};
