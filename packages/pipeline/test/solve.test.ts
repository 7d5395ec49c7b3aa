import { createInstance, tourLength, withRoute } from '@tsp/core-geometry';
import { describe, expect, test } from 'vitest';
import { allOptimalTours } from '../../core-geometry/test/support/brute-force';
import {
  randomMatrixInstance,
  routesFor,
  shapedInstance,
} from '../../core-geometry/test/support/instances';
import { KINDS, sparseInstance, usesFixedEdges, variedInstance } from '../../tours/test/support';
import { bound, solve } from '../dist/index.js';

describe('solve', () => {
  test('brackets the optimum, and says optimal only when it is', async () => {
    let proved = 0;
    for (let seed = 0; seed < 2 * KINDS; seed++) {
      const instance = variedInstance(4 + (seed % 7), seed, seed % 3 ? 0 : 0.3);
      const { optimum } = allOptimalTours(instance);
      const { tour, length, lowerBound, gap, optimal } = await solve(instance);
      expect(length).toBe(tourLength(instance, tour));
      expect(usesFixedEdges(instance, tour)).toBe(true);
      expect(lowerBound).toBeLessThanOrEqual(optimum);
      expect(gap === 0).toBe(optimal);
      if (optimal) expect(length).toBe(optimum);
      proved += Number(optimal);
    }
    expect(proved).toBeGreaterThan(KINDS);
  });

  test('brackets the best path, with and without closed legs', async () => {
    for (let seed = 0; seed < 12; seed++) {
      const count = 3 + (seed % 5);
      const given =
        seed % 3
          ? randomMatrixInstance(count, seed, { symmetric: seed % 2 === 0, closed: 0.35 })
          : shapedInstance('random', count, seed);
      for (const route of routesFor(count, seed)) {
        const instance = withRoute(given, route);
        const { optimum } = allOptimalTours(instance);
        if (optimum === Infinity) {
          await expect(solve(instance)).rejects.toMatchObject({ code: 'infeasible' });
          continue;
        }
        const { length, lowerBound, finished, guarantee } = await solve(instance);
        expect([length, finished]).toEqual([optimum, true]);
        expect(lowerBound).toBeLessThanOrEqual(optimum);
        expect(guarantee.sentence).toMatch(instance.route?.open ? /^The path/ : /^The tour/);
      }
    }
  });

  test('finds and bounds a short tour among cells of 10^14', async () => {
    const { instance, hidden } = sparseInstance(300, 2, { extra: 2, absent: 1e14 });
    const { length, lowerBound } = await solve(instance);
    expect(length).toBeLessThanOrEqual(tourLength(instance, hidden));
    expect(lowerBound).toBeLessThanOrEqual(length);
  });

  test.each([1, 2, 3])('the one tour of %d nodes is optimal', async (count) => {
    const solution = await solve(shapedInstance('random', count, 1, 'EUCLIDEAN'));
    expect(solution).toMatchObject({ optimal: true, gap: 0, lowerBound: solution.length });
  });

  test('with no time at all, still gives a tour and a bound', async () => {
    const instance = shapedInstance('random', 200, 1);
    const [hurried, full] = [await solve(instance, { timeLimit: 0 }), await solve(instance)];
    expect([hurried.finished, full.finished]).toEqual([false, true]);
    expect(hurried.length).toBeGreaterThan(full.length);
    expect(hurried.lowerBound).toBeLessThan(full.lowerBound);
    const timed = await solve(shapedInstance('grid', 16, 1), { timeLimit: 100 });
    expect(timed.optimal).toBe(true);
    expect(full.gap).toBeLessThan(0.015);
    await expect(solve(instance, { timeLimit: -1 })).rejects.toThrow('time limit');
  });
});

describe('bound', () => {
  test('every method holds, from one node up', async () => {
    for (let seed = 0; seed < 3 * KINDS; seed++) {
      const instance = variedInstance(1 + (seed % 8), seed);
      const { nodeCount } = instance;
      const optimum =
        nodeCount < 3
          ? tourLength(instance, [0, 1].slice(0, nodeCount))
          : allOptimalTours(instance).optimum;
      const { lowerBound, upperBound, methods, skipped } = await bound(instance);
      expect(lowerBound, `seed ${seed}`).toBeLessThanOrEqual(optimum);
      expect(upperBound, `seed ${seed}`).toBeGreaterThanOrEqual(
        optimum - 1e-12 * Math.abs(optimum),
      );
      expect(methods.length + skipped.length).toBe(9);
    }
  });

  test('a stopped run gives one bound of each kind', async () => {
    const { methods } = await bound(shapedInstance('random', 50, 1), {
      signal: AbortSignal.abort(),
    });
    expect(methods.map(({ kind }) => kind)).toEqual(['lower', 'upper']);
  });

  test('runs only what is asked for, and refuses what cannot run', async () => {
    const square = createInstance({ coordinates: [0, 0, 0, 3, 3, 3, 3, 0], metric: 'EUC_2D' });
    expect(await bound(square, { methods: ['spanning-tree'] })).toMatchObject({
      lowerBound: 9,
      upperBound: Infinity,
      guarantee: { sentence: 'An optimal tour has length at least 9.' },
    });
    const directed = randomMatrixInstance(5, 1, { symmetric: false });
    await expect(bound(directed, { methods: ['one-tree'] })).rejects.toThrow('symmetric');
    await expect(bound(square, { methods: ['magic' as any] })).rejects.toThrow('unknown method');
    await expect(bound(square, { depot: 4 })).rejects.toThrow('depot');
  });
});
