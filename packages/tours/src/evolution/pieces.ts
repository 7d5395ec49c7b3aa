import type { Member } from './member';

const SORT_BY_HAND_UP_TO = 24;

/**
 * A base tour with some edges exchanged, held as the exchanges alone. The removed edges cut the
 * base's order into pieces, so the work here follows their number, not the size of the tour.
 */
export class Pieces {
  base!: Member;
  /** The ports that were given a new edge, each once. */
  readonly touched: Int32Array;
  touchedCount = 0;
  count = 0;
  /** Piece `p` runs from the slot after `gaps[p]` to `gaps[p + 1]`, round the end for the last. */
  readonly gaps: Int32Array;
  /** The subtour of each piece, and the nodes in each subtour. */
  readonly subtourOf: Int32Array;
  readonly subtourSizes: Int32Array;

  /** The port that each is joined to, or -1 where the base's edge stands. */
  private readonly joined: Int32Array;
  /** For a port at the end of a piece, that piece. */
  private readonly pieceAt: Int32Array;
  private readonly oldOrder: Uint16Array;

  constructor(nodeCount: number) {
    this.touched = new Int32Array(2 * nodeCount);
    this.gaps = new Int32Array(nodeCount + 1);
    this.subtourOf = new Int32Array(nodeCount);
    this.subtourSizes = new Int32Array(nodeCount);
    this.joined = new Int32Array(2 * nodeCount).fill(-1);
    this.pieceAt = new Int32Array(2 * nodeCount);
    this.oldOrder = new Uint16Array(nodeCount);
  }

  /** Goes back to a base with nothing exchanged. */
  reset(base: Member): void {
    for (let index = 0; index < this.touchedCount; index++) this.joined[this.touched[index]] = -1;
    this.touchedCount = 0;
    this.base = base;
  }

  across(port: number): number {
    const other = this.joined[port];
    return other < 0 ? this.base.across(port) : other;
  }

  /** The ports that these two were joined to must be given new edges as well. */
  join(port: number, other: number): void {
    const { joined, touched } = this;
    if (joined[port] < 0) touched[this.touchedCount++] = port;
    if (joined[other] < 0) touched[this.touchedCount++] = other;
    joined[port] = other;
    joined[other] = port;
  }

  /** Finds the pieces and the subtours that they form. Returns the number of subtours. */
  survey(): number {
    const { subtourOf, subtourSizes, pieceAt, joined } = this;
    this.sortGaps();
    for (let piece = 0; piece < this.count; piece++) {
      pieceAt[this.endOf(piece, 0)] = pieceAt[this.endOf(piece, 1)] = piece;
      subtourOf[piece] = -1;
    }
    let subtours = 0;
    for (let first = 0; first < this.count; first++) {
      if (subtourOf[first] >= 0) continue;
      let size = 0;
      for (let piece = first, entry = 0; subtourOf[piece] < 0;) {
        subtourOf[piece] = subtours;
        size += this.sizeOf(piece);
        const port = joined[this.endOf(piece, entry ^ 1)];
        piece = pieceAt[port];
        entry = port & 1;
      }
      subtourSizes[subtours++] = size;
    }
    return subtours;
  }

  sizeOf(piece: number): number {
    return this.gaps[piece + 1] - this.gaps[piece];
  }

  /** The piece that held a node at the last survey. */
  pieceOf(node: number): number {
    const slot = this.base.slotOf[node];
    let low = 0;
    let high = this.count;
    if (slot <= this.gaps[0]) return high - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.gaps[middle] < slot) low = middle;
      else high = middle;
    }
    return low;
  }

  /** Makes the exchanges, which must leave one tour, in the base. Its largest piece stays put. */
  commit(): void {
    this.survey();
    const { order, slotOf } = this.base;
    const { oldOrder, gaps } = this;
    const nodeCount = order.length;
    let largest = 0;
    for (let piece = 1; piece < this.count; piece++) {
      if (this.sizeOf(piece) > this.sizeOf(largest)) largest = piece;
    }
    oldOrder.set(order);
    let to = gaps[largest + 1] % nodeCount;
    let port = this.joined[2 * order[to] + 1];
    for (let piece = this.pieceAt[port]; piece !== largest; piece = this.pieceAt[port]) {
      const step = port & 1 ? -1 : 1;
      let from = step > 0 ? gaps[piece] : (gaps[piece + 1] + 1) % nodeCount;
      if (step > 0 && from === to) from = to = gaps[piece + 1] % nodeCount;
      else {
        for (let left = this.sizeOf(piece); left > 0; left--) {
          from += step;
          if (from === nodeCount) from = 0;
          else if (from < 0) from += nodeCount;
          if (++to === nodeCount) to = 0;
          order[to] = oldOrder[from];
          slotOf[oldOrder[from]] = to;
        }
      }
      port = this.joined[2 * oldOrder[from] + ((port & 1) ^ 1)];
    }
  }

  /** The port at the low (0) or high (1) end of a piece. */
  private endOf(piece: number, side: number): number {
    const { order } = this.base;
    const slot = this.gaps[piece + side] + 1 - side;
    return 2 * order[slot < order.length ? slot : slot - order.length] + side;
  }

  private sortGaps(): void {
    const { gaps, touched } = this;
    const { slotOf } = this.base;
    const byHand = this.touchedCount <= 2 * SORT_BY_HAND_UP_TO;
    let count = 0;
    for (let index = 0; index < this.touchedCount; index++) {
      if ((touched[index] & 1) === 0) continue;
      const gap = slotOf[touched[index] >> 1];
      let place = count++;
      for (; byHand && place > 0 && gaps[place - 1] > gap; place--) gaps[place] = gaps[place - 1];
      gaps[place] = gap;
    }
    if (!byHand) gaps.subarray(0, count).sort();
    gaps[count] = gaps[0] + slotOf.length;
    this.count = count;
  }
}
