import { missingEdges, subgraph, tourLength } from '@tsp/core-geometry';
import { expect, test } from 'vitest';
import { randomMatrixInstance, shapedInstance } from '../../core-geometry/test/support/instances';
import {
  cases,
  expectLength,
  FAMILIES,
  petersenLegs,
  shuffled,
} from '../../exact/test/support/cases';
import { edgesAround, routeCases } from '../../exact/test/support/routes';
import { solveExact } from '../dist/index.js';

test.each(Object.entries(FAMILIES))('solveExact agrees with brute force: %s', async (_, family) => {
  for (const { instance, optimum, seed } of cases(family, 3)) {
    const solution = await solveExact(instance, {
      effort: (['fast', 'deep', 'none'] as const)[seed % 3],
    });
    expect(solution).toMatchObject({
      optimal: true,
      guarantee: { kind: 'optimal', onGivenEdges: false },
    });
    expect(tourLength(instance, solution.tour)).toBe(solution.length);
    expectLength(instance, solution.length, optimum);
    expectLength(instance, solution.lowerBound, optimum);
  }
});

test('solveExact agrees with brute force on paths, directions and closed legs', async () => {
  for (const { instance, optimum, used, seed } of routeCases(48, 300)) {
    const edges =
      seed % 5 === 0 && optimum < Infinity ? edgesAround(instance, used, seed) : undefined;
    const solving = solveExact(instance, { edges, effort: seed % 7 === 0 ? 'normal' : undefined });
    if (optimum === Infinity) {
      await expect(solving, `seed ${seed}`).rejects.toMatchObject({ code: 'infeasible' });
      continue;
    }
    const { tour, length, optimal, finished, guarantee } = await solving;
    expect([optimal, finished, tourLength(instance, tour)]).toEqual([true, true, length]);
    expectLength(instance, length, optimum);
    expect(tour[0]).toBe(instance.route?.start ?? tour[0]);
    expect(guarantee.sentence).toContain(
      instance.route?.open ? 'path is optimal' : 'tour is optimal',
    );
  }
});

test('solveExact proves that no tour exists where the heuristic only finds none', async () => {
  await expect(solveExact(petersenLegs())).rejects.toMatchObject({
    code: 'infeasible',
    reason: expect.stringMatching(/^no tour exists/),
  });
});

test('under a time limit the tour comes before the bound', async () => {
  const stages: string[] = [];
  const controller = new AbortController();
  const solution = await solveExact(shapedInstance('random', 200, 2), {
    timeLimit: 1000,
    signal: controller.signal,
    onProgress: ({ stage }) => stages.push(stage) && stage !== 'tour' && controller.abort(),
  });
  expect([stages[0], solution.finished]).toEqual(['tour', false]);
});

test.each([1, 2, 3])('solveExact solves %i nodes', async (n) => {
  const instance = shapedInstance('random', n, 1);
  const length = tourLength(instance, shuffled(n, 1));
  expect(await solveExact(instance)).toMatchObject({ length, optimal: true, gap: 0 });
});

test('with given edges, the tour keeps to them and the proof says so', async () => {
  const instance = randomMatrixInstance(20, 1);
  const cycle = shuffled(20, 1);
  const pairs = cycle.flatMap((node, index) => [node, cycle[(index + 1) % 20]]);
  const edges = subgraph(instance, pairs);
  const solution = await solveExact(instance, { edges });
  expect(missingEdges(edges, solution.tour)).toEqual([]);
  expect(solution.length).toBeGreaterThan((await solveExact(instance)).length);
  expect(solution).toMatchObject({ optimal: true, guarantee: { onGivenEdges: true } });
  expect(solution.guarantee.sentence).toMatch(/covers that graph only/);
  const path = subgraph(instance, pairs.slice(2));
  await expect(solveExact(instance, { edges: path })).rejects.toMatchObject({ code: 'infeasible' });
});

test('stopped at any stage, it gives a tour and a valid gap', async () => {
  const instance = shapedInstance('random', 100, 2);
  const stages = new Set<string>();
  const { length: optimum } = await solveExact(instance, {
    onProgress: ({ stage }) => stages.add(stage),
  });
  expect(stages).toContain('cutting planes');
  for (const stage of [...stages].slice(0, [...stages].indexOf('cutting planes') + 1)) {
    const controller = new AbortController();
    const onProgress = (progress: { stage: string }) =>
      progress.stage === stage && controller.abort();
    const stopped = await solveExact(instance, { signal: controller.signal, onProgress });
    expect(stopped).toMatchObject({ optimal: false, guarantee: { kind: 'within-gap' } });
    expect(tourLength(instance, stopped.tour)).toBe(stopped.length);
    expect(stopped.lowerBound).toBeLessThanOrEqual(optimum);
    expect(stopped.lowerBound).toBeGreaterThan(0.8 * optimum);
  }
});
