/** Union-find on the nodes `0..count-1`. The leader of a set is its lowest node. */
export class DisjointSets {
  private readonly leaders: Int32Array;

  constructor(count: number) {
    this.leaders = new Int32Array(count);
    this.reset();
  }

  /** Puts every node in a set of its own. */
  reset(): void {
    for (let node = 0; node < this.leaders.length; node++) this.leaders[node] = node;
  }

  leaderOf(node: number): number {
    const { leaders } = this;
    while (leaders[node] !== node) node = leaders[node] = leaders[leaders[node]];
    return node;
  }

  /** Merges the sets of two nodes. False if they were one already. */
  join(u: number, v: number): boolean {
    const one = this.leaderOf(u);
    const other = this.leaderOf(v);
    this.leaders[Math.max(one, other)] = Math.min(one, other);
    return one !== other;
  }

  /** Writes the leader of every node, in one pass. */
  leadersInto(labels: Int32Array): void {
    const { leaders } = this;
    // A node points to a lower one, which is up to date by then.
    for (let node = 0; node < leaders.length; node++) {
      labels[node] = leaders[node] = leaders[leaders[node]];
    }
  }
}
