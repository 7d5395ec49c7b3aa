import {
  createInstance,
  lengthFunction,
  seededRandom,
  subgraph,
  withRoute,
  type Instance,
} from '@tsp/core-geometry';
import { allOptimalTours } from '../../../core-geometry/test/support/brute-force';
import {
  randomMatrixInstance,
  routesFor,
  shapedPoints,
  SHAPES,
} from '../../../core-geometry/test/support/instances';
import { shuffled } from './cases';

const LENGTHS = [
  (length: number) => length,
  (length: number) => length % 3,
  (length: number) => (length % 10) - 6,
  (length: number) => (length < 40 ? 0 : length),
  (length: number) => length / 7,
];

/** A leg in the middle of an order that the route allows, so that the ends never clash with it. */
function middleLeg(n: number, seed: number, { start, end }: { start?: number; end?: number }) {
  const free = shuffled(n, seed).filter((node) => node !== start && node !== end);
  return free.slice(0, 2);
}

/**
 * Seeded problems of 5 to 9 stops that cross every kind of route with asymmetry, ties, zeros,
 * negative lengths, closed legs and a fixed edge. Some have no tour. 12 in a row hold every route,
 * both ways. `TSP_CASES` multiplies their number.
 */
export function* routeCases(count: number, firstSeed = 0) {
  const end = firstSeed + count * Number(process.env.TSP_CASES ?? 1);
  for (let seed = firstSeed; seed < end; seed++) {
    const random = seededRandom(seed + 1000);
    const pick = <T>(choices: readonly T[]) => choices[Math.floor(random() * choices.length)];
    const n = pick([5, 6, 7, 8, 9]);
    const symmetric = seed % 12 >= 6;
    const route = routesFor(n, Math.floor(100 * random()))[seed % 6];
    const fixedEdges = random() < 0.3 ? middleLeg(n, seed, route) : [];
    const closed = pick([0, 0, 0.2, 0.45]);
    const change = pick(LENGTHS);
    const matrix = randomMatrixInstance(n, seed, { symmetric, closed }).matrix.map((length) =>
      length < Infinity ? change(length) : length,
    );
    const coordinates = shapedPoints(pick(SHAPES), n, seed);
    const plain =
      symmetric && random() < 0.3
        ? createInstance({ coordinates, metric: 'EUC_2D', fixedEdges })
        : createInstance({ matrix, fixedEdges });
    const instance = withRoute(plain, route);
    yield { instance, seed, ...allOptimalTours(instance) };
  }
}

/** The edges of the optimal tours, and about half of the others. */
export function edgesAround(instance: Instance, used: number[][], seed: number) {
  const random = seededRandom(seed);
  const length = lengthFunction(instance);
  const nodes = [...Array(instance.nodeCount).keys()];
  const others = nodes.flatMap((u) =>
    nodes.flatMap((v) => (random() < 0.4 && length(u, v) < Infinity ? [u, v] : [])),
  );
  return subgraph(instance, [...used.flat(), ...others]);
}
