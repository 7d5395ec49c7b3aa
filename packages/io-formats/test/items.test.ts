import { readItems } from '@tsp/io-formats';
import { expect, test } from 'vitest';

function read(text: string) {
  const warnings: string[] = [];
  const { ids, write } = readItems(text, { onWarning: (message) => warnings.push(message) });
  const written = [...write(Int32Array.from(ids.keys()))].join('');
  return { ids, written, warnings: warnings.join('\n') };
}

const body = 'a,10\nb,20\nc,60\n';

test.each([
  `${body}Total,90`,
  `${body}GRAND TOTAL:,90\nAverage,30`,
  `Summe,90\n${body}`,
  'a,10\nb,20\nNorth Total,30\nc,60\nSubtotal,60\nTotal,90',
])('%j has three items', (rows) => {
  expect(read(`coil,width\n${rows}`)).toEqual({
    ids: [...'abc'],
    written: `coil,width\n${body}`,
    warnings: expect.stringMatching(/left out/),
  });
});

test('what only resembles a total stays, with a warning', () => {
  for (const [row, warning] of [
    ['Total,50', /kept as an item/],
    ['d,90', /is it a total/],
  ] as const) {
    const { ids, warnings } = read(`coil,width\n${body}${row}`);
    expect([ids.length, warnings]).toEqual([4, expect.stringMatching(warning)]);
  }
});

test('a broken first row does not pass for the header in silence', () => {
  expect(read(`coil,width\nz,wide\n${body}`).warnings).toMatch(/line 1: .*title/);
});

test('ids that look the same are a repeat', () => {
  expect(() => read('id,value\né,1\ne\u0301,2')).toThrow(/line 3: .*also on line 2/);
});
