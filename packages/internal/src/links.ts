import { createGraph, type Graph, type NetworkLinks } from '@tsp/core-geometry';

/** The graph of a network's links: undirected if each has the same length both ways. */
export function graphOfLinks(
  { ends, lengths }: NetworkLinks,
  nodes: Pick<Graph, 'nodeCount' | 'ids'>,
): Graph {
  const directed = lengths.some((length, side) => length !== lengths[side ^ 1]);
  const edges = new Int32Array(2 * ends.length);
  const open = new Float64Array(ends.length);
  let count = 0;
  for (let side = 0; side < ends.length; side += directed ? 1 : 2) {
    if (lengths[side] === Infinity) continue;
    edges[2 * count] = ends[side];
    edges[2 * count + 1] = ends[side ^ 1];
    open[count++] = lengths[side];
  }
  return createGraph({
    ...nodes,
    edges: edges.subarray(0, 2 * count),
    lengths: open.subarray(0, count),
    directed,
  });
}
