import {
  createInstance,
  edgeList,
  lengthFunction,
  missingEdges,
  subgraph,
  tourLength,
  withRoute,
  type Instance,
} from '@tsp/core-geometry';
import { describe, expect, test } from 'vitest';
import { allOptimalTours } from '../../core-geometry/test/support/brute-force';
import {
  randomMatrixInstance,
  routesFor,
  shapedInstance,
} from '../../core-geometry/test/support/instances';
import { asRoundTrip, asSymmetricTour, refuseIfCutOff } from '../src';

function* orders(nodes: number[]): Generator<number[]> {
  if (nodes.length === 0) yield [];
  for (const first of nodes) {
    for (const rest of orders(nodes.filter((node) => node !== first))) yield [first, ...rest];
  }
}

/** Every order of the stops that the route allows, with its length. */
function allTours(instance: Instance) {
  const { start, end } = instance.route ?? {};
  return [...orders([...Array(instance.nodeCount).keys()])]
    .filter((tour) => tour[0] === (start ?? tour[0]) && tour.at(-1) === (end ?? tour.at(-1)))
    .map((tour) => ({ tour, length: tourLength(instance, tour) }));
}

function* cases() {
  for (let seed = 0; seed < 12; seed++) {
    const count = 3 + (seed % 3);
    for (const route of routesFor(count, seed)) {
      yield withRoute(shapedInstance('tiny-integer', count, seed), route);
      for (const symmetric of [true, false]) {
        const options = { limit: 4, symmetric, closed: 0.2 * (seed % 2) };
        yield withRoute(randomMatrixInstance(count, seed, options), route);
      }
    }
  }
}

const pairs = (edges: ArrayLike<number>) =>
  Array.from({ length: edges.length / 2 }, (_, i) => [edges[2 * i], edges[2 * i + 1]]);

describe('an instance as a symmetric round trip', () => {
  test('has the same optimum, on the same edges', () => {
    for (const instance of cases()) {
      const expected = allOptimalTours(instance);
      expect(expected.optimum).toBe(Math.min(...allTours(instance).map(({ length }) => length)));
      const there = asSymmetricTour(instance);
      const { optimum, used } = allOptimalTours(there.instance);
      expect(optimum).toBe(expected.optimum);
      expect(pairs(edgeList(subgraph(instance, there.edgesBack(used.flat()))))).toEqual(
        expected.used,
      );
    }
  });

  test('takes each tour there and back, however its cycle is written', () => {
    for (const instance of cases()) {
      const there = asSymmetricTour(instance);
      const { tour, length } = allTours(instance).at(-1)!;
      const cycle = [...there.tourThere(tour)];
      expect(tourLength(there.instance, cycle)).toBe(length);
      const back = there.tourBack([...cycle.slice(2), ...cycle.slice(0, 2)].reverse());
      expect(tourLength(instance, back)).toBe(length);
      expect(back[0]).toBe(instance.route?.start ?? back[0]);
      if (length === Infinity) continue;
      const legs = tour.flatMap((node, index) => [node, tour[(index + 1) % tour.length]]);
      const graph = subgraph(instance, instance.route?.open ? legs.slice(0, -2) : legs);
      expect(missingEdges(there.graphThere(graph), cycle)).toEqual([]);
      expect(there.graphBack(there.graphThere(graph))).toEqual(graph);
    }
  });

  test('builds no matrix for a path through points', () => {
    const { instance } = asRoundTrip(withRoute(shapedInstance('random', 50, 1), { open: true }));
    expect(instance.matrix).toHaveLength(0);
    expect([instance.helperNode, lengthFunction(instance)(3, 50)]).toEqual([50, 0]);
  });
});

describe('refuseIfCutOff', () => {
  test('never refuses what has a tour, and refuses most of what has none', () => {
    let [impossible, refused] = [0, 0];
    for (let seed = 0; seed < 300; seed++) {
      const count = 3 + (seed % 6);
      const { matrix } = randomMatrixInstance(count, seed, {
        symmetric: seed % 4 < 2,
        closed: 0.5,
      });
      const plain = createInstance({ matrix, fixedEdges: seed % 5 === 0 ? [0, 1] : [] });
      for (const route of routesFor(count, seed)) {
        const instance = attempt(() => withRoute(plain, route));
        if (instance instanceof Error) continue;
        const outcome = attempt(() => refuseIfCutOff(instance));
        if (allOptimalTours(instance).optimum < Infinity) expect(outcome).toBeUndefined();
        else impossible++;
        if (!outcome) continue;
        expect(outcome).toMatchObject({ code: 'infeasible' });
        expect(outcome.message).not.toMatch(/undefined|stops ?($|:)/);
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(0.85 * impossible);
  });

  test.each([
    ['ab ba bc cb ca ac ad', {}, 'no tour exists: no open leg leads away from stop d'],
    ['ab ba bc cb ca ac de ed', {}, 'no open leg leads to or from the stops d, e'],
    ['ab bc ca cd de ec', {}, 'is through stop c'],
    ['ab bc cb', { start: 'b', open: true }, 'no path exists: no open leg leads to stop a'],
    ['ab ac bd cd', { open: true }, 'there is no way between stop'],
    ['ad ae bd be cd ce da db dc ea eb ec', {}, 'the stops a, b, c: they join only the stops d, e'],
  ])('names the cause for the legs %s', (legs, route, cause) => {
    const ids = [...new Set(legs.replaceAll(' ', ''))].sort();
    const matrix = ids.map((u) => ids.map((v) => (legs.includes(u + v) ? 1 : Infinity)));
    expect(() => refuseIfCutOff(withRoute(createInstance({ matrix, ids }), route))).toThrow(cause);
  });
});

function attempt<T>(work: () => T): T | Error {
  try {
    return work();
  } catch (error) {
    return error as Error;
  }
}
