import { inlineExecutor, seededRandom, withRoute, type Executor } from '@tsp/core-geometry';
import { finish } from '@tsp/internal';
import { expect, test } from 'vitest';
import {
  randomMatrixInstance,
  routesFor,
  shapedInstance,
} from '../../core-geometry/test/support/instances';
import { findTour } from '../dist/index.js';
import { toCandidates } from '../src/candidates';
import { Crossover } from '../src/evolution/crossover';
import { EdgeCounts, edgeKey } from '../src/evolution/edge-counts';
import { founderCycle } from '../src/evolution/founders';
import { kernels } from '../src/evolution/kernels';
import { Member } from '../src/evolution/member';
import { Population } from '../src/evolution/population';
import { partition, regionOf } from '../src/evolution/regions';
import { sweep } from '../src/evolution/sweeps';
import { greedyCycle, hastyCycle } from '../src/greedy';
import { neighbourPairs } from '../src/neighbours';
import { Paths } from '../src/paths';
import { cycleLength, toProblem, type Problem } from '../src/problem';
import { KINDS, usesFixedEdges, variedInstance } from './support';

const keysOf = (cycle: ArrayLike<number>) =>
  Array.from(cycle, (u, i) => edgeKey(u, cycle[(i + 1) % cycle.length]));

function standingOf(instance: Parameters<typeof toProblem>[0]) {
  const problem = toProblem(instance);
  const candidates = finish(toCandidates(problem, finish(neighbourPairs(problem))));
  return { problem, candidates, cycle: finish(greedyCycle(problem)) };
}

function expectTour(problem: Problem, cycle: ArrayLike<number>) {
  expect(new Set(Array.from(cycle)).size).toBe(problem.nodeCount);
  const { fixedEdges } = problem;
  expect(usesFixedEdges({ fixedEdges, symmetric: true } as never, Int32Array.from(cycle))).toBe(
    true,
  );
}

test('a child is a tour of the length claimed, and the counts of edges follow it', () => {
  const births = { local: 0, global: 0 };
  for (let seed = 0; seed < 2 * KINDS; seed++) {
    const { problem, candidates } = standingOf(variedInstance(90, seed, seed % 3 ? 0 : 0.3));
    const random = seededRandom(seed);
    const members = Array.from({ length: 6 }, () => {
      const cycle = founderCycle(problem, candidates, random);
      return new Member(Uint16Array.from(cycle), cycleLength(problem, cycle));
    });
    const counts = new EdgeCounts();
    for (const key of members.flatMap(({ order }) => keysOf(order))) counts.add(key, 1);
    const entropies = new Float64Array(8).map((_, users) => users && -users * Math.log(users / 6));
    const crossover = new Crossover(problem, candidates);
    for (let mating = 0; mating < 30; mating++) {
      const [base, donor] = [members[mating % 6], members[(mating + 1 + (mating % 5)) % 6]];
      const [reach, before] = [mating % 12 < 6 ? 'global' : 'local', base.length] as const;
      if (!crossover.improve(base, donor, reach, random, { counts, entropies, exchanges: [] }))
        continue;
      births[reach]++;
      expectTour(problem, base.order);
      expect(base.length).toBeLessThan(before);
      expect(base.length).toBeCloseTo(cycleLength(problem, base.order), 4);
      expect(base.order.every((node, slot) => base.slotOf[node] === slot)).toBe(true);
    }
    const keys = members.flatMap(({ order }) => keysOf(order));
    for (const key of keys) counts.add(key, -1);
    expect(counts.toPlain().table.some((count, slot) => slot % 2 && count)).toBe(false);
  }
  expect(Math.min(births.local, births.global)).toBeGreaterThan(50);
});

test('a greedy tour that is broken off at any step is completed in haste', () => {
  for (let seed = 0; seed < KINDS; seed++) {
    for (const route of routesFor(30, seed)) {
      const given = variedInstance(
        30,
        seed,
        route.start === undefined && !('end' in route) ? 0.3 : 0,
      );
      const problem = toProblem(withRoute(given, route));
      const paths = new Paths(problem);
      const steps = greedyCycle(problem, [], paths);
      for (let step = 0; step < seed % 4; step++) steps.next();
      const cycle = hastyCycle(problem, paths);
      expectTour(problem, cycle);
      expect(cycleLength(problem, cycle)).toBeLessThan(Infinity);
    }
  }
  const problem = toProblem(shapedInstance('random', 2000, 1));
  const hasty = cycleLength(problem, hastyCycle(problem, new Paths(problem)));
  expect(hasty).toBeLessThan(1.25 * cycleLength(problem, finish(greedyCycle(problem))));
});

test('every tour of a region is one of the whole, longer by the same amount', () => {
  for (let seed = 0; seed < 24; seed++) {
    const points = variedInstance(120, (seed % 12) + KINDS * seed, seed % 3 ? 0 : 0.3);
    const standing = standingOf(seed % 2 ? withRoute(points, { open: true }) : points);
    const { problem, cycle } = standing;
    const random = seededRandom(seed);
    const parts = partition(problem.sketch!, 1 + (seed % 5), random);
    expect(parts.flatMap((part) => [...part]).sort((a, b) => a - b)).toEqual([
      ...Array(120).keys(),
    ]);
    for (const stops of parts) {
      const region = regionOf(standing, stops);
      const other = founderCycle(region.problem, region.candidates, random);
      const whole = region.restore(other);
      expectTour(problem, whole);
      expect(cycleLength(problem, whole) - cycleLength(region.problem, other)).toBeCloseTo(
        cycleLength(problem, cycle) - cycleLength(region.problem, region.cycle),
        4,
      );
    }
  }
});

test('sweeps over regions come close to one population for the whole', async () => {
  const instance = shapedInstance('random', 600, 3);
  const standing = standingOf(instance);
  const { signal } = new AbortController();
  const evolution = { executor: inlineExecutor, signal, random: seededRandom(1), size: 16 };
  let { cycle } = standing;
  for (let pass = 0; pass < 3; pass++) {
    cycle = await sweep({ ...standing, cycle }, { ...evolution, target: 0, onRound() {} }, 200);
  }
  expectTour(standing.problem, cycle);
  expect(cycleLength(standing.problem, cycle)).toBeLessThan(
    1.005 * (await findTour(instance)).length,
  );
});

test('a population is the same however chunks are shared out', async () => {
  // Copies as a thread would, and runs each chunk by itself, the last first.
  const executor: Executor = {
    async run({ name }, snapshot, chunks, { onResult }) {
      const kernel = kernels.find((one) => one.name === name)!;
      for (const index of [...chunks.keys()].reverse()) {
        const work = kernel.prepare(structuredClone(snapshot) as never);
        onResult(work(structuredClone(chunks[index]) as never) as never, index);
      }
    },
  };
  for (const instance of [
    shapedInstance('clustered', 150, 1),
    withRoute(randomMatrixInstance(50, 1, { symmetric: false }), { start: 5, open: true }),
  ]) {
    const { problem, candidates } = standingOf(instance);
    const { signal } = new AbortController();
    const bred = async (executor: Executor) => {
      const breeding = { executor, signal, random: seededRandom(4) };
      const population = new Population({ problem: problem.plain, candidates }, 45, breeding);
      await population.found();
      const founded = population.mean;
      for (const reach of ['local', 'local', 'global'] as const) await population.breed(reach);
      expect(population.mean).toBeLessThan(founded);
      return population.best(45);
    };
    expect(await bred(executor)).toEqual(await bred(inlineExecutor));
  }
});

test('a time limit is used, with progress, and a small instance ends before it', async () => {
  const lengths: number[] = [];
  const stop = new AbortController();
  const found = await findTour(shapedInstance('random', 500, 1), {
    timeLimit: 1000,
    signal: stop.signal,
    onProgress: ({ length }) => lengths.push(length!) > 12 && stop.abort(),
  });
  expect(found.finished).toBe(false);
  expect(lengths).toEqual(lengths.toSorted((a, b) => b - a));
  expect(found.length).toBeLessThanOrEqual(lengths.at(-1)!);
  expect(found.length).toBeLessThan(lengths[0]);
  const small = await findTour(shapedInstance('random', 12, 1), { timeLimit: 1000 });
  expect(small.finished).toBe(true);
});

test('a population never loses the tour that it starts from, and stops at a target', async () => {
  const instance = shapedInstance('random', 300, 2);
  const good = await findTour(instance);
  const again = await findTour(instance, { start: good.tour, population: 2 });
  expect(again.length).toBeLessThanOrEqual(good.length);
  const early = await findTour(instance, { target: 1.02 * good.length });
  expect(early.length).toBeGreaterThan(good.length);
  expect(early.length).toBeLessThanOrEqual(1.02 * good.length);
  await expect(findTour(instance, { population: 1 })).rejects.toThrow('population');
});
