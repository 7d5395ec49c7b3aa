import type { AlternatingCycles } from './alternating-cycles';
import type { Member } from './member';

/** The share of the other cycles' edges that a set may take beside its centre. */
const LARGEST_SHARE = 0.5;
const LONGEST_BAN = 10;
const FRUITLESS_MOVES = 20;

/**
 * Chooses sets of alternating cycles that leave few subtours (Nagata and Kobayashi's "block2").
 * Along the base, each of the cycles' edges is followed by one of another cycle or the same. Where
 * just one of the two is in the set, the child changes from one parent to the other: a seam. Few
 * seams mean few subtours, so a tabu search looks for a set with few around a given cycle.
 */
export class Blocks {
  /** The cycles of the last set that was chosen. */
  readonly chosen: number[] = [];

  private cycles!: AlternatingCycles;
  private readonly cycleAtGap: Int32Array;
  /** For each cycle, from its `starts` on, the other cycle at each of its `degrees` possible seams. */
  private readonly beside: Int32Array;
  private readonly degrees: Int32Array;
  /** How many of a cycle's possible seams lead into the set. */
  private readonly inward: Int32Array;
  private readonly inSet: Uint8Array;
  /** The move until which a cycle is left alone; -1 if the search has not come near it. */
  private readonly bannedUntil: Int32Array;
  /** How many more ports the set may take. The set of all cycles has no seam, but is just the donor. */
  private room = 0;
  private readonly near: number[] = [];

  constructor(nodeCount: number) {
    this.cycleAtGap = new Int32Array(nodeCount).fill(-1);
    this.beside = new Int32Array(2 * nodeCount);
    this.degrees = new Int32Array(nodeCount);
    this.inward = new Int32Array(nodeCount);
    this.inSet = new Uint8Array(nodeCount);
    this.bannedUntil = new Int32Array(nodeCount).fill(-1);
  }

  /** Takes all the cycles of two parents. Returns them, largest first. */
  arrange(base: Member, cycles: AlternatingCycles): number[] {
    const { cycleAtGap, beside, degrees } = this;
    const { ports, starts, count } = cycles;
    this.cycles = cycles;
    const gaps = new Int32Array(starts[count] / 2);
    for (let cycle = 0; cycle < count; cycle++) {
      degrees[cycle] = 0;
      for (let index = starts[cycle]; index < starts[cycle + 1]; index += 2) {
        gaps[index >> 1] = base.gapAt(ports[index]);
        cycleAtGap[gaps[index >> 1]] = cycle;
      }
    }
    gaps.sort();
    for (let index = 0; index < gaps.length; index++) {
      const one = cycleAtGap[gaps[index]];
      const other = cycleAtGap[gaps[(index + 1) % gaps.length]];
      if (one === other) continue;
      beside[starts[one] + degrees[one]++] = other;
      beside[starts[other] + degrees[other]++] = one;
    }
    return Array.from({ length: count }, (_, cycle) => cycle).sort(
      (a, b) => this.sizeOf(b) - this.sizeOf(a),
    );
  }

  chooseAround(centre: number, random: () => number): void {
    const { near, inSet, inward, degrees, bannedUntil } = this;
    near.push(centre);
    bannedUntil[centre] = 0;
    const { starts, count } = this.cycles;
    this.room =
      this.sizeOf(centre) + Math.floor(LARGEST_SHARE * (starts[count] - this.sizeOf(centre)));
    let seams = this.toggle(centre);
    for (let index = near.length - 1; index > 0; index--) {
      const cycle = near[index];
      if (this.sizeOf(cycle) < Math.min(this.room, this.sizeOf(centre)) && random() < 0.5)
        seams += this.toggle(cycle);
    }
    let fewest = seams;
    this.keepSet();
    for (let move = 1, fruitless = 0; fruitless < FRUITLESS_MOVES && fewest > 0; move++) {
      let best = -1;
      let bestChange = 0x7fffffff;
      for (let index = 1; index < near.length; index++) {
        const cycle = near[index];
        if (!inSet[cycle] && (inward[cycle] === 0 || this.sizeOf(cycle) > this.room)) continue;
        const change = (degrees[cycle] - 2 * inward[cycle]) * (1 - 2 * inSet[cycle]);
        if (change >= bestChange) continue;
        if (bannedUntil[cycle] >= move && seams + change >= fewest) continue;
        best = cycle;
        bestChange = change;
      }
      fruitless++;
      if (best < 0) continue;
      seams += this.toggle(best);
      bannedUntil[best] = move + 1 + Math.floor(random() * LONGEST_BAN);
      if (seams >= fewest) continue;
      fewest = seams;
      fruitless = 0;
      this.keepSet();
    }
    for (const cycle of near) {
      inSet[cycle] = inward[cycle] = 0;
      bannedUntil[cycle] = -1;
    }
    near.length = 0;
  }

  private sizeOf(cycle: number): number {
    return this.cycles.starts[cycle + 1] - this.cycles.starts[cycle];
  }

  private keepSet(): void {
    this.chosen.length = 0;
    for (const cycle of this.near) if (this.inSet[cycle]) this.chosen.push(cycle);
  }

  /** Puts a cycle into the set or takes it out. Returns the change in the number of seams. */
  private toggle(cycle: number): number {
    const { beside, inward, bannedUntil } = this;
    const sign = 1 - 2 * this.inSet[cycle];
    this.inSet[cycle] ^= 1;
    this.room -= sign * this.sizeOf(cycle);
    const first = this.cycles.starts[cycle];
    for (let index = first; index < first + this.degrees[cycle]; index++) {
      const other = beside[index];
      inward[other] += sign;
      if (bannedUntil[other] >= 0) continue;
      bannedUntil[other] = 0;
      this.near.push(other);
    }
    return sign * (this.degrees[cycle] - 2 * inward[cycle]);
  }
}
