import { quote, warnAt } from '../source';
import type { Row } from '../table/row';
import type { Table } from '../table/table';
import type { ReadInstanceOptions } from './options';

/** Coordinates in the order of their cell, or east before north if the cell itself says which. */
interface Position {
  readonly values: number[];
  readonly says?: 'axes' | 'degrees';
}

/** A column whose cells each hold a whole position. */
export interface PositionColumn {
  readonly geographic: boolean;
  readonly dimensions: number;
  /** East, north and perhaps height. */
  read(row: Row): number[];
}

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const WKT = new RegExp(
  String.raw`^(?:SRID=(\d+);\s*)?(?:MULTI)?POINT\s*(Z?M?)\s*\(+\s*(${NUMBER}(?:\s+${NUMBER}){1,3})\s*\)+$`,
  'i',
);
const PAIR = new RegExp(
  String.raw`^[([]?\s*(${NUMBER})°?(?:\s*[,;/]\s*|\s+)(${NUMBER})°?(?:\s*,\s*(${NUMBER}))?\s*[)\]]?$`,
  'i',
);
const PAIR_WITH_COMMAS = /^[([]?([+-]?\d+,\d+)(?:\s*[;/]\s*|,?\s+)([+-]?\d+,\d+)[)\]]?$/;
const ANGLE = String.raw`([\d.]+)\s*(?:[°º]\s*(?:([\d.]+)\s*['′’]\s*(?:([\d.]+)\s*(?:["″”]|'')\s*)?)?)?([NSEW])`;
const COMPASS = new RegExp(String.raw`^${ANGLE}[\s,;/]*${ANGLE}$`, 'i');
const MOST_COLUMNS = 200;

function parsePosition(text: string): Position | undefined {
  if (text.length > 200) return undefined;
  const cell = text.trim().replaceAll('−', '-');
  const pair = PAIR.exec(cell) ?? PAIR_WITH_COMMAS.exec(cell);
  if (pair)
    return {
      values: pair
        .slice(1)
        .filter(Boolean)
        .map((value) => Number(value.replace(',', '.'))),
    };
  const wkt = WKT.exec(cell);
  if (wkt) {
    const values = wkt[3].split(/\s+/, /^m$/i.test(wkt[2]) ? 2 : 3).map(Number);
    return { values, says: wkt[1] === '4326' ? 'degrees' : 'axes' };
  }
  const parts = COMPASS.exec(cell.toUpperCase());
  if (!parts || 'NS'.includes(parts[4]) === 'NS'.includes(parts[8])) return undefined;
  const values = [parts.slice(1, 5), parts.slice(5)].map(
    ([degrees, minutes = 0, seconds = 0, side]) =>
      ('SW'.includes(side) ? -1 : 1) * (+degrees + +minutes / 60 + +seconds / 3600),
  );
  return { values: 'NS'.includes(parts[4]) ? values.reverse() : values, says: 'degrees' };
}

/** Two bare numbers count only with fractions: `1 234` and `12,5` are one number. */
export const isPosition = (text: string): boolean =>
  /^[([]|[a-z°]|\.\d.*\.\d|\.\d+, |, .*\.\d|,\d.*[ ;/].*,\d/i.test(text.slice(0, 200)) &&
  parsePosition(text) !== undefined;

/** The columns in which at least a third of these rows have a position. */
export function positionColumns(rows: readonly Row[]): number[] {
  const width = Math.min(MOST_COLUMNS, Math.max(0, ...rows.map((row) => row.width)));
  return Array.from({ length: width }, (_, column) => column).filter(
    (column) => 3 * rows.filter((row) => isPosition(row.text(column))).length >= rows.length,
  );
}

type Order = 'latlon' | 'lonlat' | 'xy';

function namedOrder(name: string): Order | undefined {
  const [lat, lon] = [/lat|breite/i, /lon|lng|länge/i].map((word) => name.search(word));
  if (lat >= 0 && lon >= 0) return lat < lon ? 'latlon' : 'lonlat';
  if (/^geometry\.coordinates$/i.test(name)) return 'lonlat';
  return /\bx\W*y\b/i.test(name) ? 'xy' : undefined;
}

function likelyOrder(table: Table, column: number, options: ReadInstanceOptions): Order {
  const { header, sample } = table;
  const { metric, columns } = options;
  if (columns?.latlon !== undefined) return 'latlon';
  if (columns?.lonlat !== undefined) return 'lonlat';
  const positions = sample.flatMap((row) => parsePosition(row.text(column)) ?? []);
  if (positions.every(({ says }) => says)) {
    return positions.every(({ says }) => says === 'degrees') ? 'lonlat' : 'xy';
  }
  const named = namedOrder(header?.text(column) ?? '');
  if (named) return named;
  const [first, second] = [0, 1].map((axis) =>
    Math.max(...positions.map(({ values }) => Math.abs(values[axis]))),
  );
  const isPlane = metric
    ? !/^(GREAT|GEO)/.test(metric)
    : positions.every(({ values }) => values.every(Number.isInteger));
  if (isPlane || Math.min(first, second) > 90 || Math.max(first, second) > 180) return 'xy';
  if (Math.max(first, second) > 90) return first > 90 ? 'lonlat' : 'latlon';

  // People write latitude first, and programs that write JSON lists mostly longitude.
  const isList = sample[0].text(column).startsWith('[');
  const name = header ? quote(header.text(column)) : `column ${column + 1}`;
  const order = isList ? 'longitude, latitude' : 'latitude, longitude';
  const remedy = `--columns latlon=${column + 1} or lonlat=${column + 1} settles it`;
  warnAt(options, `${name} is read as ${order}; ${remedy}`);
  return isList ? 'lonlat' : 'latlon';
}

export function positionColumn(
  table: Table,
  column: number,
  options: ReadInstanceOptions,
): PositionColumn {
  const order = likelyOrder(table, column, options);
  const read = (row: Row): number[] => {
    const text = row.text(column);
    const { values, says } =
      parsePosition(text) ??
      row.fail(`the position is ${text ? `${quote(text)}, which is not a point` : 'empty'}`);
    const isTurned = order === 'latlon' && says !== 'degrees';
    return isTurned ? [values[1], values[0]] : values;
  };
  const geographic = order !== 'xy';
  return { geographic, dimensions: geographic ? 2 : read(table.sample[0]).length, read };
}
