import { createInstance, withRoute } from '@tsp/core-geometry';
import { expect, test } from 'vitest';
import { allOptimalTours } from '../../core-geometry/test/support/brute-force';
import {
  randomMatrixInstance,
  routesFor,
  shapedInstance,
} from '../../core-geometry/test/support/instances';
import { bound } from '../dist/index.js';

test('on paths and closed legs every method is valid, or skipped with its reason', async () => {
  const reasons = new Set<string>();
  for (let seed = 0; seed < 48; seed++) {
    const settings = { symmetric: seed % 4 < 3, closed: seed % 4 > 1 ? 0.25 : 0 };
    const plain =
      seed % 4 ? randomMatrixInstance(7, seed, settings) : shapedInstance('grid', 7, seed);
    const instance = withRoute(plain, routesFor(7, seed)[(seed >> 2) % 6]);
    const { optimum } = allOptimalTours(instance);
    if (optimum === Infinity) continue;
    const { lowerBound, upperBound, methods, skipped, finished, guarantee } = await bound(instance);
    expect([lowerBound <= optimum, upperBound, finished], `seed ${seed}`).toEqual([
      true,
      optimum,
      true,
    ]);
    expect(methods.length + skipped.length).toBe(9);
    expect(guarantee.sentence).toContain(instance.route?.open ? 'optimal path' : 'optimal tour');
    for (const { reason } of skipped) reasons.add(reason);
  }
  expect([...reasons].sort()).toEqual([
    'some legs are closed',
    'the lengths are asymmetric',
    'the lengths break the triangle inequality',
    'the route is a path',
  ]);
});

test('a method that was asked for and cannot apply is refused', async () => {
  const path = withRoute(shapedInstance('random', 7, 1), { open: true });
  await expect(bound(path, { methods: ['savings'] })).rejects.toThrow('savings needs a round trip');
});

test('a construction too long to add up takes no other bound with it', async () => {
  // A ring of short legs, and shorter chords that lead a greedy construction into dead ends.
  const count = 1000;
  const matrix = new Float64Array(count * count).fill(1e14);
  const join = (u: number, v: number, length: number) => {
    matrix[u * count + (v % count)] = matrix[(v % count) * count + u] = length;
  };
  for (let u = 0; u < count; u++) join(u, u + 1, 10);
  for (let u = 0; u < count; u += 2) join(u, u + 2, 1);
  const methods = ['clarke-wright', 'one-tree', 'held-karp'] as const;
  const result = await bound(createInstance({ matrix }), { methods });
  expect(result.skipped).toEqual([
    { method: 'clarke-wright', reason: expect.stringContaining('2^53') },
  ]);
  expect(result.lowerBound).toBe(10 * count);
});

test('a time limit still gives one bound of each kind, and says that it stopped', async () => {
  const { methods, finished } = await bound(shapedInstance('random', 50, 1), { timeLimit: 0 });
  expect([methods.map(({ kind }) => kind), finished]).toEqual([['lower', 'upper'], false]);
});
