import { seededRandom } from '@tsp/core-geometry';
import { readTable, writeTable, type TableOptions } from '@tsp/io-formats';
import { expect, test } from 'vitest';

const numbers = (text: string, options?: TableOptions) =>
  [...readTable(text, options).rows].flatMap((row) =>
    row.cells().map((_, at) => row.number(at, 'it')),
  );

test('rows know their lines, past titles, comments and quoted line breaks', () => {
  const table = readTable('Title\r\n\r\nName;Length (km)\r\n"a\r\nb";1\r\n# note\r\n;\r\nc;2');
  expect(table.column(['cost', 'length'])).toBe(1);
  expect([...table.rows].map((row) => [row.line, row.text(0)])).toEqual([
    [4, 'a\r\nb'],
    [8, 'c'],
  ]);
});

test.each([
  ['1,5;2\n3;4,25', [1.5, 2, 3, 4.25]],
  ['1,5\t2\n3\t4,25', [1.5, 2, 3, 4.25]],
  ['"1,5",2\n3,"4,25"', [1.5, 2, 3, 4.25]],
  ['1.234;2\n3;4,25', [1234, 2, 3, 4.25]],
  ['"1,234",2\n3,4.25', [1234, 2, 3, 4.25]],
  ['1.234,2\n3,4', [1.234, 2, 3, 4]],
  ['1 234,5;−2\n+3;1,5E2', [1234.5, -2, 3, 150]],
  ['  1.5   2\n3 \t4  ', [1.5, 2, 3, 4]],
  ['sep=:\n1:2\n3:4', [1, 2, 3, 4]],
])('numbers in %j', (text, expected) => expect(numbers(text)).toEqual(expected));

test('a mark that could group thousands is never guessed in silence', () => {
  expect(() => numbers('1.234;2\n987;4')).toThrow(/line 1: "1.234".*--decimal/);
  expect(() => numbers('1,234\t2\n987\t4')).toThrow(/--decimal/);
  expect(() => numbers('1,5;2\n2.5;4')).toThrow(/line 2: .*--decimal/);
  expect(numbers('1.234;2\n987;4', { decimal: ',' })).toEqual([1234, 2, 987, 4]);
  const warnings: string[] = [];
  expect(numbers('1,234;2', { onWarning: (text) => warnings.push(text) })).toEqual([1.234, 2]);
  expect(warnings).toEqual([expect.stringMatching(/--decimal/)]);
});

test('decimals are read to the last bit', () => {
  const random = seededRandom(2);
  const words = Array.from({ length: 2000 }, (_, i) => (random() * 10 ** (i % 9)).toFixed(i % 19));
  const text = words.map((word) => `0;${word.replace('.', ',')}`).join('\n');
  expect(numbers(text)).toEqual(words.flatMap((word) => [0, Number(word)]));
});

test('an open quote is reported', () => {
  expect(() => numbers('x,y\n1,2\n"3,4\n5,6')).toThrow(/line 3: a quote is never closed/);
});

test('formulas stay text', () => {
  const text = writeTable(['id'], [['=1+1'], ['@x'], ['+1'], ['-a'], ['-5'], [-5], ["'=1"]]);
  expect(text).toBe("id\n'=1+1\n'@x\n'+1\n'-a\n-5\n-5\n''=1\n");
});

test('any text survives a round trip', () => {
  const random = seededRandom(3);
  const alphabet = [...'=+-@\'",;|\t\n\r #a1.é<'];
  const word = () =>
    Array.from(
      { length: 1 + 4 * random() },
      () => alphabet[Math.floor(random() * alphabet.length)],
    ).join('');
  for (let round = 0; round < 500; round++) {
    const rows = Array.from({ length: 4 }, () => [word(), word(), '1']);
    const text = writeTable(['from', 'to', 'length'], rows);
    const table = readTable(text, { isHeader: (names) => names.includes('from') });
    expect([...table.rows].map((row) => row.cells())).toEqual(rows);
  }
});
