import { quote } from '../source';
import { filledWidth, type Row } from '../table/row';
import { plainName, readTable, type Table } from '../table/table';
import { chosenColumn, FROM, LENGTH, namesEnds, refuseSurplus, TO } from './columns';
import { Junctions } from './junctions';
import { placeAt, type Spot } from './lines';
import { assignRoles, type Fields } from './link-fields';
import { LinkReader } from './link-reader';
import { joined, reversedShape, type Shape } from './shapes';
import type { FileNetwork, NetworkFormat, ReadNetworkOptions } from './types';
import { isProjectedWkt, isWktLine, readWktLines } from './wkt-lines';

const GEOMETRY = /^(wkt|wktgeom|geom|geometry|thegeom|geomway|geomwkt|geometrywkt|shape)$/;

/** A table with a link on each row, which names its ends or draws its line in WKT. */
export const edgeList: NetworkFormat = {
  name: 'table',
  takesEnds: true,
  recognises: () => true,
  read: readEdgeList,
};

function readEdgeList(text: string, options: ReadNetworkOptions): FileNetwork {
  const table = readTable(text, { ...options, isHeader: headerTest(options) });
  if (table.sample.length === 0) (table.header ?? placeAt(options)).fail('the file has no links');
  const top = table.header ?? table.sample[0];
  const fields: Fields = {
    ...placeAt(options, top.line),
    noun: 'column',
    names: table.header?.cells() ?? top.cells().map((_, column) => `${column + 1}`),
    sample: (column) => table.sample.map((row) => row.text(column)),
  };
  const geometry = geometryColumn(table, fields);
  const ends = endColumns(table, fields, { ...options, drawn: geometry >= 0 });
  const isBare = geometry < 0 && options.length === undefined;
  const length = isBare ? thirdColumn(table, ends) : askedLength(table, options);
  if (new Set([...ends, length]).size <= ends.length) {
    top.fail('from, to and length must be three different columns');
  }
  const roles = assignRoles(fields, options, { taken: [...ends, geometry], length });
  if (!roles.length && geometry < 0) top.fail('found no column of lengths; name it with --length');

  const placeOf = (line: number): Spot => placeAt(options, line);
  const reader = new LinkReader({ fields, roles, options, twoWay: ends.length === 0, placeOf });
  const partsOf = (row: Row): Shape[] => readWktLines(row.text(geometry), row);
  const projected = table.sample.some((row) => isProjectedWkt(row.text(geometry)));
  // GMNS says here that a line is drawn from its end to its start.
  const drawnFrom = table.column(['dirflag']);
  const junctions = new Junctions(projected);
  if (ends.length === 0) {
    for (const row of table.rows) for (const part of partsOf(row)) junctions.see(part);
  }
  const { builder } = reader;
  for (const row of table.rows) {
    refuseSurplus(row, top);
    if (ends.length === 0) {
      reader.addUnnamed(row, partsOf(row), { junctions });
      continue;
    }
    const from = builder.nodeFor(row.text(ends[0]), row);
    const to = builder.nodeFor(row.text(ends[1]), row);
    const line = geometry < 0 ? undefined : joined(partsOf(row));
    const shape = line && row.text(drawnFrom) === '-1' ? reversedShape(line) : line;
    reader.add(row, { from, to, shape });
  }
  const [from, to] = ends.map((column) => fields.names[column]);
  const columns = { from, to, geometry: fields.names[geometry] };
  return {
    ...reader.finish({ columns, ...(projected && { geographic: false }) }),
    ...ownMarks(table),
  };
}

function headerTest({ ends }: ReadNetworkOptions): (names: string[]) => boolean {
  const given = (ends ?? []).flatMap((end) => (typeof end === 'string' ? plainName(end) : []));
  if (given.length > 0) return (names) => given.every((name) => names.includes(name));
  return (names) => namesEnds(names) || names.some((name) => GEOMETRY.test(name));
}

/** The column of lines, or -1. */
function geometryColumn({ sample, names }: Table, fields: Fields): number {
  const holds = (column: number, test: (text: string) => boolean): boolean =>
    sample.some((row) => test(row.text(column)));
  const column = fields.names.findIndex((_, at) => holds(at, isWktLine));
  if (column >= 0) return column;
  const named = names.findIndex((name) => GEOMETRY.test(name));
  // OSMnx leaves the cell of a straight link empty.
  if (named < 0 || !holds(named, Boolean)) return named;
  fields.warn(
    `the column ${quote(fields.names[named])} is not read: it holds no WKT lines (ST_AsText makes them)`,
  );
  return -1;
}

/** None, if the links are to be joined by their lines. */
function endColumns(
  table: Table,
  fields: Fields,
  options: ReadNetworkOptions & { drawn: boolean },
): number[] {
  if (options.ends) return options.ends.map((end) => chosenColumn(table, end, '--ends'));
  if (namesEnds(table.names)) return [table.column(FROM), table.column(TO)];
  if (options.drawn) return [];
  if (filledWidth(table.header ?? table.sample[0]) !== 3 || table.column([...FROM, ...TO]) >= 0) {
    fields.fail(
      'expected the columns from, to and length; say which they are with --ends and --length',
    );
  }
  const named = table.column(LENGTH);
  const length = askedLength(table, options) ?? (named >= 0 ? named : 2);
  const ends = [0, 1, 2].filter((column) => column !== length);
  if (table.header) {
    const [from, to] = ends.map((column) => quote(fields.names[column]));
    fields.warn(`${from} and ${to} are read as from and to; --ends settles it`);
  }
  return ends;
}

/** The column that `--length` gives. A name that none has may stand for a column for each way. */
function askedLength(table: Table, { length }: ReadNetworkOptions): number | undefined {
  const isStem = typeof length === 'string' && table.header && table.column([length]) < 0;
  return length === undefined || isStem ? undefined : chosenColumn(table, length, '--length');
}

/** Of three columns, the one that is no end, unless its name speaks against it. */
function thirdColumn(table: Table, ends: readonly number[]): number | undefined {
  const [other] = [0, 1, 2].filter((column) => !ends.includes(column));
  const isOnlyOther = filledWidth(table.header ?? table.sample[0]) === 3;
  return isOnlyOther && !/^(.*id|key|.*way|dir.*|name)$/.test(table.names[other] ?? '')
    ? other
    : undefined;
}

/** What `writeNetworkCsv` says in its first row about the whole network. */
function ownMarks(table: Table): Pick<FileNetwork, 'unit' | 'credit'> {
  if (table.names.slice(0, 4).join() !== 'from,to,length,via') return {};
  const [unit, credit] = ['unit', 'credit'].map((name) =>
    table.sample[0].text(table.column([name])),
  );
  return { ...(unit && { unit }), ...(credit && { credit }) };
}
