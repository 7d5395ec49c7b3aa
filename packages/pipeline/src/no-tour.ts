import { edgeList, nodeId, type Graph } from '@tsp/core-geometry';
import { DisjointSets } from '@tsp/internal';

/** A plain reason why a graph holds no tour, or no path. Finding none does not show that it holds one. */
export function whyNoTour(graph: Graph, open: boolean): string | undefined {
  const cause = open ? fallsApart(graph) : (lacksEdges(graph) ?? cannotReach(graph));
  return cause && `these edges hold no ${open ? 'path' : 'tour'}: ${cause}`;
}

const noWayTo = (graph: Graph, node: number): string | undefined =>
  node < 0
    ? undefined
    : `no path leads from node ${nodeId(graph, 0)} to node ${nodeId(graph, node)}`;

function lacksEdges(graph: Graph): string | undefined {
  const { nodeCount, offsets, directed } = graph;
  const needed = Math.min(directed ? 1 : 2, nodeCount - 1);
  for (let node = 0; node < nodeCount; node++) {
    const degree = offsets[node + 1] - offsets[node];
    if (degree < needed)
      return `node ${nodeId(graph, node)} has ${degree} edge${degree === 1 ? '' : 's'}`;
  }
  return undefined;
}

function cannotReach(graph: Graph): string | undefined {
  const { nodeCount, offsets, targets } = graph;
  const reached = new Uint8Array(nodeCount).fill(1, 0, 1);
  const waiting = nodeCount > 0 ? [0] : [];
  for (let node; (node = waiting.pop()) !== undefined;) {
    for (const target of targets.subarray(offsets[node], offsets[node + 1])) {
      if (!reached[target]) waiting.push(target);
      reached[target] = 1;
    }
  }
  return noWayTo(graph, reached.indexOf(0));
}

function fallsApart(graph: Graph): string | undefined {
  const parts = new DisjointSets(graph.nodeCount);
  const edges = edgeList(graph);
  for (let end = 0; end < edges.length; end += 2) parts.join(edges[end], edges[end + 1]);
  const nodes = [...Array(graph.nodeCount).keys()];
  return noWayTo(
    graph,
    nodes.findIndex((node) => parts.leaderOf(node) !== parts.leaderOf(0)),
  );
}
