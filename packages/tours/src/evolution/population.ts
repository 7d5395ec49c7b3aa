import type { Executor } from '@tsp/core-geometry';
import type { Reach } from './crossover';
import { EdgeCounts, edgeKey } from './edge-counts';
import { shuffle } from './founders';
import { breedKernel, foundKernel, type Bred, type Habitat, type Tours } from './kernels';
import { Member } from './member';

/** Groups are the chunks of a round. Their number is a power of two, to share out evenly. */
const SMALLEST_GROUP = 10;
const MOST_GROUPS = 32;
const NODES_PER_GENERATION = 400;
const FEWEST_GENERATIONS = 3;
const MOST_GENERATIONS = 20;
const FOUNDING_NODES_PER_CHUNK = 10_000;

export interface Breeding {
  readonly executor: Executor;
  readonly signal: AbortSignal;
  readonly random: () => number;
}

/** Tours that are bred on an executor. How its rounds are cut depends on its size alone. */
export class Population {
  private orders: Uint16Array;
  /** `Infinity` for a member that is not founded yet. */
  private lengths: Float64Array;
  private readonly counts = new EdgeCounts();
  private readonly nodeCount: number;

  constructor(
    private readonly habitat: Habitat,
    readonly size: number,
    private readonly breeding: Breeding,
  ) {
    this.nodeCount = habitat.candidates.offsets.length - 1;
    this.orders = new Uint16Array(size * this.nodeCount);
    this.lengths = new Float64Array(size).fill(Infinity);
  }

  get shortest(): number {
    return this.lengths.reduce((least, length) => Math.min(least, length));
  }

  get mean(): number {
    return this.lengths.reduce((sum, length) => sum + length) / this.size;
  }

  /** Copies of the shortest members, one of each length. */
  best(count: number): Member[] {
    const { lengths, orders, nodeCount } = this;
    return [...new Set(lengths.filter(Number.isFinite).sort())].slice(0, count).map((length) => {
      const start = lengths.indexOf(length) * nodeCount;
      return new Member(orders.slice(start, start + nodeCount), length);
    });
  }

  async found(): Promise<void> {
    const { size, nodeCount, counts } = this;
    const { executor, signal } = this.breeding;
    const each = Math.ceil(Math.min(size / 8, FOUNDING_NODES_PER_CHUNK / nodeCount));
    const chunks = Array.from({ length: Math.ceil(size / each) }, (_, chunk) => ({
      count: Math.min(each, size - chunk * each),
      seed: this.nextSeed(),
    }));
    const onResult = ({ orders, lengths }: Tours, chunk: number): void => {
      this.orders.set(orders, chunk * each * nodeCount);
      this.lengths.set(lengths, chunk * each);
      for (let start = 0; start < orders.length; start += nodeCount) {
        let before = orders[start + nodeCount - 1];
        for (let slot = start; slot < start + nodeCount; before = orders[slot++]) {
          counts.add(edgeKey(before, orders[slot]), 1);
        }
      }
    };
    await executor.run(foundKernel, this.habitat, chunks, { signal, onResult });
  }

  /** One round, in groups drawn at random. Gives the share of matings that brought a better tour. */
  async breed(reach: Reach): Promise<{ generations: number; fertility: number }> {
    const { size, nodeCount, counts, orders, lengths } = this;
    const { executor, signal, random } = this.breeding;
    const wanted = nodeCount / NODES_PER_GENERATION / (reach === 'global' ? 4 : 1);
    const generations = Math.round(
      Math.max(FEWEST_GENERATIONS, Math.min(MOST_GENERATIONS, wanted)),
    );
    const groups = Math.min(
      MOST_GROUPS,
      2 ** Math.floor(Math.log2(Math.max(1, size / SMALLEST_GROUP))),
    );
    const drawn = shuffle(Int32Array.from(lengths.keys()), random);
    const chunks = Array.from({ length: groups }, (_, chunk) => ({
      group: drawn.slice((chunk * size) / groups, ((chunk + 1) * size) / groups),
      seed: this.nextSeed(),
    }));
    const snapshot = {
      ...this.habitat,
      orders,
      lengths,
      counts: counts.toPlain(),
      reach,
      generations,
    };
    // What has been in a snapshot must not change.
    this.orders = orders.slice();
    this.lengths = lengths.slice();
    let births = 0;
    const onResult = (bred: Bred, chunk: number): void => {
      chunks[chunk].group.forEach((member, index) => {
        const order = bred.orders.subarray(index * nodeCount, (index + 1) * nodeCount);
        this.orders.set(order, member * nodeCount);
        this.lengths[member] = bred.lengths[index];
      });
      bred.exchanges.forEach((edge, index) => counts.add(edge, index & 1 ? 1 : -1));
      births += bred.births;
    };
    await executor.run(breedKernel, snapshot, chunks, { signal, onResult });
    return { generations, fertility: births / (size * generations) };
  }

  private nextSeed(): number {
    return Math.floor(this.breeding.random() * 2 ** 32);
  }
}
