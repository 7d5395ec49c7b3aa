import { createInstance, lengthFunction, tourLength, withRoute } from '@tsp/core-geometry';
import { expect, test } from 'vitest';
import { shapedInstance } from '../../core-geometry/test/support/instances';
import { findTour, greedyTour } from '../dist/index.js';
import { petersen } from './support';

test('a tour is found where only a few near legs of each stop are open', async () => {
  const count = 500;
  const points = shapedInstance('random', count, 1);
  const length = lengthFunction(points);
  const hidden = await findTour(points, { kicks: 100 });
  const matrix = new Float64Array(count * count).fill(Infinity);
  hidden.tour.forEach((u, slot) => {
    const near = [...hidden.tour].sort((a, b) => length(u, a) - length(u, b)).slice(0, 5);
    for (const v of [u, ...near, hidden.tour[(slot + 1) % count]]) {
      matrix[u * count + v] = matrix[v * count + u] = length(u, v);
    }
  });
  const found = await findTour(createInstance({ matrix }), { kicks: 0 });
  expect(found.length).toBeLessThan(1.05 * hidden.length);
});

test('where no tour exists but none of the proofs applies, it is only not found', async () => {
  await expect(findTour(petersen(101))).rejects.toMatchObject({ code: 'not-found' });
});

test('a path through 100,000 points needs no matrix', async () => {
  const instance = withRoute(shapedInstance('random', 100_000, 1), { start: 7, open: true });
  const { tour, length } = await findTour(instance, { kicks: 0 });
  expect(tour[0]).toBe(7);
  expect(length).toBeLessThan(0.95 * tourLength(instance, greedyTour(instance)));
});
