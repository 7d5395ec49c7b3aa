import { createInstance, inlineExecutor, type Executor } from '@tsp/core-geometry';
import { describe, expect, it, vi } from 'vitest';
import { randomMatrixInstance, shapedInstance } from '../../core-geometry/test/support/instances';
import { eliminateEdges, type EliminationState } from '../dist/index.js';
import { asMatrix } from './cases';

const large = shapedInstance('random', 1100, 1, 'EUCLIDEAN');
const whole = await eliminateEdges(large, { effort: 'fast' });
const line = (count: number) =>
  createInstance({ coordinates: Array.from({ length: count }, (_, x) => [x, 0]) });

/** Its workers are gone, and it does not even heed its signal. */
const deaf: Executor = { run: () => new Promise(() => {}) };

function counting() {
  const executor: Executor & { chunks: number } = {
    chunks: 0,
    run: (kernel, snapshot, chunks, { signal, onResult }) =>
      inlineExecutor.run(kernel, snapshot, chunks, {
        signal,
        onResult: (result, index) => (executor.chunks++, onResult(result, index)),
      }),
  };
  return executor;
}

describe('a stop in a first pass that is making the graph sparse', () => {
  it.each([{ timeLimit: 0 }, { signal: AbortSignal.abort() }])(
    'waits for it, and says so once, before any more work: %o',
    async (stop) => {
      const executor = counting();
      const onWait = vi.fn(() => executor.chunks);
      const result = await eliminateEdges(large, { ...stop, executor, onWait });
      expect(result).toMatchObject({ graph: whole.graph, finished: false });
      expect(onWait.mock.results).toEqual([{ type: 'return', value: 0 }]);
    },
  );

  it('finishes it on this thread if the workers are gone', async () => {
    const result = await eliminateEdges(large, { timeLimit: 0, executor: deaf });
    expect(result).toMatchObject({ graph: whole.graph, finished: false });
  });

  it('does not wait on an interrupt, and leaves a state that resumes', async () => {
    const [controller, executor] = [new AbortController(), counting()];
    let capture!: () => EliminationState;
    const run = eliminateEdges(large, {
      timeLimit: 0,
      interrupt: controller.signal,
      executor,
      onState(latest) {
        capture = latest;
        if (executor.chunks === 15) controller.abort();
      },
    });
    await expect(run).rejects.toMatchObject({
      code: 'stopped',
      message: expect.stringMatching(/edges left: too many to list/),
    });
    expect(executor.chunks).toBe(15);
    const resumed = await eliminateEdges(large, { effort: 'fast', resume: capture() });
    expect(resumed.graph).toEqual(whole.graph);
  });
});

it('a stop in a later round does not wait for workers that are gone', async () => {
  const result = await eliminateEdges(large, {
    edges: whole.graph,
    timeLimit: 0.2,
    executor: deaf,
  });
  expect(result).toMatchObject({ graph: whole.graph, finished: false });
});

it('a stop does not wait for a first pass that keeps much of what it tries', async () => {
  const coordinates = Array.from({ length: 4000 }, (_, i) => (i % 4 ? [0, 0] : [i, i % 97]));
  const executor = counting();
  const run = eliminateEdges(createInstance({ coordinates }), { timeLimit: 0, executor });
  await expect(run).rejects.toThrow(/too many to list.*not making the graph sparse/);
  expect(executor.chunks).toBeLessThan(13);
});

describe('a first pass that removes nothing is given up after one small round', () => {
  it('with an error if the edges are too many to list', async () => {
    const executor = counting();
    await expect(eliminateEdges(line(5000), { executor })).rejects.toMatchObject({
      code: 'unsupported',
      message: expect.stringMatching(/removed 0 of.*12,497,500 edges.*one line/),
    });
    expect(executor.chunks).toBe(12);
  });

  it.each([
    ['points', line(250), /one line/],
    ['a matrix', asMatrix(line(250)), /many ties/],
  ])('with every edge and the reason, for %s', async (_, instance, reason) => {
    const executor = counting();
    const { graph, gaveUp, finished } = await eliminateEdges(instance, { executor });
    expect([graph.edgeCount, finished]).toEqual([(250 * 249) / 2, true]);
    expect(gaveUp).toMatch(reason);
    expect(executor.chunks).toBeLessThan(13);
  });

  it('as is a directed run on a large complete graph', async () => {
    const instance = randomMatrixInstance(200, 1, { symmetric: false, closed: 0.1 });
    const { graph, gaveUp } = await eliminateEdges(instance);
    expect(graph.edgeCount).toBe(200 * 199 - instance.closedLegs!);
    expect(gaveUp).toMatch(/sparse graph to start from/);
  });
});

it('a chunk of a matrix may end between any two edges', async () => {
  const executor: Executor = {
    run(kernel, snapshot, chunks: readonly any[], options) {
      const cut = chunks.map(({ start, end }) => ({ start, end: Math.min(end, start + 5) }));
      return inlineExecutor.run(
        kernel,
        snapshot,
        kernel.name.includes('first') ? cut : chunks,
        options,
      );
    },
  };
  const onePlace = createInstance({ matrix: new Float64Array(30 * 30) });
  const { graph } = await eliminateEdges(onePlace, { effort: 'fast', executor });
  expect(graph.edgeCount).toBe((30 * 29) / 2);
});
