import { geometryOf, type Geometry, type Instance } from '@tsp/core-geometry';

const SAMPLES = 25;

/** A warning if most nodes are less than one unit from the next, so that rounding decides the tour. */
export function roundingDoubt(instance: Instance): string | undefined {
  const geometry = instance.integral ? geometryOf(instance) : undefined;
  if (!geometry) return undefined;
  const { nodeCount, metric } = instance;
  const samples = Math.min(SAMPLES, nodeCount);
  let flattened = 0;
  let sample = 0;
  // Stop as soon as the majority is settled either way.
  for (; 2 * Math.max(flattened, sample - flattened) <= samples && sample < samples; sample++) {
    if (hasCloseNeighbour(geometry, Math.floor(((sample + 0.5) * nodeCount) / samples)))
      flattened++;
  }
  if (2 * flattened <= samples) return undefined;
  const remedy =
    geometry.space === 'sphere'
      ? '--metric great-circle reads decimal degrees and gives unrounded metres'
      : '--metric euclidean gives unrounded lengths';
  return `${metric} rounds most short edges to 0 or 1, so tours will be arbitrary; ${remedy}`;
}

/** Nodes at one address do not count: no metric tells them apart. */
function hasCloseNeighbour({ points, dimensions, radius }: Geometry, node: number): boolean {
  const unit = radius > 0 ? 1 / radius : 1;
  const own = node * dimensions;
  for (let other = 0; other < points.length; other += dimensions) {
    if (Math.abs(points[other] - points[own]) >= unit) continue;
    let squared = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      squared += (points[other + axis] - points[own + axis]) ** 2;
    }
    if (squared > 0 && squared < unit * unit) return true;
  }
  return false;
}
