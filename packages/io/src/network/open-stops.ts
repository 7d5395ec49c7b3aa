import { nodeId, TspError, type Instance, type Network } from '@tsp/core-geometry';
import { checkGraph, checkObject } from '@tsp/internal';
import {
  decodeText,
  readTable,
  readTerminals,
  type DecodeOptions,
  type InstanceSource,
  type PointColumns,
  type SourcedNetwork,
} from '@tsp/io-formats';
import type { SnappedStops, Stop } from '@tsp/roads';
import { openInstance } from '../open-instance';
import { attempt } from './attempt';

export interface OpenStopsOptions extends DecodeOptions {
  readonly network: Network;
  readonly columns?: PointColumns;
  /** The key of the list of stops in JSON. */
  readonly matrix?: string;
  /** As for `snapStops`. */
  readonly maxSnap?: number;
}

export interface OpenedStops {
  readonly stops: SnappedStops;
  readonly source: InstanceSource;
}

/** One way to read the file. */
interface Reading {
  readonly stops: readonly Stop[];
  readonly source: InstanceSource;
}

const NODE_COLUMNS = ['node', 'nodeid'];
const POSITION_COLUMN = /(^|[^a-z])[xy]($|[^a-z])|lat|lon|east|north|coord|geom|wkt|pos|loc/i;
const NAME_COLUMNS = ['id', 'name', 'stop', 'stopid', 'label'];

/** Reads stops, as positions in any format or as node ids, and places them on a network. */
export async function openStops(
  content: Uint8Array | ArrayBuffer | string,
  options: OpenStopsOptions,
): Promise<OpenedStops> {
  checkObject(options, 'options', 'an object with the network');
  checkObject(options.network, 'the option network', 'a network, as from openNetwork');
  checkGraph(options.network.graph, 'network.graph');
  const { network, columns, onWarning, onNote } = options;
  const text = typeof content === 'string' ? content : await decodeText(content, options);
  const { snapStops } = await import('@tsp/roads');
  const place = ({ stops: given, source }: Reading): OpenedStops => {
    const stops = snapStops(network, given, options);
    warnOfStrangers(stops, options);
    return { stops, source };
  };
  const silent = { ...options, onWarning: undefined, onNote: undefined };
  const byNodes = (): OpenedStops => {
    const unused = (['columns', 'matrix', 'maxSnap'] as const).find(
      (key) => options[key] !== undefined,
    );
    const flag = unused === 'maxSnap' ? 'max-snap' : unused;
    if (flag) onWarning?.(`the stops are node ids, so --${flag} is ignored`);
    return place(readNodes(text, options));
  };

  const nodes = attempt(() => readNodes(text, silent));
  const hasNodes = !(nodes instanceof TspError);
  // Messages wait until it is known that the file holds positions.
  const messages: (() => void)[] = [];
  const positions = await readPositions(text, {
    ...options,
    onWarning: (message) => messages.push(() => onWarning?.(message)),
    onNote: (message) => messages.push(() => onNote?.(message)),
  }).catch((error: unknown) => (error instanceof TspError ? error : Promise.reject(error)));
  if (positions instanceof TspError) {
    if (hasNodes) return byNodes();
    throw isListOfNodes(text, silent) ? nodes : positions;
  }
  // A table of nodes may have further numbers, which are positions only if their header says so.
  const isPlaced =
    positions.stops[0].id !== undefined &&
    (positions.source.columns?.some((name) => POSITION_COLUMN.test(name)) ?? true);
  if (hasNodes && !columns && (!isPlaced || hasNodeColumn(text, silent))) return byNodes();
  const placed = attempt(() => place(positions));
  if (placed instanceof TspError) {
    const isOnMap = network.positions?.geographic && 'lat' in positions.stops[0];
    if (!hasNodes || columns || isOnMap) throw placed;
    onWarning?.(
      `the stops are taken as node ids, since their positions do not fit: ${placed.reason}`,
    );
    return place(nodes);
  }
  for (const say of messages) say();
  return placed;
}

/** But for TNTP, whose terminals are its zones, a network that names terminals was reduced to them. */
function warnOfStrangers(
  { nodes, ids }: SnappedStops,
  { network, onWarning }: OpenStopsOptions,
): void {
  if (!network.terminals?.length || (network as SourcedNetwork).source?.format === 'TNTP') return;
  const terminals = new Set(network.terminals);
  const strangers = [...nodes.keys()].filter((stop) => !terminals.has(nodes[stop]));
  if (strangers.length === 0) return;
  const others = strangers.length > 1 ? ` and ${strangers.length - 1} more` : '';
  onWarning?.(
    `the network was reduced for other terminals, so lengths may be too long for stop ${nodeId({ ids }, strangers[0])}${others}`,
  );
}

async function readPositions(text: string, options: OpenStopsOptions): Promise<Reading> {
  const { file, columns, matrix, delimiter, decimal, onWarning, onNote } = options;
  const { instance, source } = await openInstance(text, {
    ...{ file, columns, matrix, delimiter, decimal, onNote },
    // The network says what x and y are, and no metric applies.
    onWarning: (message) => message.includes('--metric') || onWarning?.(message),
  });
  const stops = stopsOf(instance);
  if (instance.fixedEdges.length > 0 || instance.route || instance.vehicleRouting) {
    onWarning?.('on a network, only the ids and positions of the stops are used');
  }
  if (stops) return { stops, source };
  const reason = 'this is a matrix; on a network, the stops are positions or node ids';
  throw new TspError('invalid-input', reason, { file });
}

function stopsOf({
  metric,
  coordinates,
  dimensions,
  nodeCount,
  ids,
}: Instance): Stop[] | undefined {
  if (dimensions === 0) return undefined;
  const isOnSphere = metric === 'GEO' || metric === 'GEOM' || metric === 'GREAT_CIRCLE';
  const degrees = (value: number): number =>
    metric === 'GEO' ? Math.trunc(value) + (5 * (value - Math.trunc(value))) / 3 : value;
  return Array.from({ length: nodeCount }, (_, node) => {
    const [first, second] = coordinates.subarray(dimensions * node);
    const place = isOnSphere
      ? { lat: degrees(first), lon: degrees(second) }
      : { x: first, y: second };
    return { id: ids?.[node], ...place };
  });
}

const isNodeHeader = (names: string[]): boolean =>
  names.some((name) => NODE_COLUMNS.includes(name));

function hasNodeColumn(text: string, options: OpenStopsOptions): boolean {
  const table = attempt(() => readTable(text, { ...options, isHeader: isNodeHeader }));
  return 'column' in table && table.column(NODE_COLUMNS) >= 0;
}

function isListOfNodes(text: string, options: OpenStopsOptions): boolean {
  if (/^\s*[[{<]/.test(text)) return false;
  const table = attempt(() => readTable(text, options));
  const isNarrow =
    'sample' in table && table.sample.every((row) => row.cells().filter(Boolean).length < 2);
  return isNarrow || hasNodeColumn(text, options);
}

/** One id a line, a table with a column of ids, or one with a name and a `node` for each stop. */
function readNodes(text: string, options: OpenStopsOptions): Reading {
  const { graph } = options.network;
  const nodes = readTerminals(text, { ...options, graph });
  const table = attempt(() =>
    readTable(text, { ...options, onWarning: undefined, isHeader: isNodeHeader }),
  );
  const [node, name] = [NODE_COLUMNS, NAME_COLUMNS].map((names) =>
    'column' in table ? table.column(names) : -1,
  );
  const rows = 'rows' in table && node >= 0 && name >= 0 ? [...table.rows] : [];
  const named = rows.map((row) => ({ id: row.text(name), node: row.text(node) }));
  const isUsable =
    rows.length > 0 && new Set(named.map(({ id }) => id).filter(Boolean)).size === rows.length;
  if (rows.length > 0 && !isUsable) {
    options.onWarning?.('some names are empty or repeated, so each node is one stop, under its id');
  }
  const stops = isUsable ? named : nodes.map((number) => ({ node: nodeId(graph, number) }));
  return { stops, source: { format: 'node ids' } };
}
