import { describe, expect, it } from 'vitest';
import {
  createInstance,
  geometryOf,
  lengthFunction,
  seededRandom,
  tourLength,
  type PointsInput,
} from '../src';

const between = (metric: PointsInput['metric'], ...coordinates: number[][]) =>
  lengthFunction(createInstance({ metric, coordinates }))(0, 1);

describe('lengths', () => {
  it.each<[PointsInput['metric'], number[], number]>([
    ['EUC_2D', [2.5, 0], 3],
    ['EUC_2D', [2.49, 0], 2],
    ['CEIL_2D', [3, 4], 5],
    ['CEIL_2D', [3, 4.001], 6],
    ['ATT', [10, 0], 4],
    ['ATT', [30, 10], 10],
    ['MAN_2D', [1.25, -1.25], 3],
    ['MAX_2D', [1.25, -3.5], 4],
    ['EUC_3D', [2, 3, 6], 7],
    ['MAN_3D', [1, -2, 3.5], 7],
    ['MAX_3D', [1, -2, 3.4], 3],
    ['EUCLIDEAN', [1, 1], Math.SQRT2],
    ['EUCLIDEAN', [1, 1, 1], Math.sqrt(3)],
    ['GEO', [0, 1], 112],
    ['GEO', [0, -0.3], 56],
    ['GEOM', [0, 1], 111324],
  ])('%s from the origin to %j is %d', (metric, point, expected) => {
    expect(
      between(
        metric,
        point.map(() => 0),
        point,
      ),
    ).toBe(expected);
  });

  it('great circles are right from a millimetre to the antipode', () => {
    const metresPerDegree = (6_371_008.8 * Math.PI) / 180;
    for (const degrees of [1e-8, 0.001, 0.36, 0.37, 90, 179.999999, 180]) {
      expect(between('GREAT_CIRCLE', [0, 100], [0, 100 + degrees])).toBeCloseTo(
        degrees * metresPerDegree,
        6,
      );
    }
    expect(between('GREAT_CIRCLE', [0, 179.5], [0, -179.5])).toBeCloseTo(metresPerDegree, 6);
    expect(between('GREAT_CIRCLE', [89, 0], [89, 180])).toBeCloseTo(2 * metresPerDegree, 6);
  });

  it('stay exact beyond 32 bits', () => {
    const instance = createInstance({
      metric: 'EUC_2D',
      coordinates: [
        [0, 0],
        [3e10 + 3, 0],
        [0, 4e10 + 4],
      ],
    });
    expect(tourLength(instance, [0, 1, 2])).toBe(12e10 + 12);
  });

  it('refuse a sum that would not be exact', () => {
    const coordinates = Array.from({ length: 100 }, (_, node) => [node % 2 ? 1e14 : -1e14, 0]);
    expect(() =>
      tourLength(createInstance({ metric: 'EUC_2D', coordinates }), [...coordinates.keys()]),
    ).toThrow(/2\^53/);
  });
});

describe('the geometry', () => {
  const metrics = [
    'EUC_2D',
    'EUC_3D',
    'CEIL_2D',
    'FLOOR_2D',
    'ATT',
    'MAN_2D',
    'MAN_3D',
    'MAX_2D',
    'MAX_3D',
    'GEO',
    'GEOM',
    'EUCLIDEAN',
    'GREAT_CIRCLE',
  ] as const;

  it.each(metrics)('of %s brackets its symmetric lengths', (metric) => {
    const random = seededRandom(5);
    const coordinates = Array.from({ length: 40 }, () =>
      Array.from({ length: metric.endsWith('3D') ? 3 : 2 }, () => 160 * random() - 80),
    );
    const instance = createInstance({ metric, coordinates: [...coordinates, coordinates[0]] });
    const length = lengthFunction(instance);
    const { space, dimensions, points, radius, roundsDownBy, roundsUpBy } = geometryOf(instance)!;
    for (let u = 0; u <= 40; u++) {
      for (let v = 0; v < u; v++) {
        const gaps = Array.from({ length: dimensions }, (_, axis) =>
          Math.abs(points[u * dimensions + axis] - points[v * dimensions + axis]),
        );
        const distance = {
          euclidean: Math.hypot(...gaps),
          manhattan: gaps.reduce((a, b) => a + b),
          maximum: Math.max(...gaps),
          sphere: 2 * radius * Math.asin(Math.hypot(...gaps) / 2),
        }[space];
        expect(length(u, v)).toBe(length(v, u));
        expect(length(u, v)).toBeGreaterThanOrEqual(distance - roundsDownBy - 1e-6);
        expect(length(u, v)).toBeLessThanOrEqual(distance + roundsUpBy + 1e-6);
      }
    }
  });
});
