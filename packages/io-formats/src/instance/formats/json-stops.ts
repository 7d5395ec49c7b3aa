import {
  firstOf,
  isList,
  isRecord,
  type JsonDocument,
  type JsonList,
  type JsonPath,
} from '../../json';
import { MOST_NODES, quote, warnAt } from '../../source';
import { firstRows, plainName, type WholeTable } from '../../table/table';
import { endColumns, namesAxis, type Axis } from '../column-names';
import { POINT_OPTIONS, REPLY_OPTIONS, type Format, type Reading } from '../format';
import type { ReadInstanceOptions } from '../options';
import { namesPoints } from '../point-columns';
import { dimensionsFor, isSpherical, pointsInstance, readPosition } from '../points';
import { positionColumns } from '../position-cell';
import { keysOf, recordTable } from '../record-table';
import { matrixKeys } from './json-matrix';
import { pairs, type PairColumns } from './pairs';
import { readTablePoints } from './table-points';

/** A list of records or of short lists, at the top of a document or under some keys. */
interface Found {
  readonly document: JsonDocument;
  readonly items: JsonList;
  readonly path: JsonPath;
  /** The keys of other stops in the document. */
  readonly others: readonly string[];
}

const POINTS_KEY = /point|coord|location|position|stop|cit(y|ies)|node|place/i;

function tableFor(
  { document, items, path }: Omit<Found, 'others'>,
  options: ReadInstanceOptions,
): WholeTable {
  const lineOf = (index: number): number => document.lineOf([...path, index]);
  const keys = isRecord(firstOf(items)) ? keysOf(items) : undefined;
  return recordTable(items, keys, { ...options, lineOf });
}

function holdsStops(
  document: JsonDocument,
  items: Iterable<unknown>,
  options: ReadInstanceOptions,
): boolean {
  const table = tableFor({ document, items: firstRows(items), path: [] }, options);
  const given = Object.values(options.columns ?? {}).filter((name) => typeof name === 'string');
  if (given.length > 0) return given.every((name) => table.names.includes(plainName(name)));
  const hasPositions = positionColumns(table.sample).length > 0;
  return namesPoints(table.header) || hasPositions || endColumns(table.names) !== undefined;
}

function isPointList(list: JsonList, { input }: ReadInstanceOptions): boolean {
  const [first, second] = list;
  if (!Array.isArray(first)) return false;
  const { length: width } = first;
  const isTriangle = Array.isArray(second) && second.length < width && list.length === width + 1;
  return (
    input !== undefined || ((width === 2 || width === 3) && list.length > width && !isTriangle)
  );
}

function findList(document: JsonDocument, options: ReadInstanceOptions): Found | undefined {
  const { value } = document;
  const { input, matrix: wanted } = options;
  if (input === 'matrix' && !isRecord(firstOf(value))) return undefined;
  if (isList(value)) {
    const fits = isRecord(firstOf(value)) || isPointList(value, options);
    return fits ? { document, items: value, path: [], others: [] } : undefined;
  }
  if (!isRecord(value)) return undefined;
  if (!input && wanted === undefined && matrixKeys(value).length > 0) return undefined;

  const lists: { items: JsonList; path: string[] }[] = [];
  const singles: string[] = [];
  const search = (object: Record<string, unknown>, above: string[]): void => {
    for (const [key, inner] of Object.entries(object).slice(0, 100)) {
      const path = [...above, key];
      if (isList(inner)) {
        const fits = isRecord(firstOf(inner))
          ? holdsStops(document, inner, options)
          : (POINTS_KEY.test(key) || key === wanted) && isPointList(inner, options);
        if (fits) lists.push({ items: inner, path });
        else if (/depot|start|end/i.test(key) && inner.length === 2) singles.push(key);
      } else if (isRecord(inner) && above.length < 3) {
        const count = lists.length;
        search(inner, path);
        if (lists.length === count && holdsStops(document, [inner], options)) singles.push(key);
      }
    }
  };
  search(value, []);
  const named = lists.filter(({ path }) => [path.at(-1), path.join('.')].includes(wanted));
  const isOtherKey = wanted !== undefined && Object.hasOwn(value, wanted);
  const [found, second] = named.length > 0 || isOtherKey ? named : lists;
  if (second) {
    const choices = [found, second].map(({ path }) => `--matrix ${path.join('.')}`).join(' or ');
    document.fail(`there are several lists; choose with ${choices}`, second.path);
  }
  if (found) return { document, ...found, others: singles };
  if (wanted !== undefined) return undefined;
  const items = byColumn(document, value) ?? byId(value);
  const fits = items && holdsStops(document, items, options);
  return fits ? { document, items, path: [], others: [] } : undefined;
}

/** `{ "lat": [1, 2], "lon": [3, 4] }`, or with objects by row, as pandas writes. */
function byColumn(document: JsonDocument, body: Record<string, unknown>): object[] | undefined {
  const columns = Object.entries(body).flatMap(([key, inner]) =>
    isList(inner) || isRecord(inner)
      ? { key, cells: isList(inner) ? [...inner] : Object.values(inner) }
      : [],
  );
  const names = columns.map(({ key }) => plainName(key));
  const has = (axis: Axis): boolean => names.some((name) => namesAxis(name, axis));
  const isPlaces = (has('x') && has('y')) || (has('lat') && has('lon'));
  if (!isPlaces || isMatrixByLabel(body)) return undefined;
  const [first] = columns;
  const uneven = columns.find(({ cells }) => cells.length !== first.cells.length);
  if (uneven) {
    document.fail(`${quote(uneven.key)} and ${quote(first.key)} differ in length`, [uneven.key]);
  }
  return first.cells.map((_, row) =>
    Object.fromEntries(columns.map(({ key, cells }) => [key, cells[row]])),
  );
}

function isMatrixByLabel(body: Record<string, unknown>): boolean {
  const [first] = Object.values(body);
  return isRecord(first) && Object.keys(first).every((key) => key in body);
}

/** `{ "Depot": { "lat": 1, "lon": 2 } }`, or with a position for each id. */
function byId(body: Record<string, unknown>): object[] | undefined {
  const entries = Object.entries(body);
  if (entries.length < 2 || isMatrixByLabel(body)) return undefined;
  return entries.map(([id, inner]) =>
    isRecord(inner) ? { id, ...inner } : { id, position: inner },
  );
}

/** Records with an origin, a destination and a length, or lists of the three. */
export const jsonPairs: Format<JsonDocument, PairColumns> = {
  name: 'JSON pairs',
  takes: [...REPLY_OPTIONS, 'columns'],
  recognise(document, options) {
    const found = findList(document, options);
    if (!found) return undefined;
    const sample = tableFor({ ...found, items: firstRows(found.items) }, options);
    // Only the first rows are tried for names, since listing all keys parses the whole list.
    if (sample.header && !pairs.recognise(sample, options)) return undefined;
    return pairs.recognise(tableFor(found, options), options);
  },
  read: pairs.read,
};

/** Records of stops, or `[[x, y], …]`. */
export const jsonPoints: Format<JsonDocument, Found> = {
  name: 'JSON stops',
  takes: [...POINT_OPTIONS, 'matrix'],
  recognise: findList,
  read(found, options) {
    const { document, items, path, others } = found;
    if (items.length > MOST_NODES) {
      document.fail(`there are more than the limit of ${MOST_NODES} nodes`, path);
    }
    if (options.matrix !== undefined && ![path.at(-1), path.join('.')].includes(options.matrix)) {
      warnAt(options, `no list is under ${quote(options.matrix)}, so --matrix is ignored`);
    }
    for (const key of others) {
      warnAt(options, `only the list ${quote(path.join('.'))} is read; ${quote(key)} is left out`);
    }
    return isRecord(firstOf(items)) || options.columns
      ? readTablePoints(tableFor(found, options), options)
      : readBarePoints(found, options);
  },
};

function readBarePoints({ document, items, path }: Found, options: ReadInstanceOptions): Reading {
  const width = (firstOf(items) as unknown[]).length === 3 ? 3 : 2;
  const degrees = isSpherical(options.metric);
  const points = { values: [] as number[], dimensions: dimensionsFor(options, width), degrees };
  let index = 0;
  for (const position of items) {
    const fault =
      Array.isArray(position) && position.length === width
        ? readPosition(position, points)
        : `it is not a list of ${width} numbers`;
    if (fault) document.fail(`point ${index + 1}: ${fault}`, [...path, index]);
    index++;
  }
  return { instance: pointsInstance(points, options) };
}
