import { edgeList, subgraph, type Graph, type Instance } from '@tsp/core-geometry';
import { littleEndianBytes, sha256 } from './format';

/** What a checkpoint belongs to. Part of format 1, like the way in which it is hashed. */
export interface Subject {
  readonly name: string;
  readonly nodes: number;
  readonly fingerprint: string;
  /** The fingerprint of the edges that the run began with. */
  readonly startEdges: string | null;
  /** The ends of a path. Absent for a round trip, whose start decides only how it is written. */
  readonly path?: string;
}

/** Hashes all that decides which tours are optimal, and not names or ids. */
export function subjectOf(instance: Instance, edges: Graph | undefined): Subject {
  const { name, nodeCount, metric, dimensions, coordinates, matrix, route } = instance;
  const fixed = edgeList(subgraph(instance, instance.fixedEdges));
  // Closed legs are in the matrix.
  const arrays = [coordinates, matrix, fixed].map(littleEndianBytes);
  const path = route?.open ? `from ${route.start ?? 'any'} to ${route.end ?? 'any'}` : undefined;
  const kind = `${metric} ${nodeCount} ${dimensions}${path ? ` ${path}` : ''}\n`;
  return {
    name,
    nodes: nodeCount,
    fingerprint: sha256([kind, ...arrays]),
    startEdges: edges ? sha256([littleEndianBytes(edgeList(edges))]) : null,
    path,
  };
}

/** Why a run on `wanted` cannot go on from a checkpoint of `saved`, if it cannot. */
export function mismatch(saved: Subject, wanted: Subject): string | undefined {
  if (saved.fingerprint !== wanted.fingerprint) {
    const alike = saved.name === wanted.name && saved.nodes === wanted.nodes;
    if (alike && saved.path !== wanted.path) {
      const route = saved.path ? `a path${wanted.path ? ' with other ends' : ''}` : 'a round trip';
      return `this checkpoint is for ${route}`;
    }
    const other = `${saved.name || 'unnamed'}, ${saved.nodes.toLocaleString('en-US')} nodes`;
    const hint = alike ? ', with other lengths; --metric, --scale and -o .edg can change them' : '';
    return `this checkpoint is for another instance (${other}${hint})`;
  }
  if (saved.startEdges === wanted.startEdges) return undefined;
  return saved.startEdges
    ? "this checkpoint's run began with given edges, and needs the same"
    : "this checkpoint's run began without given edges";
}
