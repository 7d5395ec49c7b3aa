import type { Progress, RunOptions } from '@tsp/core-geometry';
import { pauseIfDue } from '../../core-geometry/src/pause';

/** Lets a long loop on the calling thread report progress and notice its signal. */
export class Pace {
  constructor(readonly options: Pick<RunOptions, 'signal' | 'onProgress'> = {}) {}

  get stopped(): boolean {
    return this.options.signal?.aborted ?? false;
  }

  /** Lets timers fire now and then, and resolves to whether the work should go on. */
  async proceed(progress?: Progress): Promise<boolean> {
    if (progress) this.options.onProgress?.(progress);
    await pauseIfDue();
    return !this.stopped;
  }
}
