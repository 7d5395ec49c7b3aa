/**
 * How many members of a population use each edge: an open hash table of (edge, count) pairs. It is
 * one array, so that it crosses to a thread at once.
 */
export class EdgeCounts {
  private table: Int32Array;
  private taken: number;

  constructor({ table, taken }: PlainCounts = { table: new Int32Array(64), taken: 0 }) {
    this.table = table.slice();
    this.taken = taken;
  }

  toPlain(): PlainCounts {
    return { table: this.table.slice(), taken: this.taken };
  }

  /** Changes the count of an edge, and returns what it was. */
  add(edge: number, change: number): number {
    const { table } = this;
    const mask = table.length - 2;
    let slot = (Math.imul(edge, 0x9e3779b1) >>> (Math.clz32(table.length) + 1)) & mask;
    while (table[slot] !== edge && table[slot] !== 0) slot = (slot + 2) & mask;
    const before = table[slot + 1];
    table[slot + 1] = before + change;
    if (table[slot] === 0) {
      table[slot] = edge;
      if (3 * ++this.taken > table.length) this.rebuild();
    }
    return before;
  }

  /** Drops the edges that no member uses any more, and leaves room for new ones. */
  private rebuild(): void {
    const old = this.table;
    let used = 0;
    for (let slot = 0; slot < old.length; slot += 2) if (old[slot + 1] !== 0) used++;
    this.table = new Int32Array(5 * used > old.length ? 2 * old.length : old.length);
    this.taken = 0;
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1] !== 0) this.add(old[slot], old[slot + 1]);
    }
  }
}

export interface PlainCounts {
  readonly table: Int32Array;
  readonly taken: number;
}

/** An edge as one number, which is never 0. */
export function edgeKey(u: number, v: number): number {
  return u < v ? (u << 16) | v : (v << 16) | u;
}
