import { deserialize, serialize } from 'node:v8';
import { getBlob, putBlob } from './blobs';
import { arrayKey, LEASE_MILLISECONDS, roundKey, type Client } from './protocol';

/** A smaller array travels with the rest of its snapshot. */
const LEAST_SEPARATE_BYTES = 16_384;

/** A snapshot without its large arrays, which travel apart and only when they are new. */
interface Manifest {
  readonly outline: { snapshot: unknown };
  /** Where in the outline each array belongs. Serializing keeps `holder` a part of the outline. */
  readonly gaps: { holder: Record<string, unknown>; key: string; id: number }[];
  /** The run's other rounds that were under way when this one began. */
  readonly beside: readonly number[];
}

function outlineOf(
  snapshot: unknown,
  idOf: (view: ArrayBufferView) => number,
): Omit<Manifest, 'beside'> {
  const gaps: Manifest['gaps'] = [];
  const copy = (source: object): Record<string, unknown> => {
    const holder = (Array.isArray(source) ? [...source] : { ...source }) as Record<string, unknown>;
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value !== 'object' || value === null) continue;
      if (!(Symbol.toStringTag in value)) holder[key] = copy(value);
      else if (ArrayBuffer.isView(value) && value.byteLength >= LEAST_SEPARATE_BYTES) {
        holder[key] = null;
        gaps.push({ holder, key, id: idOf(value) });
      }
    }
    return holder;
  };
  return { outline: copy({ snapshot }) as Manifest['outline'], gaps };
}

interface Published {
  readonly manifest: Manifest;
  readonly ids: ReadonlyMap<ArrayBufferView, number>;
}

/** The driver's side: keeps the snapshots of the rounds under way in Redis. */
export class SnapshotPublisher {
  private readonly rounds = new Map<number, Published>();
  private stored = new Map<string, unknown>();
  private lastId = 0;

  constructor(
    private readonly redis: Client,
    private readonly run: string,
  ) {}

  get keys(): string[] {
    return [...this.stored.keys()];
  }

  /** Replaces the rounds that are not `beside` this one, and sends only the arrays that none had. */
  async publish(round: number, snapshot: unknown, beside: readonly number[]): Promise<void> {
    const ids = new Map<ArrayBufferView, number>();
    const known = [ids, ...[...this.rounds.values()].map((other) => other.ids)];
    const outline = outlineOf(snapshot, (view) => {
      const id = known.find((some) => some.has(view))?.get(view) ?? ++this.lastId;
      ids.set(view, id);
      return id;
    });
    for (const other of this.rounds.keys()) if (!beside.includes(other)) this.rounds.delete(other);
    this.rounds.set(round, { manifest: { ...outline, beside }, ids });

    const wanted = new Map<string, unknown>();
    for (const [kept, parts] of this.rounds) {
      for (const [view, id] of parts.ids) wanted.set(arrayKey(this.run, id), view);
      wanted.set(roundKey(this.run, kept), parts.manifest);
    }
    const stale = this.keys.filter((key) => !wanted.has(key));
    const fresh = [...wanted.keys()].filter((key) => !this.stored.has(key));
    this.stored = wanted;
    await Promise.all([
      stale.length > 0 && this.redis.unlink(stale),
      ...fresh.map((key) => this.upload(key)),
    ]);
  }

  /** Extends the lease of each part, and sends again any that Redis has lost. */
  async renew(): Promise<void> {
    await Promise.all(
      this.keys.map(async (key) => {
        if ((await this.redis.pexpire(key, LEASE_MILLISECONDS)) === 0) await this.upload(key);
      }),
    );
  }

  private async upload(key: string): Promise<void> {
    if (this.stored.has(key)) await putBlob(this.redis, key, serialize(this.stored.get(key)));
  }
}

type Outline = Manifest['outline'];

interface CachedRound {
  outline?: Promise<Outline | undefined>;
  readonly arrays: Map<number, unknown>;
}

interface CachedRun {
  readonly rounds: Map<number, CachedRound>;
  readonly expiry: NodeJS.Timeout;
}

/** A worker's side: fetches each round's snapshot once, and only the arrays that it lacks. */
export class SnapshotCache {
  private readonly runs = new Map<string, CachedRun>();

  constructor(private readonly redis: Client) {}

  /** `undefined` if the round is over, or Redis has lost it. */
  async get(run: string, round: number): Promise<Outline | undefined> {
    const { rounds, expiry } = this.runs.get(run) ?? {
      rounds: new Map<number, CachedRound>(),
      expiry: setTimeout(() => this.runs.delete(run), LEASE_MILLISECONDS).unref(),
    };
    this.runs.set(run, { rounds, expiry: expiry.refresh() });
    const cached: CachedRound = rounds.get(round) ?? { arrays: new Map() };
    rounds.set(round, cached);
    let outline: Outline | undefined;
    try {
      return (outline = await (cached.outline ??= this.load(run, round, rounds)));
    } finally {
      if (!outline && rounds.get(round) === cached) rounds.delete(round);
    }
  }

  private async load(
    run: string,
    round: number,
    rounds: CachedRun['rounds'],
  ): Promise<Outline | undefined> {
    const fetch = async (key: string): Promise<unknown> => {
      const bytes = await getBlob(this.redis, key);
      return bytes && deserialize(bytes);
    };
    const { arrays } = rounds.get(round) as CachedRound;
    const manifest = (await fetch(roundKey(run, round))) as Manifest | undefined;
    if (!manifest) return undefined;
    const others = [...rounds.values()];
    for (const other of rounds.keys()) {
      if (other < round && !manifest.beside.includes(other)) rounds.delete(other);
    }
    await Promise.all(
      [...new Set(manifest.gaps.map(({ id }) => id))].map(async (id) => {
        const known = others.find((other) => other.arrays.get(id))?.arrays.get(id);
        arrays.set(id, known ?? (await fetch(arrayKey(run, id))));
      }),
    );
    if ([...arrays.values()].includes(undefined)) return undefined;
    for (const { holder, key, id } of manifest.gaps) holder[key] = arrays.get(id);
    return manifest.outline;
  }
}
