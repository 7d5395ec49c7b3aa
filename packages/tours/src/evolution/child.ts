import type { LengthFunction } from '@tsp/core-geometry';
import type { Candidates } from '../candidates';
import type { Problem } from '../problem';
import type { AlternatingCycles } from './alternating-cycles';
import type { Member } from './member';
import { Pieces } from './pieces';

/** Joining subtours is most of the work, and a join seldom gains more than this many mean edges. */
const HOPE_IN_EDGES = 1;

/** Builds a child: swaps the edges of some alternating cycles, and joins the subtours that result. */
export class Child {
  readonly pieces: Pieces;
  /** How much shorter the child is than its base. */
  gain = 0;

  private readonly length: LengthFunction;
  private readonly candidates: Candidates;
  /** Two slots for each node: the other ends of its fixed edges, or -1. */
  private readonly fixedTo: Int32Array;
  private readonly markedIn: Int32Array;
  private mark = 0;
  /** The cheapest way out of the marked subtour so far: the two ports to join, and the cost. */
  private inner = 0;
  private outer = 0;
  private cost = 0;

  constructor({ nodeCount, length, fixedEdges }: Problem, candidates: Candidates) {
    this.pieces = new Pieces(nodeCount);
    this.length = length;
    this.candidates = candidates;
    this.fixedTo = new Int32Array(2 * nodeCount).fill(-1);
    fixedEdges.forEach((node, index) => {
      this.fixedTo[2 * node + (this.fixedTo[2 * node] < 0 ? 0 : 1)] = fixedEdges[index ^ 1];
    });
    this.markedIn = new Int32Array(nodeCount);
  }

  begin(base: Member): void {
    this.pieces.reset(base);
    this.gain = 0;
  }

  swap({ ports, starts }: AlternatingCycles, cycle: number): void {
    const { length } = this;
    const end = starts[cycle + 1];
    let gain = 0;
    for (let index = starts[cycle]; index < end; index += 2) {
      const port = ports[index + 1];
      const next = ports[index + 2 < end ? index + 2 : starts[cycle]];
      gain += length(ports[index] >> 1, port >> 1) - length(port >> 1, next >> 1);
      this.pieces.join(port, next);
    }
    this.gain += gain;
  }

  /** Joins the subtours, smallest first. False unless that gives a tour shorter than the base. */
  finish(): boolean {
    const { pieces } = this;
    const { subtourOf, subtourSizes } = pieces;
    const subtours = pieces.survey();
    const hope = (HOPE_IN_EDGES * Math.abs(pieces.base.length)) / pieces.base.order.length;
    for (let left = subtours; left > 1; left--) {
      if (this.gain + hope * (left - 1) < 0) return false;
      let smallest = -1;
      for (let subtour = 0; subtour < subtours; subtour++) {
        const size = subtourSizes[subtour];
        if (size > 0 && (smallest < 0 || size < subtourSizes[smallest])) smallest = subtour;
      }
      this.cost = left === 2 ? this.gain : Infinity;
      if (!this.findWayOut(smallest)) return false;
      const { inner, outer } = this;
      const innerEnd = pieces.across(inner);
      const outerEnd = pieces.across(outer);
      pieces.join(inner, outer);
      pieces.join(innerEnd, outerEnd);
      this.gain -= this.cost;
      const other = subtourOf[pieces.pieceOf(outer >> 1)];
      for (let piece = 0; piece < pieces.count; piece++) {
        if (subtourOf[piece] === smallest) subtourOf[piece] = other;
      }
      subtourSizes[other] += subtourSizes[smallest];
      subtourSizes[smallest] = 0;
    }
    return this.gain > 0;
  }

  private findWayOut(subtour: number): boolean {
    const { pieces, markedIn } = this;
    const { gaps, subtourOf } = pieces;
    const { order } = pieces.base;
    const { offsets, targets, lengths } = this.candidates;
    const nodeCount = order.length;
    const mark = ++this.mark;
    this.inner = -1;
    for (let piece = 0; piece < pieces.count; piece++) {
      if (subtourOf[piece] !== subtour) continue;
      for (let slot = gaps[piece] + 1, end = gaps[piece + 1]; slot <= end; slot++) {
        markedIn[order[slot < nodeCount ? slot : slot - nodeCount]] = mark;
      }
    }
    for (let piece = 0; piece < pieces.count; piece++) {
      if (subtourOf[piece] !== subtour) continue;
      const first = gaps[piece] + 1;
      const last = gaps[piece + 1];
      for (let slot = first; slot <= last; slot++) {
        const node = order[slot < nodeCount ? slot : slot - nodeCount];
        const end = offsets[node + 1];
        let arc = offsets[node];
        while (arc < end && markedIn[targets[arc]] === mark) arc++;
        if (arc === end) continue;
        const before = pieces.across(2 * node) >> 1;
        const after = pieces.across(2 * node + 1) >> 1;
        const toBefore = this.saving(node, before);
        const toAfter = this.saving(node, after);
        for (; arc < end; arc++) {
          const other = targets[arc];
          if (lengths[arc] - Math.max(toBefore, toAfter) >= this.cost) break;
          if (markedIn[other] === mark) continue;
          for (let outer = 2 * other; outer < 2 * other + 2; outer++) {
            const far = pieces.across(outer) >> 1;
            const opening = lengths[arc] - this.saving(other, far);
            if (opening === Infinity) continue;
            if (toBefore > -Infinity)
              this.weigh(2 * node, outer, opening - toBefore + this.length(before, far));
            if (toAfter > -Infinity)
              this.weigh(2 * node + 1, outer, opening - toAfter + this.length(after, far));
          }
        }
      }
    }
    return this.inner >= 0;
  }

  private weigh(inner: number, outer: number, cost: number): void {
    if (!(cost < this.cost)) return;
    this.cost = cost;
    this.inner = inner;
    this.outer = outer;
  }

  /** What removing an edge saves. A fixed edge must stay, so its removal is an endless loss. */
  private saving(u: number, v: number): number {
    const { fixedTo } = this;
    return fixedTo[2 * u] === v || fixedTo[2 * u + 1] === v ? -Infinity : this.length(u, v);
  }
}
