import { MOST_NODES, quote, warnAt, type SourceOptions } from '../source';
import { plainName } from '../table/table';
import { GraphBuilder, MOST_LINKS } from './builder';
import { decimalAt, linesOf, placeAt, type Line, type Place } from './lines';
import { checkPairCount, NodeLookup } from './node-lookup';
import type {
  FileNetwork,
  NetworkColumn,
  NetworkFormat,
  NetworkPair,
  ReadNetworkOptions,
  ReadOnNetworkOptions,
} from './types';

const COLUMNS = [
  'init_node',
  'term_node',
  'capacity',
  'length',
  'free_flow_time',
  'b',
  'power',
  'speed',
  'toll',
  'link_type',
];
/** By how much the trips may differ from their stated total, which is rounded. */
const TOTAL_TOLERANCE = 1e-4;

export function isTntp(text: string): boolean {
  for (const line of linesOf(text, {})) {
    if (line.text[0] !== '~') return /^<(NUMBER|FIRST|TOTAL|ORIGINAL|END) [^>]*>/i.test(line.text);
  }
  return false;
}

/** A file's `<KEY> value` lines and last `~` comment, as far as `body` has been read. */
class TntpFile {
  comment = '';
  last: Place;
  private readonly metadata = new Map<string, { line: Line; value: string }>();

  constructor(
    private readonly text: string,
    private readonly source: SourceOptions,
  ) {
    this.last = placeAt(source);
  }

  *body(): Generator<Line> {
    for (const line of linesOf(this.text, this.source)) {
      this.last = line;
      const entry = /^<([^>]*)>(.*)$/.exec(line.text);
      if (entry) this.metadata.set(plainName(entry[1]), { line, value: entry[2].trim() });
      else if (line.text[0] === '~') this.comment = line.text.slice(1).trim();
      else yield line;
    }
  }

  count(key: string, most: number): number | undefined {
    const entry = this.metadata.get(plainName(key));
    return entry?.line.whole(entry.value, `<${key}>`, [0, most]);
  }

  decimal(key: string): number | undefined {
    const entry = this.metadata.get(plainName(key));
    return entry && decimalAt(entry.line, entry.value, `<${key}>`);
  }

  nodeCount(): number {
    const hint = this.metadata.has('totalodflow') ? '; a trip table goes to --pairs' : '';
    return (
      this.count('NUMBER OF NODES', MOST_NODES) ??
      this.last.fail(`<NUMBER OF NODES> is missing${hint}`)
    );
  }
}

/** Reads a `_net.tntp` file. Its zones are its terminals. */
function readTntp(text: string, options: ReadNetworkOptions): FileNetwork {
  const file = new TntpFile(text, options);
  const builder = new GraphBuilder();
  let layout: { nodes: number; column: number; closed: boolean } | undefined;
  for (const line of file.body()) {
    const closed = line.text.endsWith(';');
    layout ??= { nodes: file.nodeCount(), column: lengthColumn(file, options.length), closed };
    if (layout.closed && !closed) line.fail('this row does not end in ";"; is the file cut short?');
    const fields = (closed ? line.text.slice(0, -1) : line.text).split(/\s+/);
    const from = line.whole(fields[0], 'the tail', [1, layout.nodes]) - 1;
    const to = line.whole(fields[1], 'the head', [1, layout.nodes]) - 1;
    const length = decimalAt(line, fields[layout.column], 'the length');
    builder.add({ from, to, length, back: options.undirected ? length : Infinity }, line);
  }
  const nodes = layout?.nodes ?? file.nodeCount();
  const links = file.count('NUMBER OF LINKS', MOST_LINKS) ?? builder.linkCount;
  builder.checkCounts({ nodes, links }, file.last);
  const first = (count: number): number[] => Array.from({ length: count }, (_, node) => node);
  return {
    graph: builder.build({ nodeCount: nodes }),
    zones: first((file.count('FIRST THRU NODE', nodes + 1) || 1) - 1),
    terminals: first(file.count('NUMBER OF ZONES', nodes) ?? 0),
    columns: { length: `${options.length ?? 'length'}` },
  };
}

export const tntp: NetworkFormat = { name: 'TNTP', recognises: isTntp, read: readTntp };

/** By number, by the file's own heading, or by the standard name. */
function lengthColumn({ comment, last }: TntpFile, wanted: NetworkColumn = 'length'): number {
  if (typeof wanted === 'number') {
    return Number.isInteger(wanted) && wanted > 2
      ? wanted - 1
      : last.fail('lengths start at column 3 (--length)');
  }
  const headings = comment.split(comment.includes('\t') ? /\t+/ : / +/).map(plainName);
  const own =
    /^(init|tail|from)/.test(headings[0]) && (comment.includes('\t') || headings[1] !== 'node');
  const name = plainName(`${wanted}`).replace(/^(time|fft|fftt)$/, 'freeflowtime');
  for (const names of [own ? headings : [], COLUMNS.map(plainName)]) {
    if (name !== '' && names.indexOf(name) >= 2) return names.indexOf(name);
  }
  const known = COLUMNS.slice(2).join(', ');
  return last.fail(`no column is named ${quote(`${wanted}`)} (--length); TNTP has ${known}`);
}

/** Reads a `_trips.tntp` file: a pair for each origin and other destination with trips. */
export function readTrips(text: string, options: ReadOnNetworkOptions): NetworkPair[] {
  const file = new TntpFile(text, options);
  const lookup = new NodeLookup(options.graph);
  const pairs: NetworkPair[] = [];
  let origin: string | undefined;
  let sum = 0;
  for (const line of file.body()) {
    const heading = /^origin\s+(\S+)$/i.exec(line.text);
    origin =
      heading?.[1] ?? origin ?? line.fail(`expected "Origin", but found ${quote(line.text)}`);
    for (const entry of heading ? [] : line.text.split(';')) {
      const [destination, trips, surplus] = entry.split(':').map((part) => part.trim());
      if (destination === '' && trips === undefined) continue;
      if (surplus !== undefined)
        line.fail(`expected "DESTINATION : TRIPS;", but found ${quote(entry)}`);
      const weight = decimalAt(line, trips, `the number of trips to ${quote(destination)}`);
      if (weight < 0) line.fail(`the number of trips to ${quote(destination)} is negative`);
      sum += weight;
      if (weight === 0 || origin === destination) continue;
      const [from, to] = [origin, destination].map((id) => lookup.require(id, line.line));
      checkPairCount(pairs, line);
      pairs.push({ from, to, weight });
    }
  }
  lookup.finish(options);
  const total = file.decimal('TOTAL OD FLOW') ?? sum;
  if (Math.abs(total - sum) > TOTAL_TOLERANCE * total) {
    const reason = `the trips add up to ${Number(sum.toPrecision(12))}, but <TOTAL OD FLOW> is ${total}`;
    const complete = Number(origin) === file.count('NUMBER OF ZONES', MOST_NODES);
    if (sum < total && !complete) file.last.fail(`${reason}; is the file cut short?`);
    warnAt(options, reason);
  }
  return pairs;
}
