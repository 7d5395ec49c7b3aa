import type { Steps } from '@tsp/internal';
import FlatQueue from 'flatqueue';
import { adjacencyOf, range, type Adjacency } from './adjacency';
import type { Problem } from './problem';

const PATHS_PER_STEP = 64;

/**
 * The cheapest way to give every node two edges, halves allowed, as a flow. Node `v` has a sender
 * `2v` and a receiver `2v + 1`, and each edge a link of capacity 1 in each direction:
 *
 *     sender u ──▶ receiver v          A tour fills both links of each of its edges, so it is
 *     sender v ──▶ receiver u          such a flow, at twice its cost.
 *
 * Doubled nodes fall into entrances and exits, so there the link from the exit is enough.
 */
export class DegreeFlow {
  work = 0;
  /** Links an edge. */
  private readonly copies: number;
  /** The sender and the receiver of each link. */
  private readonly ends: number[] = [];
  private readonly costs: number[] = [];
  /** What each vertex has yet to pass on; negative if it has yet to get some. */
  private readonly surplus: Int32Array;
  /** With these added, no step that the flow allows has a negative cost. */
  private readonly potentials: Float64Array;
  private readonly distances: Float64Array;
  private readonly via: Int32Array;
  private readonly queue = new FlatQueue<number>();
  private readonly reached: number[] = [];
  /** For each node, at most the distance from its receiver to its sender. */
  private readonly across: Float64Array;
  private adjacency!: Adjacency;
  private full!: Uint8Array;
  /** For each empty link, at most the distance from its receiver back to its sender. */
  private back!: Float64Array;

  constructor(private readonly problem: Problem) {
    const count = 2 * problem.nodeCount;
    this.copies = problem.instance.symmetric ? 2 : 1;
    this.surplus = range(count).map((vertex) => (this.isUsed(vertex) ? (vertex & 1 ? -2 : 2) : 0));
    this.potentials = new Float64Array(count);
    this.distances = new Float64Array(count).fill(Infinity);
    this.via = new Int32Array(count);
    this.across = new Float64Array(problem.nodeCount);
  }

  /** An edge that every tour has. */
  take(edge: number): void {
    for (const vertex of this.linksOf(edge)) this.surplus[vertex] += vertex & 1 ? 1 : -1;
  }

  /** An edge that costs this much to use or, if the cost is negative, to do without. */
  offer(edge: number, cost: number): void {
    this.ends.push(...this.linksOf(edge));
    for (let copy = 0; copy < this.copies; copy++) this.costs.push(cost);
    if (cost < 0) this.take(edge);
  }

  /** Completes the flow along shortest paths, and gives its cost for a tour; nothing if there is none. */
  *balance(): Steps<number | undefined> {
    const { costs, surplus, distances, potentials, via } = this;
    const links = { nodeCount: surplus.length, ends: Int32Array.from(this.ends) };
    this.adjacency = adjacencyOf(links, range(costs.length));
    const full = (this.full = Uint8Array.from(costs, (cost) => Number(cost < 0)));
    this.back = new Float64Array(costs.length);
    for (let source = 0, paths = 0; source < surplus.length; source++) {
      while (surplus[source] > 0) {
        const sink = this.search(source, (vertex) => surplus[vertex] < 0);
        if (sink < 0) return undefined;
        for (
          let at = sink;
          at !== source;
          at ^= links.ends[2 * via[at]] ^ links.ends[2 * via[at] + 1]
        ) {
          full[via[at]] ^= 1;
        }
        for (const vertex of this.reached)
          potentials[vertex] += Math.min(0, distances[vertex] - distances[sink]);
        surplus[source]--;
        surplus[sink]++;
        if (++paths % PATHS_PER_STEP === 0) yield;
      }
    }
    const total = costs.reduce((sum, cost, link) => sum + full[link] * cost - Math.min(0, cost), 0);
    return total / this.copies;
  }

  /** Finds how far it is back along each empty link into a node, as far as it matters below `room`. */
  measureFrom(node: number, room: number): void {
    const { distances, full, back, copies } = this;
    const { offsets, targets, edges } = this.adjacency;
    const receiver = 2 * node + 1;
    const arcs: number[] = [];
    for (let arc = offsets[receiver]; arc < offsets[receiver + 1]; arc++) {
      if (!full[edges[arc]]) arcs.push(arc);
    }
    if (arcs.length === 0) return;
    let radius = Infinity;
    const isDone = (_: number, distance: number): boolean => {
      if (copies === 2 && distance < Math.min(room, distances[2 * node])) return false;
      for (let arc; (arc = arcs.at(-1)) !== undefined; arcs.pop()) {
        if (distances[targets[arc]] > distance && this.slackOf(edges[arc]) + distance < room)
          return false;
      }
      radius = distance;
      return true;
    };
    this.search(receiver, isDone);
    for (let arc = offsets[receiver]; arc < offsets[receiver + 1]; arc++) {
      back[edges[arc]] = Math.min(distances[targets[arc]], radius);
    }
    if (copies === 2) this.across[node] = Math.min(distances[2 * node], radius);
  }

  /**
   * What it adds, at least, to make a tour use the `index`th edge offered. Any other flow is this
   * one plus cycles, none of them negative, and each empty link of the edge lies on one: two cycles
   * that each come back to their link, or one that runs across both of the edge's nodes.
   */
  surchargeOf(index: number): number {
    const { full, back, across, ends } = this;
    const alone = (link: number): number => (full[link] ? 0 : this.slackOf(link) + back[link]);
    if (this.copies === 1) return alone(index);
    const [a, b] = [2 * index, 2 * index + 1];
    const apart = alone(a) + alone(b);
    if (full[a] || full[b]) return apart / 2;
    const joint =
      this.slackOf(a) + this.slackOf(b) + across[ends[2 * a] >> 1] + across[ends[2 * b] >> 1];
    return Math.min(apart, Math.max(joint, alone(a), alone(b))) / 2;
  }

  private slackOf(link: number): number {
    const { costs, potentials, ends } = this;
    return costs[link] + potentials[ends[2 * link]] - potentials[ends[2 * link + 1]];
  }

  /** Dijkstra, forward along empty links and backward along full ones. Gives where it ended, or -1. */
  private search(source: number, endsAt: (vertex: number, distance: number) => boolean): number {
    const { distances, potentials, queue, reached, via, full, costs } = this;
    const { offsets, targets, edges } = this.adjacency;
    for (const vertex of reached) distances[vertex] = Infinity;
    reached.length = 0;
    queue.clear();
    distances[source] = 0;
    reached.push(source);
    queue.push(source, 0);
    while (queue.length > 0) {
      const distance = queue.peekValue() as number;
      const vertex = queue.pop() as number;
      if (distance > distances[vertex]) continue;
      if (endsAt(vertex, distance)) return vertex;
      const isReceiver = vertex & 1;
      const base = distance + potentials[vertex];
      this.work += offsets[vertex + 1] - offsets[vertex];
      for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        const link = edges[arc];
        if (full[link] !== isReceiver) continue;
        const target = targets[arc];
        const further = base + (isReceiver ? -costs[link] : costs[link]) - potentials[target];
        if (further >= distances[target]) continue;
        if (distances[target] === Infinity) reached.push(target);
        distances[target] = further;
        via[target] = link;
        queue.push(target, further);
      }
    }
    return -1;
  }

  private isUsed(vertex: number): boolean {
    return this.copies === 2 || ((vertex >> 1) & 1) !== (vertex & 1);
  }

  private linksOf(edge: number): number[] {
    const [u, v] = [this.problem.ends[2 * edge], this.problem.ends[2 * edge + 1]];
    if (this.copies === 2) return [2 * u, 2 * v + 1, 2 * v, 2 * u + 1];
    return u & 1 ? [2 * u, 2 * v + 1] : [2 * v, 2 * u + 1];
  }
}
