import { EDGE_ENDS } from '../instance/column-names';
import { quote } from '../source';
import { filledWidth, type Row } from '../table/row';
import type { Table } from '../table/table';
import type { NetworkColumn } from './types';

const variants = (...stems: string[]): string[] =>
  stems.flatMap((stem) => [stem, `${stem}id`, `${stem}node`, `${stem}nodeid`]);

/** Plain names, best first. */
export const FROM = [
  ...EDGE_ENDS.from,
  ...variants('from', 'source', 'src', 'origin', 'start', 'init', 'tail'),
  'anode',
  'fnode',
  'o',
];
export const TO = [
  ...EDGE_ENDS.to,
  ...variants('to', 'target', 'dst', 'dest', 'destination', 'end', 'term', 'head'),
  'bnode',
  'tnode',
  'd',
];
export const LENGTH = [
  ...['length', 'distance', 'dist', 'len'].flatMap((stem) => [stem, `${stem}m`, `${stem}km`]),
  ...['weight', 'cost', 'traveltime', 'time', 'duration', 'freeflowtime'],
  ...['metres', 'meters', 'km', 'miles', 'seconds', 'minutes'],
];

export const namesEnds = (names: readonly string[]): boolean =>
  [FROM, TO].every((spellings) => spellings.some((name) => names.includes(name)));

export function chosenColumn(table: Table, wanted: NetworkColumn, flag: string): number {
  const top = table.header ?? table.sample[0];
  if (typeof wanted === 'number') {
    if (Number.isInteger(wanted) && wanted >= 1 && wanted <= top.width) return wanted - 1;
    return top.fail(`${flag} asks for column ${wanted}, but there are ${top.width}`);
  }
  const cells = table.header?.cells() ?? [];
  const column = cells.includes(wanted) ? cells.indexOf(wanted) : table.column([`${wanted}`]);
  return column >= 0 ? column : top.fail(`no column is named ${quote(`${wanted}`)} (${flag})`);
}

/** More cells than the first row has mean that one was split, and the rest are misplaced. */
export function refuseSurplus(row: Row, top: Row): void {
  if (row.width <= top.width || filledWidth(row) <= top.width) return;
  row.fail(
    `this row has ${row.width} cells, but line ${top.line} has ${top.width}; quote a cell that holds the delimiter or a decimal comma`,
  );
}
