import { checkGraph, invalid } from './checks';
import type { Graph } from './graph';
import { PathFinder } from './path-finder';

export interface ShortestPaths {
  /** From the source to each node; `Infinity` where there is no path. */
  readonly distances: Float64Array;
  /** The node before each on its shortest path; -1 at the source and where there is no path. */
  readonly previous: Int32Array;
}

/** Dijkstra's algorithm from one node. Lengths must not be negative. */
export function shortestPaths(graph: Graph, source: number): ShortestPaths {
  checkGraph(graph, 'graph');
  if (!Number.isInteger(source) || source < 0 || source >= graph.nodeCount) {
    invalid(`the source ${source} is not a node`);
  }
  const finder = new PathFinder(graph);
  finder.start(source);
  while (finder.settleNext() >= 0);
  return { distances: finder.distances, previous: finder.previous };
}
