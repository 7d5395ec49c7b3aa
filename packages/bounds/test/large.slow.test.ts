import { createInstance, withRoute } from '@tsp/core-geometry';
import { expect, test } from 'vitest';
import { shapedInstance } from '../../core-geometry/test/support/instances';
import { assignmentBound, heldKarpBound, savingsBound, spanningTreeBound } from '../dist/index.js';

test('a path through many points needs no matrix', async () => {
  const path = withRoute(shapedInstance('random', 70_000, 1, 'EUCLIDEAN'), { start: 0, end: 1 });
  const { lowerBound, penalties } = await heldKarpBound(path, { iterations: 0 });
  expect(penalties.length).toBe(70_001);
  expect(lowerBound / spanningTreeBound(path).lowerBound).toBeCloseTo(1, 6);
});

test('a stop leaves even the first tree or scan of a large instance', async () => {
  // Unstopped, each of these would look at 10¹⁰ pairs.
  const coordinates = Float64Array.from({ length: 200_000 }, (_, i) => (i % 2 ? 0 : i));
  const line = createInstance({ coordinates });
  for (const method of [assignmentBound, savingsBound]) {
    const result = await method(line, { signal: AbortSignal.abort() });
    expect(result).toMatchObject({ lowerBound: 0, finished: false });
  }
});
