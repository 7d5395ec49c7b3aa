import { heldKarpBound } from '@tsp/bounds';
import { findTour } from '@tsp/tours';
import { expect, test } from 'vitest';
import { shapedInstance } from '../../core-geometry/test/support/instances';
import { createThreadExecutor } from '../../workers/dist/index.js';

test("threads that load only the elimination's kernels still serve tours and bounds", async () => {
  const kernels = new URL('../../edge-elimination/dist/index.js', import.meta.url).href;
  const threads = createThreadExecutor({ kernels, threads: 1 });
  const asked = new Set<string>();
  const executor = {
    run: (kernel, ...rest) => (asked.add(kernel.name), threads.run(kernel, ...rest)),
  };
  const instance = shapedInstance('random', 1000, 1);
  try {
    const bound = await heldKarpBound(instance, { executor, iterations: 20 });
    expect(bound.lowerBound).toBe((await heldKarpBound(instance, { iterations: 20 })).lowerBound);
    const found = await findTour(instance, { executor, population: 60 });
    expect(found.finished).toBe(true);
    expect(new Set([...asked].map((name) => name.split('/')[0]))).toEqual(
      new Set(['bounds', 'tours']),
    );
  } finally {
    await threads.close();
  }
});
