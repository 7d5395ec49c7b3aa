import { seededRandom } from '@tsp/core-geometry';
import { readInstance } from '@tsp/io-formats';
import { expect, test } from 'vitest';
import { isList, isRecord, openJson } from '../src/json';
import { LongList } from '../src/json/long-list';

const plain = (value: unknown): unknown => {
  if (isList(value)) return Array.from(value, plain);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, plain(inner)]));
};
const filler = 'x'.repeat(3000);
const long = Array.from({ length: 200 }, (_, at) => [at, { 'a"]': `\\${filler}[` }, null]);

test('a long document is parsed piecewise, to the same value', () => {
  const value = { first: 1, 'k\\': [true, long, [], { long }, 'z'], text: filler.repeat(200) };
  const document = openJson(JSON.stringify(value, null, 1), {});
  expect((document.value as any)['k\\']).toBeInstanceOf(LongList);
  expect(plain(document.value)).toEqual(value);
  expect(document.lineOf(['k\\', 1, 1])).toBe(13);
});

test('a damaged document is refused exactly when JSON.parse refuses it', () => {
  const random = seededRandom(4);
  const text = JSON.stringify({ a: [1, long, 2], b: { c: 3 } });
  const places = [...Array(14).keys()].flatMap((at) => [at, text.length - 1 - at]);
  for (const at of places) {
    const mutant =
      text.slice(0, at) + ['', ',', ']', '"', ' '][Math.floor(5 * random())] + text.slice(at + 1);
    const attempt = (parse: () => unknown) => {
      try {
        return JSON.stringify(parse());
      } catch (error) {
        return /JSON/.test(String(error)) ? 'refused' : error;
      }
    };
    expect(
      attempt(() => plain(openJson(mutant, {}).value)) === attempt(() => JSON.parse(mutant)),
      `${at}`,
    ).toBe(true);
  }
});

test('a fault far into a long list has its line', () => {
  const points = Array.from(
    { length: 20_000 },
    (_, at) => `[${at % 90}.000000000000,1.000000000000]`,
  );
  const text = (last: string) =>
    `{"type":"MultiPoint","coordinates":[\n${[...points, last].join(',\n')}]}`;
  expect(readInstance(text('[1,2]')).nodeCount).toBe(20_001);
  expect(() => readInstance(text('[1,200]'))).toThrow(/line 20002: point 20001/);
  expect(() => readInstance(text('[1,,2]'))).toThrow(/line 20002: .*expected a value/);
});

test('too many points are refused by their count, before any is parsed', () => {
  const text = `{"type":"MultiPoint","coordinates":[${'0,'.repeat(10_000_000)}0]}`;
  expect(() => readInstance(text)).toThrow(/limit of 10000000/);
});
