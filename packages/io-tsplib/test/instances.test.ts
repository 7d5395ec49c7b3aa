import { readdirSync } from 'node:fs';
import { createInstance, lengthFunction, seededRandom, tourLength } from '@tsp/core-geometry';
import { readTour, readTsplib, scaleToIntegers, writeTsplib } from '@tsp/io-tsplib';
import { describe, expect, test } from 'vitest';
import {
  randomMatrixInstance,
  shapedInstance,
  SHAPES,
} from '../../core-geometry/test/support/instances';
import { dataPath, describeWithData, readData } from '../../core-geometry/test/support/shared-data';
import { readMutants } from './mutate';

const points = (rows: string, metric = 'EUC_2D', count = rows.split('\n').length) =>
  `NAME: t\nTYPE: TSP\nDIMENSION: ${count}\nEDGE_WEIGHT_TYPE: ${metric}\nNODE_COORD_SECTION\n${rows}\nEOF\n`;
const matrix = (layout: string, numbers: string, count = 4) =>
  `TYPE: TSP\nDIMENSION: ${count}\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${layout}\nEDGE_WEIGHT_SECTION\n${numbers}\n`;
const lengthIn = (text: string) => lengthFunction(readTsplib(text));
const clean = points('1 0 0\n2 2.5 0\n3 -7 1e3');
const routing = clean
  .replace('TSP', 'CVRP\nCAPACITY: 9')
  .replace(
    'EOF',
    'DEMAND_SECTION\n1 0\n2 4\n3 5\nDEPOT_SECTION\n1\n-1\nFIXED_EDGES_SECTION\n1 3\n-1\nDISPLAY_DATA_SECTION\n1 1 1\n2 2 2\n3 3 4\nEOF',
  );

describe('lengths', () => {
  test('halves round up', () => expect(lengthIn(clean)(0, 1)).toBe(3));

  test('coordinates reach 10^9', () => {
    expect(lengthIn(points('1 -1e9 -1000000000\n2 2000000000 3e9'))(0, 1)).toBe(5e9);
  });

  test('GEO minutes may pass 60', () => {
    const length = lengthIn(points('1 10.90 0\n2 11.30 0\n3 0 0', 'GEO'));
    expect(length(0, 2)).toBe(length(1, 2));
  });

  test.each([
    ['FULL_MATRIX', '0 1 2 4 1 0 3 5 2 3 0 6 4 5 6 0'],
    ['UPPER_ROW', '1 2 4 3 5\n6'],
    ['LOWER_COL', '1 2 4 3 5 6'],
    ['LOWER_ROW', '1 2 3 4 5 6'],
    ['UPPER_COL', '1\n2\n3\n4\n5\n6'],
    ['UPPER_DIAG_ROW', '9999 1 2 4 inf 3 5 1e30 6 0'],
    ['LOWER_DIAG_COL', '0 1 2 4 0 3 5 0 6 0'],
    ['LOWER_DIAG_ROW', '0 1 0 2 3 0 4 5 6 0'],
    ['UPPER_DIAG_COL', '0 1 0 2 3 0 4 5 6\n0'],
  ])('%s', (layout, numbers) => {
    const expected = [0, 1, 2, 4, 1, 0, 3, 5, 2, 3, 0, 6, 4, 5, 6, 0];
    expect([...readTsplib(matrix(layout, numbers)).matrix]).toEqual(expected);
  });

  test('decimals are read to the last bit', () => {
    const random = seededRandom(1);
    const words = Array.from({ length: 2000 }, (_, i) =>
      ((random() - 0.5) * 10 ** (i % 9)).toFixed(1 + (i % 17)),
    );
    const { coordinates } = readTsplib(
      points(words.map((word, i) => `${i + 1} ${word} 0`).join('\n')),
    );
    words.forEach((word, i) => expect(coordinates[2 * i]).toBe(Number(word) + 0));
  });
});

describe('spelling', () => {
  test.each(
    Object.entries({
      'a byte-order mark': `\uFEFF${clean}`,
      CRLF: clean.replaceAll('\n', '\r\n'),
      CR: clean.replaceAll('\n', '\r'),
      'KEY : v': clean.replaceAll(':', ' :'),
      'KEY:v': clean.replaceAll(': ', ':'),
      'lower case': clean.toLowerCase(),
      tabs: clean.replaceAll(' ', '\t'),
      'empty lines and indents': clean.replaceAll('\n', ' \n\n  '),
      'no EOF': clean.replace('\nEOF\n', ''),
      'no DIMENSION': clean.replace('DIMENSION: 3\n', ''),
      'a colon after a section': clean.replace('SECTION', 'SECTION :'),
      'nodes out of order': points('2 2.5 0\n3 -7 1e3\n1 0 0'),
    }),
  )('%s', (_, text) => expect(readTsplib(text)).toEqual(readTsplib(clean)));

  test('other node numbers become ids', () => {
    expect(readTsplib(points('0 0 0\n70 1 1')).ids).toEqual(['0', '70']);
  });

  test('demands, depots, fixed edges and display data', () => {
    const { vehicleRouting, fixedEdges, display } = readTsplib(routing);
    expect(vehicleRouting).toEqual({
      capacity: 9,
      demands: Float64Array.of(0, 4, 5),
      depots: Int32Array.of(0),
    });
    expect([...fixedEdges, ...display!]).toEqual([0, 2, 1, 1, 2, 2, 3, 4]);
  });

  test('an unknown key is reported', () => {
    const warnings: string[] = [];
    readTsplib(`SALESMEN: 10\n${clean}`, { onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual(['line 1: SALESMEN is ignored']);
  });
});

test.each([
  [points('1 0 0\n2 1 1', 'EUC_2D', 3), /line 7: .*2 nodes.*DIMENSION on line 3 says 3/],
  [points('1 0 0\n2 1 1', 'EUC_2D', 1), /line 7: .*DIMENSION is wrong/],
  [points('1 0 0\n2 1').replace('EOF', ''), /line 7: .*cut short/],
  [points('1 0 0\n2 1 1\n2 3 3'), /line 8: node 2 is repeated; it is first on line 7/],
  [points('1 0 0\n2 abc 1'), /line 7: .*"abc" is not a number/],
  [points('1 0 0\n2 0x10 1'), /line 7: .*not a number/],
  [points('1 0 0\n2 1,5 1'), /line 7: .*decimal point/],
  [points('1 0 0', 'EUC_2D', 1e12), /line 3: .*limit of 10000000/],
  [points('1 0 0', 'XRAY1'), /line 4: .*--metric/],
  [points('1 0 0', 'EUC_3D'), /line 6: .*3 coordinates/],
  [matrix('UPPER_ROW', '1 2 3\n4 5'), /line 7: .*5 numbers.*needs 6/],
  [matrix('UPPER_ROW', '1 2 3\n4 5 6\n7'), /line 8: .*7 numbers.*needs 6/],
  [matrix('FULL_MATRIX', '1 2', 20_000), /2 numbers.*needs 400000000/],
  [matrix('FULL_MATRIX', '1 2', 20_001), /limit of 20000/],
  [routing.replace('1 3\n', '1 4\n'), /line 18: .*node 4/],
  [clean.replace('EOF', 'EDGE_DATA_SECTION'), /line 9: EDGE_DATA_SECTION is not supported/],
  ['', /empty/],
])('fault %#', (text, message) => {
  expect(() => readTsplib(text, { file: 'a.tsp' })).toThrow(message);
  expect(() => readTsplib(text, { file: 'a.tsp' })).toThrow(/^a\.tsp, line \d/);
});

test('instances survive a round trip', () => {
  const instances = [
    readTsplib(routing),
    readTsplib(points('1 0 0 1e-7\n2 1 2 3', 'MAN_3D')),
    ...SHAPES.map((shape, seed) => shapedInstance(shape, 30, seed, seed % 2 ? 'ATT' : 'CEIL_2D')),
    ...[1, 2, 3, 9].flatMap((n) =>
      [true, false].map((symmetric) => randomMatrixInstance(n, n, { symmetric })),
    ),
  ];
  for (const instance of instances) {
    const named = { ...instance, name: 'n' };
    expect(readTsplib(writeTsplib(named, { comment: 'two\nlines' }))).toEqual(named);
  }
});

test.each([routing, matrix('LOWER_DIAG_ROW', '0\n1 0\n2 3 0\n4 5 6 0')])('mutants %#', (text) => {
  const counts = readMutants(text, (mutant, file) => readTsplib(mutant, { file }));
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(0);
});

describe('scaleToIntegers', () => {
  const square = createInstance({ coordinates: [0, 0, 0.123, 0, 1, 1], ids: ['a', 'b', 'c'] });

  test('unrounded lengths cannot be written until they are scaled', () => {
    expect(() => writeTsplib(square)).toThrow(/scaleToIntegers/);
    const { instance, scale } = scaleToIntegers(square);
    expect([scale, instance.metric, instance.ids]).toEqual([1e6, 'EUC_2D', square.ids]);
    expect(lengthIn(writeTsplib(instance))(0, 1)).toBe(123_000);
  });

  test('lengths stay within what LKH takes', () => {
    for (const size of [1e-9, 3, 4e6, 1e13]) {
      const { instance } = scaleToIntegers(createInstance({ coordinates: [0, 0, size, size] }));
      expect(lengthFunction(instance)(0, 1)).toBeGreaterThan(4e5);
      expect(lengthFunction(instance)(0, 1)).toBeLessThan(2 ** 31 / 200);
    }
  });

  test('a matrix gets the least scale that loses nothing', () => {
    const { instance, scale } = scaleToIntegers(createInstance({ matrix: [0, 1.15, 0.3, 0] }));
    expect([scale, ...instance.matrix]).toEqual([100, 0, 115, 30, 0]);
    expect(scaleToIntegers(createInstance({ matrix: [0, Math.PI, 1, 0] })).scale).toBe(1e6);
  });

  test('latitude and longitude become GEOM, or a matrix under a scale', () => {
    const globe = createInstance({ coordinates: [0, 0, 0, 1], metric: 'GREAT_CIRCLE' });
    expect(scaleToIntegers(globe).instance.metric).toBe('GEOM');
    expect(scaleToIntegers(globe, 0.001).instance.matrix[1]).toBe(111);
    expect(() => scaleToIntegers(globe, 0)).toThrow(/above 0/);
  });
});

describeWithData('public instances', () => {
  const read = (name: string) => readTsplib(readData(`tsplib/${name}.tsp`));

  test('every file is read', () => {
    const files = ['tsplib', 'atsp', 'vrp', 'large'].flatMap((folder) =>
      readdirSync(dataPath(folder))
        .filter((name) => /\.(a?tsp|vrp)$/.test(name))
        .map((name) => `${folder}/${name}`),
    );
    expect(files.length).toBeGreaterThan(120);
    for (const file of files) {
      const text = readData(file);
      const instance = readTsplib(text, { file, onWarning: expect.fail });
      expect(instance.nodeCount).toBe(Number(/DIMENSION\s*:\s*(\d+)/.exec(text)![1]));
      expect(instance.symmetric).toBe(!file.startsWith('atsp'));
    }
    expect([...read('linhp318').fixedEdges]).toEqual([0, 213]);
  });

  test('every optimal tour has its published length', () => {
    const optima = readData('tsplib/optima.txt');
    const tours = readdirSync(dataPath('tsplib')).filter((name) => name.endsWith('.opt.tour'));
    expect(tours).toHaveLength(52);
    for (const file of tours) {
      const name = file.replace('.opt.tour', '');
      // dsj1000.tsp is CEIL_2D, and its optimum is listed under that name.
      const listed = new RegExp(`^${name === 'dsj1000' ? 'dsj1000ceil' : name} *: *(\\d+)`, 'm');
      const instance = read(name);
      const length = tourLength(instance, readTour(readData(`tsplib/${file}`), { instance }));
      expect(length, name).toBe(Number(listed.exec(optima)![1]));
    }
  });

  test.each([
    ['pcb442', 221440],
    ['gr666', 423710],
    ['att532', 309636],
  ])("the specification's check value for %s", (name, length) => {
    const instance = read(name);
    expect(tourLength(instance, [...Array(instance.nodeCount).keys()])).toBe(length);
  });
});
