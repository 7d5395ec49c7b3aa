import { findArc, type Graph } from '@tsp/core-geometry';

/** Only a row this short keeps track of its pairs, one bit each. */
export const PAIRED_DEGREE = 32;
const SHORT_ROW = 64;

/** The surviving edges in compressed rows, each row from short to long. Plain data. */
export interface WorkingGraph {
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
  readonly lengths: Float64Array;
  /** The arc that runs the other way. */
  readonly twins: Int32Array;
  /**
   * Bit i is set if an optimal tour may use this arc together with arc i of the same row.
   * 0 marks a removed arc. In a row beyond `PAIRED_DEGREE`, every other arc has all bits set.
   */
  readonly mates: Int32Array;
  /** 1 if every optimal tour uses the arc. */
  readonly fixed: Uint8Array;
}

function everyMate(degree: number, index: number): number {
  return degree > PAIRED_DEGREE ? -1 : (-1 >>> (32 - degree)) & ~(1 << index);
}

/** The fixed edges are node pairs, and must be in the graph. */
export function buildWorkingGraph(byTarget: Graph, fixedEdges: Int32Array): WorkingGraph {
  const { offsets, nodeCount } = byTarget;
  const graph = emptyGraph(offsets);

  // `placeOf` maps an arc in target order to its place in length order.
  const placeOf = new Int32Array(byTarget.targets.length);
  const { lengths } = byTarget;
  const row: number[] = [];
  for (let node = 0; node < nodeCount; node++) {
    const start = offsets[node];
    const degree = offsets[node + 1] - start;
    row.length = degree;
    for (let index = 0; index < degree; index++) {
      // Most rows are short, and sorting those by insertion spares the calls of a comparator.
      let at = index;
      for (; degree <= SHORT_ROW && at > 0 && lengths[row[at - 1]] > lengths[start + index]; at--)
        row[at] = row[at - 1];
      row[at] = start + index;
    }
    if (degree > SHORT_ROW) row.sort((a, b) => lengths[a] - lengths[b]);
    for (let index = 0; index < degree; index++) {
      const place = (placeOf[row[index]] = start + index);
      graph.targets[place] = byTarget.targets[row[index]];
      graph.lengths[place] = lengths[row[index]];
      graph.mates[place] = everyMate(degree, index);
    }
  }
  // Arcs into a node turn up in the order of that node's own row.
  const nextArc = offsets.slice();
  for (let arc = 0; arc < placeOf.length; arc++)
    graph.twins[placeOf[arc]] = placeOf[nextArc[byTarget.targets[arc]]++];

  for (let index = 0; index < fixedEdges.length; index++) {
    graph.fixed[placeOf[findArc(byTarget, fixedEdges[index], fixedEdges[index ^ 1])]] = 1;
  }
  return graph;
}

function emptyGraph(offsets: Int32Array): WorkingGraph {
  const arcCount = offsets[offsets.length - 1];
  return {
    offsets,
    targets: new Int32Array(arcCount),
    lengths: new Float64Array(arcCount),
    twins: new Int32Array(arcCount),
    mates: new Int32Array(arcCount),
    fixed: new Uint8Array(arcCount),
  };
}

/** The arc from one node to another, or -1. */
export function arcBetween({ offsets, targets }: WorkingGraph, from: number, to: number): number {
  for (let arc = offsets[from]; arc < offsets[from + 1]; arc++) if (targets[arc] === to) return arc;
  return -1;
}

/** The same graph without its removed arcs. */
export function compact(graph: WorkingGraph): WorkingGraph {
  const { offsets, mates } = graph;
  const placeOf = new Int32Array(mates.length + 1);
  for (let arc = 0; arc < mates.length; arc++)
    placeOf[arc + 1] = placeOf[arc] + (mates[arc] === 0 ? 0 : 1);
  if (placeOf[mates.length] === mates.length) return graph;

  const result = emptyGraph(offsets.map((arc) => placeOf[arc]));
  for (let node = 0; node + 1 < offsets.length; node++) {
    const start = offsets[node];
    const oldDegree = offsets[node + 1] - start;
    const newStart = result.offsets[node];
    const degree = result.offsets[node + 1] - newStart;
    for (let arc = start; arc < start + oldDegree; arc++) {
      if (mates[arc] === 0) continue;
      const place = placeOf[arc];
      result.targets[place] = graph.targets[arc];
      result.lengths[place] = graph.lengths[arc];
      result.twins[place] = placeOf[graph.twins[arc]];
      result.fixed[place] = graph.fixed[arc];
      if (oldDegree > PAIRED_DEGREE) result.mates[place] = everyMate(degree, place - newStart);
      else if (degree === oldDegree) result.mates[place] = mates[arc];
      else {
        for (let bits = mates[arc]; bits !== 0; bits &= bits - 1) {
          result.mates[place] |= 1 << (placeOf[start + lowestBit(bits)] - newStart);
        }
      }
    }
  }
  return result;
}

export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

export function bitCount(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The edges as node pairs: all of them, or only the fixed ones. */
export function listEdges(
  { offsets, targets, fixed }: WorkingGraph,
  which: 'all' | 'fixed',
): Int32Array {
  const edges = new Int32Array(which === 'all' ? targets.length : 2 * offsets.length);
  let filled = 0;
  for (let node = 0; node + 1 < offsets.length; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (targets[arc] < node || (which === 'fixed' && !fixed[arc])) continue;
      edges[filled++] = node;
      edges[filled++] = targets[arc];
    }
  }
  return filled === edges.length ? edges : edges.slice(0, filled);
}
