import { describe, expect, it } from 'vitest';
import {
  createInstance,
  edgeList,
  findArc,
  lengthFunction,
  missingEdges,
  subgraph,
  tourLength,
  type Executor,
  type Instance,
} from '@tsp/core-geometry';
import { eliminateRays, kernels, measureDetours } from '@tsp/ray-elimination';
import { allOptimalTours } from '../../core-geometry/test/support/brute-force';
import {
  randomMatrixInstance,
  shapedInstance,
  SHAPES,
} from '../../core-geometry/test/support/instances';
import { asMatrix, brokenPairs, expectPromise, generate, thin } from './support';

describe('every pair stays joined within the stretch', () => {
  it.each(SHAPES)('on a few %s points', async (shape) => {
    await expectPromise(shapedInstance(shape, 26, 1));
  });

  it('where rounding flattens the lengths, far from the origin and in space', async () => {
    for (const side of [1, 3, 12]) {
      const coordinates = generate(60, side, (r) => [1e9 + side * r(), side * r() - 1e9]);
      await expectPromise(createInstance({ coordinates, metric: 'EUC_2D' }));
      await expectPromise(createInstance({ coordinates }));
    }
    const coordinates = generate(50, 1, (r) => [50 * r(), 50 * r(), 50 * r()]);
    await expectPromise(createInstance({ coordinates, metric: 'EUC_3D' }));
  });

  it('on matrices with zeros, ties and no triangle inequality', async () => {
    for (const limit of [1, 2, 4, 30, 1000]) {
      for (const count of [4, 9, 30]) {
        await expectPromise(randomMatrixInstance(count, limit + count, { limit }));
      }
    }
  });

  it('on a lattice line, where only rounding drops the far edges', async () => {
    const coordinates = generate(1500, 0, (_, i) => [i, 0]);
    const line = createInstance({ coordinates, metric: 'EUC_2D' });
    const graph = await thin(line, 5);
    expect(graph.edgeCount).toBeLessThan(2 * 1500);
    expect((await measureDetours(line, graph, { sources: 20 })).worstDetour).toBe(0);
  });
});

describe('the sweep', () => {
  it.each(['EUC_2D', 'CEIL_2D', 'ATT'] as const)(
    'allows for the rounding of %s',
    async (metric) => {
      const coordinates = generate(500, 4, (r) => [250 * r(), 250 * r()]);
      const instance = createInstance({ coordinates, metric });
      const length = lengthFunction(instance);
      const { offsets, targets } = await thin(instance, 20);
      // Every pair needs its own edge, or a kept first step that meets the rule.
      const unserved = coordinates.flatMap((_, x) => {
        const kept = [...targets.subarray(offsets[x], offsets[x + 1]), x];
        const serves = (y: number, z: number) =>
          y === z || (y !== x && 5 * length(x, y) + 6 * length(y, z) <= 6 * length(x, z));
        return [...coordinates.keys()].filter((z) => !kept.some((y) => serves(y, z)));
      });
      expect(unserved).toEqual([]);
    },
  );

  it('joins many stops at one address by one edge each', async () => {
    const coordinates = generate(3000, 0, (_, i) => [i % 3, (i % 3) ** 2]);
    expect((await thin(createInstance({ coordinates }), 1)).edgeCount).toBe(2997 + 3);
  });

  it('gives the same graph whatever the order of its chunks', async () => {
    const backward: Executor = {
      async run({ name }, snapshot, chunks, { onResult }) {
        const kernel: any = kernels.find((known) => known.name === name);
        for (const [index, chunk] of [...chunks.entries()].reverse()) {
          onResult(kernel.prepare(structuredClone(snapshot))(chunk), index);
        }
      },
    };
    const instance = shapedInstance('clustered', 300, 1);
    for (const rule of ['stretch', 'paper'] as const) {
      const options = { rule, deviation: { share: 0.05 } };
      expect(await eliminateRays(instance, { ...options, executor: backward })).toEqual(
        await eliminateRays(instance, options),
      );
    }
  });

  it('gives the same graph when chunks hand work back', async () => {
    const hurried: Executor = {
      async run(kernel: any, snapshot, chunks: any, { onResult }) {
        const work = kernel.prepare(snapshot);
        for (const [index, [start, end]] of chunks.entries()) {
          onResult(work([start, Math.min(end, start + ((start + 5) % 7))]), index);
        }
      },
    };
    const instance = shapedInstance('clustered', 200, 1);
    expect(await thin(instance, 5, { executor: hurried })).toEqual(await thin(instance, 5));
  });

  it('lists cones that approach arccos(1/t)', async () => {
    const instance = createInstance({ coordinates: generate(100, 1, (r) => [r(), r()]) });
    const { graph, cones } = await eliminateRays(instance, {
      deviation: { share: 0.05 },
      conesOf: 17,
    });
    expect(cones.length).toBeGreaterThan(3);
    for (const { node, toward, halfAngle } of cones) {
      expect([node, findArc(graph, node, toward) >= 0]).toEqual([17, true]);
      expect(halfAngle).toBeCloseTo(Math.acos(1 / 1.05), 8);
    }
  });
});

describe('the greedy pass', () => {
  it.each(SHAPES)('leaves no edge that the promise does not need on %s points', async (shape) => {
    const instance = shapedInstance(shape, 24, 5);
    // No ratio of small whole lengths ties with this stretch.
    const percent = 10.0001;
    const edges = [...edgeList(await thin(instance, percent, { greedy: true }))];
    for (let at = 0; at < edges.length; at += 2) {
      const without = subgraph(instance, edges.toSpliced(at, 2));
      expect(brokenPairs(instance, without, percent)).not.toEqual([]);
    }
    expect(edges.length / 2).toBeLessThanOrEqual((await thin(instance, percent)).edgeCount);
  });
});

describe('a deviation given as a length', () => {
  it('is divided by a route no shorter than the best tour', async () => {
    for (let seed = 0; seed < 30; seed++) {
      const { coordinates } = shapedInstance(SHAPES[seed % 3], 9, seed);
      const fixedEdges = [0, 5, 5, 3, 7, 2].slice(0, 2 * (seed % 4));
      const points = createInstance({ coordinates, metric: 'EUC_2D', fixedEdges });
      const instance = seed % 5 ? points : randomMatrixInstance(9, seed);
      const { graph, guarantee }: any = await eliminateRays(instance, { deviation: { length: 9 } });
      expect(guarantee.routeLength).toBeGreaterThanOrEqual(allOptimalTours(instance).optimum);
      expect(guarantee.stretch).toBe(1 + 9 / guarantee.routeLength);
      expect(brokenPairs(instance, graph, 900.000001 / guarantee.routeLength)).toEqual([]);
    }
  });

  it('is stated for a share too, if a route length is given', async () => {
    const options = { deviation: { share: 0.05 }, routeLength: 800 };
    const { guarantee } = await eliminateRays(shapedInstance('random', 9, 1), options);
    expect(guarantee.sentence).toContain('at most 40 more for a route of length up to 800');
  });

  it('allows for the trips that a vehicle capacity forces', async () => {
    const instance = createInstance({
      coordinates: [0, 0, 100, 0, 101, 0, 102, 0],
      vehicleRouting: {
        capacity: 2,
        demands: Float64Array.of(0, 1, 1, 1),
        depots: Int32Array.of(0),
      },
    });
    const { guarantee } = await eliminateRays(instance, { deviation: { length: 10 } });
    expect(guarantee.routeLength).toBe(202 + 204);
    expect(guarantee.sentence).toContain('at most 10 more for a route of length up to 406');
  });
});

describe('tours and fixed edges', () => {
  const coordinates = generate(8, 0, (_, i) => [10 * i, 0]);

  it('says that a route may pass through other nodes, and holds a tour if given one', async () => {
    const line = createInstance({ coordinates });
    const bare = await eliminateRays(line, { deviation: { share: 0.05 } });
    expect(bare.graph.edgeCount).toBe(7);
    expect(bare.guarantee.sentence).toMatch(
      /within 5% .* pass through other nodes.* need not hold/,
    );

    const tour = [0, 2, 4, 6, 7, 5, 3, 1];
    const { graph, guarantee } = await eliminateRays(line, { deviation: { length: 7 }, tour });
    expect(missingEdges(graph, tour)).toEqual([]);
    expect(guarantee).toMatchObject({ holdsTour: true, routeLength: tourLength(line, tour) });
  });

  it('keeps fixed edges', async () => {
    const graph = await thin(createInstance({ coordinates, fixedEdges: [1, 6] }), 5);
    expect([graph.edgeCount, findArc(graph, 1, 6) >= 0]).toEqual([8, true]);
  });
});

describe('arguments', () => {
  const points = shapedInstance('random', 5, 1);
  const deviation = { share: 0.05 };
  it.each<[Instance, any, RegExp]>([
    [points, undefined, /either \{ share \}/],
    [points, { deviation: 0.05 }, /either \{ share \}/],
    [points, { deviation: { share: 1, length: 1 } }, /either \{ share \}/],
    [points, { deviation: { share: -1 } }, /0 or more/],
    [points, { deviation: { length: NaN } }, /is NaN/],
    [points, { deviation, rule: 'yao' }, /stretch or paper/],
    [points, { deviation, rule: 'paper', greedy: true }, /needs a promise/],
    [points, { deviation, routeLength: -1 }, /route length/],
    [points, { deviation, conesOf: 5 }, /conesOf must be a node from 0 to 4, not 5/],
    [points, { deviation, tour: [0, 1, 2, 3, 3] }, /twice/],
    [asMatrix(points), { deviation, rule: 'paper' }, /not EXPLICIT/],
    [asMatrix(points), { deviation, conesOf: 0 }, /cones need/],
    [points.coordinates as any, { deviation }, /instance must be/],
    [points, { deviation, timeLimit: -1 }, /timeLimit must be/],
    [createInstance({ matrix: [0, -1, -1, 0] }), { deviation }, /node 1 to node 2 is -1/],
  ])('refuses case %#', async (instance, options, message) => {
    await expect(eliminateRays(instance, options)).rejects.toMatchObject({
      name: 'TspError',
      message: expect.stringMatching(message),
    });
  });

  it.each([false, true])('rejects when aborted midway (greedy: %s)', async (greedy) => {
    const stop = new AbortController();
    const onProgress = () => stop.abort(new Error('enough'));
    const options = { greedy, signal: stop.signal, onProgress };
    await expect(thin(shapedInstance('random', 900, 1), 5, options)).rejects.toThrow('enough');
  });

  it('takes an instance without nodes', async () => {
    const empty = createInstance({ coordinates: [] });
    for (const rule of ['stretch', 'paper'] as const) {
      const { graph } = await eliminateRays(empty, { rule, deviation: { length: 1 } });
      expect(graph.edgeCount).toBe(0);
    }
  });
});
