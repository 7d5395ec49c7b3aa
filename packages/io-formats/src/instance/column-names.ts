import { quote } from '../source';
import { plainName, type Table } from '../table/table';

export type Axis = 'x' | 'y' | 'z' | 'lat' | 'lon';

const planar = (axis: string, others = ''): RegExp =>
  new RegExp(
    `^((coord(inate)?|pos(ition)?|point|loc(ation)?)?${axis}|${axis}(coord(inate)?|pos(ition)?|koordinate|m|km|mm)${others})$`,
  );

const SPELLINGS: Record<Axis, RegExp> = {
  x: planar('x', '|east|easting|rechtswert'),
  y: planar('y', '|north|northing|hochwert'),
  z: planar('z'),
  lat: /^(lat|latt?itude|latitud|latitudine|breite|breitengrad)(s|deg|degrees|dd|wgs84)?$/,
  lon: /^(lon|lng|long|longt?itude|longitud|longitudine|längengrad)(s|deg|degrees|dd|wgs84)?$/,
};

/** Columns that exist to identify a row, so that a repeat is a fault. */
const KEY = /^((node|stop|point|city|location|customer|site)?id|node|identifier)$/;
/** Columns that name a row if they happen to be unique, best first. */
const LABELS = [
  /^(name|label|code|key|stop|point|city|town|place|location|customer|site)$/,
  /^(no|nr|number|index|idx|fid|objectid|(node|stop|point|city|location|customer|site)name)$/,
];

export const namesAxis = (name: string, axis: Axis): boolean => SPELLINGS[axis].test(name);

/** The columns of an axis: those named for it, or else those with it as a word (`stop_lat`). */
export function axisColumns(cells: readonly string[], axis: Axis): number[] {
  const where = (test: (cell: string) => boolean): number[] =>
    cells.flatMap((cell, column) => (test(cell) ? column : []));
  const exact = where((cell) => namesAxis(plainName(cell), axis));
  if (exact.length > 0 || axis === 'z') return exact;
  const words = (cell: string): string[] =>
    cell.slice(0, 200).split(/[^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})/u);
  return where((cell) => words(cell).some((word) => namesAxis(word.toLowerCase(), axis)));
}

/** The column that names the rows, if there is one, and whether it must be unique. */
export function idColumn(names: readonly string[]): { column: number; isKey: boolean } | undefined {
  for (const pattern of [/^id$/, KEY, ...LABELS]) {
    const column = names.findIndex((name) => pattern.test(name));
    if (column >= 0) return { column, isKey: !LABELS.includes(pattern) };
  }
  return undefined;
}

export const EDGE_ENDS = {
  from: ['from', 'source', 'origin', 'u', 'fromid', 'node1'],
  to: ['to', 'target', 'destination', 'v', 'toid', 'node2'],
};

export const namesEdgeEnds = (names: readonly string[]): boolean =>
  Object.values(EDGE_ENDS).every((spellings) => spellings.some((name) => names.includes(name)));

const endName = (words: string, numbered: string): RegExp =>
  new RegExp(
    `^((${words})(node|stop|point|location|zone|city)?(v?id|name|index|idx)?|${numbered})$`,
  );
const FROM = endName(
  'from|source|src|origin|orig|start|input|von',
  'u|o|i|anode|(node|stop|city|id)1',
);
const TO = endName('to|target|dst|destination|dest|end|nach', 'v|d|j|bnode|(node|stop|city|id)2');

/** The columns of origin and destination, if a header names both. */
export function endColumns(names: readonly string[]): { from: number; to: number } | undefined {
  // These go on where a pair ends, so they label a matrix.
  if (names.some((name) => /^((node|stop|city|id)3|k|e)$/.test(name))) return undefined;
  const [from, to] = [FROM, TO].map((pattern) => names.findIndex((name) => pattern.test(name)));
  return from >= 0 && to >= 0 ? { from, to } : undefined;
}

/** The column with this name, or this number from 1, as `--columns` gave it. */
export function givenColumn(table: Table, wanted: string | number): number {
  const top = table.header ?? table.sample[0];
  if (typeof wanted === 'number') {
    if (Number.isInteger(wanted) && wanted >= 1 && wanted <= top.width) return wanted - 1;
    top.fail(`--columns asks for column ${wanted}, but there are ${top.width}`);
  }
  const exact = table.header?.cells().indexOf(`${wanted}`) ?? -1;
  const column = exact >= 0 ? exact : table.column([`${wanted}`]);
  return column >= 0 ? column : top.fail(`no column is named ${quote(`${wanted}`)} (--columns)`);
}

const UNITS = Object.entries({
  s: /^(s|secs?|seconds)$/,
  min: /^(mins?|minutes)$/,
  h: /^(h|hrs?|hours)$/,
  m: /^(m|met(er|re)s)$/,
  km: /^(km|kilomet(er|re)s)$/,
  mi: /^(mi|miles)$/,
});

/** The unit that ends a name such as `DIST_KM` or `Time (min)`. */
export function unitOfColumn(name: string): string | undefined {
  const word =
    name
      .match(/\p{Lu}?\p{Ll}+|\p{Lu}+/gu)
      ?.at(-1)
      ?.toLowerCase() ?? '';
  return UNITS.find(([, spelling]) => spelling.test(word))?.[0];
}

/** What spreadsheets call the sum of a column. */
export const TOTAL =
  /^((grand |sub-?)?totals?|(zwischen|gesamt)?summe|sum|gesamt(ergebnis)?|all|totale?|totaal|somme|suma|summa):?$/i;
