import { readInstance, symmetrize, worstAsymmetry } from '@tsp/io-formats';
import { expect, test } from 'vitest';
import { randomMatrixInstance } from '../../core-geometry/test/support/instances';

type Rows = (string | number)[][];
const csv = (rows: Rows) => rows.map((row) => row.join(',')).join('\n');
const left = (rows: Rows, ids: string[]) => rows.map((row, index) => [ids[index], ...row]);
const diagonal = (rows: Rows, value: string) => rows.map((row, index) => row.with(index, value));

const LAYOUTS: Record<string, (rows: Rows, ids: string[]) => string> = {
  'labels on top': (rows, ids) => csv([ids, ...rows]),
  'labels on the left': (rows, ids) => csv(left(rows, ids)),
  'labels on both': (rows, ids) => csv([['', ...ids], ...left(rows, ids)]),
  'a named corner': (rows, ids) => csv([['from/to', ...ids], ...left(rows, ids)]),
  'no corner': (rows, ids) => csv([ids, ...left(rows, ids)]),
  'an empty diagonal': (rows, ids) => csv([['', ...ids], ...left(diagonal(rows, ''), ids)]),
  'a title and semicolons': (rows, ids) =>
    `Minutes\n\n${csv([['', ...ids], ...left(rows, ids)]).replaceAll(',', ';')}`,
  'columns in another order': (rows, ids) =>
    csv([
      ['', ...ids.toReversed()],
      ...left(
        rows.map((row) => row.toReversed()),
        ids,
      ),
    ]),
  JSON: (matrix, labels) => JSON.stringify({ labels, matrix }),
  'JSON objects': (rows, ids) =>
    JSON.stringify(
      Object.fromEntries(
        rows.map((row, u) => [
          ids[u],
          Object.fromEntries(row.map((length, v) => [ids[v], length])),
        ]),
      ),
    ),
};

function* samples() {
  for (const size of [3, 4, 5, 9, 70]) {
    for (const symmetric of size === 3 ? [true] : [true, false]) {
      const { matrix } = randomMatrixInstance(size, size, { symmetric });
      const rows = Array.from({ length: size }, (_, u) => [
        ...matrix.subarray(u * size, (u + 1) * size),
      ]);
      yield { matrix, rows };
    }
  }
}

test.each(Object.entries(LAYOUTS))('%s', (_, layout) => {
  for (const { matrix, rows } of samples()) {
    for (const name of [
      (u: number) => `Stop ${u}`,
      (u: number) => `${u}`,
      (u: number) => `${u + 1}`,
    ]) {
      const ids = rows.map((_, u) => name(u));
      const text = layout(rows, ids);
      const instance = readInstance(text);
      expect([instance.ids, instance.matrix], text.slice(0, 200)).toEqual([ids, matrix]);
    }
  }
});

test('no labels', () => {
  for (const { matrix, rows } of samples()) {
    for (const text of [
      csv(rows),
      csv(diagonal(rows, '')),
      csv(diagonal(rows, '-')),
      JSON.stringify(rows),
    ]) {
      expect(readInstance(text).matrix, text.slice(0, 200)).toEqual(matrix);
    }
  }
});

test('a matrix cut off after any row is refused', () => {
  for (const { rows } of samples()) {
    if (rows.length < 4 || rows.length > 9) continue;
    const ids = rows.map((_, u) => `S${u}`);
    for (let kept = 2; kept < rows.length; kept++) {
      for (const text of [
        csv(rows.slice(0, kept)),
        LAYOUTS['labels on both'](rows.slice(0, kept), ids),
      ]) {
        expect(() => readInstance(text), text).toThrow(/cut short/);
      }
    }
  }
});

test('labels may be x and y', () => {
  expect(readInstance(',X,Y,Z\nX,0,1,2\nY,1,0,3\nZ,2,3,0').ids).toEqual(['X', 'Y', 'Z']);
});

test('a small square table needs --input', () => {
  const text = '0,5,2\n1,0,3\n2,3,0';
  expect(() => readInstance(text)).toThrow(/--input/);
  expect(readInstance(text, { input: 'matrix' }).matrix[1]).toBe(5);
  expect(readInstance('0,5,2\n6,0,3\n2,3,0').matrix[3]).toBe(6);
});

test("OSRM's table reply", () => {
  const places = [
    { name: '', location: [13.4, 52.5] },
    { name: '', location: [13.5, 52.6] },
  ];
  const reply = {
    code: 'Ok',
    durations: [
      [0, 7.5],
      [8, 0],
    ],
    sources: places,
    destinations: places,
  };
  const { matrix, display } = readInstance(JSON.stringify(reply));
  expect([...matrix, ...display!]).toEqual([0, 7.5, 8, 0, 13.4, 52.5, 13.5, 52.6]);
  const both = JSON.stringify({
    ...reply,
    distances: [
      [0, 90],
      [91, 0],
    ],
  });
  expect(() => readInstance(both)).toThrow(/--matrix durations or --matrix distances/);
  expect(readInstance(both, { matrix: 'distances' }).matrix[1]).toBe(90);
  expect(() => readInstance(JSON.stringify({ ...reply, sources: places.toReversed() }))).toThrow(
    /differ/,
  );
});

test.each([
  [',A,B,C\nA,0,1,2\nB,1,0,?\nC,2,3,0', /line 3: the length from "B" to "C" \(column 4\) is "\?"/],
  [
    '0,1e15,2,3\n1,0,3,4\n2,3,0,5\n3,4,5,0',
    /line 1: the length from node 1 to node 2 .*--no-route/,
  ],
  ['0,1,2,3\n1,0,3,4\n2,3,0,5\n3,4', /line 4: .*2 lengths, not 4.*cut short/],
  ['0,1,2,3\n1,0,3,4,9\n2,3,0,5\n3,4,5,0', /line 2: .*5 lengths, not 4/],
  [',A,B,C\nA,0,1,x\nB,1,0,3\nC,2,3,0', /line 2: .*"x", which is not a number/],
  [',A,B,C\nA,0,1,2\nB,1,0,3\nB,2,3,0', /line 4: the label "B" is repeated/],
  [',A,B,C\nA,0,1,2\nB,1,0,3\nD,2,3,0', /line 1: the column "C" has no row/],
  ['{"durations":[\n[0,1],\n[true,0]]}', /line 3: the length from node 2 to node 1 is true/],
  ['{"durations":[\n[0,1],\n[1]]}', /line 3: row 2 has 1 lengths/],
  ['{"code":"NoTable"}', /NoTable/],
  ['{"matrix":\n[[0,nil],[1,0]]}', /line 2: .*nil/],
  ['['.repeat(100_000), /not valid JSON/],
  [`${'0,'.repeat(30_000)}0\n`.repeat(2), /limit of 20000/],
])('fault %#', (text, message) => expect(() => readInstance(text)).toThrow(message));

test('asymmetry is kept, found and removed on request', () => {
  const instance = readInstance('[[0,1,2],[2,0,3],[2,8,0]]');
  expect(worstAsymmetry(instance)).toEqual({ from: 1, to: 2, there: 3, back: 8 });
  expect(
    (['mean', 'min', 'max'] as const).map((rule) => symmetrize(instance, rule).matrix[7]),
  ).toEqual([5.5, 3, 8]);
  expect(worstAsymmetry(symmetrize(instance))).toBeUndefined();
});
