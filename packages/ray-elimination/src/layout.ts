import { geometryOf, lengthFunction, type Geometry, type Instance } from '@tsp/core-geometry';
import type { Steps } from '@tsp/internal';
import { capsuleTree, type CapsuleTree } from './capsules';

/** Points in the plane or on a sphere, ready to be swept. */
export interface Surface {
  readonly tree: CapsuleTree;
  /** 0 for the plane. */
  readonly radius: number;
  /** How far rounding can move a difference of two lengths from that of the true distances. */
  readonly rounding: number;
  /** Far more than floating-point error can move it. */
  readonly doubt: number;
}

/** The nodes that a rule works on, and the means to search among them. Plain data. */
export interface Layout {
  readonly instance: Instance;
  /** Searches start from a slot: an index in this list. */
  readonly nodes: Int32Array;
  readonly surface?: Surface;
}

export function hasCones(geometry: Geometry | undefined): geometry is Geometry {
  if (geometry?.space === 'euclidean') return geometry.dimensions === 2;
  return geometry?.space === 'sphere';
}

export function* layOut(instance: Instance, nodes: Int32Array): Steps<Layout> {
  const geometry = geometryOf(instance);
  if (!hasCones(geometry)) return { instance, nodes };
  const tree = yield* capsuleTree(geometry, nodes);
  const { radius, roundsDownBy, roundsUpBy } = geometry;
  const [left, bottom, , right, top] = tree.bounds.subarray(6, 12);
  const doubt = 2 ** -44 * (radius || Math.hypot(right - left, top - bottom));
  const surface = { tree, radius, rounding: roundsDownBy + roundsUpBy, doubt };
  return { instance, nodes: tree.nodes, surface };
}

export function allNodes({ nodeCount }: Instance): Int32Array {
  return new Int32Array(nodeCount).map((_, node) => node);
}

/**
 * For each node, the first one at the same coordinates and no length away. Such twins have the
 * same length to every other node, so one free edge to the first keeps the promise for the rest.
 */
export function* firstTwins(instance: Instance): Steps<Int32Array> {
  const { coordinates, dimensions, nodeCount } = instance;
  const first = allNodes(instance);
  if (dimensions === 0) return first;
  const length = lengthFunction(instance);
  const place = new Float64Array(dimensions);
  const words = new Int32Array(place.buffer);
  const isAtPlace = (node: number): boolean =>
    place.every((value, axis) => value === coordinates[dimensions * node + axis]);
  // A hash table of the first node in each place, at most half full.
  const shift = Math.clz32(2 * nodeCount + 1);
  const table = new Int32Array(2 ** (32 - shift)).fill(-1);
  for (let node = 0; node < nodeCount; node++) {
    if (node % 10_000 === 0) yield;
    // Adding 0 turns -0 into 0.
    for (let axis = 0; axis < dimensions; axis++)
      place[axis] = coordinates[dimensions * node + axis] + 0;
    let slot = words.reduce(mix, 0) >>> shift;
    while (table[slot] >= 0 && !isAtPlace(table[slot])) slot = (slot + 1) % table.length;
    if (table[slot] < 0) table[slot] = node;
    else if (length(table[slot], node) === 0) first[node] = table[slot];
  }
  return first;
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b);
}
