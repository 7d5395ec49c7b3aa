import KDBush from 'kdbush';
import { checkInstance, invalid } from './checks';
import { geometryOf, type Geometry } from './geometry';
import type { Instance } from './instance';

/** The nearest other nodes of every node: those of `v` start at `v * count`, nearest first. */
export interface Neighbours {
  readonly count: number;
  readonly nodes: Int32Array;
}

const LEAF_SIZE = 8;

/** The best candidates so far, in order. Of equals, the first offered stays ahead. */
class Shortlist {
  readonly keys: Float64Array;
  readonly nodes: Int32Array;

  constructor(count: number) {
    this.keys = new Float64Array(count);
    this.nodes = new Int32Array(count);
  }

  admits(key: number): boolean {
    return key < this.keys[this.keys.length - 1];
  }

  offer(node: number, key: number): void {
    if (!this.admits(key)) return;
    const { keys, nodes } = this;
    let slot = keys.length - 1;
    for (; slot > 0 && keys[slot - 1] > key; slot--) {
      keys[slot] = keys[slot - 1];
      nodes[slot] = nodes[slot - 1];
    }
    keys[slot] = key;
    nodes[slot] = node;
  }
}

/**
 * Finds up to `count` nearest neighbours of every node: on a kd-tree for coordinates, by a scan
 * of the outgoing lengths for a matrix. Closed legs come last.
 */
export function nearestNeighbours(instance: Instance, count: number): Neighbours {
  checkInstance(instance);
  if (!(count >= 0)) invalid(`count must be 0 or more; cannot find ${count} neighbours`);
  const { nodeCount, matrix, helperNode } = instance;
  // A helper node is equally near to all, so it is in no list, and its own is the first nodes.
  const stops = helperNode ?? nodeCount;
  const width = Math.max(0, Math.min(Math.floor(count), stops - 1));
  const nodes = new Int32Array(nodeCount * width);
  if (width === 0) return { count: 0, nodes };

  const shortlist = new Shortlist(width);
  const scanRow = (from: number): void => {
    for (let to = 0; to < stops; to++) {
      if (to !== from)
        shortlist.offer(to, Math.min(matrix[from * nodeCount + to], Number.MAX_VALUE));
    }
  };
  const geometry = geometryOf(instance);
  const search = geometry ? treeSearch(geometry, shortlist) : scanRow;
  for (let node = 0; node < stops; node++) {
    shortlist.keys.fill(Infinity);
    search(node);
    nodes.set(shortlist.nodes, node * width);
  }
  for (let slot = stops * width; slot < nodes.length; slot++) nodes[slot] = slot % width;
  return { count: width, nodes };
}

/** The tree splits on two axes only. A gap along one bounds the distance in every space. */
function treeSearch(
  { space, dimensions, points }: Geometry,
  shortlist: Shortlist,
): (node: number) => void {
  const nodeCount = points.length / dimensions;
  const axes = widestAxes(points, dimensions);
  const tree = new KDBush(nodeCount, LEAF_SIZE);
  for (let start = 0; start < points.length; start += dimensions) {
    tree.add(points[start + axes[0]], points[start + axes[1]]);
  }
  const { ids, coords } = tree.finish();
  const squares = space === 'euclidean' || space === 'sphere';
  const query = new Float64Array(3);
  let queryNode = 0;

  const offer = (slot: number): void => {
    const node = ids[slot];
    if (node === queryNode) return;
    const dx = Math.abs(coords[2 * slot] - query[0]);
    const dy = Math.abs(coords[2 * slot + 1] - query[1]);
    const dz = dimensions === 3 ? Math.abs(points[3 * node + axes[2]] - query[2]) : 0;
    if (squares) shortlist.offer(node, dx * dx + dy * dy + dz * dz);
    else shortlist.offer(node, space === 'manhattan' ? dx + dy + dz : Math.max(dx, dy, dz));
  };

  const descend = (left: number, right: number, axis: number): void => {
    if (right - left <= LEAF_SIZE) {
      for (let slot = left; slot <= right; slot++) offer(slot);
      return;
    }
    const middle = (left + right) >> 1;
    const gap = query[axis] - coords[2 * middle + axis];
    offer(middle);
    if (gap < 0) descend(left, middle - 1, 1 - axis);
    else descend(middle + 1, right, 1 - axis);
    if (!shortlist.admits(squares ? gap * gap : Math.abs(gap))) return;
    if (gap < 0) descend(middle + 1, right, 1 - axis);
    else descend(left, middle - 1, 1 - axis);
  };

  return (node) => {
    queryNode = node;
    for (let axis = 0; axis < dimensions; axis++)
      query[axis] = points[node * dimensions + axes[axis]];
    descend(0, nodeCount - 1, 0);
  };
}

function widestAxes(points: Float64Array, dimensions: number): number[] {
  const spreads = Array.from({ length: dimensions }, (_, axis) => {
    let low = Infinity;
    let high = -Infinity;
    for (let index = axis; index < points.length; index += dimensions) {
      low = Math.min(low, points[index]);
      high = Math.max(high, points[index]);
    }
    return high - low;
  });
  return spreads.map((_, axis) => axis).sort((a, b) => spreads[b] - spreads[a]);
}
