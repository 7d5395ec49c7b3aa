import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { nodeId, shortestPaths } from '@tsp/core-geometry';
import { readNetwork, readTerminals } from '@tsp/io-formats';
import { dataPath, releaseCommand, runTsp, scratchPath, type Run } from '../measure';
import type { Cell, Table } from '../table';
import type { Summary } from './cases';
import { scatteredTerminals } from './road-network';

const TWO_PERCENT = ['--max-error', '2%'];

/** A list of terminals at random, in the part of the network that holds the published ones. */
function moreTerminals(file: string, published: string, count: number): string {
  const { graph } = readNetwork(gunzipSync(readFileSync(file)).toString(), { undirected: true });
  const [first] = readTerminals(readFileSync(published, 'utf8'), { graph });
  const { distances } = shortestPaths(graph, first);
  const reached = scatteredTerminals(graph, 2 * count, count).filter(
    (node) => distances[node] < Infinity,
  );
  const list = scratchPath('terminals.txt');
  writeFileSync(
    list,
    reached
      .slice(0, count)
      .map((node) => `${nodeId(graph, node)}\n`)
      .join(''),
  );
  return list;
}

export function moscowTable(): Table {
  const file = dataPath('networks/moscow.csv.gz');
  const hundred = dataPath('networks/moscow-terminals-100.txt');
  const release = releaseCommand();
  const row = (terminals: string, flags: readonly string[], beside?: string): Cell[] => {
    const args = ['network', file, '--undirected', '--terminals', terminals, ...flags];
    const { summary, seconds, peakMegabytes } = runTsp<Summary>(args);
    const old: Run<Summary> | undefined = beside === undefined ? undefined : runTsp(args, beside);
    return [
      summary.terminals,
      flags.length > 0 ? `\`${flags.join(' ')}\`` : '',
      ...[summary.arcs, summary.worstStretch, seconds, peakMegabytes],
      ...(old
        ? [old.summary.arcs, old.seconds, old.peakMegabytes, seconds / old.seconds]
        : ['', '', '', '']),
    ];
  };
  return {
    title: 'Moscow, 411,992 nodes',
    method:
      'Terminals at random. Seconds are the wall time of the command, start-up and reading included. Release 0.1.0 ran on the same files straight after each row. The map is © OpenStreetMap contributors.',
    columns: [
      'Terminals',
      'Flags',
      'Arcs',
      'Worst stretch',
      'Seconds',
      'MB',
      'Release: arcs',
      'Seconds',
      'MB',
      'Time ratio',
    ],
    rows: [
      row(hundred, [], release),
      row(hundred, TWO_PERCENT, release),
      row(hundred, [...TWO_PERCENT, '--max-stretch', '1.25']),
      row(moreTerminals(file, hundred, 1000), TWO_PERCENT),
    ],
  };
}
