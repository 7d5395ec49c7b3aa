import {
  createInstance,
  missingEdges,
  nearestNeighbours,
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
import { findTour, greedyTour, savingsTour } from '../dist/index.js';
import { KINDS, petersen, sparseInstance, usesFixedEdges, variedInstance } from './support';

async function expectBest(instance: Instance, label: string) {
  const { optimum } = instance.nodeCount === 1 ? { optimum: 0 } : allOptimalTours(instance);
  if (optimum === Infinity) {
    await expect(findTour(instance), label).rejects.toMatchObject({ code: 'infeasible' });
    expect(() => greedyTour(instance), label).toThrow(/^no (tour|path) exists/);
    return false;
  }
  const found = await findTour(instance);
  expect(found.length, label).toBeCloseTo(optimum, 4);
  const kicked = await findTour(instance, { kicks: 5, start: greedyTour(instance) });
  for (const tour of [found.tour, kicked.tour, greedyTour(instance), savingsTour(instance)]) {
    expect(tourLength(instance, tour), label).toBeLessThan(Infinity);
    expect(usesFixedEdges(instance, tour), label).toBe(true);
    expect(tour[0]).toBe(instance.route?.start ?? tour[0]);
  }
  return true;
}

describe('paths', () => {
  test('are the best on small instances of every kind, for every choice of ends', async () => {
    for (let seed = 0; seed < 3 * KINDS; seed++) {
      const count = 1 + (seed % 8);
      for (const route of count > 1 ? routesFor(count, seed) : [{ open: true }]) {
        let instance;
        try {
          instance = withRoute(variedInstance(count, seed, seed % 3 ? 0 : 0.3), route);
        } catch (error) {
          expect(error).toMatchObject({ code: 'infeasible' });
          continue;
        }
        await expectBest(instance, `seed ${seed}, ${JSON.stringify(route)}`);
      }
    }
  });

  test('find their free ends among many points', async () => {
    // A spiral's best path is the spiral, from one end to the other.
    const angles = Array.from({ length: 300 }, (_, step) => 6 + step / 12);
    const order = angles.map((_, step) => (7 * step + 100) % 300);
    const coordinates = order.map((at) =>
      [Math.cos, Math.sin].map((f) => angles[at] * f(angles[at])),
    );
    const along = order.map((_, at) => order.indexOf(at));
    for (const route of [{ open: true }, { start: along[0], open: true }, { end: along[299] }]) {
      const instance = withRoute(createInstance({ coordinates }), route);
      const start = [along[0], ...order.keys()].filter((v, i) => !i || v !== along[0]);
      const from = [...start.filter((v) => v !== along[299]), along[299]];
      for (const search of [{ kicks: 300, start: from }, { population: 10 }]) {
        const { length } = await findTour(instance, search);
        expect(length).toBeCloseTo(tourLength(instance, along), 6);
      }
    }
  });

  test('keep to given edges, which need not hold the leg back', async () => {
    const line = createInstance({ coordinates: [0, 0, 5, 1, 1, 0, 4, 0, 2, 2, 3, 0] });
    const instance = withRoute(line, { open: true });
    const edges = subgraph(line, [0, 1, 1, 2, 2, 3, 3, 4, 4, 5]);
    const found = await findTour(instance, { edges });
    expect([[...found.tour], found.outsideEdges]).toEqual([[0, 1, 2, 3, 4, 5], 0]);

    const many = withRoute(shapedInstance('random', 200, 1), { start: 3, end: 9 });
    const near = [...nearestNeighbours(many, 8).nodes].flatMap((v, i) => [i >> 3, v]);
    const { tour } = await findTour(many, { edges: subgraph(many, near) });
    expect(missingEdges(subgraph(many, near), tour, many.route)).toEqual([]);
  });

  test('refuse a start with other ends', async () => {
    const instance = withRoute(shapedInstance('random', 4, 1), { start: 1, end: 2 });
    await expect(findTour(instance, { start: [0, 1, 3, 2] })).rejects.toThrow(
      'begin at 2, not at 1',
    );
    await expect(findTour(instance, { start: 1 as never })).rejects.toThrow('withRoute');
  });
});

describe('closed legs', () => {
  test('are never used, and infeasible is said just when no tour exists', async () => {
    const seen = new Set<boolean>();
    for (let seed = 0; seed < 56; seed++) {
      const count = 2 + (seed % 7);
      const options = { symmetric: seed % 2 === 0, limit: seed % 3 ? 50 : 2, closed: 0.45 };
      const given = randomMatrixInstance(count, seed, options);
      for (const route of routesFor(count, seed)) {
        seen.add(
          await expectBest(withRoute(given, route), `seed ${seed}, ${JSON.stringify(route)}`),
        );
      }
    }
    expect(seen.size).toBe(2);
  });

  test('name the stop that they cut off', async () => {
    const matrix = [0, 1, 2, 3].map((u) =>
      [0, 1, 2, 3].map((v) => (v === 2 && u !== 2 ? Infinity : u + v)),
    );
    const instance = createInstance({ matrix, ids: ['a', 'b', 'c', 'd'] });
    await expect(findTour(instance)).rejects.toThrow('no open leg leads to stop c');
  });

  test('that leave no tour for a subtle reason are found out, or else not claimed to', async () => {
    await expect(findTour(petersen(5))).rejects.toMatchObject({ code: 'infeasible' });
    expect((await findTour(petersen(12))).length).toBe(24);
    const signal = AbortSignal.abort();
    await expect(findTour(petersen(101), { signal })).rejects.toMatchObject({ code: 'stopped' });
  });

  test.each([true, false])(
    'leave the hidden tour of a sparse matrix to be found',
    async (symmetric) => {
      for (const extra of [0, 1, 2, 4]) {
        const { instance } = sparseInstance(200, extra, { symmetric, extra });
        expect((await findTour(instance, { kicks: 0 })).length).toBeLessThan(Infinity);
      }
    },
  );
});

test('cells of 10^14 do not hide a short tour', async () => {
  for (const symmetric of [true, false]) {
    const { instance, hidden } = sparseInstance(250, 1, { symmetric, extra: 2, absent: 1e14 });
    const { length } = await findTour(instance, { population: 10 });
    expect(length).toBeLessThan(1.2 * tourLength(instance, hidden));
  }
});
