import { inlineExecutor, withRoute, type Executor } from '@tsp/core-geometry';
import { expect, test } from 'vitest';
import { allOptimalTours } from '../../core-geometry/test/support/brute-force';
import { randomMatrixInstance, shapedInstance } from '../../core-geometry/test/support/instances';
import * as bounds from '../dist/index.js';

const { assignmentBound, deletedNodeBound, heldKarpBound, savingsBound, treeBound } = bounds;
const LOWER = [assignmentBound, deletedNodeBound, heldKarpBound, savingsBound, treeBound];

/** Copies all that it passes, and makes every stage one step long. */
function distant(refusedRound = -1) {
  const executor = {
    rounds: 0,
    async run({ name }, snapshot, chunks, { onResult }) {
      expect(chunks).toHaveLength(1);
      const kernel: any = bounds.kernels.find((known) => known.name === name);
      const chunk = { ...structuredClone(chunks[0]), seconds: 0 };
      const result = kernel.prepare(structuredClone(snapshot))(chunk);
      expect(chunk).toEqual({ ...chunks[0], seconds: 0 });
      onResult(executor.rounds++ === refusedRound ? false : structuredClone(result), 0);
    },
  } as Executor & { rounds: number };
  return executor;
}

test.each([
  ['points', shapedInstance('clustered', 120, 1)],
  ['a path', withRoute(shapedInstance('random', 120, 2), { start: 3, open: true })],
  ['arcs', randomMatrixInstance(50, 3, { symmetric: false, limit: 1000, closed: 0.2 })],
])('Held-Karp on %s is the same wherever its steps run', async (_, instance) => {
  const alone = await heldKarpBound(instance, { iterations: 30 });
  const executors = [distant(), distant(7), inlineExecutor];
  for (const executor of executors) {
    expect(await heldKarpBound(instance, { iterations: 30, executor })).toEqual(alone);
  }
  expect([alone.finished, ...executors.map((one: any) => one.rounds)]).toEqual([
    true,
    30,
    8,
    undefined,
  ]);
});

test('Held-Karp keeps what it has proved when a round is stopped', async () => {
  const instance = shapedInstance('random', 120, 1);
  const stop = new AbortController();
  const onProgress = ({ done }: any) => done === 10 && stop.abort();
  const stopped = await heldKarpBound(instance, {
    executor: distant(),
    signal: stop.signal,
    onProgress,
  });
  const first = await heldKarpBound(instance, { iterations: 0 });
  expect([stopped.finished, stopped.lowerBound > first.lowerBound]).toEqual([false, true]);
});

test('Held-Karp proves its last steps when time runs out during a round', async () => {
  const instance = shapedInstance('random', 120, 1);
  const stoppedBy = async (reason: Error) => {
    const stop = new AbortController();
    const onProgress = ({ done }: any) => done === 6 && stop.abort(reason);
    return heldKarpBound(instance, {
      executor: distant(),
      signal: stop.signal,
      onProgress,
      iterations: 9,
    });
  };
  const [late, asked] = [
    await stoppedBy(new DOMException('', 'TimeoutError')),
    await stoppedBy(new Error()),
  ];
  expect([late.iterations, late.finished, late.lowerBound > asked.lowerBound]).toEqual([
    7,
    false,
    true,
  ]);
});

test('every long call takes a time limit, and says whether it finished', async () => {
  const instance = shapedInstance('random', 12, 1);
  const { optimum } = allOptimalTours(instance);
  const intervals = (_: unknown, options: any) => bounds.savingsIntervals(instance, 0, options);
  for (const method of [...LOWER.slice(0, 4), bounds.rowSumBound, intervals]) {
    expect((await method(instance, {})).finished).toBe(true);
    const stopped: any = await method(instance, { timeLimit: 0 });
    expect([stopped.finished, stopped.lowerBound > optimum]).toEqual([false, false]);
  }
});

test('every function names the argument at fault', async () => {
  const instance = shapedInstance('random', 5, 1);
  for (const [name, method] of Object.entries<any>(bounds)) {
    if (name === 'kernels') continue;
    await expect(async () => method([[0, 0]]), name).rejects.toThrow(/^instance must be/);
  }
  for (const method of [...LOWER, bounds.rowSumBound]) {
    await expect(method(instance, null as any)).rejects.toThrow(/^options must be/);
    await expect(method(instance, { timeLimit: -1 })).rejects.toThrow(/^timeLimit must be/);
  }
  await expect(heldKarpBound(instance, { target: NaN })).rejects.toThrow(/^target must be/);
  await expect(treeBound(instance, { tree: 'oak' as any })).rejects.toThrow(/^tree must be/);
});
