import { readFileSync } from 'node:fs';
import { dataPath, runTsp } from '../measure';
import type { Cell, Suite, Table } from '../table';
import { runGaEax, runLkh, type Trial } from '../tours/peers';
import { optimumOf, percent, tsplibPath } from '../tours/tsplib';

const THREADS = ['--threads', '2'];
/** A longer limit is run with one seed, not three, so that a table takes a few minutes. */
const THREE_SEEDS_UP_TO = 2;
/** Drilling, circuit boards, towns and clusters, from 1,000 to 6,000 points. */
const POINTS = [
  ...['pr1002', 'pcb1173', 'rl1304', 'nrw1379', 'fl1577', 'vm1748'],
  ...['u1817', 'd2103', 'pr2392', 'pcb3038', 'rl5915'],
];
const MONA_LISA_RECORD = 5_757_191;

const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value) / values.length;

/** The mean of `tsp solve` over the seeds from 1 on. */
function solve(path: string, seeds: number, timeLimit?: number): Trial {
  const limit = timeLimit === undefined ? [] : ['--time-limit', timeLimit.toFixed(2)];
  const runs = Array.from({ length: seeds }, (_, index) =>
    runTsp<Trial>(['solve', path, '--seed', String(index + 1), ...THREADS, ...limit]),
  );
  return {
    length: mean(runs.map(({ summary }) => summary.length)),
    seconds: mean(runs.map(({ seconds }) => seconds)),
  };
}

const seedsFor = (seconds: number): number => (seconds <= THREE_SEEDS_UP_TO ? 3 : 1);

function roads(): Table {
  const names = readFileSync(dataPath('road-matrices/lengths.txt'), 'utf8').match(/^[\w-]+/gm);
  const rows = (names ?? []).map((name): Cell[] => {
    const path = dataPath(`road-matrices/${name}.atsp`);
    const lkh = runLkh(path);
    const seeds = seedsFor(lkh.seconds / 2);
    const beside = ({ length, seconds }: Trial): Cell[] => [
      percent(length / lkh.length - 1),
      seconds,
    ];
    const [plain, timed] = [solve(path, 3), solve(path, seeds, lkh.seconds / 2)];
    return [name, lkh.length, lkh.seconds, ...beside(plain), ...beside(timed), seeds];
  });
  return {
    title: 'Tours on road matrices, beside LKH-3',
    method:
      "One run of LKH-3 (`LKH`) with its defaults, on one thread. Then `tsp solve` on two threads, which also computes its bound: with no other flag (mean of three seeds), and with half of LKH's time as `--time-limit` (mean of the seeds in the last column). Our lengths are given above LKH's, so less than 0 is shorter. Wall time of the whole process.",
    columns: [
      'Instance',
      'LKH',
      'Seconds',
      'No flags',
      'Seconds',
      'Half the time',
      'Seconds',
      'Seeds',
    ],
    rows,
  };
}

function points(): Table {
  const trials = POINTS.map((name) => {
    const peer = runGaEax(tsplibPath(name));
    const seeds = seedsFor(peer.seconds);
    const runs = [peer, solve(tsplibPath(name), seeds, peer.seconds)];
    const gaps = runs.map(({ length }) => length / optimumOf(name) - 1);
    const cells = runs.flatMap(({ seconds }, run) => [percent(gaps[run]), seconds]);
    return { gaps, row: [name, ...cells, seeds] };
  });
  const [peer, timed] = [0, 1].map((run) => percent(mean(trials.map(({ gaps }) => gaps[run]))));
  return {
    title: 'Tours on TSPLIB, beside GA-EAX',
    method:
      "Length above the optimum. One run of GA-EAX (`GA_EAX`) with a population of 100, on one thread. Then `tsp solve` on two threads, which also computes its bound, with GA-EAX's time as `--time-limit` (mean of the seeds given). Wall time of the whole process.",
    columns: ['Instance', 'GA-EAX', 'Seconds', '`tsp solve`', 'Seconds', 'Seeds'],
    rows: [...trials.map(({ row }) => row), ['Mean', peer, '', timed, '', '']],
  };
}

function quick(): Table {
  const rows = ['pr1002', 'fl1577', 'pcb3038', 'rl5915', 'd18512'].map((name): Cell[] => {
    const run = runTsp<Trial & { gap: number }>(['solve', tsplibPath(name), ...THREADS]);
    const { length, gap } = run.summary;
    return [name, percent(length / optimumOf(name) - 1), percent(gap), run.seconds];
  });
  return {
    title: 'Tours with no time limit',
    method: '`tsp solve` on two threads, one seed. Wall time of the whole process.',
    columns: ['Instance', 'Above the optimum', 'Proven gap', 'Seconds'],
    rows,
  };
}

function inTime(
  title: string,
  path: string,
  best: { length: number; is: string },
  limit: number,
): Table {
  const run = runTsp<Trial>(['solve', path, ...THREADS, '--time-limit', String(limit)]);
  const { length } = run.summary;
  return {
    title,
    method: `\`tsp solve --time-limit ${limit}\` on two threads, one seed. The ${best.is} is ${best.length.toLocaleString('en-US')}. Wall time of the whole process.`,
    columns: ['Length', `Above the ${best.is}`, 'Seconds', 'Peak MB'],
    rows: [[length, percent(length / best.length - 1), run.seconds, run.peakMegabytes]],
  };
}

export const suite: Suite = {
  quick,
  roads,
  points,
  towns: () =>
    inTime(
      'A tour of 18,512 towns (d18512)',
      tsplibPath('d18512'),
      { length: optimumOf('d18512'), is: 'optimum' },
      300,
    ),
  large: () =>
    inTime(
      'A tour of 100,000 points (mona-lisa100K)',
      dataPath('large/mona-lisa100K.tsp'),
      { length: MONA_LISA_RECORD, is: 'record' },
      600,
    ),
};
