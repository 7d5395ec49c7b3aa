import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { missingEdges, tourLength } from '@tsp/core-geometry';
import { afterEach, expect, test, vi } from 'vitest';
import { shapedInstance } from '../../core-geometry/test/support/instances';
import { branchAndCut, eliminateByReducedCost } from '../src/index';
import { Lp } from '../src/lp';
import { shuffled } from './support/cases';

afterEach(() => vi.restoreAllMocks());

const instance = shapedInstance('random', 90, 2);
const best = await branchAndCut(instance);

test('a time limit stops the search, and a work limit finishes it', async () => {
  const tour = shuffled(90, 1);
  expect(await branchAndCut(instance, { tour, timeLimit: 0 })).toMatchObject({
    length: tourLength(instance, tour),
    finished: false,
    guarantee: { kind: 'lower-bound' },
  });
  const budgeted = await branchAndCut(instance, { tour, workLimit: 0 });
  expect(budgeted).toMatchObject({ finished: true, optimal: false });
});

/** Lets the solver's heap grow no further, and takes all that is left of it, at its `n`th solve. */
function starveAt(n: number) {
  const { solve } = Lp.prototype;
  let solves = 0;
  vi.spyOn(Lp.prototype, 'solve').mockImplementation(function (this: Lp, iterations) {
    if (++solves < n) return solve.call(this, iterations);
    vi.spyOn(WebAssembly.Memory.prototype, 'grow').mockImplementation(() => {
      throw new RangeError('Maximum memory size exceeded');
    });
    const bounds = new Float64Array(100_000);
    for (;;) (this as any).model.addVars(bounds, bounds);
  });
}

test('when HiGHS runs out of memory, the tour, the bound and the edges survive', async () => {
  const wasm = readFileSync(createRequire(import.meta.url).resolve('highs/runtime'));
  starveAt(7);
  const result = await eliminateByReducedCost(instance, { tour: best.tour, wasm });
  vi.restoreAllMocks();
  expect(result).toMatchObject({ outOfMemory: true, optimal: false, length: best.length });
  expect(result.lowerBound).toBeGreaterThan(0.95 * best.length);
  expect(result.lowerBound).toBeLessThan(best.length);
  expect(result.graph.edgeCount).toBeLessThan(1000);
  expect(missingEdges(result.graph, best.tour!)).toEqual([]);
  const again = await branchAndCut(instance, { wasm });
  expect(again).toMatchObject({ outOfMemory: false, optimal: true, length: best.length });
});

test('names the argument at fault', async () => {
  const call = branchAndCut as (...given: unknown[]) => Promise<unknown>;
  await expect(call([[0, 0]])).rejects.toThrow('instance must be');
  await expect(call(instance, null)).rejects.toThrow('options must be');
  await expect(call(instance, { edges: [0, 1] })).rejects.toThrow('edges must be a graph');
  await expect(call(instance, { timeLimit: -1 })).rejects.toThrow('timeLimit must be');
  await expect(call(instance, { improveTour: 3 })).rejects.toThrow('improveTour must be');
});

test('a search goes on from the cuts of an earlier one, and refuses any others', async () => {
  const short = { tour: best.tour, workLimit: 0.003 };
  const first = await eliminateByReducedCost(instance, short);
  const second = await eliminateByReducedCost(instance, { ...short, cuts: first.cuts });
  expect(second.lowerBound).toBeGreaterThan(first.lowerBound);
  expect(second.lowerBound).toBeLessThanOrEqual(best.length);
  const damaged = [
    first.cuts.slice(0, -1),
    [1, 91],
    [1, 90, 0, 2, 5, 5],
    [1, 90, 0, 1, -1],
    [1, 90, 2, 1, 0],
  ];
  for (const cuts of damaged) {
    await expect(branchAndCut(instance, { cuts })).rejects.toThrow('cuts must come from');
  }
});
