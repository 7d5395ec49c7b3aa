import type { Range } from '../ranges';

/**
 * Numbers the edges of the complete graph, so that work can be cut anywhere. The edge from the node
 * of one turn to that of a later turn is `turn * size + later`; the other numbers are unused.
 */
export class Pairs {
  readonly total: number;

  constructor(private readonly turns: Int32Array) {
    this.total = this.before(turns.length ** 2);
  }

  private before(pair: number): number {
    const size = this.turns.length;
    const turn = Math.floor(pair / size);
    return (turn * (2 * size - turn - 1)) / 2 + Math.max(0, (pair % size) - turn - 1);
  }

  count({ start, end }: Range): number {
    return this.before(end) - this.before(start);
  }

  /** Where the chunk that gave this result ended. */
  reachedBy(result: Int32Array): number {
    return result[0] * this.turns.length + result[1];
  }

  /** As node pairs. */
  list(range: Range): Int32Array {
    const { turns } = this;
    const size = turns.length;
    const edges = new Int32Array(2 * this.count(range));
    let filled = 0;
    for (let turn = Math.floor(range.start / size); filled < edges.length; turn++) {
      const first = Math.max(turn + 1, range.start - turn * size);
      for (let later = first; later < size && filled < edges.length; later++) {
        edges[filled++] = turns[turn];
        edges[filled++] = turns[later];
      }
    }
    return edges;
  }
}
