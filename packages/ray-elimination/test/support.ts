import { expect } from 'vitest';
import { createInstance, lengthFunction, seededRandom } from '@tsp/core-geometry';
import type { Graph, Instance } from '@tsp/core-geometry';
import { eliminateRays, type RayOptions } from '@tsp/ray-elimination';

/** All-pairs shortest paths by Floyd and Warshall, sharing no code with the package. */
export function allDistances({ nodeCount: n, offsets, targets, lengths }: Graph) {
  const distances = new Float64Array(n * n).fill(Infinity);
  for (let u = 0; u < n; u++) {
    distances[u * n + u] = 0;
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      distances[u * n + targets[arc]] = lengths[arc];
    }
  }
  for (let via = 0; via < n; via++) {
    for (let u = 0; u < n; u++) {
      const first = distances[u * n + via];
      for (let v = 0; v < n; v++) {
        const through = first + distances[via * n + v];
        if (through < distances[u * n + v]) distances[u * n + v] = through;
      }
    }
  }
  return distances;
}

/** The pairs that are too far apart. Whole lengths are compared exactly. */
export function brokenPairs(instance: Instance, graph: Graph, percent: number) {
  const length = lengthFunction(instance);
  const tolerance = instance.integral ? 1 : 1 + 1e-13;
  const n = instance.nodeCount;
  const broken: number[][] = [];
  allDistances(graph).forEach((distance, i) => {
    const [u, v] = [Math.floor(i / n), i % n];
    if (!(100 * distance <= (100 + percent) * length(u, v) * tolerance)) broken.push([u, v]);
  });
  return broken;
}

export function asMatrix(instance: Instance) {
  const n = instance.nodeCount;
  const length = lengthFunction(instance);
  const matrix = Float64Array.from({ length: n * n }, (_, i) => length(Math.floor(i / n), i % n));
  return createInstance({ matrix });
}

export function generate(count: number, seed: number, make: Place) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, index) => make(random, index));
}

type Place = (random: () => number, index: number) => number[];

const wrap = (longitude: number) => (longitude > 180 ? longitude - 360 : longitude);

/** Latitude and longitude. Those in `SCATTERED` have no two equal distances. */
export const SCATTERED: Record<string, Place> = {
  'in a city': (r) => [48 + r() / 5, 11 + r() / 5],
  'across the date line': (r) => [-17 + 2 * r(), wrap(179 + 2 * r())],
  'around the north pole': (r) => [90 - r(), 360 * r() - 180],
  'around the south pole': (r) => [-90 + r() / 100, 360 * r() - 180],
  'over the whole globe': (r) => [(Math.asin(2 * r() - 1) * 180) / Math.PI, 360 * r() - 180],
  'in two antipodal towns': (r, i) => (i % 2 ? [30 + r(), 20 + r()] : [-30 - r(), -160 + r()]),
};

export const REGIONS: Record<string, Place> = {
  ...SCATTERED,
  'on a graticule with both poles': (r) => [
    30 * Math.floor(7 * r()) - 90,
    30 * Math.floor(13 * r()) - 180,
  ],
  'along the equator': (r) => [0, Math.floor(360 * r()) - 180],
};

const PERCENTS = [0, 1, 5, 20, 150];

export const thin = async (instance: Instance, percent: number, more: Partial<RayOptions> = {}) =>
  (await eliminateRays(instance, { deviation: { share: percent / 100 }, ...more })).graph;

export async function expectPromise(instance: Instance) {
  for (const percent of PERCENTS) {
    // With no deviation there are no cones to test, and the greedy pass is slow.
    if (percent === 0 && instance.nodeCount > 30) continue;
    for (const greedy of [false, true]) {
      const broken = brokenPairs(instance, await thin(instance, percent, { greedy }), percent);
      expect({ percent, greedy, broken }).toEqual({ percent, greedy, broken: [] });
    }
  }
}
