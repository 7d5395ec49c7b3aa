import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { deserialize } from 'node:v8';
import { TspError } from '@tsp/core-geometry';
import { Queue } from 'bullmq';
import { briefly, isPassing, type Connection } from './connection';
import { renewQueue } from './leases';
import { countWorkers } from './presence';
import { PREFIX, queueName, reportsKey, type Batch, type Client, type Report } from './protocol';
import { Round, type RoundPlan } from './round';
import { SnapshotPublisher } from './snapshots';

const CHECK_MILLISECONDS = 1000;

export interface DriverSettings {
  readonly version: string;
  readonly waitSeconds: number;
  readonly warn: (message: string) => void;
}

/** One run's link to the cluster. Its rounds may overlap. */
export class Driver {
  private readonly run = randomUUID();
  private readonly queue: Queue<Batch>;
  /** A connection of its own, as waiting for reports blocks it. */
  private readonly inbox: Client;
  private readonly snapshots: SnapshotPublisher;
  private readonly ticker: NodeJS.Timeout;
  private readonly rounds = new Map<number, Round>();
  private lastRound = 0;
  private checking = false;
  /** Counted, not timed, so that a busy spell of this process is not taken for an outage. */
  private badChecks = 0;
  private closed = false;

  constructor(
    private readonly connection: Connection,
    private readonly settings: DriverSettings,
    /** How many jobs the workers can run at once. */
    private slots: number,
  ) {
    const { redis, mayRunInfo } = connection;
    this.queue = new Queue(queueName(settings.version), {
      connection: redis,
      prefix: PREFIX,
      skipVersionCheck: !mayRunInfo,
      streams: { events: { maxLen: 0 } },
    });
    this.inbox = redis.duplicate();
    // Both only repeat the errors of the main connection.
    this.queue.on('error', () => {});
    this.inbox.on('error', () => {});
    this.snapshots = new SnapshotPublisher(redis, this.run);
    this.ticker = setInterval(() => this.tick(), CHECK_MILLISECONDS);
    void this.listen();
  }

  async runRound(snapshot: unknown, plan: Omit<RoundPlan, 'header'>): Promise<void> {
    if (plan.chunks.length === 0 || plan.signal?.aborted) return;
    if (this.closed) throw new TspError('unavailable', 'the cluster executor is closed');
    const { redis } = this.connection;
    const header = { version: this.settings.version, run: this.run, round: ++this.lastRound };
    const round = new Round(redis, this.queue, { ...plan, header });
    const published = this.snapshots.publish(header.round, snapshot, [...this.rounds.keys()]);
    this.rounds.set(header.round, round);
    this.guard(published.then(() => round.dispatch(this.slots)));
    try {
      await round.ended;
    } finally {
      this.rounds.delete(header.round);
      await briefly(redis, () => round.removeJobs());
    }
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    const { redis } = this.connection;
    const rounds = [...this.rounds.values()];
    this.failAll(new TspError('unavailable', 'the cluster executor is closed'));
    clearInterval(this.ticker);
    this.inbox.disconnect();
    await briefly(redis, async () => {
      await Promise.all(rounds.map((round) => round.removeJobs()));
      await redis.unlink(reportsKey(this.run), ...this.snapshots.keys);
      await renewQueue(redis, this.queue);
      await this.queue.close();
    });
    redis.disconnect();
  }

  private failAll(error: TspError): void {
    for (const round of this.rounds.values()) round.fail(error);
  }

  private explain(error: unknown): TspError {
    if (error instanceof TspError) return error;
    const { address, describe } = this.connection;
    return new TspError('unavailable', `Redis at ${address}: ${describe(error)}`);
  }

  /** A refusal by Redis ends the rounds. One that will pass is left to `check`. */
  private guard(commands: Promise<unknown>): void {
    commands.catch((error: Error) => {
      if (!isPassing(error)) this.failAll(this.explain(error));
    });
  }

  private async listen(): Promise<void> {
    while (!this.closed) {
      try {
        const reply = await this.inbox.blpopBuffer(reportsKey(this.run), 5);
        const report = reply && (deserialize(reply[1]) as Report);
        const round = report && this.rounds.get(report.round);
        if (!round) continue;
        round.receive(report);
        this.guard(round.dispatch(this.slots));
      } catch (error) {
        if (this.closed) return;
        this.guard(Promise.reject(error));
        await sleep(CHECK_MILLISECONDS);
      }
    }
  }

  private tick(): void {
    const { waitSeconds } = this.settings;
    // A check waits for as long as Redis is away; one that goes well resets the count.
    if (this.badChecks++ * CHECK_MILLISECONDS > 1000 * waitSeconds) {
      const lack = this.checking ? 'has not answered' : 'has had no worker';
      const reason = `Redis at ${this.connection.address} ${lack} for ${waitSeconds} s`;
      this.failAll(new TspError('unavailable', reason));
    }
    if (this.checking) return;
    this.checking = true;
    this.guard(this.check().finally(() => (this.checking = false)));
  }

  private async check(): Promise<void> {
    const { version, waitSeconds, warn } = this.settings;
    const { slots } = await countWorkers(this.connection.redis, version);
    if (slots === 0 && this.slots > 0) warn(`no worker is left; waiting ${waitSeconds} s for one`);
    this.slots = slots;
    if (slots > 0) this.badChecks = 0;
    if (this.closed) return;
    await this.snapshots.renew();
    const rounds = [...this.rounds.values()];
    await renewQueue(
      this.connection.redis,
      this.queue,
      rounds.flatMap((round) => round.jobIds),
    );
    for (const round of rounds) {
      await round.repair();
      await round.dispatch(slots);
    }
  }
}
