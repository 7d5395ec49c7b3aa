import { idColumn } from '../instance/column-names';
import { quote, requireText, warnAt, type SourceOptions } from '../source';
import { filledWidth, type Row } from '../table/row';
import { readTable, type Table } from '../table/table';
import { unguard } from '../table/write';
import { FROM, namesEnds, refuseSurplus, TO } from './columns';
import { linesOf, placeAt } from './lines';
import { checkPairCount, NodeLookup } from './node-lookup';
import { isTntp, readTrips } from './tntp';
import type { NetworkPair, ReadOnNetworkOptions } from './types';

const TERMINAL = /^(terminal|node|zone|osm)(s|id|ids)?$/;
const WEIGHT = ['weight', 'demand', 'trips', 'flow', 'volume'];
const STRETCH = ['maxstretch', 'stretch', 'stretchlimit', 'limit'];

/** Reads one id a line, or a table with a column of ids. Repeats count once. */
export function readTerminals(text: string, options: ReadOnNetworkOptions): number[] {
  const lookup = new NodeLookup(options?.graph);
  requireText(text, options);
  const isKnown = (id: string): boolean => lookup.find(id) !== undefined;
  let entries = listedIds(text, options, { isKnown, below: 0 });
  const [first] = listedIds(text, options, { isKnown, below: 0 });
  if (!first) placeAt(options).fail('the file lists no nodes');
  let header: Row | undefined;
  if (!isKnown(first.id)) {
    const isHeader = (names: string[]): boolean => terminalColumn(names) >= 0;
    const table = readTable(text, { ...options, isHeader });
    const column = terminalColumn(table.names);
    if (table.header && column >= 0 && !isKnown(table.header.cells().join())) {
      header = table.header;
      entries =
        header.width === 1
          ? listedIds(text, options, { isKnown, below: header.line })
          : idsOf(table, column);
    }
  }
  const terminals = new Set<number>();
  for (const { id, line } of entries) terminals.add(lookup.require(id, line));
  if (terminals.size === 0) header?.fail('there are no rows below the header');
  lookup.finish(options);
  return [...terminals];
}

interface Entry {
  readonly id: string;
  readonly line: number;
}

function* listedIds(
  text: string,
  source: SourceOptions,
  { isKnown, below }: { isKnown: (id: string) => boolean; below: number },
): Generator<Entry> {
  for (const { text: whole, line } of linesOf(text, source)) {
    const id = isKnown(whole) ? whole : asCell(whole);
    if (line > below && (isKnown(id) || (id !== '' && id[0] !== '#'))) yield { id, line };
  }
}

function* idsOf({ rows }: Table, column: number): Generator<Entry> {
  for (const row of rows) yield { id: row.text(column), line: row.line };
}

/** A line as a spreadsheet saves a single cell: perhaps quoted, perhaps with empty cells after it. */
function asCell(line: string): string {
  let end = line.length;
  while (end > 0 && ',;\t '.includes(line[end - 1])) end--;
  const cell = line.slice(0, end);
  return unguard(/^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell);
}

function terminalColumn(names: readonly string[]): number {
  const column = names.findIndex((name) => TERMINAL.test(name));
  return column >= 0 ? column : (idColumn(names)?.column ?? -1);
}

/** Reads a table of from, to and perhaps weight and stretch limit, or a TNTP trip table. */
export function readPairs(text: string, options: ReadOnNetworkOptions): NetworkPair[] {
  requireText(text, options ?? {});
  const pairs = isTntp(text) ? readTrips(text, options) : readPairTable(text, options);
  if (pairs.length === 0) placeAt(options).fail('the file lists no pairs');
  return pairs;
}

function readPairTable(text: string, options: ReadOnNetworkOptions): NetworkPair[] {
  const lookup = new NodeLookup(options?.graph);
  const table = readTable(text, { ...options, isHeader: namesEnds });
  // Without a number or a known header, nothing has shown that spaces divide the cells.
  const undivided = table.sample.length > 0 && table.sample.every((row) => row.width === 1);
  if (undivided && !options.delimiter) return readPairTable(text, { ...options, delimiter: ' ' });
  const named = namesEnds(table.names);
  const columns = named
    ? [FROM, TO, WEIGHT, STRETCH].map((names) => table.column(names))
    : [0, 1, 2, 3];
  const rows = named ? table.rows : rowsWithoutHeader(text, table, { ...options, lookup });
  if (named) warnOfUnread(table, columns, options);
  const pairs: NetworkPair[] = [];
  for (const row of rows) {
    if (named && table.header) refuseSurplus(row, table.header);
    if (!named && filledWidth(row) > 4)
      row.fail('without a header, the columns are from, to, weight and max_stretch');
    const ids = columns.slice(0, 2).map((column) => row.text(column));
    checkPairCount(pairs, row);
    if (ids.includes('')) row.fail('a pair needs two ids');
    const [from, to] = ids.map((id) => lookup.require(id, row.line));
    const weight = optionalNumber(row, columns[2], { what: 'the weight', least: 0 });
    const maxStretch = optionalNumber(row, columns[3], { what: 'the stretch limit', least: 1 });
    pairs.push({
      from,
      to,
      ...(weight !== undefined && { weight }),
      ...(maxStretch && { maxStretch }),
    });
  }
  lookup.finish(options);
  return pairs;
}

/** Rows of ids that are words look like a header, or like a title above one. */
function rowsWithoutHeader(
  text: string,
  table: Table,
  options: ReadOnNetworkOptions & { lookup: NodeLookup },
): Iterable<Row> {
  const { header, rows } = readTable(text, {
    ...options,
    isHeader: (names) => names.filter(Boolean).length > 1,
  });
  if (!header || header.line > (table.sample[0]?.line ?? 0)) return table.rows;
  if (header.cells().some((id) => options.lookup.find(id) !== undefined)) {
    return (function* () {
      yield header;
      yield* rows;
    })();
  }
  return header.fail(
    `expected the header from,to or two ids of the network, but found ${header.cells().slice(0, 2).map(quote).join(' and ')}`,
  );
}

function warnOfUnread(
  { header, sample }: Table,
  columns: readonly number[],
  options: ReadOnNetworkOptions,
): void {
  if (!header || (columns[2] >= 0 && columns[3] >= 0)) return;
  const unread = header
    .cells()
    .find((cell, column) => cell && !columns.includes(column) && sample[0]?.isNumber(column));
  if (unread === undefined) return;
  warnAt(
    options,
    `the column ${quote(unread)} is not read; call it weight or max_stretch if it is one`,
    header.line,
  );
}

function optionalNumber(
  row: Row,
  column: number,
  { what, least }: { what: string; least: number },
): number | undefined {
  if (row.text(column) === '') return undefined;
  const value = row.number(column, what);
  return value >= least ? value : row.fail(`${what} is ${value}; it must be ${least} or more`);
}
