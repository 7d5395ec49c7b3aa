import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workbook } from '../../../packages/io/test/support/archives';
import { workspace } from './support/tsp';

const { tsp, json, write, read, path } = workspace();

test('a sheet comes back in driving order with its other columns, and reads back', () => {
  const rows = [
    ['Phone', 'Name', 'X', 'Y', 'Order', 'Note'],
    ['0123', 'far', 30, 0, 7, '=1+1'],
    ['0456', 'home', 0, 0, 8, 'a, b'],
    ['0789', 'near', 10, 0, 9, ''],
  ];
  const file = write('plan.xlsx', workbook({ Cover: [['Plans']], Monday: rows }));
  const flags = [file, '--sheet', 'monday', '--start', 'home', '--open'];
  const { stdout } = tsp(['solve', ...flags, '--threads', '1', '-o', 'route.csv']);
  expect(stdout).toMatch(/^plan: 3 stops \(Name, X, Y\), Euclidean lengths, same both ways\n/);
  expect(read('route.csv').split('\n')).toEqual([
    'order,id,x,y,length,Phone,input_Order,Note',
    '1,home,0,0,10,0456,8,"a, b"',
    '2,near,10,0,20,0789,9,',
    "3,far,30,0,,0123,7,'=1+1",
    '',
  ]);
  expect(json(['check', ...flags, '--tour', 'route.csv']).length).toBe(30);
});

test('--no-route takes negative numbers and words, and the summary counts the legs', () => {
  const file = write('legs.csv', ',A,B,C\nA,0,5,-1\nB,x,0,6\nC,7,8,0\n');
  const flags = ['--no-route', '-1', '--no-route', 'x', '--tour', write('abc.txt', 'A\nB\nC')];
  const expected = { length: 18, closedLegs: 2, input: { format: 'matrix', symmetric: false } };
  expect(json(['check', file, ...flags])).toMatchObject(expected);
});

test('a file above the limit is refused by its size', () => {
  // Sparse, and too large for Node to read at all.
  truncateSync(path(write('huge.csv', '')), 2 ** 32);
  const { status, stderr } = tsp(['bounds', 'huge.csv']);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/limit of 500 MB/)]);
});
