import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readTable } from '@tsp/io-formats';
import { expect, test } from 'vitest';
import { workspace } from './support/tsp';

interface Case {
  args: string[];
  length?: number;
  totalDistance?: number;
  says?: string;
  exit?: number;
  noZeroLengths?: boolean;
}

const folder = fileURLToPath(new URL('./fixtures/cases/', import.meta.url));
const cases: Case[] = JSON.parse(readFileSync(`${folder}expected.json`, 'utf8'));
const { tsp, read } = workspace();

/** The sum of the shortest distances between all nodes of a network file. */
function totalDistance(csv: string) {
  const arcs = Array.from(readTable(csv).rows, (row) => row.cells());
  const ids = [...new Set(arcs.flatMap(([from, to]) => [from, to]))];
  const distance = ids.map((from) => ids.map((to) => (from === to ? 0 : Infinity)));
  for (const [from, to, length] of arcs) {
    const [u, v] = [ids.indexOf(from), ids.indexOf(to)];
    distance[u][v] = Math.min(distance[u][v], Number(length));
  }
  for (const via of ids.keys()) {
    for (const row of distance) {
      for (const to of ids.keys()) row[to] = Math.min(row[to], row[via] + distance[via][to]);
    }
  }
  return distance.flat().reduce((sum, length) => sum + length);
}

// Where expected.json would accept a refusal as well (`orSays`), the right answer is required.
test.each(cases.map((each) => [each.args.join(' '), each] as const))('%s', (_, expected) => {
  const args = expected.args.map((arg) => (/^(?!OUT).+\.\w+$/.test(arg) ? folder + arg : arg));
  const threads = /solve|reduce/.test(args[0]) ? ['--threads', '1'] : [];
  const { status, stdout, stderr } = tsp([...args, ...threads, '--json']);
  expect(status, stderr).toBe(expected.exit ?? 0);
  if (expected.says)
    expect(stderr.replaceAll(folder + expected.args[1], '')).toMatch(
      new RegExp(expected.says, 'i'),
    );
  if (expected.length) expect(JSON.parse(stdout).length / expected.length).toBeCloseTo(1, 6);
  if (expected.totalDistance) expect(totalDistance(read('OUT.csv'))).toBe(expected.totalDistance);
  if (expected.noZeroLengths) expect(read('OUT.edg')).toMatch(/^\d+ \d+\n(\d+ \d+ [1-9]\d*\n)+$/);
});
