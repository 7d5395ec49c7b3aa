import { createInstance, seededRandom, type Instance } from '@tsp/core-geometry';
import {
  randomMatrixInstance,
  shapedPoints,
  SHAPES,
} from '../../core-geometry/test/support/instances';

const METRICS = [
  'EUC_2D',
  'EUCLIDEAN',
  'CEIL_2D',
  'ATT',
  'MAN_2D',
  'MAX_2D',
  'EUC_3D',
  'MAN_3D',
  'MAX_3D',
  'GEO',
  'GEOM',
  'GREAT_CIRCLE',
] as const;

/** Kinds of lengths that `variedInstance` runs through as its seed counts up. */
export const KINDS = METRICS.length + 5;

export function shuffled(count: number, random: () => number) {
  const order = Array.from({ length: count }, (_, node) => node);
  for (let i = count - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

/** Every metric on every awkward shape, and matrices with ties, signs, fractions and directions. */
export function variedInstance(count: number, seed: number, fixedShare = 0): Instance {
  const random = seededRandom(seed);
  const hidden = shuffled(count, random);
  const fixedEdges = hidden.flatMap((node, i) =>
    count > 1 && random() < fixedShare ? [node, hidden[(i + 1) % count]] : [],
  );
  const kind = seed % KINDS;
  if (kind >= METRICS.length) {
    const variant = kind - METRICS.length;
    const limit = seed % 2 ? 4 : 100;
    const { matrix } = randomMatrixInstance(count, seed, { limit, symmetric: variant < 3 });
    const change = [(x: number) => x, (x: number) => x / 7 - 3, (x: number) => x - 60][variant % 3];
    return createInstance({ matrix: matrix.map(change), fixedEdges });
  }
  const metric = METRICS[kind];
  const points = shapedPoints(SHAPES[Math.floor(seed / KINDS) % SHAPES.length], count, seed);
  const coordinates = points.map(([x, y]) => {
    if (metric.endsWith('3D')) return [x, y, (7 * x + 3 * y) % 500];
    return metric.startsWith('G') ? [(x % 180) - 90, (y % 360) - 180] : [x, y];
  });
  return createInstance({ coordinates, metric, fixedEdges });
}

export function usesFixedEdges({ fixedEdges, symmetric }: Instance, tour: Int32Array) {
  const follows = (u: number, v: number) => tour[(tour.indexOf(u) + 1) % tour.length] === v;
  return fixedEdges.every(
    (u, i) =>
      i % 2 || follows(u, fixedEdges[i + 1]) || (symmetric && follows(fixedEdges[i + 1], u)),
  );
}

/** A hidden tour and `extra` more legs a stop, at random; every other cell is `absent`. */
export function sparseInstance(
  count: number,
  seed: number,
  { symmetric = true, extra = 2, absent = Infinity },
) {
  const random = seededRandom(seed);
  const hidden = shuffled(count, random);
  const matrix = new Float64Array(count * count).map((_, cell) =>
    cell % (count + 1) ? absent : 0,
  );
  const open = (u: number, v: number) => {
    if (u === v) return;
    matrix[u * count + v] = 1 + Math.floor(100 * random());
    if (symmetric) matrix[v * count + u] = matrix[u * count + v];
  };
  hidden.forEach((node, index) => open(node, hidden[(index + 1) % count]));
  const any = () => Math.floor(random() * count);
  for (let leg = 0; leg < (extra * count) / (symmetric ? 2 : 1); leg++) open(any(), any());
  return { instance: createInstance({ matrix }), hidden };
}

/** Well joined, but without a tour if `spokes` is 5 more than a multiple of 6. */
export function petersen(spokes: number) {
  const matrix = Array.from({ length: 2 * spokes }, () => Array(2 * spokes).fill(Infinity));
  const open = (u: number, v: number) => (matrix[u][v] = matrix[v][u] = 1);
  for (let i = 0; i < spokes; i++) {
    open(i, (i + 1) % spokes);
    open(i, spokes + i);
    open(spokes + i, spokes + ((i + 2) % spokes));
  }
  return createInstance({ matrix: matrix.map((row, u) => row.with(u, 0)) });
}
