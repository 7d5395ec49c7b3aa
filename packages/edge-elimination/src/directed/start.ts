import { TspError, type Instance } from '@tsp/core-geometry';

/** A graph with more arcs a node than this is beyond the directed search. */
const MOST_ARCS_A_NODE = 150;
const MOST_ARCS = 50_000_000;

const TOO_DENSE =
  'with asymmetric lengths the local rules need a sparse graph to start from. Give edges, or use reduce from @tsp/pipeline, which makes one from a tour and a bound';

/** Every open arc, for a directed run with no edges to start from; and why not to run, if so. */
export function openArcs(instance: Instance): { edges: Int32Array; gaveUp?: string } {
  const { nodeCount, matrix, closedLegs = 0 } = instance;
  const count = nodeCount * (nodeCount - 1) - closedLegs;
  if (count > MOST_ARCS) throw new TspError('unsupported', TOO_DENSE);
  const edges = new Int32Array(2 * count);
  let filled = 0;
  for (let u = 0; u < nodeCount; u++) {
    for (let v = 0; v < nodeCount; v++) {
      if (u === v || matrix[u * nodeCount + v] === Infinity) continue;
      edges[filled++] = u;
      edges[filled++] = v;
    }
  }
  if (count <= MOST_ARCS_A_NODE * nodeCount) return { edges };
  return { edges, gaveUp: `No arc was tried: ${TOO_DENSE}.` };
}
