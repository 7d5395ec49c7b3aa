// Loaded for `tsp --help`: import no @tsp package here, except for types.
import type { OpenNetworkOptions } from '@tsp/io';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { numberFrom } from '../flags';

/** What `networkOptions` gives: how to read a network, and how stops get onto it. */
export interface ReadNetworkFlags extends Pick<
  OpenNetworkOptions,
  'profile' | 'length' | 'ends' | 'undirected'
> {
  readonly nodes?: string;
  readonly zones?: string;
  readonly maxSnap?: number;
}

export interface OnNetworkFlags extends ReadNetworkFlags {
  readonly network?: string;
}

function parseColumn(text: string): string | number {
  return /^\d+$/.test(text) ? Number(text) : text;
}

function parseEnds(text: string): (string | number)[] {
  const ends = text.split(',').map((end) => end.trim());
  if (ends.length === 2 && ends.every(Boolean)) return ends.map(parseColumn);
  throw new InvalidArgumentError('It must be two columns, as in Start,End or 2,3.');
}

export const networkOptions = (): Option[] => [
  new Option('--profile <who>', 'on OpenStreetMap, whose ways to use (default: car)').choices([
    'car',
    'bike',
    'foot',
  ]),
  new Option(
    '--length <what>',
    'on OpenStreetMap, distance (metres, the default) or time (seconds); otherwise the column of lengths',
  ).argParser(parseColumn),
  new Option('--undirected', 'read every link as two-way'),
  new Option('--ends <from,to>', "the columns of a link's start and end").argParser(parseEnds),
  new Option('--nodes <file>', 'where nodes lie: CSV, DIMACS .co, TNTP or GeoJSON'),
  new Option('--zones <file>', 'nodes that no route passes through, one id a line'),
  new Option(
    '--max-snap <metres>',
    'refuse a position further than this from the network (default: one plainly off the map)',
  ).argParser(numberFrom(0)),
];

export function addOnNetworkOptions(command: Command): Command {
  const network = new Option(
    '--network <file>',
    'lengths are shortest paths on this OpenStreetMap extract or other network; stops are positions or node ids',
  );
  for (const option of [network, ...networkOptions()]) {
    command.addOption(option.helpGroup('Stops on a network:'));
  }
  return command;
}
