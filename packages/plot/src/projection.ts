import { toRadians } from '@tsp/internal';

export interface Flat {
  /** x, y for each node, with y upward. */
  readonly points: ArrayLike<number>;
  /** On a map of the world, the distance in x after which it repeats. */
  readonly period?: number;
}

/** Nodes within 60° of their centre count as one region. */
const LEAST_REGIONAL_COSINE = 0.5;

/** Unit vectors of longitude, latitude pairs in degrees. */
export function toUnitVectors(degrees: ArrayLike<number>): Float64Array {
  const vectors = new Float64Array(1.5 * degrees.length);
  for (let node = 0; 2 * node < degrees.length; node++) {
    const longitude = toRadians(degrees[2 * node]);
    const latitude = toRadians(degrees[2 * node + 1]);
    vectors[3 * node] = Math.cos(latitude) * Math.cos(longitude);
    vectors[3 * node + 1] = Math.cos(latitude) * Math.sin(longitude);
    vectors[3 * node + 2] = Math.sin(latitude);
  }
  return vectors;
}

/**
 * Flattens unit vectors. A region is drawn stereographically about its centre, which keeps angles
 * and has no seam at the date line or a pole. Anything wider gets a map of the world.
 */
export function project(vectors: Float64Array): Flat {
  const sum = [0, 0, 0];
  for (let start = 0; start < vectors.length; start += 3) {
    if (Number.isNaN(vectors[start])) continue;
    for (let axis = 0; axis < 3; axis++) sum[axis] += vectors[start + axis];
  }
  const longitude = Math.atan2(sum[1], sum[0]);
  const latitude = Math.atan2(sum[2], Math.hypot(sum[0], sum[1]));
  const [cosLongitude, sinLongitude] = [Math.cos(longitude), Math.sin(longitude)];
  const [cosLatitude, sinLatitude] = [Math.cos(latitude), Math.sin(latitude)];

  const points = new Float64Array((2 * vectors.length) / 3);
  for (let node = 0; 3 * node < vectors.length; node++) {
    const [x, y, z] = vectors.subarray(3 * node, 3 * node + 3);
    const outward = x * cosLongitude + y * sinLongitude;
    const cosine = outward * cosLatitude + z * sinLatitude;
    if (cosine < LEAST_REGIONAL_COSINE) return worldMap(vectors);
    points[2 * node] = (y * cosLongitude - x * sinLongitude) / (1 + cosine);
    points[2 * node + 1] = (z * cosLatitude - outward * sinLatitude) / (1 + cosine);
  }
  return { points };
}

/** Longitude against latitude, cut along the widest band that has no node. */
function worldMap(vectors: Float64Array): Flat {
  const period = 2 * Math.PI;
  const longitudes = Float64Array.from({ length: vectors.length / 3 }, (_, node) =>
    Math.atan2(vectors[3 * node + 1], vectors[3 * node]),
  );
  const sorted = longitudes.filter(Number.isFinite).sort();
  let west = sorted[0];
  let widest = period + sorted[0] - sorted[sorted.length - 1];
  for (let index = 1; index < sorted.length; index++) {
    const gap = sorted[index] - sorted[index - 1];
    if (gap > widest) [west, widest] = [sorted[index], gap];
  }
  const points = new Float64Array(2 * longitudes.length);
  longitudes.forEach((longitude, node) => {
    points[2 * node] = longitude < west ? longitude + period : longitude;
    points[2 * node + 1] = Math.asin(vectors[3 * node + 2]);
  });
  return { points, period };
}
