import type { LengthFunction } from '@tsp/core-geometry';
import type { Steps } from '@tsp/internal';
import { rootTree, type Forest } from '../forest';

/**
 * The first spanning tree, as a map of which nodes lie beyond which. A far cluster, or a long road
 * with a dead end, needs all its penalties moved by about its distance, which steps of single nodes
 * take very long to do. So each branch also steps as one, in proportion to the edge that leads to it.
 */
export interface Branches {
  /** In depth-first order. The other two lists follow this order. */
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
    parents: order.map((node, place) => (place > 0 ? starts[parents[node]] : 0)),
    lengths: new Float64Array(order.length).map((_, place) =>
      place > 0 ? Math.abs(length(order[place], parents[order[place]])) : 0,
    ),
  };
}

/**
 * Shortens the way into each branch that more than a few near `edges` lead out of. Such a branch is a patch of
 * the plane and no dead end: the least move of it changes many edges of the tree.
 */
export function* damp(
  { nodes, parents, lengths }: Branches,
  edges: Int32Array,
  fewWaysOut: number,
): Steps<void> {
  const placeOf = new Int32Array(nodes.length + 2);
  nodes.forEach((node, place) => (placeOf[node] = place));
  const forkOf = forkFinder(parents);
  const waysOut = new Int32Array(nodes.length);
  for (let end = 0; end < edges.length; end += 2) {
    if (end % 200_000 === 0) yield;
    const [one, other] = [placeOf[edges[end]], placeOf[edges[end + 1]]];
    waysOut[one]++;
    waysOut[other]++;
    waysOut[forkOf(Math.min(one, other), Math.max(one, other))] -= 2;
  }
  for (let place = nodes.length - 1; place > 0; place--) {
    waysOut[parents[place]] += waysOut[place];
    lengths[place] /= Math.max(1, waysOut[place] / fewWaysOut) ** 2;
  }
}

/** Finds the last common ancestor of two places in O(log n), by skew-binary jumps up the tree. */
function forkFinder(parents: Int32Array): (earlier: number, later: number) => number {
  const depths = new Int32Array(parents.length);
  const jumps = new Int32Array(parents.length);
  for (let place = 1; place < parents.length; place++) {
    const parent = parents[place];
    const jump = jumps[parent];
    depths[place] = depths[parent] + 1;
    const isEven = depths[parent] - depths[jump] === depths[jump] - depths[jumps[jump]];
    jumps[place] = isEven ? jumps[jump] : parent;
  }
  return (earlier, later) => {
    while (later > earlier) later = jumps[later] > earlier ? jumps[later] : parents[later];
    return later;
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
