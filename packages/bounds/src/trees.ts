import type { Instance, RunOptions } from '@tsp/core-geometry';
import {
  checkOptions,
  finish,
  finishUnlessStopped,
  withDeadline,
  wrongArgument,
  type Steps,
} from '@tsp/internal';
import { boxesOf, CompleteGraph } from './complete-graph';
import { rootTree, totalLength, type Forest } from './forest';
import {
  GRACE_SECONDS,
  lowerBoundOf,
  plainBound,
  tinyTourLength,
  type LowerBound,
} from './lower-bound';
import { checkFor, refuseAsImpossible } from './requirements';
import { provenBelow } from './rounding';

export interface SpanningTreeBound extends LowerBound {
  /** The tree, as node pairs laid end to end. */
  readonly edges: Int32Array;
}

export interface TreeBoundOptions extends RunOptions {
  /** Default: `'one-tree'`, which is never the weaker. */
  readonly tree?: 'spanning-tree' | 'one-tree';
}

/** The minimum spanning tree, MIST. A path is a spanning tree, and so is a tour less one edge. */
export function spanningTreeBound(instance: Instance): SpanningTreeBound {
  checkFor('a spanning tree', instance, 'symmetric lengths');
  const { value, tree } = finish(leastTree(instance, 'spanning-tree'));
  return { ...lowerBoundOf(instance, value), edges: tree.edges.slice(0, 2 * tree.edgeCount) };
}

/** The minimum 1-tree: the minimum spanning tree and, for a round trip, the shortest other edge. */
export function oneTreeBound(instance: Instance): LowerBound {
  checkFor('a 1-tree', instance, 'symmetric lengths');
  return lowerBoundOf(instance, finish(leastTree(instance, 'one-tree')).value);
}

/** Either of those two as a long call, which can be stopped. */
export async function treeBound(
  instance: Instance,
  options: TreeBoundOptions = {},
): Promise<LowerBound> {
  checkFor('a tree bound', instance, 'symmetric lengths');
  checkOptions(options);
  const { tree = 'one-tree' } = options;
  if (tree !== 'spanning-tree' && tree !== 'one-tree') {
    wrongArgument('tree', 'spanning-tree or one-tree', tree);
  }
  return withDeadline(options, async ({ signal, onProgress }) => {
    onProgress?.({ stage: tree, done: 0, total: 1 });
    const least = await finishUnlessStopped(leastTree(instance, tree), signal, GRACE_SECONDS);
    return lowerBoundOf(instance, least?.value ?? plainBound(instance), least !== undefined);
  });
}

/** The minimum spanning tree, and the bound that it gives. */
export function* leastTree(
  instance: Instance,
  kind: TreeBoundOptions['tree'],
): Steps<{ value: number; tree: Forest }> {
  const boxes = instance.helperNode === undefined ? yield* boxesOf(instance) : undefined;
  const graph = new CompleteGraph(instance, boxes);
  const tree = yield* graph.spanningTree();
  const value = provenBelow(instance, totalLength(tree));
  // The edge that a tour drops may be negative, and then the tree alone is too high.
  const isEnough = kind === 'spanning-tree' && !tree.lengths.some((length) => length < 0);
  if (isEnough || instance.route?.open) return { value, tree };
  const closed = yield* oneTreeValue(instance, graph, tree);
  return { value: kind === 'one-tree' ? closed : Math.min(value, closed), tree };
}

/** Some edge of a tour lies outside the tree, and the rest of the tour is a spanning tree. */
function* oneTreeValue(instance: Instance, graph: CompleteGraph, tree: Forest): Steps<number> {
  if (instance.nodeCount < 3) return tinyTourLength(instance);
  const { parents } = rootTree(tree);
  const extra = yield* graph.shortestEdge((u, v) => parents[u] === v || parents[v] === u);
  if (extra === Infinity) refuseAsImpossible();
  const { value, magnitude } = totalLength(tree);
  return provenBelow(instance, { value: value + extra, magnitude: magnitude + Math.abs(extra) });
}
