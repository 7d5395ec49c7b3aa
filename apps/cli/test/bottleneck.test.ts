import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { seededRandom, TspError } from '@tsp/core-geometry';
import { readItems } from '@tsp/io-formats';
import { workspace } from './support/tsp';

const { tsp, json, write, read } = workspace();

const CLEAN = 'id,value\nA,1.5\nB,-2\nC,10.25\nD,4\n';
const parse = (text: string, flags = {}, options = {}) =>
  readItems(text, { file: 'items.csv', ...flags, ...options });
const inOrder = (items: ReturnType<typeof parse>) =>
  [...items.write(Int32Array.from(items.ids.keys()))].join('');

describe('tsp bottleneck', () => {
  it('orders a cycle, writes every column and draws the profile', () => {
    write('coils.csv', 'note,id,value\n"a, b",A,1\n=1+1,<b>,9\nc,C,4\nd,D,6\n');
    const summary = json(['bottleneck', 'coils.csv', '-o', 'out.csv', '--plot', 'out.svg']);
    expect(summary).toMatchObject({
      bottleneck: 5,
      order: ['A', 'D', '<b>', 'C'],
      step: { position: 0, from: 'A', to: 'D' },
      guaranteeDetails: { shape: 'cycle', alternating: false },
    });
    expect(read('out.csv')).toBe('note,id,value\n"a, b",A,1\nd,D,6\n\'=1+1,<b>,9\nc,C,4\n');
    expect(read('out.svg')).toContain('Largest step: 5');
  });

  it('orders a path down from the higher end, from a gzipped column on stdin', () => {
    const input = gzipSync('0.3\n0.1\n0.2\n0.4\n');
    const { stdout } = tsp(['bottleneck', '-', '--from', '4', '--to', '2'], { input });
    expect(stdout).toContain('the largest step is 0.1,');
    expect(stdout).toContain('Order: 4, 1, 3, 2\n');
  });

  it('alternates between sides unless told not to', () => {
    write('sides.csv', 'id,value,side\na,0,L\nb,1,L\nc,7,R\nd,8,R\n');
    const path = ['bottleneck', 'sides.csv', '--from', 'a', '--to', 'd'];
    expect(json(path)).toMatchObject({ bottleneck: 7, order: ['a', 'c', 'b', 'd'] });
    expect(json([...path, '--no-side']).order).toEqual(['a', 'b', 'c', 'd']);
  });

  it.each([
    ['id,value\na,1\nb,NaN\n', [], 2, /bad\.csv, line 3: the value is "NaN"/],
    [CLEAN, ['--from', 'A', '--to', 'Z'], 2, /--to: no item has the id "Z"/],
    [CLEAN, ['--from', 'A'], 2, /both --from and --to/],
    ['id,value,side\na,1,L\nb,2,L\nc,3,R\n', [], 1, /cannot alternate.*"L" has 2.*"R" has 1/],
  ])('refuses %j %j and leaves the output alone', (text, flags, code, message) => {
    write('kept.csv', 'earlier');
    const outcome = tsp(['bottleneck', write('bad.csv', text), ...flags, '-o', 'kept.csv']);
    expect(outcome).toMatchObject({ status: code, stderr: expect.stringMatching(message) });
    expect(read('kept.csv')).toBe('earlier');
  });
});

describe('the reader of items', () => {
  it.each([
    '\uFEFFid,value\r\nA,1.5\r\nB,-2\r\nC,10.25\r\nD,4',
    'Coils of May\n\nID;Value (mm)\nA;1,5\n;\nB;-2\nC;10,25\nD;4\n',
    'value\tcolour\tId\n1.5\tred\tA\n-2\tred\tB\n10.25\t\tC\n4\tblue\tD\n',
    'A,1.5\nB,-2\nC,10.25\nD,4\n',
    'coil,width\nA,1.5\nB,-2\nC,10.25\nD,4\n',
    'id,value,side\nA,1.5,\nB,-2,\nC,10.25,\nD,4,\n',
  ])('reads %j like the clean file', (text) => {
    const { ids, values, sides } = parse(text);
    expect([ids, values, sides]).toEqual([['A', 'B', 'C', 'D'], [1.5, -2, 10.25, 4], undefined]);
  });

  it.each([
    ['1.5\n7\n', {}],
    ['value\n1,5\n7\n', {}],
    ['Height\n1.5\n7\n', {}],
    ['1,5\n7\n', { decimal: ',' }],
  ])('numbers the rows of the column %j', (text, options) => {
    expect(parse(text, {}, options)).toMatchObject({ ids: ['1', '2'], values: [1.5, 7] });
  });

  it('takes columns by name or number, and a third one as the side if none has a name', () => {
    const text = 'lot,width,gauge,line\nx,5,2,p\nx,6,1,q\n';
    expect(parse(text, { id: false, value: 'Gauge', side: '4' })).toMatchObject({
      ids: ['1', '2'],
      values: [2, 1],
      sides: ['p', 'q'],
    });
    expect(inOrder(parse('1,5,p\n2,3,q\n'))).toBe('id,value,side\n1,5,p\n2,3,q\n');
    expect(inOrder(parse('-1e-7\n3\n'))).toBe('id,value\n1,-1e-7\n2,3\n');
  });

  it('warns of a line that it takes for a heading', () => {
    const warnings: string[] = [];
    parse('a,\nb,2\nc,3\n', {}, { onWarning: (message: string) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringMatching(/line 1: .*heading/)]);
  });

  it.each([
    ['', /no items/],
    ['id,value\n', /no items/],
    ['NaN\n1\n2\n', /line 1: the value is not a number/],
    ['a,NaN\nb,1\n', /line 1: the value is not a number/],
    ['1\nabc\n2\n', /line 2: the value is "abc"/],
    ['id,value\na,1\nb\n', /line 3: the value is missing/],
    ['id,value\na,1\na,2\n', /line 3: the id "a" is also on line 2/],
    ['id,value\na,1\nb,2,5\n', /line 3: this row has more than 2 cells/],
    ['id,value,value\na,1,2\n', /line 1: two columns/],
    ['id,width,gauge\na,1,2\n', /give --value/],
    ['7\n1,5\n2,5\n', /--delimiter comma or --decimal comma/],
    ['3,5\n7,25\n', /--delimiter comma or --decimal comma/],
    ['id,value,side\na,1,L\nb,2,\n', /line 3: the side is empty/],
    ['id,value,side\na,1,L\nb,2,R\nc,3,l\n', /line 4: "l" is a third side/],
  ])('refuses %j', (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  it('gives items that survive a round trip, or a TspError, for mutated files', () => {
    const random = seededRandom(9);
    const pick = <T>(list: ArrayLike<T>) => list[Math.floor(random() * list.length)];
    const samples = [CLEAN, '3\n1.5\n-4\n', 'x;1,5;L\n=1+1;2;R\n"<script>";3;L\n'];
    let accepted = 0;
    for (let round = 0; round < 3000; round++) {
      const text = [...pick(samples)];
      for (let edit = 0; edit < round % 4; edit++) {
        text.splice(random() * text.length, pick([0, 1, 3]), pick([...',;"\n\t .-e09#', '']));
      }
      let items;
      try {
        items = parse(text.join(''));
      } catch (error) {
        expect(error).toBeInstanceOf(TspError);
        continue;
      }
      accepted++;
      const { ids, values, sides } = parse(inOrder(items));
      expect({ text: text.join(''), ids, values, sides }).toEqual({
        text: text.join(''),
        ids: items.ids,
        values: items.values,
        sides: items.sides,
      });
    }
    expect(accepted).toBeGreaterThan(1000);
  });
});
