import type { Member } from './member';

/**
 * Splits the edges in which two tours differ into cycles that take an edge of the base and an edge
 * of the donor in turn (AB-cycles). Swapping the edges of any of them keeps two at every node.
 */
export class AlternatingCycles {
  count = 0;
  /**
   * Each cycle as ports of the base, from `starts[cycle]` on. The base joins the first and second,
   * the donor the second and third, and so on round to the first.
   */
  readonly ports: Int32Array;
  readonly starts: Int32Array;

  /** The split that last set up each node. Only the nodes that a walk meets are set up. */
  private readonly metIn: Int32Array;
  private split = 0;
  /** Bits 0 and 1: the node's ports whose base edges are still to be walked; 2 and 3: the donor's. */
  private readonly unwalked: Uint8Array;
  /** The walk: the base port of the node at each step, for the base edge beside that step. */
  private readonly walk: Int32Array;
  /** Where the walk holds a node, at `2v` for an even step and `2v + 1` for an odd one; or -1. */
  private readonly stepAt: Int32Array;

  constructor(nodeCount: number) {
    this.ports = new Int32Array(2 * nodeCount);
    this.starts = new Int32Array(nodeCount + 1);
    this.metIn = new Int32Array(nodeCount);
    this.unwalked = new Uint8Array(nodeCount);
    this.walk = new Int32Array(2 * nodeCount + 1);
    this.stepAt = new Int32Array(2 * nodeCount);
  }

  /** Finds up to `most` cycles, beginning anywhere. So a large tour need not be read to its end. */
  find(base: Member, donor: Member, most: number, random: () => number): void {
    const { order } = base;
    const { slotOf } = donor;
    const last = order.length - 1;
    this.split++;
    this.count = 0;
    let slot = Math.floor(random() * order.length);
    let here = slotOf[order[slot]];
    for (let left = last; left >= 0; left--) {
      const node = order[slot];
      slot = slot === last ? 0 : slot + 1;
      const next = slotOf[order[slot]];
      const apart = Math.abs(next - here);
      here = next;
      if (apart === 1 || apart === last) continue;
      this.walkFrom(node, base, donor, most, random);
      if (this.count >= most) return;
    }
  }

  private walkFrom(
    first: number,
    base: Member,
    donor: Member,
    most: number,
    random: () => number,
  ): void {
    const { unwalked, walk, stepAt } = this;
    this.meet(first, base, donor);
    stepAt[2 * first] = 0;
    let node = first;
    let step = 0;
    while (step > 0 || (unwalked[first] & 3) !== 0) {
      const shift = 2 * (step & 1);
      const choices = (unwalked[node] >> shift) & 3;
      const side = choices === 3 ? (random() < 0.5 ? 0 : 1) : choices >> 1;
      const arrival = (shift === 0 ? base : donor).across(2 * node + side);
      unwalked[node] ^= 1 << (shift + side);
      if (shift === 0) walk[step] = 2 * node + side;
      node = arrival >> 1;
      this.meet(node, base, donor);
      unwalked[node] ^= 1 << (shift + (arrival & 1));
      step++;
      if (shift === 0) walk[step] = arrival;
      const earlier = stepAt[2 * node + (step & 1)];
      if (earlier < 0) {
        stepAt[2 * node + (step & 1)] = step;
        continue;
      }
      this.cutOff(earlier, step);
      if (this.count >= most) return;
      step = earlier;
    }
    stepAt[2 * first] = -1;
  }

  /** Takes the loop between two steps out of the walk, as a cycle that begins with a base edge. */
  private cutOff(from: number, to: number): void {
    const { walk, stepAt, ports } = this;
    for (let step = from + 1; step < to; step++) stepAt[(walk[step] & ~1) + (step & 1)] = -1;
    let end = this.starts[this.count];
    for (let step = from + (from & 1); step < to + (from & 1); step++) ports[end++] = walk[step];
    this.starts[++this.count] = end;
  }

  private meet(node: number, base: Member, donor: Member): void {
    if (this.metIn[node] === this.split) return;
    this.metIn[node] = this.split;
    this.stepAt[2 * node] = this.stepAt[2 * node + 1] = -1;
    const before = base.across(2 * node) >> 1;
    const after = base.across(2 * node + 1) >> 1;
    const donorBefore = donor.across(2 * node) >> 1;
    const donorAfter = donor.across(2 * node + 1) >> 1;
    this.unwalked[node] =
      (before !== donorBefore && before !== donorAfter ? 1 : 0) |
      (after !== donorBefore && after !== donorAfter ? 2 : 0) |
      (donorBefore !== before && donorBefore !== after ? 4 : 0) |
      (donorAfter !== before && donorAfter !== after ? 8 : 0);
  }
}
