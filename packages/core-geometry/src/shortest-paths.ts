import FlatQueue from 'flatqueue';
import { checkGraph } from './checks';
import { TspError } from './error';
import type { Graph } from './graph';

export interface ShortestPaths {
  /** From the source to each node; `Infinity` where there is no path. */
  readonly distances: Float64Array;
  /** The node before each on its shortest path; -1 at the source and where there is no path. */
  readonly previous: Int32Array;
}

/** Dijkstra's algorithm from one node. Lengths must not be negative. */
export function shortestPaths(graph: Graph, source: number): ShortestPaths {
  checkGraph(graph, 'graph');
  const { nodeCount, offsets, targets, lengths } = graph;
  if (!Number.isInteger(source) || source < 0 || source >= nodeCount) {
    throw new TspError('invalid-input', `the source ${source} is not a node`);
  }
  const distances = new Float64Array(nodeCount).fill(Infinity);
  const previous = new Int32Array(nodeCount).fill(-1);
  const settled = new Uint8Array(nodeCount);
  const queue = new FlatQueue<number>();
  distances[source] = 0;
  for (let node: number | undefined = source; node !== undefined; node = queue.pop()) {
    if (settled[node]) continue;
    settled[node] = 1;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (lengths[arc] < 0)
        throw new TspError('unsupported', 'shortest paths need lengths of 0 or more');
      const target = targets[arc];
      const distance = distances[node] + lengths[arc];
      if (distance >= distances[target]) continue;
      distances[target] = distance;
      previous[target] = node;
      queue.push(target, distance);
    }
  }
  return { distances, previous };
}
