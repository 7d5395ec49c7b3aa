import {
  createInstance,
  edgeList,
  subgraph,
  tourLength,
  withRoute,
  type Instance,
} from '@tsp/core-geometry';
import {
  readCandidateFile,
  readEdgeFile,
  readTour,
  readTsplib,
  scaleToIntegers,
  solverFiles,
  writeTour,
  writeTsplib,
} from '@tsp/io-tsplib';
import { expect, test } from 'vitest';
import { allOptimalTours } from '../../core-geometry/test/support/brute-force';
import {
  randomMatrixInstance,
  routesFor,
  shapedInstance,
} from '../../core-geometry/test/support/instances';

function* cases() {
  for (let seed = 0; seed < 20; seed++) {
    const count = 4 + (seed % 2);
    const plain = [true, false].map((symmetric) => {
      const options = { limit: [3, 50][seed % 2], symmetric, closed: seed % 3 ? 0.2 : 0 };
      const { matrix } = randomMatrixInstance(count, seed, options);
      const fixedEdges = seed % 5 === 0 ? [2, 3] : [];
      return createInstance({ matrix: matrix.map((length) => length - (seed % 4)), fixedEdges });
    });
    for (const instance of [...plain, shapedInstance('grid', count, seed)]) {
      for (const route of routesFor(count, instance.fixedEdges.length > 0 ? 0 : seed)) {
        yield withRoute(instance, route);
      }
    }
  }
}

/** Some optimal tour, by fixing its edges one after another. */
function anOptimalTour(instance: Instance) {
  let { used, always } = allOptimalTours(instance);
  while (always.length < instance.nodeCount) {
    const next = used.find((edge) => !always.some((other) => `${other}` === `${edge}`))!;
    const fixedEdges = Int32Array.from([...always, next].flat());
    ({ used, always } = allOptimalTours({ ...instance, fixedEdges }));
  }
  const tour = [0];
  while (tour.length < instance.nodeCount) {
    const around = always.filter((edge) => edge.includes(tour.at(-1)!)).flat();
    tour.push(around.find((node) => !tour.includes(node))!);
  }
  return tour;
}

test("the solvers' instance has the user's optimal tours, and they read back", () => {
  for (const instance of cases()) {
    const { optimum, used } = allOptimalTours(instance);
    if (optimum === Infinity) continue;
    const kept = subgraph(instance, used.flat());
    const files = solverFiles(instance, kept);
    const plain = readTsplib(files.tsp);
    expect([plain.symmetric, plain.closedLegs]).toEqual([true, undefined]);
    if (files.restated) expect(plain.fixedEdges).toHaveLength(0);

    const theirs = allOptimalTours(plain);
    expect(theirs.optimum - files.offset).toBe(optimum);
    const given = readEdgeFile(files.edg, { instance: plain, onWarning: expect.unreachable });
    expect(subgraph(plain, [...edgeList(given), ...theirs.used.flat()])).toEqual(given);
    expect(readEdgeFile(files.edg, { instance, onWarning: expect.unreachable })).toEqual(kept);
    expect(readCandidateFile(files.cand, { instance })).toEqual(kept);

    const cycle = anOptimalTour(plain);
    const asConcorde = `${cycle.length}\n${cycle.toReversed().join(' ')}\n`;
    for (const text of [writeTour(cycle), asConcorde]) {
      expect(tourLength(instance, readTour(text, { instance }))).toBe(optimum);
    }
  }
});

test('a cycle that is no route of the stops is refused', () => {
  const instance = randomMatrixInstance(3, 1, { symmetric: false });
  expect(() => readTour('1 2 4 3 5 6', { instance })).toThrow('the solver found no route');
  expect(() => readTour('1 2 3 4 5 6 7 8', { instance })).toThrow('if it was made for a path');
});

test('a length that dwarfs the rest neither sets the scale nor overflows a solver', () => {
  const matrix = randomMatrixInstance(6, 1).matrix.map((length) => (length + 1) / 1000);
  matrix[1] = matrix[6] = 1e12;
  const { instance, scale } = scaleToIntegers(createInstance({ matrix }));
  expect(scale).toBe(1000);
  const files = solverFiles(instance, subgraph(instance, [0, 1]), {
    onWarning: expect.unreachable,
  });
  expect(allOptimalTours(readTsplib(files.tsp))).toEqual(allOptimalTours(instance));
});

test('scaling keeps the route and closed legs, and leaves room for the tolls', () => {
  const { matrix } = randomMatrixInstance(200, 1, { symmetric: false, closed: 0.05 });
  const given = withRoute(createInstance({ matrix: matrix.map((length) => 1 + length / 7) }), {
    end: 3,
  });
  const { instance } = scaleToIntegers(given);
  expect(instance).toMatchObject({
    route: given.route,
    closedLegs: given.closedLegs,
    integral: true,
  });
  const { offset } = solverFiles(instance, subgraph(instance, []), {
    onWarning: expect.unreachable,
  });
  expect(offset).toBeGreaterThan(1e7);
});

test('a long path is written as its edges, with no matrix', () => {
  const instance = withRoute(shapedInstance('random', 5001, 1), { start: 0, end: 9 });
  const warnings: string[] = [];
  const { tsp } = solverFiles(instance, subgraph(instance, [0, 1]), {
    onWarning: (message) => warnings.push(message),
  });
  expect(tsp).toMatch(/EDGE_DATA_SECTION\n1 2 \d+\n1 5002 0\n10 5002 0\n-1/);
  expect(warnings).toEqual([expect.stringContaining('Concorde does not')]);
});

test('a plain TSPLIB file drops neither a path nor closed legs in silence', () => {
  const closed = randomMatrixInstance(4, 2, { closed: 0.5 });
  expect(() => writeTsplib(closed)).toThrow('give noRoute');
  expect(writeTsplib(closed, { noRoute: 777 })).toContain('777');
  expect(() => writeTsplib(withRoute(shapedInstance('grid', 4, 1), { open: true }))).toThrow(
    'round trips only',
  );
});
