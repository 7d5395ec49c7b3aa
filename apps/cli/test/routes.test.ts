import { createInstance, stopIds, withRoute } from '@tsp/core-geometry';
import { writeTable } from '@tsp/io-formats';
import { expect, test } from 'vitest';
import { allOptimalTours } from '../../../packages/core-geometry/test/support/brute-force';
import { randomMatrixInstance } from '../../../packages/core-geometry/test/support/instances';
import { workspace } from './support/tsp';

const { tsp, json, write, read } = workspace();
const ids = [...'ABCDEFG'];
const { matrix } = randomMatrixInstance(7, 3, { symmetric: false, closed: 0.15 });
const table = (cell: (length: number) => string | number) =>
  writeTable(
    ['', ...ids],
    ids.map((id, u) => [id, ...ids.map((_, v) => cell(matrix[7 * u + v]))]),
  );
const file = write(
  'times.csv',
  table((length) => (length < Infinity ? length : 'NA')),
);
const instance = withRoute(createInstance({ matrix, ids }), { start: 'C', end: 'F' });
const { optimum, used } = allOptimalTours(instance);
const route = ['--start', 'C', '--end', 'F'];

test('a path is solved, bounded and checked, with no leg back', () => {
  const solved = json(['solve', file, ...route, '-o', 'route.csv', '--plot', 'route.svg']);
  expect(solved).toMatchObject({ length: optimum, route: { start: 'C', end: 'F', open: true } });
  expect(read('route.svg')).toMatch(/start: C[^]*end: F/);
  const { lowerBound, upperBound } = json(['bounds', file, ...route]);
  expect([lowerBound <= optimum, upperBound >= optimum]).toEqual([true, true]);
  expect(json(['check', file, ...route, '--tour', 'route.csv'])).toMatchObject({
    length: optimum,
    ok: true,
  });
  expect(tsp(['check', file, '--end', 'C', '--tour', 'route.csv'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('the path ends at F, not at C'),
  });
});

test("a solver's tour of the matching instance comes back as the stops", () => {
  const reduced = json(['reduce', file, ...route, '-o', 'kept.edg']);
  expect(reduced).toMatchObject({ directed: true, instanceFile: 'kept.tsp' });
  const theirs = json(['solve', 'kept.tsp', '--exact', '--edges', 'kept.edg', '-o', 'theirs.tour']);
  expect([theirs.nodes, theirs.length - reduced.lengthOffset]).toEqual([16, optimum]);
  const args = ['check', file, '--tour', 'theirs.tour', '--edges', 'kept.edg'];
  expect(json([...args, ...route, '-o', 'back.csv'])).toMatchObject({ length: optimum, ok: true });
  const stops = read('back.csv')
    .trim()
    .split(/\s+/)
    .slice(1)
    .map((row) => row.split(',')[1]);
  const legs = used.map((leg) => stopIds(instance, leg).join(''));
  expect(stops.slice(1).filter((stop, index) => !legs.includes(stops[index] + stop))).toEqual([]);
  expect(tsp(args).stderr).toContain('if it was made for a path');
});

test('a tour fails on a closed leg, and is warned of on a stand-in for one', () => {
  const cell = matrix.indexOf(Infinity);
  const leg = [ids[Math.floor(cell / 7)], ids[cell % 7]];
  const tour = write('bad.txt', [...new Set([...leg, ...ids])].join('\n'));
  const failed = tsp(['check', file, '--tour', tour, '--json']);
  expect([failed.status, JSON.parse(failed.stdout).closed[0]]).toEqual([1, leg]);
  const huge = write(
    'huge.csv',
    table((length) => Math.min(length, 999999)),
  );
  expect(tsp(['check', huge, '--tour', tour]).stderr).toMatch(
    /the route takes .* --no-route 999999/,
  );
});

test('an unknown start is bad input', () => {
  expect(tsp(['solve', file, '--start', 'Z'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('times.csv: the start "Z" is not one of the stops'),
  });
});
