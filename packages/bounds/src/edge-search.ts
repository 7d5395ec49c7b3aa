import type { Geometry, LengthFunction } from '@tsp/core-geometry';
import { boxExtent, isLeaf, widestAxis, type KdTree } from '@tsp/internal';

const MIXED = -1;

/**
 * Finds a node's lightest edge to another set on a kd-tree, where an edge weighs its length plus
 * the penalties of its ends.
 */
export class EdgeSearch {
  /** The weight of the edge that `lightestEdge` last found. */
  weight = 0;
  /** Boxes opened, over all searches. */
  work = 0;

  private readonly space: Geometry['space'];
  private readonly radius: number;
  /** The most by which a length can fall short of the distance that we compute. */
  private readonly shortfall: number;
  /** For a box that is a single point, one of its nodes; otherwise -1. */
  private readonly soleNode: Int32Array;
  private readonly leastPenalty: Float64Array;
  private readonly commonLabel: Int32Array;
  private readonly origin = new Float64Array(3);
  private penalties: Float64Array = new Float64Array(0);
  private labels: Int32Array = new Int32Array(0);
  private barred: ((u: number, v: number) => boolean) | undefined;
  private found = -1;

  constructor(
    readonly tree: KdTree,
    { space, radius, roundsDownBy }: Geometry,
    private readonly length: LengthFunction,
    private readonly integral: boolean,
  ) {
    const spreadOf = (box: number): number => boxExtent(tree, box, widestAxis(tree, box));
    this.space = space;
    this.radius = radius;
    this.shortfall = roundsDownBy + 1e-13 * (radius || spreadOf(1));
    this.soleNode = new Int32Array(tree.boxCount).fill(-1);
    for (let box = 1; box < tree.boxCount && !integral; box++) {
      if (spreadOf(box) === 0) this.soleNode[box] = tree.nodes[tree.spans[2 * box]];
    }
    this.leastPenalty = new Float64Array(tree.boxCount);
    this.commonLabel = new Int32Array(tree.boxCount);
  }

  /** Sets the weights and the sets for the searches that follow. `barred` rules out single edges. */
  prepare(penalties: Float64Array, labels: Int32Array, barred?: EdgeSearch['barred']): void {
    const { tree, leastPenalty, commonLabel } = this;
    const { nodes, spans } = tree;
    this.penalties = penalties;
    this.labels = labels;
    this.barred = barred;
    for (let box = tree.boxCount - 1; box > 0; box--) {
      if (!isLeaf(tree, box)) {
        leastPenalty[box] = Math.min(leastPenalty[2 * box], leastPenalty[2 * box + 1]);
        const label = commonLabel[2 * box];
        commonLabel[box] = label === commonLabel[2 * box + 1] ? label : MIXED;
        continue;
      }
      let least = Infinity;
      let label = labels[nodes[spans[2 * box]]];
      for (let slot = spans[2 * box]; slot < spans[2 * box + 1]; slot++) {
        least = Math.min(least, penalties[nodes[slot]]);
        if (labels[nodes[slot]] !== label) label = MIXED;
      }
      leastPenalty[box] = least;
      commonLabel[box] = label;
    }
  }

  /** The far end of the lightest edge out of the set of a slot's node; -1 if none is under `limit`. */
  lightestEdge(slot: number, limit: number): number {
    const { points, nodes } = this.tree;
    for (let axis = 0; axis < 3; axis++) this.origin[axis] = points[3 * slot + axis];
    this.weight = limit;
    this.found = -1;
    this.visit(1, nodes[slot]);
    return this.found;
  }

  private visit(box: number, from: number): void {
    this.work++;
    if (isLeaf(this.tree, box)) return this.scan(box, from);
    const left = this.leastWeight(2 * box, from);
    const right = this.leastWeight(2 * box + 1, from);
    const first = left <= right ? 2 * box : 2 * box + 1;
    if (Math.min(left, right) < this.weight) this.visit(first, from);
    if (Math.max(left, right) < this.weight) this.visit(first ^ 1, from);
  }

  private scan(leaf: number, from: number): void {
    const { labels, penalties } = this;
    const { nodes, spans } = this.tree;
    for (let slot = spans[2 * leaf]; slot < spans[2 * leaf + 1]; slot++) {
      const to = nodes[slot];
      if (labels[to] === labels[from]) continue;
      const weight = this.length(from, to) + (penalties[from] + penalties[to]);
      if (!(weight < this.weight) || this.barred?.(from, to)) continue;
      this.weight = weight;
      this.found = to;
    }
  }

  /** No edge from the node into the box weighs less. */
  private leastWeight(box: number, from: number): number {
    if (this.commonLabel[box] === this.labels[from]) return Infinity;
    const penalty = this.penalties[from] + this.leastPenalty[box];
    // Unrounded lengths depend on the points alone, so a crowd in one place needs no search.
    if (this.soleNode[box] >= 0) return this.length(from, this.soleNode[box]) + penalty;
    const { space, radius } = this;
    const x = this.gap(box, 0);
    const y = this.gap(box, 1);
    const z = this.gap(box, 2);
    let distance: number;
    if (space === 'manhattan') distance = x + y + z;
    else if (space === 'maximum') distance = Math.max(x, y, z);
    else distance = Math.sqrt(x * x + y * y + z * z);
    // The arc over a chord is a series of positive terms; these are the first two.
    if (space === 'sphere') distance *= radius * (1 + (distance * distance) / 24);
    const least = distance > this.shortfall ? distance - this.shortfall : 0;
    return (this.integral ? Math.ceil(least) : least) + penalty;
  }

  private gap(box: number, axis: number): number {
    const { bounds } = this.tree;
    const below = bounds[6 * box + axis] - this.origin[axis];
    const above = this.origin[axis] - bounds[6 * box + 3 + axis];
    return (below + Math.abs(below) + (above + Math.abs(above))) / 2;
  }
}
