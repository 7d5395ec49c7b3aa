import { createInstance, inlineExecutor, seededRandom, type Executor } from '@tsp/core-geometry';
import { expect, it } from 'vitest';
import { eliminateEdges } from '../dist/index.js';
import { backward, edgesOf, SAMPLES } from './samples';

it.each(Object.entries(SAMPLES))(
  'deep gives the same edges on any executor: %s',
  async (_, instance) => {
    expect(await edgesOf(instance, { effort: 'deep', executor: backward })).toEqual(
      await edgesOf(instance, { effort: 'deep' }),
    );
  },
);

it('a chunk with too much work ends early, and the next round does the rest', async () => {
  // In three dimensions every pair is tried, so the first chunks outrun their budget.
  const random = seededRandom(1);
  const coordinates = Array.from({ length: 1700 }, () => [random(), random(), random()]);
  const covered = new Uint8Array(1700);
  let cutShort = 0;
  const executor: Executor = {
    run: (kernel, snapshot, chunks: readonly any[], { onResult }) =>
      inlineExecutor.run(kernel, snapshot, chunks, {
        onResult(result: any, index) {
          for (let turn = chunks[index].start / 1700; turn < result[0]; turn++) covered[turn]++;
          if (result[0] * 1700 < chunks[index].end) cutShort++;
          onResult(result, index);
        },
      }),
  };
  await eliminateEdges(createInstance({ coordinates }), { effort: 'fast', executor });
  expect(cutShort).toBeGreaterThan(0);
  expect(new Set(covered)).toEqual(new Set([1]));
});
