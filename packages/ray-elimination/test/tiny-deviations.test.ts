import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createInstance, findArc, type Instance } from '@tsp/core-geometry';
import { eliminateRays, type RayOptions } from '@tsp/ray-elimination';
import { readTsplib } from '../../io-tsplib/dist/index.js';
import { brokenPairs, generate } from './support';

async function expectPromise(instance: Instance, options: RayOptions, label = '') {
  for (const greedy of [false, true]) {
    const { graph, guarantee }: any = await eliminateRays(instance, { ...options, greedy });
    expect(brokenPairs(instance, graph, 100 * (guarantee.stretch - 1)), label).toEqual([]);
  }
}

describe('tiny deviations keep their promise', () => {
  it('between two far pairs', async () => {
    const coordinates = [
      [2.1956560984253883, 5.26475977525115],
      [1000000000.7540896, 5.208864027634263],
      [5.114033000543714, 1.9766244012862446],
      [1000000005.7980224, 0.580559279769659],
    ];
    await expectPromise(createInstance({ coordinates }), {
      deviation: { length: 1 },
      routeLength: 1e9,
    });
  });

  it('along the equator', async () => {
    const text = readFileSync(new URL('fixtures/equator102.tsp', import.meta.url), 'utf8');
    await expectPromise(readTsplib(text), { deviation: { length: 1 } });
  });

  type Shape = (random: () => number, index: number, share: number) => number[];
  // Each has detours of about the share allowed. Thirty points or more fill several boxes.
  const shapes: [string, string[], Shape][] = [
    ['far towns', ['EUCLIDEAN', 'EUC_2D'], (r, i, share) => [(i % 2) / share + 6 * r(), 6 * r()]],
    [
      'a slanted thin strip',
      ['EUCLIDEAN', 'CEIL_2D'],
      (r, _, share) => [1e12 * r()].flatMap((x) => [x, 0.7 * x + 1e11 * Math.sqrt(share) * r()]),
    ],
    [
      'the equator',
      ['GEOM', 'GREAT_CIRCLE'],
      (r, _, share) => [1e3 * share * r(), 30 * Math.floor(12 * r()) - 180 + 1e3 * share * r()],
    ],
  ];
  it.each(shapes)('on %s', async (_, metrics, place) => {
    for (let seed = 0; seed < 32; seed++) {
      const share = 10 ** -(5 + (seed % 8));
      const coordinates = generate(seed < 16 ? 8 : 36, seed, (r, i) => place(r, i, share));
      const instance = createInstance({ coordinates, metric: metrics[(seed >> 3) % 2] as any });
      await expectPromise(instance, { deviation: { share } }, `seed ${seed}`);
    }
  });
});

it("the paper's cones widen by the right amount at a tiny deviation", async () => {
  // With E/N = e, the node at r widens the cone of the one at b to sin α ≈ √(2e(1/b − 1/r)).
  const e = 1e-18;
  const angle = Math.sqrt(2 * e * (1 - 1 / 2));
  const coordinates = [0, 0, 1, 0, -2, 0, 5, 5 * 0.9 * angle, 7, -7 * 1.1 * angle];
  const options = { rule: 'paper', deviation: { length: 5 * e }, conesOf: 0 } as const;
  const { cones, graph } = await eliminateRays(createInstance({ coordinates }), options);
  expect(cones.map(({ toward }) => toward)).toEqual([1, 2, 4]);
  expect(findArc(graph, 0, 4)).toBeGreaterThanOrEqual(0);
});
