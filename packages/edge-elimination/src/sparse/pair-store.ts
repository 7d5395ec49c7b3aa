import { lowestBit, PAIRED_DEGREE, type WorkingGraph } from './working-graph';

/**
 * A private, changeable copy of a graph's pairs. A tour uses each of its edges with one more at
 * either end, so an arc that loses its last mate is removed, and its twin with it.
 */
export class PairStore {
  /** The graph with this store's `mates`. */
  readonly graph: WorkingGraph;
  private readonly changed: number[] = [];
  private readonly removed: number[] = [];

  /** `mates` is where the copy lives, and must start as one. */
  constructor(
    private readonly original: WorkingGraph,
    private readonly mates: Int32Array = original.mates.slice(),
  ) {
    this.graph = { ...original, mates: this.mates };
  }

  removeEdge(arc: number): void {
    this.restrict(arc, 0);
  }

  /** Keeps only these mates of an arc, and follows the consequences. */
  restrict(arc: number, allowed: number): void {
    const { removed } = this;
    this.narrow(arc, allowed);
    for (let next = removed.pop(); next !== undefined; next = removed.pop()) {
      this.narrow(this.graph.twins[next], 0);
    }
  }

  private narrow(arc: number, allowed: number): void {
    const { offsets, targets, twins } = this.graph;
    const lost = this.mates[arc] & ~allowed;
    if (lost === 0) return;
    this.clearBits(arc, lost);
    const node = targets[twins[arc]];
    const start = offsets[node];
    if (offsets[node + 1] - start > PAIRED_DEGREE) return;
    for (let bits = lost; bits !== 0; bits &= bits - 1)
      this.clearBits(start + lowestBit(bits), 1 << (arc - start));
  }

  private clearBits(arc: number, bits: number): void {
    if (this.mates[arc] === this.original.mates[arc]) this.changed.push(arc);
    this.mates[arc] &= ~bits;
    if (this.mates[arc] === 0) this.removed.push(arc);
  }

  /** Returns each changed arc followed by its mates, and puts the store back as it was. */
  takeChanges(): Int32Array {
    const changes = new Int32Array(2 * this.changed.length);
    this.changed.forEach((arc, index) => {
      changes[2 * index] = arc;
      changes[2 * index + 1] = this.mates[arc];
      this.mates[arc] = this.original.mates[arc];
    });
    this.changed.length = 0;
    return changes;
  }
}
