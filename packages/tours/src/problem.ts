import {
  findArc,
  geometryOf,
  lengthFunction,
  type Graph,
  type Instance,
  type LengthFunction,
} from '@tsp/core-geometry';
import { asRoundTrip, doubleNodes, lengthsOnly } from '@tsp/internal';
import { sketchOf, type Sketch } from './sketch';

/** All that defines a problem, as plain data that can cross to a thread. */
export interface PlainProblem {
  /** A round trip. */
  readonly instance: Instance;
  /**
   * What a closed leg costs the search: more than any tour can save by it, and yet a number, so
   * that fewer closed legs are better than more. `Infinity` if there are none.
   */
  readonly closedLength: number;
  /** An edge that this graph lacks costs the toll on top of its length. */
  readonly confined?: { readonly graph: Graph; readonly toll: number };
}

/** An instance as the symmetric round trip of `asSymmetricTour`, with the lengths of the search. */
export interface Problem {
  readonly plain: PlainProblem;
  readonly nodeCount: number;
  /** The nodes from here on stand for the ends of a path, and are at length 0 from all. */
  readonly firstHelper: number;
  /** `Infinity` only between two entrances, or two exits, of doubled nodes. */
  readonly length: LengthFunction;
  readonly fixedEdges: Int32Array;
  readonly doubled: boolean;
  readonly integral: boolean;
  /** Absent for a matrix, and where no neighbours are chosen. */
  readonly sketch?: Sketch;
}

const CACHE_BITS = 17;

export function toProblem(given: Instance): Problem {
  const { instance } = asRoundTrip(lengthsOnly(given));
  const geometry = geometryOf(instance);
  const closedLength = instance.closedLegs ? dearerThanAnyTour(instance) : Infinity;
  return { ...fromPlain({ instance, closedLength }), sketch: geometry && sketchOf(geometry) };
}

export function fromPlain(plain: PlainProblem): Problem {
  const { instance, closedLength, confined } = plain;
  const doubled = !instance.symmetric;
  const symmetric = doubled
    ? doubleNodes(instance)
    : { ...instance, length: lengthFunction(instance) };
  const { nodeCount, fixedEdges } = symmetric;
  let { length } = symmetric;
  if (['GEO', 'GEOM', 'GREAT_CIRCLE'].includes(instance.metric)) length = cached(length, nodeCount);
  if (closedLength < Infinity) length = withClosedLegsAt(closedLength, length, doubled);
  if (confined) length = withToll(length, confined.graph, confined.toll);
  const firstHelper = (instance.helperNode ?? instance.nodeCount) * (doubled ? 2 : 1);
  return {
    plain,
    nodeCount,
    firstHelper,
    length,
    fixedEdges,
    doubled,
    integral: instance.integral,
  };
}

/** Whether there is more than one tour. */
export function hasChoice({ nodeCount, doubled }: Problem): boolean {
  return nodeCount > (doubled ? 4 : 3);
}

export function cycleLength({ length }: Problem, cycle: ArrayLike<number>): number {
  let total = length(cycle[cycle.length - 1], cycle[0]);
  for (let slot = 1; slot < cycle.length; slot++) total += length(cycle[slot - 1], cycle[slot]);
  return total;
}

/** The nodes of a cycle whose edge to the next one passes a test. */
export function nodesBefore(
  cycle: Int32Array,
  test: (node: number, next: number) => boolean,
): Int32Array {
  return cycle.filter((node, slot) => test(node, cycle[(slot + 1) % cycle.length]));
}

function dearerThanAnyTour({ matrix, nodeCount }: Instance): number {
  let largest = 0;
  for (let cell = 0; cell < matrix.length; cell++) {
    if (matrix[cell] < Infinity) largest = Math.max(largest, Math.abs(matrix[cell]));
  }
  return 3 * nodeCount * largest || 1;
}

function withClosedLegsAt(cost: number, length: LengthFunction, doubled: boolean): LengthFunction {
  return (u, v) => (doubled && (u & 1) === (v & 1) ? Infinity : Math.min(length(u, v), cost));
}

function withToll(length: LengthFunction, graph: Graph, toll: number): LengthFunction {
  return (u, v) => length(u, v) + (findArc(graph, u, v) < 0 ? toll : 0);
}

/** Trigonometry is dear, and a local search asks for the same few pairs again and again. */
function cached(length: LengthFunction, nodeCount: number): LengthFunction {
  const bits = Math.min(CACHE_BITS, 5 + Math.ceil(Math.log2(nodeCount + 2)));
  const entries = new Float64Array(2 << bits).fill(-1);
  return (u, v) => {
    const pair = u * nodeCount + v;
    const slot = 2 * (Math.imul(pair, 0x9e3779b1) >>> (32 - bits));
    if (entries[slot] !== pair) {
      entries[slot] = pair;
      entries[slot + 1] = length(u, v);
    }
    return entries[slot + 1];
  };
}
