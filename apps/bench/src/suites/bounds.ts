import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { heldKarpBound } from '@tsp/bounds';
import { readTsplib } from '@tsp/io-tsplib';
import { bound, type BoundMethod, type Bounds } from '@tsp/pipeline';
import { dataPath, peerPath, runPeer, runTsp, scratchPath, type Run } from '../measure';
import type { Suite, Table } from '../table';
import { figure, optimumOf, percent, readInstance, tsplibPath } from '../tours/tsplib';

/** LKH's ascent alone: its bound, and the CPU seconds that it reports. */
function lkhAscent(file: string): { bound: number; seconds: number } {
  const parameters = scratchPath('ascent.par');
  writeFileSync(parameters, `PROBLEM_FILE = ${file}\nRUNS = 1\nMAX_TRIALS = 0\n`);
  const { output } = runPeer(peerPath('LKH'), [parameters]);
  return {
    bound: figure(output, /Lower bound = ([\d.]+)/),
    seconds: figure(output, /Ascent time = ([\d.]+)/),
  };
}

const runHeldKarp = (file: string): Run<Bounds> => runTsp(['bounds', file, '--method', 'hk']);

function heldKarp(): Table {
  const rows = ['pr1002', 'pcb3038', 'fnl4461'].map((name) => {
    const theirs = lkhAscent(tsplibPath(name));
    const { summary, cpuSeconds } = runHeldKarp(tsplibPath(name));
    const above = percent(summary.lowerBound / theirs.bound - 1);
    const seconds = [cpuSeconds, theirs.seconds, cpuSeconds / theirs.seconds];
    return [name, optimumOf(name), summary.lowerBound, theirs.bound, above, ...seconds];
  });
  return {
    title: 'The Held-Karp bound',
    method:
      "`tsp bounds --method held-karp`, the whole process, beside LKH-3's ascent alone, in CPU seconds.",
    columns: ['Instance', 'Optimum', 'Bound', 'LKH', 'Above LKH', 'Seconds', 'LKH', 'Time ratio'],
    rows,
  };
}

async function roads(): Promise<Table> {
  const lines = readFileSync(dataPath('road-matrices/lengths.txt'), 'utf8').trim().split('\n');
  const rows = [];
  for (const [name, best] of lines.map((line) => line.split(/:? /))) {
    const file = dataPath(`road-matrices/${name}.atsp`);
    const theirs = lkhAscent(file);
    const [{ value, seconds: cold }] = runHeldKarp(file).summary.methods;
    const instance = readTsplib(readFileSync(file, 'utf8'));
    let warm = Infinity;
    for (let run = 0; run < 3; run++) {
      const start = performance.now();
      await heldKarpBound(instance);
      warm = Math.min(warm, (performance.now() - start) / 1000);
    }
    const above = percent(value / theirs.bound - 1);
    rows.push([name, Number(best), value, theirs.bound, above, cold, warm, theirs.seconds]);
  }
  return {
    title: 'The Held-Karp bound on one-way roads',
    method:
      "The ascent beside LKH-3's, each without reading the file, in seconds. Cold is what `tsp bounds --method held-karp` reports, in a new process that has yet to compile the code. Warm is the best of three calls of `heldKarpBound` in one process.",
    columns: ['Instance', 'Best tour', 'Bound', 'LKH', 'Above LKH', 'Cold', 'Warm', 'LKH'],
    rows,
  };
}

async function validity(): Promise<Table> {
  const names = readdirSync(dataPath('tsplib'))
    .filter((file) => file.endsWith('.tsp') && figure(file, /(\d+)/) <= 5000)
    .map((file) => file.slice(0, -'.tsp'.length));
  const tallies = new Map<BoundMethod, { ratios: number[]; wrong: number }>();
  for (const name of names) {
    const optimum = optimumOf(name);
    const { methods } = await bound(readInstance(name), { methods: 'all' });
    for (const { method, kind, value } of methods) {
      const tally = tallies.get(method) ?? { ratios: [], wrong: 0 };
      tallies.set(method, tally);
      tally.ratios.push(value / optimum);
      tally.wrong += Number(kind === 'lower' ? value > optimum : value < optimum);
    }
  }
  const rows = [...tallies].map(([method, { ratios, wrong }]) => {
    ratios.sort((a, b) => a - b);
    const spread = [0, ratios.length >> 1, ratios.length - 1].map((at) => ratios[at].toFixed(4));
    return [method, ratios.length, wrong, ...spread];
  });
  return {
    title: 'Every bound on TSPLIB',
    method: `All methods on the ${names.length} symmetric instances of up to 5,000 nodes, as a multiple of the optimum. The row-sum bound is withheld where a matrix breaks the triangle inequality.`,
    columns: ['Method', 'Instances', 'Wrong side', 'Least', 'Median', 'Most'],
    rows: rows.sort((a, b) => Number(a[4]) - Number(b[4])),
  };
}

export const suite: Suite = { 'held-karp': heldKarp, roads, validity };
