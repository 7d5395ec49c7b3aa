import { TspError } from '@tsp/core-geometry';
import { openStops } from '@tsp/io';
import {
  readNodePositions,
  readPairs,
  readTerminals,
  type Network,
  type NetworkSource,
  type NodePositions,
} from '@tsp/io-formats';
import type { NetworkRequest } from '@tsp/network-reduction';
import type { SnappedStops } from '@tsp/roads';
import { loadNetwork } from '../../instance/load-network';
import { loadText, tableOptions } from '../../instance/text';
import { warn } from '../../io/messages';
import type { NetworkFlags } from './flags';

export interface Loaded {
  /** The network as its file has it. */
  readonly given: Network & { readonly source?: NetworkSource };
  /** With the terminals, zones and positions of all the files, and cut where stops lie on links. */
  readonly network: Network & { readonly terminals: readonly number[] };
  readonly stops?: SnappedStops;
  readonly request: NetworkRequest;
}

type Text = ReturnType<typeof tableOptions> & { readonly text: string };

const isWorkbook = (path = ''): boolean => /\.xls[xm]$/i.test(path);

export async function load(file: string, flags: NetworkFlags): Promise<Loaded> {
  const { twoWay, maxStretch, maxError, maxArcs } = flags;
  const sheetOf = isWorkbook(flags.terminals) && !isWorkbook(file) ? flags.terminals : file;
  const flagsFor = (path: string): NetworkFlags =>
    path === sheetOf ? flags : { ...flags, sheet: undefined };
  const texts: (Text | undefined)[] = [];
  for (const path of [flags.terminals, flags.pairs, flags.zones, flags.nodes]) {
    texts.push(
      path === undefined
        ? undefined
        : { ...tableOptions(path, flags), text: await loadText(path, flagsFor(path)) },
    );
  }
  const [listed, paired, zoned, placed] = texts;
  const naming = [listed, paired, zoned].map((each) => each?.text ?? '');
  const given: Loaded['given'] = await loadNetwork(file, flagsFor(file), naming);
  warnOfIdleDialect(flags, given, texts);

  const { graph } = given;
  const zones = [
    ...(given.zones ?? []),
    ...(zoned ? readTerminals(zoned.text, { ...zoned, graph }) : []),
  ];
  const positions =
    placed && readNodePositions(placed.text, { ...placed, graph, columns: flags.columns });
  const whole = { ...(positions ? withPositions(given, positions) : given), zones };
  const {
    network,
    terminals: own,
    stops,
  } = listed
    ? await place(listed, whole, flags)
    : { network: whole, terminals: paired ? [] : given.terminals, stops: undefined };
  const pairs = paired && readPairs(paired.text, { ...paired, graph: network.graph });
  if (!pairs && !own?.length) {
    throw new TspError(
      'invalid-input',
      'say which distances matter with --terminals FILE or --pairs FILE',
    );
  }
  const terminals = new Set(own);
  for (const { from, to } of pairs ?? []) terminals.add(from).add(to);
  const limits = { maxStretch, maxError, maxArcs };
  return {
    given,
    network: { ...network, terminals: [...terminals] },
    stops,
    request: { terminals: [...terminals], pairs, zones, oneWay: !twoWay, twoWay, ...limits },
  };
}

/** Terminals are node ids, or stops that snap to the network. */
async function place(
  listed: Text,
  network: Network,
  flags: NetworkFlags,
): Promise<{ network: Network; terminals: readonly number[]; stops?: SnappedStops }> {
  const { maxSnap } = flags;
  const columns = flags.nodes === undefined ? flags.columns : undefined;
  const isPlainList =
    !columns && maxSnap === undefined && !/[\s,;|<[{]/.test(listed.text.replace(/[\r\n]/g, ''));
  if (isPlainList)
    return { network, terminals: readTerminals(listed.text, { ...listed, graph: network.graph }) };
  const { stops } = await openStops(listed.text, { ...listed, network, columns, maxSnap });
  return { network: stops.network, terminals: [...stops.nodes], stops };
}

/** Bends belong with the network's own positions, so they go if `--nodes` puts a node elsewhere. */
function withPositions(network: Network, positions: NodePositions): Network {
  const { links, positions: own } = network;
  const isElsewhere = (value: number, index: number): boolean =>
    Math.abs(value - positions.coordinates[index]) > 1e-4 * Math.max(1, Math.abs(value));
  if (!links?.bends || !own?.coordinates.some(isElsewhere)) return { ...network, positions };
  warn("--nodes puts nodes elsewhere than the network's lines do, so their bends are left out");
  return { ...network, positions, links: { ...links, bends: undefined } };
}

function warnOfIdleDialect(
  { delimiter, decimal }: NetworkFlags,
  { source }: Loaded['given'],
  texts: readonly (Text | undefined)[],
): void {
  // The reader of a map says so itself.
  if (!source || source.format === 'table' || source.format.startsWith('OpenStreetMap')) return;
  const holds = (test: (text: string) => boolean): boolean =>
    texts.some((each) => each && test(each.text));
  if (delimiter && !holds((text) => text.includes(delimiter)))
    warn('--delimiter is not used: no file is a table');
  if (decimal && !holds((text) => /\d[.,]\d/.test(text)))
    warn('--decimal is not used: no table has a decimal mark');
}
