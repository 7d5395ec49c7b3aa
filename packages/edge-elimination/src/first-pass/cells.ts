import { boxExtent, kdTree } from '@tsp/internal';
import { LEAF_SIZE } from '../problem';
import type { Space } from './space';

/** The kd-tree over nodes in kd order. Cell 1 is the root; cell c has children 2c and 2c + 1. */
export interface Cells {
  /** For each cell, its first node and the one after its last. */
  readonly spans: Int32Array;
  /** x, y, z and radius of a ball around each cell. */
  readonly balls: Float64Array;
}

export function buildCells({ points, doubt }: Space, nodeCount: number): Cells {
  const tree = kdTree(
    { points: points.subarray(0, 3 * nodeCount), dimensions: 3 },
    { leafSize: LEAF_SIZE, ordered: true },
  );
  const { bounds, spans, boxCount } = tree;
  const balls = new Float64Array(4 * boxCount);
  for (let cell = 1; cell < boxCount; cell++) {
    let squaredRadius = 0;
    for (let axis = 0; axis < 3; axis++) {
      balls[4 * cell + axis] = (bounds[6 * cell + axis] + bounds[6 * cell + 3 + axis]) / 2;
      squaredRadius += (boxExtent(tree, cell, axis) / 2) ** 2;
    }
    balls[4 * cell + 3] = Math.sqrt(squaredRadius) + doubt;
  }
  return { spans, balls };
}

/** No node of the cell is nearer to this point than the result. */
export function gapToCell(
  { balls }: Cells,
  cell: number,
  points: Float64Array,
  point: number,
): number {
  const dx = balls[4 * cell] - points[3 * point];
  const dy = balls[4 * cell + 1] - points[3 * point + 1];
  const dz = balls[4 * cell + 2] - points[3 * point + 2];
  return Math.sqrt(dx * dx + dy * dy + dz * dz) - balls[4 * cell + 3];
}

/** A leaf close to a point: of those whose ball holds it, the one that it lies deepest in. */
export function leafNear(cells: Cells, points: Float64Array, point: number): number {
  let best = 1;
  let bestGap = Infinity;
  const descend = (cell: number): void => {
    const gap = gapToCell(cells, cell, points, point);
    if (gap >= Math.max(0, bestGap)) return;
    if (cells.spans[2 * cell + 1] - cells.spans[2 * cell] > LEAF_SIZE) {
      const left = 2 * cell;
      const first =
        gapToCell(cells, left, points, point) <= gapToCell(cells, left + 1, points, point)
          ? left
          : left + 1;
      descend(first);
      descend(first ^ 1);
    } else if (gap < bestGap) {
      best = cell;
      bestGap = gap;
    }
  };
  descend(1);
  return best;
}
