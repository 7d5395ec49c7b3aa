import type { Graph } from '@tsp/core-geometry';
import type { Commodity } from '../commodities';
import { distanceRows } from '../graph/distances';
import { reversed, toGraph, type Problem } from '../problem';

/** Which candidate arcs each commodity can use. All others are the paper's infeasible arcs. */
export class Eligibility {
  readonly graph: Graph;
  /** The node that each arc of `graph` leaves. */
  readonly tails: Int32Array;
  private readonly from: (origin: number) => Float64Array;
  private readonly to: (destination: number) => Float64Array;
  private readonly seenIn: Int32Array;
  private visits = 0;

  constructor(problem: Problem) {
    this.graph = toGraph(problem);
    const { offsets, targets, nodeCount } = this.graph;
    this.tails = new Int32Array(targets.length);
    for (let node = 0; node < nodeCount; node++) {
      this.tails.fill(node, offsets[node], offsets[node + 1]);
    }
    this.from = distanceRows(this.graph);
    this.to = problem.directed
      ? distanceRows(toGraph({ ...problem, links: problem.links.map(reversed) }))
      : this.from;
    this.seenIn = new Int32Array(nodeCount);
  }

  /** No path over an arc is shorter than the shortest way to it, the arc, and the shortest way on. */
  testFor({ from, to, limit }: Commodity): (arc: number) => boolean {
    const { targets, lengths } = this.graph;
    const [before, after] = [this.from(from), this.to(to)];
    return (arc) => before[this.tails[arc]] + lengths[arc] + after[targets[arc]] <= limit;
  }

  /** Eligible arcs hang together from the origin, so the rest of the network is never looked at. */
  arcsFor(commodity: Commodity): number[] {
    const { offsets, targets } = this.graph;
    const isEligible = this.testFor(commodity);
    const arcs: number[] = [];
    const pending = [commodity.from];
    this.seenIn[commodity.from] = ++this.visits;
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (!isEligible(arc)) continue;
        arcs.push(arc);
        if (this.seenIn[targets[arc]] !== this.visits) pending.push(targets[arc]);
        this.seenIn[targets[arc]] = this.visits;
      }
    }
    return arcs;
  }
}
