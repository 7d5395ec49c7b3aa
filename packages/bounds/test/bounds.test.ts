import { createInstance, lengthFunction, seededRandom, type Instance } from '@tsp/core-geometry';
import { describe, expect, test } from 'vitest';
import { allOptimalTours } from '../../core-geometry/test/support/brute-force';
import { randomMatrixInstance, shapedInstance } from '../../core-geometry/test/support/instances';
import { KINDS, shuffled, variedInstance } from '../../tours/test/support';
import {
  assignmentBound,
  deletedNodeBound,
  heldKarpBound,
  oneTreeBound,
  rowSumBound,
  savingsBound,
  savingsIdentity,
  savingsIntervals,
  savingsMatrix,
  spanningTreeBound,
} from '../dist/index.js';
import { plainTree, range, sum, type Weigh } from './support';

const others = ({ nodeCount }: Instance, node: number) => range(nodeCount).toSpliced(node, 1);

function expectSame(found: number, expected: number, seed: number) {
  expect(Math.abs(found - expected), `seed ${seed}`).toBeLessThan(1e-6 + 1e-9 * Math.abs(expected));
}

function plainOneTree(instance: Instance, node: number, weigh: Weigh) {
  const spokes = others(instance, node).map((other) => weigh(node, other));
  return plainTree(others(instance, node), weigh) + sum(spokes.sort((a, b) => a - b).slice(0, 2));
}

function permutations(items: number[]): number[][] {
  if (items.length <= 1) return [items];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((p) => [item, ...p]));
}

describe('against brute force', () => {
  test('no lower bound is above the optimum', async () => {
    for (let seed = 0; seed < 30 * KINDS; seed++) {
      const instance = variedInstance(3 + (seed % 7), seed, seed % 4 ? 0 : 0.4);
      const { optimum } = allOptimalTours(instance);
      const results = [
        await savingsBound(instance),
        await assignmentBound(instance),
        await heldKarpBound(instance, { iterations: seed % 2 ? 150 : seed % 10 }),
        ...(instance.symmetric
          ? [spanningTreeBound(instance), oneTreeBound(instance), await deletedNodeBound(instance)]
          : []),
      ];
      for (const { lowerBound } of results) {
        expect(lowerBound, `seed ${seed}`).toBeLessThanOrEqual(optimum);
        expect(lowerBound, `seed ${seed}`).toBeGreaterThan(-Infinity);
      }
    }
  });

  test('every tour obeys the identity, the upper bound and the intervals', async () => {
    for (let seed = 0; seed < 6 * KINDS; seed++) {
      const instance = variedInstance(1 + (seed % 6), seed);
      const count = instance.nodeCount;
      const depot = seed % count;
      const matrix = savingsMatrix(instance, depot);
      const intervals = await savingsIntervals(instance, depot);
      if (instance.metric !== 'EXPLICIT') expect(intervals.length[1]).toBeLessThan(Infinity);
      for (const rest of permutations(others(instance, 0))) {
        const tour = [0, ...rest];
        const terms = savingsIdentity(instance, tour, depot);
        expectSame(terms.length + terms.savings, terms.rowSum + terms.columnSum, seed);
        const stored = sum(tour.map((u, i) => matrix[u * count + tour[(i + 1) % count]]));
        expectSame(stored, terms.savings, seed);
        for (const key of ['length', 'savings'] as const) {
          const [low, high] = intervals[key];
          expect(low <= terms[key] && terms[key] <= high, `${key}, seed ${seed}`).toBe(true);
        }
      }
    }
  });

  test('the arborescence and assignment bounds are exact', async () => {
    for (let seed = 0; seed < 40; seed++) {
      const instance = randomMatrixInstance(6, seed, { symmetric: false, limit: 3 + 5 * seed });
      const length = lengthFunction(instance);
      const assignments = permutations(range(6)).filter((p) => p.every((v, u) => u !== v));
      const cheapest = Math.min(...assignments.map((p) => sum(p.map((v, u) => length(u, v)))));
      expect((await assignmentBound(instance)).lowerBound).toBe(cheapest);

      // Every arborescence has an order in which each node follows its parent.
      const savings = savingsMatrix(instance, seed % 6);
      const best = (saving: Weigh) =>
        Math.max(
          ...permutations(others(instance, seed % 6)).map((p) =>
            sum(p.slice(1).map((v, i) => Math.max(...p.slice(0, i + 1).map((u) => saving(u, v))))),
          ),
        );
      expect((await savingsBound(instance, { depot: seed % 6 })).treeSavings).toBe(
        Math.min(
          best((u, v) => savings[6 * u + v]),
          best((u, v) => savings[6 * v + u]),
        ),
      );
    }
  });
});

describe('against the definitions', () => {
  const symmetricCases = (count: number, seeds: number) =>
    range(seeds)
      .map((seed) => ({ seed, instance: variedInstance(count, seed) }))
      .filter(({ instance }) => instance.symmetric);

  test('DB_i and SB_max equal one tree for each node', async () => {
    for (const { seed, instance } of symmetricCases(20, 6 * KINDS)) {
      const length = lengthFunction(instance);
      const { bounds, lowerBound, node } = await deletedNodeBound(instance);
      bounds.forEach((bound, i) => expectSame(bound, plainOneTree(instance, i, length), seed));
      expect([lowerBound, bounds[node]]).toEqual(Array(2).fill(Math.max(...bounds)));

      const byDepot = range(20).map((d) => {
        const loss: Weigh = (u, v) => length(u, v) - length(u, d) - length(d, v);
        return 2 * sum(range(20).map((v) => length(d, v))) + plainTree(others(instance, d), loss);
      });
      const best = await savingsBound(instance);
      expectSame(best.lowerBound, Math.max(...byDepot), seed);
      expectSame(best.lowerBound, byDepot[best.depot], seed);
    }
  });

  test('trees from the kd-tree are exact, and the penalties prove the bound', async () => {
    for (const { seed, instance } of symmetricCases(110, 6 * KINDS)) {
      const length = lengthFunction(instance);
      const tree = plainTree(range(110), length);
      const { edges } = spanningTreeBound(instance);
      const inTree = new Set(range(218).map((end) => 110 * edges[end] + edges[end ^ 1]));
      const outside = range(110).flatMap((u) =>
        range(u).map((v) => (inTree.has(110 * u + v) ? Infinity : length(u, v))),
      );
      expectSame(sum(range(109).map((i) => length(edges[2 * i], edges[2 * i + 1]))), tree, seed);
      expectSame(oneTreeBound(instance).lowerBound, tree + Math.min(...outside), seed);

      const { lowerBound, penalties } = await heldKarpBound(instance, { iterations: 40 });
      const weigh: Weigh = (u, v) => length(u, v) + penalties[u] + penalties[v];
      const proved = plainOneTree(instance, 0, weigh) - 2 * sum([...penalties]);
      expectSame(lowerBound, instance.integral ? Math.ceil(proved - 1e-4) : proved, seed);
    }
  });
});

describe('Held-Karp', () => {
  test('counts fixed edges, in the plain search and on the kd-tree', async () => {
    for (const count of [30, 150]) {
      const { coordinates } = shapedInstance('random', count, 3);
      const tour = shuffled(count, seededRandom(1));
      const fixedEdges = tour.slice(1).flatMap((node, i) => [tour[i], node]);
      const instance = createInstance({ coordinates, metric: 'EUC_2D', fixedEdges });
      const { length } = savingsIdentity(instance, tour, 0);
      expect((await heldKarpBound(instance)).lowerBound).toBe(length);
    }
  });

  test('sees that far clusters must be both entered and left', async () => {
    const near = shapedInstance('random', 300, 1).coordinates;
    const coordinates = near.map((value, i) => (i % 4 === 0 ? value + 1e6 : value));
    const { lowerBound } = await heldKarpBound(createInstance({ coordinates }));
    expect(lowerBound).toBeGreaterThan(2e6);
  });

  test('sees that a line must be travelled both ways', async () => {
    const coordinates = range(1000).map((i) => [(i * 77 + 500) % 1000, 0]);
    const { lowerBound } = await heldKarpBound(createInstance({ coordinates }), { iterations: 50 });
    expect(lowerBound).toBeGreaterThan(0.98 * 2 * 999);
  });

  test('is no weaker than the assignment where a few nodes are free to reach', async () => {
    const { matrix } = randomMatrixInstance(80, 1, { symmetric: false, limit: 1000 });
    const instance = createInstance({ matrix: matrix.map((x, at) => (at % 80 < 3 ? 0 : x)) });
    const { lowerBound } = await heldKarpBound(instance, { iterations: 20 });
    expect(lowerBound).toBeGreaterThanOrEqual((await assignmentBound(instance)).lowerBound);
  });

  test('is valid when stopped, and reaches a target early', async () => {
    const instance = shapedInstance('random', 200, 1);
    const full = await heldKarpBound(instance);
    const stopped = await heldKarpBound(instance, { signal: AbortSignal.abort() });
    expect(stopped.lowerBound).toBe(plainOneTree(instance, 0, lengthFunction(instance)));
    expect((await heldKarpBound(instance, { timeLimit: 0 })).iterations).toBe(0);
    const early = await heldKarpBound(instance, { target: 0.98 * full.lowerBound });
    expect(early.iterations).toBeLessThan(full.iterations);
  });
});

describe('the row-sum bound', () => {
  test('allows for rounding', async () => {
    // Each node rounds to no distance from the centre, but they are 1 apart.
    const coordinates = [0, 0, 0.4, 0, -0.4, 0, 0, 0.4, 0, -0.4];
    const instance = createInstance({ coordinates, metric: 'EUC_2D' });
    expect(allOptimalTours(instance).optimum).toBe(3);
    expect(await rowSumBound(instance)).toMatchObject({ upperBound: 3, allowance: 3 });
  });

  test('is withheld without the triangle inequality', async () => {
    const instance = createInstance({ matrix: [0, 1, 1, 1, 0, 50, 1, 50, 0] });
    const { upperBound, guarantee } = await rowSumBound(instance);
    expect([upperBound, guarantee.kind]).toEqual([Infinity, 'none']);
  });
});

test('an abort leaves every bound valid', async () => {
  const instance = shapedInstance('random', 10, 1);
  const { optimum } = allOptimalTours(instance);
  const options = { signal: AbortSignal.abort() };
  for (const method of [savingsBound, assignmentBound, deletedNodeBound]) {
    expect((await method(instance, options)).lowerBound).toBeLessThanOrEqual(optimum);
  }
  expect((await rowSumBound(instance, options)).upperBound).toBe(Infinity);
});

test('bad arguments are refused', async () => {
  const directed = randomMatrixInstance(5, 1, { symmetric: false });
  expect(() => spanningTreeBound(directed)).toThrow('symmetric');
  expect(() => oneTreeBound(directed)).toThrow('symmetric');
  expect(() => savingsMatrix(directed, 5)).toThrow('depot');
  await expect(deletedNodeBound(directed)).rejects.toThrow('symmetric');
  await expect(savingsBound(directed, { depot: -1 })).rejects.toThrow('depot');
  await expect(heldKarpBound(directed, { iterations: 1.5 })).rejects.toThrow('iterations');
  await expect(heldKarpBound(directed, { timeLimit: NaN })).rejects.toThrow('time limit');
});
