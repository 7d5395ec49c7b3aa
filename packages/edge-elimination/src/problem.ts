import {
  geometryOf,
  nearestNeighbours,
  type Geometry,
  type Instance,
  type Neighbours,
} from '@tsp/core-geometry';
import { kdTree, PROOF_DOUBT } from '@tsp/internal';

/** A round trip as every rule sees it. Plain data, the same in every round. */
export interface Problem {
  /** Renumbered so that nearby nodes have nearby numbers. */
  readonly instance: Instance;
  /** The nodes but a path's helper node, which is the last. */
  readonly stopCount: number;
  /** Whether any stop may lie next to the helper node, as an end of the path. */
  readonly hasFreeEnd: boolean;
  /** A move proves something only if it gains more than this. */
  readonly tolerance: number;
  /**
   * 1 for the ends of the instance's fixed edges, which no move may cut, and for the helper node.
   * They witness nothing. With asymmetric lengths: 1 for the two ports of each fixed arc.
   */
  readonly pinned: Uint8Array;
  readonly nearest: Neighbours;
}

const NEAREST_COUNT = 8;

/** Of the kd-tree whose order the nodes are put in. */
export const LEAF_SIZE = 6;

/** The problem, and for each of its nodes the number that the caller knows it by. */
export function prepareProblem(original: Instance): { problem: Problem; originalOf: Int32Array } {
  const { nodeCount, dimensions, metric, matrix, symmetric, integral } = original;
  const { closedLegs, helperNode } = original;
  const geometry = geometryOf(original);
  const originalOf = new Int32Array(nodeCount).map((_, node) => node);
  if (geometry) originalOf.set(kdTree(geometry, { leafSize: LEAF_SIZE }).nodes);
  const coordinates = original.coordinates.map(
    (_, index) =>
      original.coordinates[
        originalOf[Math.floor(index / dimensions)] * dimensions + (index % dimensions)
      ],
  );
  const fixedEdges = renumber(original.fixedEdges, inverse(originalOf));
  const instance = {
    name: '',
    nodeCount,
    metric,
    dimensions,
    coordinates,
    matrix,
    symmetric,
    integral,
    fixedEdges,
    ...(closedLegs && { closedLegs }),
    ...(helperNode !== undefined && { helperNode }),
  };
  const problem = {
    instance,
    stopCount: helperNode ?? nodeCount,
    hasFreeEnd: helperNode !== undefined && fixedEdges.filter((v) => v === helperNode).length < 2,
    tolerance: toleranceOf(original, geometry),
    pinned: pinnedIn(instance),
    nearest: nearestNeighbours(instance, symmetric ? NEAREST_COUNT : 0),
  };
  return { problem, originalOf };
}

function pinnedIn({ nodeCount, symmetric, fixedEdges, helperNode }: Instance): Uint8Array {
  const pinned = new Uint8Array(symmetric ? nodeCount : 2 * nodeCount);
  fixedEdges.forEach((node, index) => (pinned[symmetric ? node : 2 * node + 1 - (index & 1)] = 1));
  if (symmetric && helperNode !== undefined) pinned[helperNode] = 1;
  return pinned;
}

function toleranceOf(instance: Instance, geometry: Geometry | undefined): number {
  if (instance.integral) return 0;
  return geometry ? doubtOf(geometry) : PROOF_DOUBT * largestLength(instance);
}

/** A length that covers all floating-point error in distances between these points. */
export function doubtOf({ points, dimensions, radius }: Geometry): number {
  let spread = 0;
  for (let index = 0; index < points.length; index++) {
    spread = Math.max(spread, Math.abs(points[index] - points[index % dimensions]));
  }
  // Unit vectors are rounded at the scale of the whole sphere, however small the patch.
  // Below 10⁻¹⁵⁰, squares underflow.
  return PROOF_DOUBT * (radius > 0 ? radius * (spread + 0.01) : spread) + 1e-150;
}

function largestLength({ matrix, nodeCount }: Instance): number {
  let largest = 0;
  for (let index = 0; index < matrix.length; index++) {
    if (index % (nodeCount + 1) !== 0 && matrix[index] < Infinity)
      largest = Math.max(largest, Math.abs(matrix[index]));
  }
  return largest;
}

export function inverse(permutation: Int32Array): Int32Array {
  const result = new Int32Array(permutation.length);
  permutation.forEach((value, index) => (result[value] = index));
  return result;
}

export function renumber(nodes: ArrayLike<number>, numberOf: Int32Array): Int32Array {
  const result = new Int32Array(nodes.length);
  for (let index = 0; index < nodes.length; index++) result[index] = numberOf[nodes[index]];
  return result;
}
