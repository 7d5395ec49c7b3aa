import { describe, expect, it } from 'vitest';
import { createInstance, edgeList } from '@tsp/core-geometry';
import { eliminateRays } from '@tsp/ray-elimination';
import { shapedInstance, SHAPES } from '../../core-geometry/test/support/instances';
import { asMatrix, expectPromise, generate, REGIONS, SCATTERED, thin } from './support';

describe('every pair stays joined within the stretch', () => {
  const metrics = [
    'EUCLIDEAN',
    'EUC_2D',
    'CEIL_2D',
    'ATT',
    'MAN_2D',
    'MAX_2D',
    'FLOOR_2D',
  ] as const;
  it.each(SHAPES)('on %s points, rounded and not', async (shape) => {
    for (const [index, metric] of metrics.entries()) {
      for (const count of [1, 2, 3, 7, 20, 60]) {
        await expectPromise(shapedInstance(shape, count, 100 * index + count, metric));
      }
    }
  });

  it.each(Object.keys(REGIONS))('on stops %s', async (region) => {
    for (const [seed, metric] of (['GREAT_CIRCLE', 'GEOM', 'GEO'] as const).entries()) {
      const coordinates = generate(50, seed, REGIONS[region]);
      await expectPromise(createInstance({ coordinates, metric }));
    }
  });
});

describe('the sweep', () => {
  const planes = {
    square: (r: () => number) => [r(), r()],
    circle: (r: () => number) => [7 * r()].flatMap((turn) => [Math.cos(turn), Math.sin(turn)]),
    strip: (r: () => number) => [r(), r() / 300],
    clusters: (r: () => number, i: number) => [(i % 3) + r() / 50, (i % 2) + r() / 50],
  };
  it.each([
    ...Object.entries(planes).map(([name, place]) => [name, place, 'EUCLIDEAN'] as const),
    ...Object.entries(SCATTERED).map(([name, place]) => [name, place, 'GREAT_CIRCLE'] as const),
  ])('skips nothing that a scan of all pairs keeps: %s', async (_, place, metric) => {
    const instance = createInstance({ coordinates: generate(600, 3, place), metric });
    for (const percent of [5, 40]) {
      const scanned = await thin(asMatrix(instance), percent);
      expect(edgeList(await thin(instance, percent)).join()).toBe(edgeList(scanned).join());
    }
  });

  it.each([{}, { rule: 'paper' } as const])(
    'is stopped by a time limit within the work on one node: %j',
    async (more) => {
      // With no deviation, a single node would compare 10⁹ pairs.
      const instance = createInstance({ coordinates: generate(50_000, 1, (r) => [r(), r()]) });
      const options = { deviation: { length: 0 }, routeLength: 1, timeLimit: 0.3, ...more };
      await expect(eliminateRays(instance, options)).rejects.toMatchObject({ code: 'stopped' });
    },
  );
});
