import { setTimeout as sleep } from 'node:timers/promises';
import { Worker, type Job } from 'bullmq';
import type { Batch } from './protocol';

/** BullMQ's worker, made to bear with a Redis that refuses or hangs. */
export class PatientWorker extends Worker<Batch> {
  private jobsInHand = 0;

  /** Takes no more jobs, and waits at most this long for those in hand. */
  async drain(milliseconds: number): Promise<void> {
    const deadline = performance.now() + milliseconds;
    await this.pause(true);
    while (this.jobsInHand > 0 && performance.now() < deadline) await sleep(10);
  }

  override async processJob(
    ...job: Parameters<Worker<Batch>['processJob']>
  ): ReturnType<Worker<Batch>['processJob']> {
    this.jobsInHand++;
    return super.processJob(...job).finally(() => this.jobsInHand--);
  }

  /** Left alone, it would ask again at once after a refusal, thousands of times a second. */
  protected override async moveToActive(token: string, name?: string): Promise<Job<Batch>> {
    try {
      return await super.moveToActive(token, name);
    } catch (error) {
      if (!this.closing) await sleep(this.opts.runRetryDelay);
      throw error;
    }
  }
}
