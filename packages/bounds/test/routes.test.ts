import { createInstance, lengthFunction, withRoute, type Instance } from '@tsp/core-geometry';
import { expect, test } from 'vitest';
import { allOptimalTours } from '../../core-geometry/test/support/brute-force';
import {
  randomMatrixInstance,
  routesFor,
  shapedInstance,
  SHAPES,
} from '../../core-geometry/test/support/instances';
import { KINDS, variedInstance } from '../../tours/test/support';
import {
  assignmentBound,
  deletedNodeBound,
  heldKarpBound,
  oneTreeBound,
  rowSumBound,
  savingsBound,
  savingsIdentity,
  savingsIntervals,
  savingsMatrix,
  spanningTreeBound,
  treeBound,
} from '../dist/index.js';
import { plainTree, range, sum } from './support';

const methodsFor = ({ symmetric, route }: Instance) => [
  (instance: Instance) => heldKarpBound(instance, { iterations: 60 }),
  assignmentBound,
  ...(symmetric ? [spanningTreeBound, oneTreeBound, treeBound] : []),
  ...(symmetric && !route?.open ? [deletedNodeBound] : []),
];

/** Gives the Held-Karp bound and the optimum, if there is a route. */
async function expectValid(instance: Instance, label: string) {
  const { optimum } = allOptimalTours(instance);
  const found = [];
  for (const method of methodsFor(instance)) {
    try {
      found.push((await method(instance)).lowerBound);
    } catch (error: any) {
      expect([error.code, optimum], label).toEqual(['infeasible', Infinity]);
    }
  }
  expect(found.every(Number.isFinite), label).toBe(true);
  expect(Math.max(...found), label).toBeLessThanOrEqual(optimum);
  return optimum < Infinity ? [{ bound: found[0], optimum }] : [];
}

test('no bound is above the best path, and Held-Karp mostly meets it', async () => {
  const results = [];
  for (let seed = 0; seed < 6 * KINDS; seed++) {
    const count = 2 + (seed % 7);
    for (const route of routesFor(count, seed).slice(2)) {
      let instance;
      try {
        instance = withRoute(variedInstance(count, seed, seed % 5 ? 0 : 0.3), route);
      } catch (error: any) {
        expect(error.message).toContain('all the fixed edges');
        continue;
      }
      results.push(...(await expectValid(instance, `seed ${seed}, ${JSON.stringify(route)}`)));
    }
  }
  const met = results.filter(({ bound, optimum }) => optimum - bound <= 0.01 * Math.abs(optimum));
  expect(met.length).toBeGreaterThan(0.9 * results.length);
});

test('with closed legs a bound is valid, or it is true that no route exists', async () => {
  let possible = 0;
  for (let seed = 0; seed < 600; seed++) {
    const count = 3 + (seed % 7);
    const settings = {
      limit: seed % 5 ? 50 : 3,
      symmetric: seed % 4 < 2,
      closed: (1 + (seed % 11)) / 16,
    };
    const route = routesFor(count, seed)[Math.floor(seed / 4) % 6];
    const instance = withRoute(randomMatrixInstance(count, seed, settings), route);
    possible += (await expectValid(instance, `seed ${seed}`)).length;
  }
  expect([possible > 300, possible < 550]).toEqual([true, true]);
});

test('a closed leg is an absence, so a bound can pass what the cheap legs add up to', async () => {
  // A ring of legs of length 9, and chords of length 1 that no tour can use.
  const matrix = range(6).map((u) =>
    range(6).map((v) => (v === (u + 1) % 6 ? 9 : u === 0 ? 1 : Infinity)),
  );
  for (const method of [heldKarpBound, assignmentBound]) {
    expect((await method(createInstance({ matrix }))).lowerBound).toBe(54);
  }
});

test('a stop that is cut off is named', async () => {
  const matrix = range(4).map((u) => range(4).map((v) => (u === 2 || v === 2 ? Infinity : 1)));
  const instance = createInstance({ matrix, ids: ['a', 'b', 'island', 'd'] });
  for (const method of methodsFor(instance)) {
    await expect(async () => method(instance)).rejects.toThrow('stop island');
  }
});

test('the penalties prove the bound of a path on the kd-tree, and of arcs', async () => {
  const paths = SHAPES.map((shape, seed) =>
    withRoute(shapedInstance(shape, 110, seed), { open: true }),
  );
  for (const instance of paths) {
    const length = lengthFunction(instance);
    const { lowerBound, penalties, guarantee } = await heldKarpBound(instance, { iterations: 40 });
    const stops = [...penalties.subarray(0, 110)];
    const tree = plainTree(range(110), (u, v) => length(u, v) + stops[u] + stops[v]);
    const ends = sum(stops.toSorted((a, b) => a - b).slice(0, 2));
    expect(lowerBound).toBe(Math.ceil(tree + ends - 2 * sum(stops) - 1e-4));
    expect(guarantee.sentence).toBe(`No path is shorter than ${lowerBound}.`);
  }
  for (let seed = 0; seed < 20; seed++) {
    const instance = randomMatrixInstance(15, seed, { symmetric: false, limit: 1000 });
    const length = lengthFunction(instance);
    const { lowerBound, penalties: p } = await heldKarpBound(instance, { iterations: seed });
    const arc = (u: number, v: number) => length(u, v) + p[2 * u + 1] + p[2 * v];
    // The two halves of a node are fixed together, so the tree is on whole nodes.
    const tree = plainTree(range(15), (u, v) =>
      Math.min(v ? arc(u, v) : Infinity, u ? arc(v, u) : Infinity),
    );
    const home = Math.min(
      ...range(15)
        .slice(1)
        .map((u) => arc(u, 0)),
    );
    expect(lowerBound).toBe(Math.ceil(tree + home - sum([...p]) - 1e-6));
  }
});

test('the methods that need a round trip or every leg say so', async () => {
  const path = withRoute(shapedInstance('random', 6, 1), { open: true });
  const closed = randomMatrixInstance(9, 1, { closed: 0.1 });
  for (const [instance, need, cause] of [
    [path, 'needs a round trip', 'the route is a path'],
    [closed, 'needs every leg open', 'some legs are closed'],
  ] as const) {
    expect(() => savingsMatrix(instance, 0)).toThrow(need);
    expect(() => savingsIdentity(instance, range(instance.nodeCount), 0)).toThrow(need);
    await expect(savingsBound(instance)).rejects.toThrow(need);
    await expect(savingsIntervals(instance, 0)).rejects.toThrow(need);
    const { upperBound, guarantee } = await rowSumBound(instance);
    expect([upperBound, guarantee.sentence]).toEqual([Infinity, expect.stringContaining(cause)]);
  }
  await expect(deletedNodeBound(path)).rejects.toThrow('needs a round trip');
});
