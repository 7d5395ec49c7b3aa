import { findArc, nodeId, TspError, type Graph } from '@tsp/core-geometry';
import { checkGraph, checkList, checkNode, checkObject, PathFinder } from '@tsp/internal';

export interface ExpandedRoute {
  /** The stops in their order, with the nodes passed between them. Each step is a kept arc. */
  readonly nodes: Int32Array;
  readonly length: number;
}

/**
 * Drives a route of the complete graph on kept arcs: a leg that was dropped becomes a shortest
 * path. A `closed` route, such as a tour, returns to its first stop, which then ends `nodes` too.
 */
export function expandRoute(
  graph: Graph,
  stops: ArrayLike<number>,
  options: { readonly closed?: boolean } = {},
): ExpandedRoute {
  checkGraph(graph, 'graph');
  checkList(stops, 'stops');
  checkObject(options, 'options');
  const route = Array.from(stops);
  route.forEach((node, index) => checkNode(node, graph.nodeCount, `stops[${index}]`));
  if (options.closed && route.length > 1) route.push(route[0]);
  const { lengths } = graph;
  if (lengths.some((length) => length < 0)) {
    throw new TspError('unsupported', 'shortest paths need lengths of 0 or more');
  }
  const paths = new PathFinder(graph);
  const nodes = route.slice(0, 1);
  let length = 0;
  for (let leg = 1; leg < route.length; leg++) {
    const [from, to] = [route[leg - 1], route[leg]];
    const arc = findArc(graph, from, to);
    if (arc >= 0) {
      nodes.push(to);
      length += lengths[arc];
      continue;
    }
    paths.start(from);
    length += paths.distanceTo(to);
    if (length === Infinity) {
      const pair = `node ${nodeId(graph, from)} to node ${nodeId(graph, to)}`;
      throw new TspError('infeasible', `the graph has no path from ${pair}`);
    }
    for (const node of paths.pathTo(to).slice(1)) nodes.push(node);
  }
  return { nodes: new Int32Array(nodes), length };
}
