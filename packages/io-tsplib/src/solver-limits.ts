import { lengthFunction, type Instance } from '@tsp/core-geometry';
import type { ReadOptions } from './options';

export type Listener = Pick<ReadOptions, 'onWarning'>;

const LARGEST_INT = 2 ** 31 - 1;
/** LKH multiplies lengths by its PRECISION, 100 by default, and keeps half the range in reserve. */
const LONGEST_FOR_LKH = LARGEST_INT / 2 / 100;

/** Warns when lengths would overflow the 32-bit integers of Concorde or LKH. */
export function warnOfLongEdges(lengths: Float64Array, { onWarning: warn }: Listener): void {
  if (!warn) return;
  const longest = lengths.reduce((most, length) => Math.max(most, Math.abs(length)), 0);
  if (longest > LARGEST_INT / 2) {
    warn(`a length of ${longest} is too long for Concorde and LKH; give a --scale below 1`);
  } else if (longest > LONGEST_FOR_LKH) {
    const precision = 10 * longest > LARGEST_INT / 2 ? 1 : 10;
    warn(
      `a length of ${longest} overflows in LKH unless its parameters say PRECISION = ${precision}`,
    );
  }
}

/** Warns when the tolls of a restated instance alone overflow Concorde's tour length. */
export function warnOfLongTours(offset: number, { onWarning }: Listener): void {
  if (offset <= LARGEST_INT) return;
  onWarning?.(
    `tours of the matching .tsp are longer than ${offset}, too long for Concorde; LKH takes them, or give a smaller --scale`,
  );
}

const SAMPLES = 15;
/** Below this length, rounding changes an edge by more than 5%. */
const COARSE = 10;

/** Warns when the scale leaves most nodes only a few units from their nearest neighbour. */
export function warnOfCoarseScale(
  scaled: Instance,
  given: Instance,
  { onWarning: warn }: Listener,
): void {
  // On the sphere the unit is a metre, which is finer than any address.
  if (!warn || scaled.metric === 'GEOM') return;
  const { nodeCount } = scaled;
  const [rounded, exact] = [lengthFunction(scaled), lengthFunction(given)];
  const samples = Math.min(SAMPLES, nodeCount);
  let coarse = 0;
  for (let sample = 0; sample < samples; sample++) {
    const node = Math.floor(((sample + 0.5) * nodeCount) / samples);
    let other = 0;
    while (other < nodeCount && !(rounded(node, other) < COARSE && exact(node, other) > 0)) other++;
    if (other < nodeCount) coarse++;
  }
  if (2 * coarse > samples) {
    warn(
      `at this scale most short edges are under ${COARSE} units long; a larger --scale rounds less`,
    );
  }
}
