import type { LengthFunction } from '@tsp/core-geometry';
import { rootTree, type Forest } from '../forest';

/**
 * The first spanning tree, as a map of which nodes lie beyond which. A far cluster, or a long road
 * with a dead end, needs all its penalties moved by about its distance, which steps of single nodes
 * take very long to do. So each branch also steps as one, in proportion to the edge that leads to it.
 */
export interface Branches {
  /** Every node after its parent. The other two lists follow this order. */
  readonly nodes: Int32Array;
  /** The place of the parent. */
  readonly parents: Int32Array;
  readonly lengths: Float64Array;
}

/** A large branch's excess swings widely; uncapped, it would throw the ascent off. */
const MOST_EXCESS = 4;

export function branchesOf(tree: Forest, length: LengthFunction): Branches {
  const { order, parents, starts } = rootTree(tree, tree.edges[0]);
  return {
    nodes: order,
    parents: order.map((node) => starts[parents[node]]),
    lengths: new Float64Array(order.length).map((_, place) =>
      place > 0 ? Math.abs(length(order[place], parents[order[place]])) : 0,
    ),
  };
}

/**
 * Writes for each node the sum, over the branches that hold it, of length times total excess.
 * Entrances and exits are `sides` apart: a one-way street into a quarter moves them opposite ways.
 */
export function pullBranches(
  { nodes, parents, lengths }: Branches,
  excess: Int32Array,
  sides: number,
  totals: Float64Array,
  pull: Float64Array,
): void {
  const mask = sides - 1;
  for (let side = 0; side < sides; side++) {
    totals.fill(0);
    for (let place = nodes.length - 1; place > 0; place--) {
      if ((nodes[place] & mask) === side) totals[place] += excess[nodes[place]];
      totals[parents[place]] += totals[place];
    }
    totals[0] = 0;
    for (let place = 1; place < nodes.length; place++) {
      const capped = Math.max(-MOST_EXCESS, Math.min(MOST_EXCESS, totals[place]));
      totals[place] = totals[parents[place]] + lengths[place] * capped;
      if ((nodes[place] & mask) === side) pull[nodes[place]] = totals[place];
    }
  }
}
