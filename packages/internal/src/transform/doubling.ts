import {
  createGraph,
  edgeList,
  lengthFunction,
  subgraph,
  type Instance,
  type LengthFunction,
} from '@tsp/core-geometry';
import { joined, pairsWhere, type Transformation } from './transformation';

/**
 * A directed round trip as a symmetric one. Node `v` becomes an entrance `2v` and an exit `2v + 1`,
 * joined by a fixed edge of no length, and each arc runs from an exit to an entrance. Two
 * entrances, or two exits, are `Infinity` apart. Tours come back written from node 0.
 */
export function doubleNodes(given: Instance): Transformation {
  const nodeCount = 2 * given.nodeCount;
  const arcLength = lengthFunction(given);
  const length: LengthFunction = (u, v) => {
    if ((u & 1) === (v & 1)) return u === v ? 0 : Infinity;
    return u & 1 ? arcLength(u >> 1, v >> 1) : arcLength(v >> 1, u >> 1);
  };
  const passages = Int32Array.from({ length: nodeCount }, (_, node) => node);
  const edgesThere = (arcs: ArrayLike<number>): Int32Array =>
    Int32Array.from(arcs).map((node, index) => 2 * node + 1 - (index & 1));
  const graphEdgesThere = (arcs: ArrayLike<number>): Int32Array =>
    joined(passages, edgesThere(arcs));
  const edgesBack = (edges: ArrayLike<number>): Int32Array => {
    const arcs = pairsWhere(edges, (u, v) => u >> 1 !== v >> 1 && (u & 1) !== (v & 1));
    // The exit comes first, whichever way the edge was written.
    return arcs.map((_, index) => arcs[index ^ 1 ^ (arcs[index & ~1] & 1)] >> 1);
  };
  const fixedEdges = graphEdgesThere(given.fixedEdges);
  let instance: Instance | undefined;
  return {
    get instance() {
      return (instance ??= doubledInstance(given, length, fixedEdges));
    },
    nodeCount,
    length,
    fixedEdges,
    tourThere: (tour) => passages.map((index) => 2 * tour[index >> 1] + (index & 1)),
    tourBack(cycle) {
      const start = Int32Array.from(cycle).indexOf(0);
      const stride = cycle[(start + 1) % nodeCount] === 1 ? 2 : nodeCount - 2;
      return Int32Array.from(
        { length: given.nodeCount },
        (_, index) => cycle[(start + index * stride) % nodeCount] >> 1,
      );
    },
    edgesThere,
    graphEdgesThere,
    edgesBack,
    graphThere(graph) {
      const edges = graphEdgesThere(edgeList(subgraph(given, edgeList(graph))));
      const lengths = Float64Array.from({ length: edges.length / 2 }, (_, edge) =>
        length(edges[2 * edge], edges[2 * edge + 1]),
      );
      return createGraph({ nodeCount, edges, lengths });
    },
    graphBack: (graph) => subgraph(given, edgesBack(edgeList(graph))),
  };
}

function doubledInstance(
  given: Instance,
  length: LengthFunction,
  fixedEdges: Int32Array,
): Instance {
  const nodeCount = 2 * given.nodeCount;
  const matrix = new Float64Array(nodeCount * nodeCount);
  for (let u = 0; u < nodeCount; u++) {
    for (let v = 0; v < nodeCount; v++) matrix[u * nodeCount + v] = length(u, v);
  }
  return {
    name: given.name,
    nodeCount,
    metric: 'EXPLICIT',
    dimensions: 0,
    coordinates: new Float64Array(0),
    matrix,
    closedLegs: nodeCount * (given.nodeCount - 1) + 2 * (given.closedLegs ?? 0),
    symmetric: true,
    integral: given.integral,
    fixedEdges,
  };
}
