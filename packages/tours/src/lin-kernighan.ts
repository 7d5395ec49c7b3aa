import type { LengthFunction } from '@tsp/core-geometry';
import type { Candidates } from './candidates';
import type { Problem } from './problem';
import { SegmentedTour } from './segmented-tour';

const DEEPEST_CHAIN = 25;
/** The share of a sum that may be rounding error; whole numbers have none up to a size. */
const NOISE = 1e-13;
const EXACT_UP_TO = 2 ** 51;

/** How a step reconnects the tour `t1 t2 … t3 t4`. */
const TWO_REVERSALS = 0;
const SWAP_PATHS = 1;
const REVERSE_BOTH = 2;

/**
 * Lin-Kernighan search whose every step is a sequential 3-opt move. Those include Or-opt: moving
 * a path of any length elsewhere, either way round. Nodes are named as in the literature: a move
 * removes t1–t2, t3–t4 and t5–t6, and adds t2–t3, t4–t5 and t6–t1.
 */
export class LinKernighan {
  readonly tour: SegmentedTour;
  /** The four nodes of each reversal since the journal was last emptied. */
  readonly journal: number[] = [];

  private readonly length: LengthFunction;
  private readonly candidates: Candidates;
  private readonly integral: boolean;
  private readonly deepest: number;
  /** The chain that last added an edge at each node, and that edge's other end. */
  private readonly addedInChain: Float64Array;
  private readonly addedPartner: Int32Array;
  private chain = 0;
  /** Where the last step left the chain: the loose end, and the gain before closing up. */
  private looseEnd = 0;
  private readonly openGain = new Float64Array(1);
  /** The largest sum that the chain has passed through, which sets its rounding error. */
  private readonly peak = new Float64Array(1);

  constructor(
    problem: Problem,
    candidates: Candidates,
    cycle: Int32Array,
    deepest = DEEPEST_CHAIN,
  ) {
    this.deepest = deepest;
    this.tour = new SegmentedTour(problem, cycle);
    this.length = problem.length;
    this.candidates = candidates;
    this.addedInChain = new Float64Array(problem.nodeCount);
    this.addedPartner = new Int32Array(problem.nodeCount);
    this.integral = problem.integral;
  }

  /** How far a gain may be off, if it was reached through sums of this size. */
  doubtAbout(sum: number): number {
    return this.integral && Math.abs(sum) < EXACT_UP_TO ? 0 : NOISE * Math.abs(sum);
  }

  /** Tries a chain of steps that begins by removing one link. Returns its gain, or 0 if undone. */
  improve(link: number): number {
    const t1 = link >> 1;
    const mark = this.journal.length;
    this.looseEnd = this.tour.links[link];
    this.openGain[0] = this.tour.linkLengths[link];
    this.peak[0] = 0;
    this.chain++;
    for (let depth = 1; this.looseEnd >= 0; depth++) {
      if (this.step(t1, depth < this.deepest)) return this.openGain[0];
    }
    this.undo(mark);
    return 0;
  }

  reverse(a: number, b: number, c: number, d: number): void {
    this.tour.reverse(a, b, c, d);
    this.journal.push(a, b, c, d);
  }

  /** Takes back reversals until the journal has `mark` entries. */
  undo(mark: number): void {
    const { journal } = this;
    while (journal.length > mark) {
      const d = journal.pop() as number;
      const c = journal.pop() as number;
      const b = journal.pop() as number;
      this.tour.reverse(journal.pop() as number, c, b, d);
    }
  }

  /**
   * Makes the first move that shortens the tour, and returns true. Failing that, and if the chain
   * may go on, makes the move with the greatest gain before closing up.
   */
  private step(t1: number, mayGoOn: boolean): boolean {
    const { tour } = this;
    const { links, linkLengths } = tour;
    const { offsets, targets, lengths } = this.candidates;
    const t2 = this.looseEnd;
    const gain0 = this.openGain[0];
    const backwards = links[tour.forwardLink(t1)] === t2 ? 0 : 1;
    const origin = tour.rank(t2);
    this.peak[0] = Math.max(this.peak[0], Math.abs(gain0));
    let [bestGain, best3, best4, best5, best6, bestKind] = [-Infinity, -1, 0, 0, 0, 0];

    for (let arc = offsets[t2]; arc < offsets[t2 + 1] && lengths[arc] < gain0; arc++) {
      const t3 = targets[arc];
      if (t3 === links[2 * t2] || t3 === links[2 * t2 + 1]) continue;
      const ahead3 = tour.forwardLink(t3) ^ backwards;
      const reach3 = this.stepsFrom(origin, t3, backwards);

      // With t4 before t3 the tour can close at once; with t4 after it, t2 … t3 is a loop to open.
      for (let loop = 0; loop < 2; loop++) {
        const link4 = ahead3 ^ loop ^ 1;
        const t4 = links[link4];
        const gain2 = gain0 - lengths[arc] + linkLengths[link4];
        if (gain2 === -Infinity || this.wasAdded(t3, t4)) continue;
        if (!loop && this.closes(t4, t1, gain2, lengths[arc])) {
          this.reverse(t1, t2, t4, t3);
          return true;
        }
        for (let next = offsets[t4]; next < offsets[t4 + 1] && lengths[next] < gain2; next++) {
          const t5 = targets[next];
          if (t5 === t1 || t5 === links[2 * t4] || t5 === links[2 * t4 + 1]) continue;
          const inside = this.stepsFrom(origin, t5, backwards) < reach3;
          if (loop && !inside) continue;
          const ahead5 = tour.forwardLink(t5) ^ backwards;
          for (let side = 0; side <= loop; side++) {
            const link6 = inside ? ahead5 ^ side : ahead5 ^ 1;
            const t6 = links[link6];
            const gain4 = gain2 - lengths[next] + linkLengths[link6];
            if (gain4 === -Infinity || t6 === t1) continue;
            const closed = this.closes(t6, t1, gain4, Math.abs(gain2) + Math.abs(lengths[arc]));
            if (!closed && (gain4 <= bestGain || !this.canGoOn(t5, t6, gain4))) continue;
            bestGain = gain4;
            this.peak[0] = Math.max(this.peak[0], Math.abs(gain2));
            best3 = t3;
            best4 = t4;
            best5 = t5;
            best6 = t6;
            bestKind = loop + side;
            if (!closed) continue;
            this.move(bestKind, [t1, t2, t3, t4, t5, t6]);
            return true;
          }
        }
      }
    }
    this.looseEnd = -1;
    if (best3 < 0 || !mayGoOn) return false;
    this.move(bestKind, [t1, t2, best3, best4, best5, best6]);
    this.noteAdded(t2, best3);
    this.noteAdded(best4, best5);
    this.looseEnd = best6;
    this.openGain[0] = bestGain;
    return false;
  }

  private stepsFrom(origin: number, node: number, backwards: number): number {
    const steps = (this.tour.rank(node) - origin) * (1 - 2 * backwards);
    return steps + ((steps >> 31) & this.addedPartner.length);
  }

  /** Whether the edge back to t1 leaves a gain. If so, that gain is kept. */
  private closes(end: number, t1: number, gain: number, passed: number): boolean {
    const closing = this.length(end, t1);
    if (gain <= closing) return false;
    const size = this.peak[0] + Math.abs(passed) + Math.abs(gain) + Math.abs(closing);
    if (gain - closing <= this.doubtAbout(size)) return false;
    this.openGain[0] = gain - closing;
    return true;
  }

  private canGoOn(t5: number, t6: number, gain: number): boolean {
    return gain > this.candidates.lengths[this.candidates.offsets[t6]] && !this.wasAdded(t5, t6);
  }

  private move(kind: number, t: readonly number[]): void {
    if (kind === TWO_REVERSALS) {
      this.reverse(t[0], t[1], t[3], t[2]);
      this.reverse(t[0], t[3], t[5], t[4]);
    } else if (kind === SWAP_PATHS) {
      this.reverse(t[0], t[1], t[2], t[3]);
      this.reverse(t[0], t[2], t[5], t[4]);
      this.reverse(t[2], t[4], t[1], t[3]);
    } else if (kind === REVERSE_BOTH) {
      this.reverse(t[0], t[1], t[5], t[4]);
      this.reverse(t[1], t[4], t[2], t[3]);
    }
  }

  private noteAdded(u: number, v: number): void {
    this.addedInChain[u] = this.addedInChain[v] = this.chain;
    this.addedPartner[u] = v;
    this.addedPartner[v] = u;
  }

  /** A chain does not remove what it has added, or it would go round in circles. */
  private wasAdded(u: number, v: number): boolean {
    return this.addedPartner[u] === v && this.addedInChain[u] === this.chain;
  }
}
