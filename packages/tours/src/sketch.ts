import { seededRandom, type Geometry } from '@tsp/core-geometry';
import { isLeaf, kdTreeInSteps, type Steps } from '@tsp/internal';
import Delaunator from 'delaunator';
import { Shortlist } from './shortlist';

/**
 * The points, shaken very slightly, for choosing neighbours only. Without the shake, nodes in one
 * place would all choose the same few neighbours, and points on a line would have no triangles.
 */
export type Sketch = Pick<Geometry, 'space' | 'dimensions' | 'points'>;

const SHAKE = 1e-8;
const LEAF_SIZE = 8;
const NODES_PER_STEP = 1024;

export function sketchOf({ space, dimensions, points }: Geometry): Sketch {
  const centred = points.map((value, index) => value - points[index % dimensions]);
  const spread = centred.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const random = seededRandom(0);
  const shaken =
    space === 'sphere'
      ? points.map((value) => value + (SHAKE * spread + 1e-14) * random())
      : centred.map((value) => value / spread + SHAKE * random());
  return { space, dimensions, points: shaken };
}

/** Pairs each of `nodes`, in their order, with the `count` nearest of them. */
export function* nearestInSketch(
  sketch: Sketch,
  nodes: Int32Array,
  count: number,
): Steps<number[]> {
  const width = Math.min(count, nodes.length - 1);
  if (width < 1) return [];
  const tree = yield* kdTreeInSteps(sketch, { leafSize: LEAF_SIZE, members: nodes });
  const { points, bounds, spans } = tree;
  const squaredGap = (box: number, slot: number): number => {
    let sum = 0;
    for (let axis = 0; axis < 3; axis++) {
      const at = points[3 * slot + axis];
      sum += Math.max(0, bounds[6 * box + axis] - at, at - bounds[6 * box + 3 + axis]) ** 2;
    }
    return sum;
  };
  const look = (box: number, slot: number, nearest: Shortlist): void => {
    if (isLeaf(tree, box)) {
      for (let other = spans[2 * box]; other < spans[2 * box + 1]; other++) {
        const dx = points[3 * slot] - points[3 * other];
        const dy = points[3 * slot + 1] - points[3 * other + 1];
        const dz = points[3 * slot + 2] - points[3 * other + 2];
        if (other !== slot) nearest.offer(tree.nodes[other], dx * dx + dy * dy + dz * dz);
      }
      return;
    }
    const first = 2 * box + (slot < spans[4 * box + 1] ? 0 : 1);
    if (squaredGap(first, slot) < nearest.bar) look(first, slot, nearest);
    if (squaredGap(first ^ 1, slot) < nearest.bar) look(first ^ 1, slot, nearest);
  };

  const rows = new Int32Array((width * sketch.points.length) / sketch.dimensions);
  for (let slot = 0; slot < nodes.length; slot++) {
    const nearest = new Shortlist(width);
    look(1, slot, nearest);
    rows.set(nearest.nodes, width * tree.nodes[slot]);
    if (slot % NODES_PER_STEP === 0) yield;
  }
  const pairs: number[] = [];
  for (const node of nodes) {
    for (let rank = 0; rank < width; rank++) pairs.push(node, rows[width * node + rank]);
    if (node % NODES_PER_STEP === 0) yield;
  }
  return pairs;
}

/** `nodes` along strips of the sketch, back and forth: a poor order, but the quickest fair one. */
export function inStrips({ points, dimensions }: Sketch, nodes: Int32Array): Int32Array {
  const [across, along] = [0, 1].map((axis) => {
    const values = new Float64Array(nodes).map((node) => points[dimensions * node + axis]);
    const low = values.reduce((least, value) => Math.min(least, value), Infinity);
    const high = values.reduce((most, value) => Math.max(most, value), -Infinity);
    return values.map((value) => (0.999 * (value - low)) / (high - low || 1));
  });
  const total = points.length / dimensions;
  const strips = Math.ceil(Math.sqrt(nodes.length / 3));
  // Each key is a place along the strips, with the node in its lowest digits.
  const keys = across.map((height, index) => {
    const strip = Math.floor(height * strips);
    const place = strip + (strip & 1 ? 1 - along[index] : along[index]);
    return Math.floor(place * 16 * strips) * total + nodes[index];
  });
  return new Int32Array(keys.sort().map((key) => key % total));
}

/** Delaunay edges as node pairs: they bridge the gaps between clusters. None for points in space. */
export function delaunayEdges({ space, dimensions, points }: Sketch): number[] {
  if (dimensions === 3 && space !== 'sphere') return [];
  const { triangles, halfedges } = new Delaunator(dimensions === 2 ? points : flattened(points));
  const edges: number[] = [];
  for (let side = 0; side < triangles.length; side++) {
    if (side < halfedges[side]) continue;
    edges.push(triangles[side], triangles[side % 3 === 2 ? side - 2 : side + 1]);
  }
  return edges;
}

/** Stereographic projection keeps circles, and so the triangulation. */
function flattened(vectors: Float64Array): Float64Array {
  const pole = vectors[2] > 0 ? 1 : -1;
  const flat = new Float64Array((2 * vectors.length) / 3);
  for (let node = 0; 2 * node < flat.length; node++) {
    const scale = Math.max(1e-6, 1 + pole * vectors[3 * node + 2]);
    flat[2 * node] = vectors[3 * node] / scale;
    flat[2 * node + 1] = vectors[3 * node + 1] / scale;
  }
  return flat;
}
