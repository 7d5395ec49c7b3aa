import { expect, test } from 'vitest';
import { shapedPoints } from '../../../packages/core-geometry/test/support/instances';
import { tsplibText, workspace } from './support/tsp';

const { json, write, read } = workspace();

test('a seed gives the same path and bound on one thread and on three', () => {
  // Large enough for both the search and the bound to go to the threads.
  const points = write('points.tsp', tsplibText(shapedPoints('random', 1400, 2)));
  const [one, three] = ['1', '3'].map((threads) =>
    json(['solve', points, '--open', '--threads', threads, '-o', `${threads}.csv`]),
  );
  expect(three).toMatchObject({ length: one.length, lowerBound: one.lowerBound });
  expect(read('3.csv')).toBe(read('1.csv'));
  expect(one.gap).toBeLessThan(0.012);
});
