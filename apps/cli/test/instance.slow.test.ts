import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { edgeList, seededRandom, subgraph } from '@tsp/core-geometry';
import { readEdgeFile, readTsplib } from '@tsp/io-tsplib';
import { describe, expect, test } from 'vitest';
import { tsplibText, workspace } from './support/tsp';

const { tsp, json, write, read, path } = workspace();
const random = seededRandom(9);
const unitSquare = Array.from({ length: 20 }, () => [random(), random()]);
const rows = (points: number[][]) => points.map((point, node) => `S${node},${point}\n`).join('');
const stops = write('stops.csv', `id,x,y\n${rows(unitSquare)}`);
const globe = write(
  'globe.csv',
  `id,lat,lon\n${rows(unitSquare.map(([x, y]) => [60 + x, 179.5 + y]))}`,
);
const uneven = write(
  'uneven.csv',
  ',A,B,C,D\nA,0,10,20,15\nB,10,0,12,30\nC,20,13,0,9\nD,15,30,9,0\n',
);
const reduce = (...args: string[]) => ['reduce', ...args, '--effort', 'fast', '--threads', '1'];

test('the format is told by content, through gzip and stdin', () => {
  const tour = write('square.txt', 'a\nb\nç\nd\n');
  const text = '\uFEFFStops\r\nY;X;Name\r\n0;0;a\r\n0;1,5;b\r\n2;1,5;ç\r\n2;0;d\r\n';
  const input = gzipSync(Buffer.from(text, 'utf16le'));
  expect(json(['check', '-', '--tour', tour], { input }).length).toBe(7);
});

test('rounding that flattens short edges gets a warning', () => {
  const file = write('unit.tsp', tsplibText(unitSquare));
  const tour = write('unit.tour', unitSquare.map((_, node) => node).join(' '));
  expect(tsp(['check', file, '--tour', tour]).stderr).toMatch(/EUC_2D rounds.*--metric/);
  expect(tsp(['check', file, '--tour', tour, '--metric', 'euclidean']).stderr).toBe('');
  const shared = write('shared.tsp', tsplibText(unitSquare.map((_, node) => [node >> 1, 0])));
  expect(tsp(['check', shared, '--tour', tour]).stderr).toBe('');
});

describe('export to integer formats', () => {
  test('the proof runs on the instance that is written beside the edges', () => {
    expect(json(reduce(stops, '-o', 'out.edg'))).toMatchObject({
      scale: 1e6,
      instanceFile: 'out.tsp',
    });
    const graph = readEdgeFile(read('out.edg'));
    expect(graph).toEqual(subgraph(readTsplib(read('out.tsp')), edgeList(graph)));
    expect(json(reduce('out.tsp', '-o', 'again.edg')).instanceFile).toBeUndefined();
    expect(read('again.edg')).toBe(read('out.edg'));
    expect(tsp(['check', stops, '--edges', 'out.edg'])).toMatchObject({ status: 0, stderr: '' });
  });

  test('latitude and longitude become GEOM', () => {
    expect(tsp(reduce(globe, '-o', 'globe.cand')).stdout).toMatch(/whole metres.*globe\.tsp/);
    expect(readTsplib(read('globe.tsp')).metric).toBe('GEOM');
  });

  test("a user's .tsp file is never replaced", () => {
    const text = tsplibText(unitSquare);
    write('mine.tsp', text);
    for (const input of ['mine.tsp', stops]) {
      const { instanceFile } = json(reduce(input, '--scale', '1000', '-o', 'mine.edg'));
      expect([instanceFile, read('mine.tsp')]).toEqual(['mine.scaled.tsp', text]);
    }
  });

  test('a scale too small or too large for the solvers gets a warning', () => {
    expect(tsp(reduce(stops, '--scale', '10', '-o', 'a.edg')).stderr).toMatch(/larger --scale/);
    expect(tsp(reduce(stops, '--scale', '1e8', '-o', 'a.edg')).stderr).toMatch(/PRECISION = 10/);
  });
});

test.each(['edg', 'cand', 'csv', 'geojson'])('edges in .%s read back', (format) => {
  const { edges } = json(reduce(globe, '-o', `back.${format}`));
  expect(json(['check', globe, '--edges', `back.${format}`]).edges).toBe(edges);
});

test.each(['tour', 'csv', 'geojson'])('a tour in .%s reads back', (format) => {
  const { length } = json(['solve', globe, '--threads', '1', '-o', `round.${format}`]);
  expect(json(['check', globe, '--tour', `round.${format}`]).length).toBe(length);
});

test('a nearly symmetric matrix is changed only on request', () => {
  const tour = write('abcd.txt', 'A\nB\nC\nD');
  expect(tsp(['check', uneven, '--tour', tour]).stderr).toMatch(
    /nearly symmetric.*B to C at 12, but C to B at 13.*--symmetrize/,
  );
  expect(json(['check', uneven, '--tour', tour, '--symmetrize']).length).toBe(46.5);
  expect(json(['check', uneven, '--tour', tour, '--symmetrize', 'max']).length).toBe(47);
});

test('a format that cannot hold the result is refused', () => {
  const { status, stderr } = tsp(reduce(uneven, '--symmetrize', '-o', 'map.geojson'));
  expect([status, existsSync(path('map.geojson'))]).toEqual([2, false]);
  expect(stderr).toMatch(/needs positions/);
});

test('flags settle what is ambiguous', () => {
  const file = write('doubt.csv', '7;1.000;0\n3;0;0\n9;500;0\n');
  const check = ['check', file, '--tour', write('doubt.txt', '7 3 9')];
  expect(tsp(check).stderr).toMatch(/--columns/);
  expect(tsp([...check, '--columns', 'id,x,y']).stderr).toMatch(/--decimal/);
  expect(json([...check, '--columns', 'id,x=2,y=3', '--decimal', 'comma']).length).toBe(2000);
});

test.each([
  ['cut.tsp', tsplibText(unitSquare).slice(0, 200), /cut\.tsp, line \d+: .*cut short/],
  ['huge.tsp', 'NAME: x\nDIMENSION: 1000000000000\n', /huge\.tsp, line 2: .*limit/],
  ['twice.csv', 'id,x,y\na,1,2\na,3,4\n', /twice\.csv, line 3: .*repeated/],
])('%s is refused, and the output left alone', (name, text, message) => {
  const { status, stderr } = tsp(reduce(write(name, text), '-o', write('kept.edg', 'before')));
  expect([status, read('kept.edg'), stderr.trim().split('\n').length]).toEqual([2, 'before', 1]);
  expect(stderr).toMatch(message);
});

test('labels stay text in CSV and SVG', () => {
  const file = write('labels.csv', 'id,x,y\n=1+1,0,0\n<script>,1,0\nc,1,1\nd,0,1\n');
  const { edges } = json(reduce(file, '-o', 'labels.out.csv', '--plot', 'labels.svg'));
  expect(read('labels.out.csv')).toContain("'=1+1,<script>,1");
  expect(read('labels.svg')).not.toContain('<script');
  expect(json(['check', file, '--edges', 'labels.out.csv']).edges).toBe(edges);
});
