import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  closeSync,
  openSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { gzipSync } from 'node:zlib';
import { openInstance } from '@tsp/io';
import { runTsp, scratchPath, tspCommand } from '../measure';
import { csv } from '../reading/csv';
import { feature, INPUTS, secondsOf } from '../reading/inputs';
import type { Cell, Suite, Table } from '../table';

function readingSeconds(bytes: Uint8Array, nodeCount: number): Promise<number> {
  return secondsOf(async () => {
    const found = (await openInstance(bytes)).instance.nodeCount;
    if (found !== nodeCount) throw new Error(`read ${found} of ${nodeCount} nodes`);
  });
}

async function speed(): Promise<Table> {
  const rows: Cell[][] = [];
  for (const input of INPUTS) {
    const [quarter, full] = input.sizes;
    const quarterSeconds = await readingSeconds(input.make(quarter), quarter);
    const bytes = input.make(full);
    const seconds = await readingSeconds(bytes, full);
    rows.push([input.name, full, bytes.length / 1e6, seconds, seconds / quarterSeconds]);
  }
  return {
    title: 'Reading large files',
    method:
      'CPU time of `openInstance`, from bytes in memory to a checked instance. Growth is the time over that for a quarter of the numbers: linear reading gives 4, quadratic 16.',
    columns: ['Input', 'Nodes', 'MB', 'Seconds', 'Growth'],
    rows,
  };
}

function refusal(name: string, content: string | Uint8Array, size?: number): Cell[] {
  const file = scratchPath('refused');
  writeFileSync(file, content);
  if (size) truncateSync(file, size);
  const input = name.includes('stdin') ? openSync(file, 'r') : undefined;
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    [tspCommand, 'reduce', input ? '-' : file],
    {
      encoding: 'utf8',
      stdio: [input ?? 'ignore', 'pipe', 'pipe'],
    },
  );
  if (input) closeSync(input);
  if (status !== 2 || !/limit|cut short/.test(stderr)) throw new Error(`${name}: ${stderr}`);
  return [name, (performance.now() - start) / 1000];
}

function refusals(): Table {
  const matrix = 'DIMENSION: 20000\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 1 2\n';
  const endless = Buffer.concat(Array<Buffer>(1000).fill(gzipSync(Buffer.alloc(1e7, '1'))));
  const points = `{"type":"MultiPoint","coordinates":[${'[1,2],'.repeat(1e7)}[1,2]]}`;
  return {
    title: 'Refusing oversized input',
    method: 'The whole `tsp reduce` process, until it exits with code 2.',
    columns: ['Input', 'Seconds'],
    rows: [
      refusal('A header that claims 10¹² nodes', 'DIMENSION: 1000000000000\n'),
      refusal('Three numbers that claim a 3.2 GB matrix', matrix),
      refusal('A file of 2 GB', '', 2e9),
      refusal('2 GB on stdin', '', 2e9),
      refusal('A gzip of 10 GB', endless),
      refusal('A MultiPoint of 10,000,001 points', points),
    ],
  };
}

function memory(): Table {
  const [count, piece] = [4_200_000, 100_000];
  const [file, tour] = [scratchPath('large.geojson'), scratchPath('large.tour')];
  writeFileSync(file, '{"type":"FeatureCollection","features":[');
  for (let first = 0; first < count; first += piece) {
    const degrees = (node: number): string => ((first + node) / 1e5).toFixed(6);
    const features = Array.from({ length: piece }, (_, node) =>
      feature(first + node + 1, degrees(node), degrees(node)),
    );
    appendFileSync(file, features.join() + (first + piece < count ? ',' : ']}'));
  }
  writeFileSync(tour, Array.from({ length: count }, (_, node) => node + 1).join('\n'));
  const { peakMegabytes } = runTsp(['check', file, '--tour', tour]);
  return {
    title: 'Reading a file near the limit',
    method: 'The whole process of `tsp check` with a tour, on GeoJSON points with ids.',
    columns: ['Nodes', 'MB', 'Peak MB'],
    rows: [[count, statSync(file).size / 1e6, peakMegabytes]],
  };
}

export const suite: Suite = { speed, csv, refusals, memory };
