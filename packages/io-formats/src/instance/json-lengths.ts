import type { Instance } from '@tsp/core-geometry';
import { noRouteMarks } from '@tsp/internal';
import {
  describe,
  isList,
  isRecord,
  type JsonDocument,
  type JsonList,
  type JsonPath,
} from '../json';
import { LARGEST_NUMBER, MOST_MATRIX_NODES, quote } from '../source';
import { IF_NO_ROUTE, matrixInstance, namePair, type Lengths } from './lengths';
import type { ReadInstanceOptions } from './options';

/** A document whose value is an object. */
export interface Reply {
  readonly document: JsonDocument;
  readonly body: Record<string, unknown>;
}

export const replyOf = (
  document: JsonDocument,
  test: (body: Record<string, unknown>) => unknown,
): Reply | undefined =>
  isRecord(document.value) && test(document.value) ? { document, body: document.value } : undefined;

/** A list of rows in a document. */
export interface JsonRows extends Omit<Lengths, 'matrix'> {
  readonly rows: unknown;
  readonly path: JsonPath;
  /** Takes the length out of a cell that holds more. */
  readonly lengthOf?: (cell: unknown, from: number, to: number) => unknown;
  /** The column of a row's first cell, and how many it has. Default: all. */
  readonly spanOf?: (row: number) => [number, number];
}

export function requireSize(document: JsonDocument, size: number, path: JsonPath): void {
  if (size > MOST_MATRIX_NODES) {
    document.fail(`${size} rows are above the limit of ${MOST_MATRIX_NODES} for a matrix`, path);
  }
}

export function readJsonLengths(
  document: JsonDocument,
  { rows, path, ids, lengthOf, spanOf }: JsonRows,
  options: ReadInstanceOptions,
): Float64Array {
  if (!isList(rows) || rows.length === 0) document.fail('expected a list of rows', path);
  const size = rows.length;
  requireSize(document, size, path);
  const marks = noRouteMarks(options);
  const valueOf = (cell: unknown): number | undefined => {
    if (typeof cell === 'string') {
      return /^-?\d+(\.\d+)?$/.test(cell) ? valueOf(Number(cell)) : marks.ofWord(cell);
    }
    if (typeof cell !== 'number') return cell === null ? NaN : undefined;
    const length = marks.ofNumber(cell);
    return Math.abs(length) <= LARGEST_NUMBER || length === Infinity ? length : undefined;
  };
  let matrix: Float64Array | undefined;
  let from = 0;
  for (const row of rows) {
    const [first, count] = spanOf?.(from) ?? [0, size];
    if (!isList(row) || row.length !== count) {
      const found = isList(row) ? `has ${row.length} lengths` : `is ${describe(row)}`;
      const reason = `row ${from + 1} ${found}, but with ${size} rows it needs ${count}`;
      document.fail(reason, [...path, from]);
    }
    matrix ??= new Float64Array(size * size);
    if (spanOf) matrix.fill(NaN, from * size, (from + 1) * size)[from * size + from] = 0;
    const cells = Array.isArray(row) ? row : [...row];
    for (let to = first; to < first + count; to++) {
      if (to === from) continue;
      const cell: unknown = lengthOf ? lengthOf(cells[to - first], from, to) : cells[to - first];
      matrix[from * size + to] =
        valueOf(cell) ??
        document.fail(
          `${namePair(ids, from, to)} is ${describe(cell)}, not a number within ±10^14; ${IF_NO_ROUTE}`,
          [...path, from, to - first],
        );
    }
    from++;
  }
  return matrix ?? new Float64Array(0);
}

/** A router computes both directions, so its blanks are closed legs wherever they lie. */
export function routerInstance(
  document: JsonDocument,
  source: JsonRows,
  options: ReadInstanceOptions,
): Instance {
  const matrix = readJsonLengths(document, source, options);
  const { ids, display, unit } = source;
  return matrixInstance({ matrix, ids, display, unit }, { ...options, mirror: false });
}

const quantityOf = (key: string): string =>
  key
    .toLowerCase()
    .replace(/^(time|duration)s?$/, 'time')
    .replace(/^distance(s|_?meters)?$/, 'way');

/** The one matrix on offer, or the one that `--matrix` names, in this service's word or another's. */
export function chooseMatrix(
  document: JsonDocument,
  offered: readonly string[],
  { matrix: wanted }: ReadInstanceOptions,
): string {
  if (offered.length === 0) document.fail('this reply holds no times or distances');
  const choices = offered.map((key) => `--matrix ${key}`).join(' or ');
  if (wanted === undefined) {
    const many = `there are ${offered.length} matrices; choose with ${choices}`;
    return offered.length === 1 ? offered[0] : document.fail(many, [offered[1]]);
  }
  return (
    offered.find((key) => key === wanted) ??
    offered.find((key) => quantityOf(key) === quantityOf(wanted)) ??
    document.fail(`there is no key ${quote(wanted)}; give ${choices}`)
  );
}

export const ASK_FOR_ALL = 'ask for the table from all places to all, in the same order';

/** The longitude and latitude of a reply's sources, which must also be its destinations. */
export function waypoints(
  { document, body }: Reply,
  keys: readonly [string, string],
  size: number,
): number[] | undefined {
  const [sources, destinations] = keys.map((key) => {
    if (!isList(body[key])) return undefined;
    const points = [...(body[key] as JsonList)].flat();
    const values = points.flatMap((point) =>
      isRecord(point) ? (point.location ?? [point.lon, point.lat]) : NaN,
    );
    const usable = values.length === 2 * points.length && values.every(Number.isFinite);
    return usable ? (values as number[]) : undefined;
  });
  if (sources && destinations && sources.join() !== destinations.join()) {
    document.fail(`${keys.join(' and ')} differ; ${ASK_FOR_ALL}`, [keys[1]]);
  }
  return sources?.length === 2 * size ? sources : undefined;
}
