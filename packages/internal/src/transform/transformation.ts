import type { Graph, Instance, LengthFunction, Tour } from '@tsp/core-geometry';

/**
 * A problem restated as another, whose tours match its own one for one, at the same length.
 * "There" is the restated problem; "back" is the user's.
 */
export interface Transformation {
  /** The restated problem. A doubled one builds its matrix when first asked for. */
  readonly instance: Instance;
  /** The same as the instance's, but they build no matrix. */
  readonly nodeCount: number;
  readonly length: LengthFunction;
  readonly fixedEdges: Int32Array;
  tourThere(tour: ArrayLike<number>): Tour;
  /** Takes the cycle from any node, and in either direction if the restated problem is symmetric. */
  tourBack(cycle: ArrayLike<number>): Tour;
  /** Node pairs, one for one. Use it for fixed edges. */
  edgesThere(edges: ArrayLike<number>): Int32Array;
  /** As `edgesThere`, with all the edges that the transformation adds. Use it for a graph. */
  graphEdgesThere(edges: ArrayLike<number>): Int32Array;
  /** Node pairs, without those that the transformation added. */
  edgesBack(edges: ArrayLike<number>): Int32Array;
  graphThere(graph: Graph): Graph;
  graphBack(graph: Graph): Graph;
}

export function joined(first: ArrayLike<number>, second: ArrayLike<number>): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** A cycle, written from the node at `index`. */
export function rotated(cycle: ArrayLike<number>, index: number): Tour {
  const nodes = Int32Array.from(cycle);
  return joined(nodes.subarray(index), nodes.subarray(0, index));
}

/** The node pairs that pass a test. */
export function pairsWhere(
  edges: ArrayLike<number>,
  test: (u: number, v: number) => boolean,
): Int32Array {
  const kept = new Int32Array(edges.length);
  let count = 0;
  for (let index = 0; index < edges.length; index += 2) {
    if (!test(edges[index], edges[index + 1])) continue;
    kept[count++] = edges[index];
    kept[count++] = edges[index + 1];
  }
  return kept.slice(0, count);
}
