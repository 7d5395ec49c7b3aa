/** The few nodes of least score among those offered. Of equal ones, the first stay. */
export class Shortlist {
  readonly nodes: number[] = [];
  /** Only a lower score gets in. */
  bar = Infinity;
  private readonly scores: number[] = [];

  constructor(private readonly size: number) {}

  offer(node: number, score: number): void {
    if (!(score < this.bar)) return;
    const { nodes, scores } = this;
    let place = Math.min(nodes.length, this.size - 1);
    for (; place > 0 && scores[place - 1] > score; place--) {
      nodes[place] = nodes[place - 1];
      scores[place] = scores[place - 1];
    }
    nodes[place] = node;
    scores[place] = score;
    if (nodes.length === this.size) this.bar = scores[this.size - 1];
  }
}
