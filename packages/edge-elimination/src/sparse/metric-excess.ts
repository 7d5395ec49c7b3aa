import type { LengthFunction } from '@tsp/core-geometry';
import type { Problem } from '../problem';
import type { WorkingGraph } from './working-graph';

const HOSTS_TRIED = 4;
const LARGEST_HOST_DEGREE = 64;

/** The strong close point theorem: an edge can be lifted out of a tour and hung on a node z nearby. */
export class MetricExcess {
  /** For each arc, the best z plus one (0 until asked for), and what hanging the edge there costs. */
  private readonly hosts: Int32Array;
  private readonly costs: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly graph: WorkingGraph,
    private readonly length: LengthFunction,
  ) {
    this.hosts = new Int32Array(graph.targets.length);
    this.costs = new Float64Array(graph.targets.length);
  }

  /**
   * Whether no optimal tour runs from `before` through an arc's two ends to `after`, where joining
   * `before` to `after` in place of the two outer edges would save `saving`.
   *
   * Sound because the edge fits, either way round, between z and each of its two neighbours in the
   * tour, and the cost allows for the two worst neighbours that z can have.
   */
  refutes(arc: number, before: number, after: number, saving: number): boolean {
    if (this.hosts[arc] === 0) this.findHost(arc);
    const host = this.hosts[arc] - 1;
    return host !== before && host !== after && saving > this.costs[arc] + this.problem.tolerance;
  }

  private findHost(arc: number): void {
    const { offsets, targets, twins } = this.graph;
    const { count, nodes } = this.problem.nearest;
    const r = targets[twins[arc]];
    const p = targets[arc];
    this.hosts[arc] = -1;
    this.costs[arc] = Infinity;
    for (let index = 0; index < 2 * Math.min(count, HOSTS_TRIED); index++) {
      const z = nodes[(index & 1 ? p : r) * count + (index >> 1)];
      if (
        z === p ||
        z === r ||
        this.problem.pinned[z] ||
        offsets[z + 1] - offsets[z] > LARGEST_HOST_DEGREE
      )
        continue;
      const cost = this.costAt(z, r, p);
      if (cost >= this.costs[arc]) continue;
      this.hosts[arc] = z + 1;
      this.costs[arc] = cost;
    }
  }

  /** l(rz) + l(zp) less the metric excess m(z). The least maximum over pairs is the second least. */
  private costAt(z: number, r: number, p: number): number {
    const { offsets, targets, lengths } = this.graph;
    const { length } = this;
    const toR = length(z, r);
    const toP = length(z, p);
    if (toR + toP === Infinity) return Infinity;
    let least = Infinity;
    let secondLeast = Infinity;
    for (let arc = offsets[z]; arc < offsets[z + 1]; arc++) {
      const node = targets[arc];
      if (node === p || node === r) continue;
      const shortcut = lengths[arc] + Math.max(toP - length(node, p), toR - length(node, r));
      secondLeast = Math.min(secondLeast, Math.max(least, shortcut));
      least = Math.min(least, shortcut);
    }
    return toR + toP - secondLeast;
  }
}
