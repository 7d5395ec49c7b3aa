import { createInstance, missingEdges, tourLength, withRoute } from '@tsp/core-geometry';
import { expect, test } from 'vitest';
import { randomMatrixInstance, routesFor } from '../../core-geometry/test/support/instances';
import { branchAndCut, eliminateByReducedCost, type TourHint } from '../dist/index.js';
import { expectLength, expectOptimalToursKept, petersenLegs } from './support/cases';
import { edgesAround, routeCases } from './support/routes';

test('paths, directions and closed legs agree with brute force', async () => {
  const outcomes = { solved: 0, infeasible: 0 };
  for (const known of routeCases(144)) {
    const { instance, seed, optimum, used } = known;
    outcomes[optimum < Infinity ? 'solved' : 'infeasible']++;
    if (optimum === Infinity) {
      for (const call of [branchAndCut, eliminateByReducedCost]) {
        await expect(call(instance), `seed ${seed}`).rejects.toMatchObject({ code: 'infeasible' });
      }
      continue;
    }
    const edges = seed % 5 < 2 ? edgesAround(instance, used, seed) : undefined;
    const improveTour = ({ start }: TourHint) => start;
    const result = await branchAndCut(instance, { edges, improveTour });
    expect(result).toMatchObject({ optimal: true, finished: true, guarantee: { kind: 'optimal' } });
    expect(tourLength(instance, result.tour!)).toBe(result.length);
    expectLength(instance, result.length, optimum);
    expect(result.tour![0]).toBe(instance.route?.start ?? result.tour![0]);

    expectOptimalToursKept(await eliminateByReducedCost(instance, { edges, improveTour }), known);
    const cutShort = { edges, tour: result.tour, workLimit: 1e-4 * (seed % 4) };
    const early = await eliminateByReducedCost(instance, cutShort);
    expectOptimalToursKept(early, known);
    expect(early.graph.lengths).not.toContain(Infinity);
    expect(missingEdges(early.graph, result.tour!, instance.route)).toEqual([]);
  }
  expect(outcomes.infeasible).toBeGreaterThan(5);
  expect(outcomes.solved).toBeGreaterThan(100);
});

test('paths through one to three stops are solved', async () => {
  const one = withRoute(createInstance({ matrix: [[0]] }), { open: true });
  expect(await branchAndCut(one)).toMatchObject({ tour: Int32Array.of(0), length: 0 });
  for (const symmetric of [true, false]) {
    for (const route of routesFor(2)) {
      const instance = withRoute(randomMatrixInstance(2, 5, { symmetric }), route);
      const { tour, length, optimal, graph } = await eliminateByReducedCost(instance);
      expect([optimal, tourLength(instance, tour!)]).toEqual([true, length]);
      expect(missingEdges(graph, tour!, instance.route)).toEqual([]);
    }
  }
});

test('proves that closed legs leave no tour where no stop is cut off, yet finds the path', async () => {
  const instance = petersenLegs();
  await expect(branchAndCut(instance)).rejects.toThrow(
    'no tour exists: every order of the stops needs a closed leg',
  );
  expect(await branchAndCut(withRoute(instance, { open: true }))).toMatchObject({
    length: 9,
    guarantee: { sentence: 'No path is shorter than this one.' },
  });
});

test('refuses a tour on a closed leg, and a path with the wrong ends', async () => {
  const tour = [0, 2, 1, 3, 4, 5, 6, 7, 8, 9];
  await expect(branchAndCut(petersenLegs(), { tour })).rejects.toThrow('uses a closed leg');
  const path = withRoute(randomMatrixInstance(10, 1), { start: 3, open: true });
  await expect(branchAndCut(path, { tour })).rejects.toThrow('starts at 1, not at 4');
});
