import {
  createGraph,
  createInstance,
  edgeList,
  edgeRecords,
  geometryOf,
  lengthFunction,
  missingEdges,
  nearestNeighbours,
  seededRandom,
  shortestPaths,
  stopIds,
  subgraph,
  tourLength,
  TspError,
  withRoute,
} from '@tsp/core-geometry';
import { describe, expect, test } from 'vitest';

const points = [
  { id: 'Depot', x: 0, y: 0 },
  { id: 'Café', x: 3, y: 0 },
  { id: 7, x: 3, y: 4 },
];
const triangle = createInstance({ points });

describe('records', () => {
  test('give coordinates, metric and ids', () => {
    expect(stopIds(triangle, Int32Array.of(2, 0, 1))).toEqual(['7', 'Depot', 'Café']);
    expect(edgeRecords(subgraph(triangle, [2, 0]))).toEqual([
      { from: 'Depot', to: '7', length: 5 },
    ]);
    const cities = createInstance({ points: [{ lon: 13.4, lat: 52.5 }] });
    expect([cities.metric, ...cities.coordinates]).toEqual(['GREAT_CIRCLE', 52.5, 13.4]);
    expect(createInstance({ points: [{ x: 1, y: 2, z: 3 }] }).dimensions).toBe(3);
  });

  test.each([
    [{ points: [{ lat: 1, lng: 2 }] }, /points\[0\]\.lon must be a number/],
    [{ points: [{ lat: 1, lon: 2 }], metric: 'EUC_2D' }, /points\[0\]\.x must be a number for EUC/],
    [{ points: [{ x: 1, y: 2, z: 3 }], metric: 'EUC_2D' }, /have z/],
    [{ points: [{ x: '1', y: 2 }] }, /not "1"/],
    [{ points: [...points, points[1]] }, /points\[1\] and points\[3\] are both "Café"/],
    [{ points: [[1, 2]] }, /points\[0\] must be \{ lat, lon \}/],
    [{ coordinates: points }, /give them as points/],
    [{ coordinates: [[1e13, 0]], metric: 'GEO' }, /within ±1000000000/],
  ])('refuses %j', (input, message) => {
    expect(() => createInstance(input as any)).toThrow(message);
  });
});

describe('routes', () => {
  test('take ids in any Unicode form, or nodes', () => {
    const route = (options: object) => withRoute(triangle, options).route;
    expect(route({})).toBeUndefined();
    expect(route({ start: 'Cafe\u0301' })).toEqual({ start: 1, open: false });
    expect(route({ start: '7', end: 2 })).toEqual({ start: 2, open: false });
    expect(route({ end: 'Depot' })).toEqual({ end: 0, open: true });
    expect(route({ start: 0, open: true })).toEqual({ start: 0, open: true });
    expect(() => route({ start: 'depot' })).toThrow('did you mean "Depot"?');
    expect(() => route({ start: 0, end: 0, open: true })).toThrow('cannot end at its start');
    expect(() => route({ end: 3 })).toThrow('end must be a node from 0 to 2');
  });

  test('a path has no leg back, and must have its ends', () => {
    const path = withRoute(triangle, { start: 'Depot', open: true });
    expect(tourLength(path, [0, 1, 2])).toBe(7);
    expect(() => tourLength(path, [1, 0, 2])).toThrow('starts at Café, not at Depot');
    expect(missingEdges(subgraph(path, [0, 1, 1, 2]), [0, 1, 2], path.route)).toEqual([]);
  });

  test('fixed edges can rule a path out', () => {
    const fixed = createInstance({ points, fixedEdges: [0, 1, 1, 2] });
    expect(() => withRoute(fixed, { end: 1 })).toThrow('no path with these ends');
    expect(withRoute(fixed, { start: 2, end: 0 }).route?.open).toBe(true);
  });
});

test('a closed leg is in no graph, and makes a tour endless', () => {
  const matrix = [
    [0, Infinity, 2],
    [1, Infinity, 1],
    [1, 1, 0],
  ];
  const instance = createInstance({ matrix });
  expect(instance).toMatchObject({ closedLegs: 1, integral: true, symmetric: false });
  expect([...edgeList(subgraph(instance, [0, 1, 1, 0]))]).toEqual([1, 0]);
  expect([tourLength(instance, [0, 1, 2]), tourLength(instance, [0, 2, 1])]).toEqual([Infinity, 4]);
  expect([...nearestNeighbours(instance, 2).nodes.subarray(0, 2)]).toEqual([2, 1]);
});

test.each([
  [createInstance, [], 'input'],
  [createInstance, [points], 'input'],
  [createInstance, [{ matrix: 3 }], 'matrix'],
  [createGraph, [], 'input'],
  [tourLength, [triangle], 'tour'],
  [tourLength, [points, [0, 1, 2]], 'instance'],
  [lengthFunction, [points], 'instance'],
  [geometryOf, [], 'instance'],
  [nearestNeighbours, [triangle], 'count'],
  [subgraph, [triangle], 'edges'],
  [edgeList, [triangle], 'graph'],
  [missingEdges, [triangle, [0, 1, 2]], 'graph'],
  [shortestPaths, [triangle, 0], 'graph'],
  [stopIds, [[0, 1, 2], triangle], 'owner'],
  [withRoute, [triangle], 'route'],
])('%o names the argument at fault', (call: any, values, name) => {
  expect(() => call(...values)).toThrow(TspError);
  expect(() => call(...values)).toThrow(new RegExp(`^${name} must be`));
});

describe('no length depends on numbering or direction', () => {
  const flat = ['EUCLIDEAN', 'EUC_2D', 'CEIL_2D', 'FLOOR_2D', 'ATT', 'MAN_2D', 'MAX_2D'];
  test.each([...flat, 'EUC_3D', 'MAN_3D', 'MAX_3D', 'GEO', 'GEOM', 'GREAT_CIRCLE'])(
    '%s',
    (metric) => {
      const random = seededRandom(5);
      const point = () =>
        Array.from({ length: metric.endsWith('3D') ? 3 : 2 }, () => 60 * random());
      const lengths = (a: number[], b: number[]) =>
        [
          [a, b],
          [b, a],
        ].flatMap((coordinates) => {
          const length = lengthFunction(createInstance({ coordinates, metric } as any));
          return [length(0, 1), length(1, 0)];
        });
      for (let trial = 0; trial < 40; trial++) {
        // Bisect to where a rounded length steps up, which is where the order of the ends shows.
        const [a, b] = [point(), point()];
        let [low, high] = [b[1], b[1] + 9];
        const level = lengths(a, b)[0];
        for (let step = 0; step < 60; step++) {
          const middle = (low + high) / 2;
          const [length, ...others] = lengths(a, b.with(1, middle));
          if (others.some((other) => other !== length)) expect.fail(`${a} to ${b.with(1, middle)}`);
          if (length === level) low = middle;
          else high = middle;
        }
      }
    },
  );
});
