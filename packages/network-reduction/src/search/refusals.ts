const MOST_BITS = 17;

/** A number for a link in an edit. Those of an edit's links add up to one for the edit. */
export function linkMark(from: number, to: number, isAdded: boolean): number {
  const mixed = Math.imul(from + 1, 0x9e3779b1) ^ Math.imul(2 * to + Number(isAdded), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) ^ (mixed >>> 13);
}

/**
 * What edits were seen to cost when they were refused. Nearly all moves are, and most come up again
 * while the network around them is much the same. A wrong answer can only lose a good edit.
 */
export class Refusals {
  private readonly marks: Int32Array;
  private readonly costs: Float32Array;
  private readonly mask: number;

  constructor(links: number) {
    const size = 2 ** Math.min(MOST_BITS, Math.ceil(Math.log2(links + 1)) + 7);
    this.marks = new Int32Array(size);
    this.costs = new Float32Array(size);
    this.mask = size - 1;
  }

  note(mark: number, cost: number): void {
    this.marks[mark & this.mask] = mark;
    this.costs[mark & this.mask] = cost;
  }

  costOf(mark: number): number {
    return this.marks[mark & this.mask] === mark ? this.costs[mark & this.mask] : -Infinity;
  }
}
