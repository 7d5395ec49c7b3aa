import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { dataPath, scratchPath, tspCommand } from '../measure';
import type { Cell, Suite, Table } from '../table';

const SECONDS_BEFORE_SIGNAL = [0.7, 2, 4];
const MOST_SECONDS = 15;

const LINES = [
  'reduce tsplib/pla85900.tsp -o out.edg',
  'reduce tsplib/d18512.tsp --threads 1 -o out.edg',
  'reduce tsplib/pr1002.tsp --effort max -o out.edg',
  'rays large/mona-lisa100K.tsp -o out.edg',
  'solve tsplib/pla85900.tsp --time-limit 60 -o out.tour',
  'solve tsplib/d18512.tsp --exact -o out.tour',
  'solve tsplib/pr1002.tsp --exact -o out.tour',
  'bounds tsplib/pla85900.tsp',
  'network networks/moscow.csv.gz --undirected --terminals networks/moscow-terminals-100.txt --max-error 1%',
];

/** `undefined` if the command was done before the signal. */
async function secondsToStop(args: readonly string[], wait: number): Promise<number | undefined> {
  const options = { cwd: scratchPath(''), stdio: 'ignore' } as const;
  const child = spawn(process.execPath, [tspCommand, ...args], options);
  const exited = once(child, 'exit');
  await Promise.race([exited, sleep(1000 * wait)]);
  if (child.exitCode === 2) throw new Error(`tsp ${args.join(' ')} was refused`);
  if (!child.kill('SIGTERM')) return undefined;
  const start = performance.now();
  const last = setTimeout(() => child.kill('SIGKILL'), 1000 * MOST_SECONDS);
  await exited;
  clearTimeout(last);
  return (performance.now() - start) / 1000;
}

async function signal(): Promise<Table> {
  const rows: Cell[][] = [];
  for (const line of LINES) {
    const args = line.split(' ').map((word) => (word.includes('/') ? dataPath(word) : word));
    const row: Cell[] = [`\`${line.replace(/\S+\//g, '')}\``];
    for (const wait of SECONDS_BEFORE_SIGNAL) row.push((await secondsToStop(args, wait)) ?? 'done');
    rows.push(row);
  }
  return {
    title: 'How soon a command stops',
    method:
      'Seconds from SIGTERM until `tsp` has exited, with the writing of its result; one run a cell. ' +
      `A run is killed after ${MOST_SECONDS} s.`,
    columns: ['Command', ...SECONDS_BEFORE_SIGNAL.map((wait) => `Signal at ${wait} s`)],
    rows,
  };
}

export const suite: Suite = { signal };
