import { setImmediate as nextTurn } from 'node:timers/promises';
import { serialize } from 'node:v8';
import type { RoundOptions } from '@tsp/core-geometry';
import type { Queue } from 'bullmq';
import { Batches } from './batches';
import { renewQueue } from './leases';
import { fromFailedReason, type Batch, type Client, type Report } from './protocol';

const JOB_OPTIONS = {
  attempts: 3,
  removeOnComplete: true,
  // Kept until the driver has read the reason.
  removeOnFail: { age: 60 },
};

export interface RoundPlan extends RoundOptions<unknown> {
  readonly header: Pick<Batch, 'version' | 'run' | 'round'>;
  readonly kernel: string;
  readonly chunks: readonly unknown[];
}

/** The jobs of one round. `ended` settles when all are reported, on abort, or on failure. */
export class Round {
  readonly ended: Promise<void>;
  private readonly batches: Batches;
  private settle?: { resolve(): void; reject(error: unknown): void };
  /** The batches that were already out at the last `repair`. */
  private old = new Set<number>();

  constructor(
    private readonly redis: Client,
    private readonly queue: Queue<Batch>,
    private readonly plan: RoundPlan,
  ) {
    this.batches = new Batches(plan.chunks.length);
    const stop = (): void => this.end();
    plan.signal?.addEventListener('abort', stop);
    this.ended = new Promise<void>((resolve, reject) => {
      this.settle = { resolve, reject };
    }).finally(() => plan.signal?.removeEventListener('abort', stop));
  }

  fail(error: unknown): void {
    this.settle?.reject(error);
    this.settle = undefined;
  }

  async dispatch(slots: number): Promise<void> {
    if (this.settle) await this.enqueue(this.batches.take(Math.max(1, slots)));
  }

  receive(report: Report): void {
    if (!this.settle || !this.batches.finish(report)) return;
    try {
      report.results.forEach((result, index) => this.plan.onResult(result, report.first + index));
    } catch (error) {
      this.fail(error);
    }
    if (this.batches.finished) this.end();
  }

  /** BullMQ retries the jobs that it knows. This adds again those that Redis has forgotten. */
  async repair(): Promise<void> {
    const overdue = [...this.old].filter((first) => this.batches.pending.has(first));
    this.old = new Set(this.batches.pending.keys());
    await Promise.all(
      overdue.map(async (first) => {
        const state = await this.queue.getJobState(this.jobId(first));
        if (state === 'unknown') await this.enqueue([first]);
        if (state !== 'failed') return;
        const job = await this.queue.getJob(this.jobId(first));
        if (job) this.fail(fromFailedReason(job.failedReason));
      }),
    );
  }

  /** Removes what an early end left in the queue. A running job removes itself. */
  async removeJobs(): Promise<void> {
    await Promise.all(this.jobIds.map((id) => this.queue.remove(id)));
  }

  get jobIds(): string[] {
    return [...this.batches.pending.keys()].map((first) => this.jobId(first));
  }

  private end(): void {
    this.settle?.resolve();
    this.settle = undefined;
  }

  private jobId(first: number): string {
    return `${this.plan.header.run}-${this.plan.header.round}-${first}`;
  }

  private async enqueue(firsts: readonly number[]): Promise<void> {
    const { header, kernel, chunks } = this.plan;
    const jobs = firsts.flatMap((first) => {
      const size = this.batches.pending.get(first);
      if (!this.settle || size === undefined) return [];
      const packed = serialize(chunks.slice(first, first + size)).toString('base64');
      const opts = { ...JOB_OPTIONS, jobId: this.jobId(first) };
      return [{ name: kernel, data: { ...header, first, chunks: packed }, opts }];
    });
    if (jobs.length === 0) return;
    const ids = jobs.map(({ opts }) => opts.jobId);
    // Sent behind the jobs without waiting for their reply, so that a kill hardly falls between.
    const leased = nextTurn().then(() => renewQueue(this.redis, this.queue, ids));
    await Promise.all([this.queue.addBulk(jobs), leased]);
  }
}
