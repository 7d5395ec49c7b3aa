import { createGraph, inlineExecutor, TspError } from '@tsp/core-geometry';
import { expect, test } from 'vitest';
import { expandRoute, integerProgram, kernels, reduceNetwork } from '../dist/index.js';
import { findCorridor } from '../src/preprocess/corridor';
import { columnsOf, expectSound, graphOf, randomNetwork } from './support';

/** Two forks, 4 and 6, joined by a short road over 5. */
const forks = graphOf(7, [
  [0, 4, 10],
  [1, 4, 10],
  [4, 5, 0.5],
  [5, 6, 0.5],
  [6, 2, 10],
  [6, 3, 10],
]);
const terminals = [0, 1, 2, 3];

test('a small error merges two near junctions', async () => {
  const exact = await reduceNetwork(forks, { terminals });
  expect(exact).toMatchObject({ error: 0, worstStretch: 1, stopped: false });
  expect(exact.arcs).toHaveLength(10);
  expect(exact.guarantee.sentence).toBe(
    'The distance of each of the 12 pairs is the same as in the original network.',
  );
  const near = await reduceNetwork(forks, { terminals, maxError: 0.02 });
  expect(near.arcs).toHaveLength(8);
  expect(near.error).toBeCloseTo(4 / 248);
  expect(near.tradeoff.map(({ arcs }) => arcs)).toEqual([6, 8, 10]);
});

test('a stretch limit holds beside an error or arc limit', async () => {
  const loose = await reduceNetwork(forks, { terminals, maxError: 1 });
  expect([loose.arcs.length, loose.worstStretch > 1.1]).toEqual([6, true]);
  const both = await reduceNetwork(forks, { terminals, maxError: 1, maxStretch: 1.1 });
  expect(both.arcs).toHaveLength(8);
  expect(both.guarantee).toMatchObject({ kind: 'error', limit: 1, maxStretch: 1.1 });
  expect(both.guarantee.sentence).toMatch(
    /100% above the original, and each distance is at most 1.1 times/,
  );
  await expect(reduceNetwork(forks, { terminals, maxArcs: 6, maxStretch: 1.1 })).rejects.toThrow(
    'at most 6 arcs and a stretch of at most 1.1; the smallest found has 8 arcs',
  );
});

test('twoWay keeps two-way links so, and gives one-way links no way back', async () => {
  const ring = [
    [0, 1, 1],
    [1, 2, 1],
    [2, 0, 1],
  ];
  const back = (length) => ring.map(([from, to]) => [to, from, length]);
  const arcs = async (links, more = {}) =>
    (await reduceNetwork(graphOf(4, links, true), { terminals: [0, 1, 2], maxStretch: 2, ...more }))
      .arcs.length;
  expect(await arcs([...ring, ...back(1)])).toBe(3);
  expect(await arcs([...ring, ...back(1)], { twoWay: true })).toBe(4);
  expect(await arcs([...ring, ...back(1.001)], { twoWay: true, maxStretch: 2.1 })).toBe(4);
  expect(await arcs([...ring, ...back(1), [0, 3, 1]], { twoWay: true })).toBe(4);
  expect(await arcs([...ring, ...back(1)], { twoWay: true, zones: [0] })).toBe(4);
  expect(await arcs(ring, { twoWay: true })).toBe(3);
});

test('a route expands to the original nodes', async () => {
  const reduced = await reduceNetwork(forks, { pairs: [{ from: 0, to: 3 }] });
  expect(expandRoute(reduced, [0, 3, 3, 0])).toEqual([0, 4, 5, 6, 3, 6, 5, 4, 0]);
  expect(expandRoute(reduced, [])).toEqual([]);
  expect(() => expandRoute(reduced, [0, 1])).toThrow(/step 1 .* not an arc/);
});

test('a zone is never passed through', async () => {
  const graph = graphOf(4, [
    [0, 1, 1],
    [1, 2, 1],
    [0, 3, 5],
    [3, 2, 5],
  ]);
  const { arcs } = await reduceNetwork(graph, { terminals: [0, 1, 2], zones: [1] });
  expect(arcs).toContainEqual({ from: 0, to: 2, length: 10, via: [3] });
});

test('the least sizes are a tree of edges and a ring of arcs', async () => {
  await expect(reduceNetwork(forks, { terminals, maxArcs: 5 })).rejects.toMatchObject({
    code: 'infeasible',
    message: expect.stringContaining('smallest found has 6 arcs'),
  });
  expect((await reduceNetwork(forks, { terminals, maxArcs: 4, oneWay: true })).arcs).toHaveLength(
    4,
  );
});

test.each([{}, { maxError: 0.1 }, { maxArcs: 0 }])(
  'one terminal, or none, needs no arcs under %j',
  async (limit) => {
    for (const nodes of [[], [2]]) {
      expect(await reduceNetwork(forks, { terminals: nodes, ...limit })).toMatchObject({
        nodes,
        arcs: [],
        error: 0,
      });
    }
  },
);

test('errors name nodes by their ids', async () => {
  const input = { nodeCount: 2, edges: [0, 1], ids: ['007', 'b'], directed: true };
  const reduce = (lengths) =>
    reduceNetwork(createGraph({ ...input, lengths }), { terminals: [0, 1] });
  await expect(reduce([1])).rejects.toThrow('no path leads from b to 007');
  await expect(reduce([-1])).rejects.toThrow('from 007 to b has length -1');
});

test.each([
  undefined,
  {},
  { terminals: [7] },
  { terminals: [0.5] },
  { terminals, zones: [-1] },
  { terminals, maxStretch: 0.9 },
  { terminals, maxError: NaN },
  { terminals, maxArcs: 2.5 },
  { terminals, maxArcs: 9, maxError: 0.1 },
  { terminals, oneWay: true, twoWay: true },
  { terminals, timeLimit: -1 },
  { terminals, effort: 'max' },
  { terminals, seed: 0.5 },
  { pairs: [null] },
  { pairs: [{ from: 0, to: 1, weight: -1 }] },
  { pairs: [{ from: 0, to: 1, maxStretch: 0 }] },
])('refuses %j', async (options) => {
  await expect(reduceNetwork(forks, options)).rejects.toBeInstanceOf(TspError);
});

test('refuses sizes over its limits', async () => {
  const path = graphOf(
    1500,
    Array.from({ length: 1499 }, (_, node) => [node, node + 1, 1]),
  );
  const unsupported = { code: 'unsupported' };
  await expect(reduceNetwork(path, { terminals: [...Array(1001).keys()] })).rejects.toMatchObject(
    unsupported,
  );
  await expect(integerProgram(path, { terminals })).rejects.toMatchObject(unsupported);
});

test('an executor that copies and reorders the work changes nothing', async () => {
  const { graph } = randomNetwork(5, 20_000, false);
  const pairs = Array.from({ length: 800 }, (_, from) => ({
    from,
    to: graph.targets[graph.offsets[from]],
  }));
  let rounds = 0;
  const executor = {
    async run({ name }, snapshot, chunks, { onResult }) {
      rounds++;
      const work = kernels
        .find((kernel) => kernel.name === name)
        .prepare(structuredClone(snapshot));
      for (const index of [...chunks.keys()].reverse())
        onResult(structuredClone(work(chunks[index])), index);
    },
  };
  expect(await findCorridor(graph, columnsOf(pairs), { executor })).toEqual(
    await findCorridor(graph, columnsOf(pairs), { executor: inlineExecutor }),
  );
  expect(rounds).toBe(1);
});

test('a seed repeats its result, and a stopped search keeps its promise', async () => {
  const { graph } = randomNetwork(5, 80, true);
  const request = {
    terminals: Array.from({ length: 11 }, (_, index) => 7 * index),
    maxError: 0.02,
  };
  const quick = { ...request, effort: 'fast', seed: 3 } as const;
  expect(await reduceNetwork(graph, quick)).toEqual(await reduceNetwork(graph, quick));

  const controller = new AbortController();
  const stopped = await reduceNetwork(graph, {
    ...request,
    effort: 'deep',
    signal: controller.signal,
    onProgress: ({ stage }) => stage !== 'shortest paths' && controller.abort(),
  });
  expect(stopped).toMatchObject({ finished: false, stopped: true });
  expectSound(graph, request, stopped);
  const early = (stop) => reduceNetwork(graph, { ...request, ...stop });
  const message = expect.stringMatching(/stopped/);
  await expect(early({ signal: controller.signal })).rejects.toMatchObject({
    code: 'infeasible',
    message,
  });
  await expect(early({ timeLimit: 0 })).rejects.toMatchObject({ code: 'stopped', message });
});
