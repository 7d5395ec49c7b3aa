/** Nodes are numbered in 16 bits, which halves what a round copies. */
export const MOST_NODES = 0xffff;

/**
 * One tour of a population. Each node `v` has two ports: `2v` faces the slot before it in `order`,
 * and `2v + 1` the slot after it. An edge joins two ports.
 */
export class Member {
  readonly order: Uint16Array;
  readonly slotOf: Uint16Array;
  length: number;

  constructor(order: Uint16Array, length: number) {
    const slotOf = new Uint16Array(order.length);
    for (let slot = 0; slot < order.length; slot++) slotOf[order[slot]] = slot;
    this.order = order;
    this.slotOf = slotOf;
    this.length = length;
  }

  /** The port at the other end of a port's edge. */
  across(port: number): number {
    const { order } = this;
    const slot = this.slotOf[port >> 1];
    if (port & 1) return 2 * order[slot + 1 === order.length ? 0 : slot + 1];
    return 2 * order[(slot === 0 ? order.length : slot) - 1] + 1;
  }

  /** The slot after which a port's edge lies. */
  gapAt(port: number): number {
    const slot = this.slotOf[port >> 1] + (port & 1);
    return (slot === 0 ? this.order.length : slot) - 1;
  }

  hasEdge(u: number, v: number): boolean {
    const apart = Math.abs(this.slotOf[u] - this.slotOf[v]);
    return apart === 1 || apart === this.order.length - 1;
  }
}
