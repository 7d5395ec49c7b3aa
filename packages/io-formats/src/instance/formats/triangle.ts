import { BLANK_CELL } from '@tsp/internal';
import { MOST_MATRIX_NODES, quote } from '../../source';
import { filledWidth, type Row } from '../../table/row';
import { firstRows, type WholeTable } from '../../table/table';
import { TABLE_OPTIONS, type Format } from '../format';
import { cellReader, matrixInstance, namePair } from '../lengths';
import { counts, foldLabel, isLabel } from '../matrix-shape';
import type { ReadInstanceOptions } from '../options';
import { namesPoints } from '../point-columns';
import { firstUnfitId } from '../points';

/** Rows whose lengths grow or shrink by one. `indented` is an upper triangle kept in its columns. */
interface Steps {
  readonly table: WholeTable;
  readonly side: 'lower' | 'upper' | 'indented';
  /** 1 if rows have labels, otherwise 0. */
  readonly left: number;
  readonly first: Row;
  /** The row of column labels. */
  readonly top: Row | undefined;
  /** The label of a first row that has no lengths. */
  readonly lead: string | undefined;
}

/** The first column with a length, and one past the last. */
function spanOf(row: Row, left: number): [number, number] {
  let [start, end] = [left, row.width];
  while (end > start && BLANK_CELL.test(row.text(end - 1))) end--;
  while (start < end && BLANK_CELL.test(row.text(start))) start++;
  return [start, end];
}

function sideOf(spans: [number, number][], left: number): Steps['side'] | undefined {
  const [start, end] = spans[0];
  if (spans.every((span, row) => span[1] === left + row + 1)) return 'lower';
  if (spans.every((span, row) => span[0] === left && span[1] === end - row)) return 'upper';
  const isIndented = spans.every((span, row) => span[0] === start + row && span[1] <= end);
  return isIndented && start <= left + 1 ? 'indented' : undefined;
}

/** Either half of a symmetric matrix, with or without its diagonal. */
export const triangle: Format<WholeTable, Steps> = {
  name: 'triangle of a matrix',
  takes: [...TABLE_OPTIONS, 'labels', 'noRoute', 'mirror'],
  recognise(table, { input, columns, labels }) {
    if (input === 'points' || (!input && (columns || namesPoints(table.header)))) return undefined;
    const head = firstRows(table.everyRow);
    const hasNumber = (row: Row): boolean => row.cells().some((_, column) => row.isNumber(column));
    // Labels that are numbers show by an empty corner, and by the first one's return on the left.
    const isTop = (row: Row, at: number): boolean =>
      row.text(0) === '' && row.text(1) !== '' && row.text(1) === head[at + 1]?.text(0);
    const start = head.findIndex((row, at) => hasNumber(row) && !isTop(row, at));
    const hasTop = start > 0 && isTop(head[start - 1], start - 1);
    const rows = head.slice(start).filter(hasNumber);
    if (rows.length < 2) return undefined;
    const left = (
      labels ? /both|left/.test(labels) : hasTop || rows.every((row) => isLabel(row, 0))
    )
      ? 1
      : 0;
    const side = sideOf(
      rows.map((row) => spanOf(row, left)),
      left,
    );
    if (!side) return undefined;

    const above = head
      .slice(0, start)
      .filter((row) => hasNumber(row) || row.cells().some((_, at) => isLabel(row, at)));
    const isBare = (row?: Row): boolean => !!row && spanOf(row, 1)[0] >= spanOf(row, 1)[1];
    const lead =
      left && side === 'lower' && isBare(above.at(-1)) ? above.pop()?.text(0) : undefined;
    const top = isBare(above.at(-1)) || /left|none/.test(labels ?? '') ? undefined : above.at(-1);
    if (rows.length < 3 && !top) return undefined;
    if (!labels && !left && counts(rows.map((row) => row.text(0)))) {
      if (top) return undefined;
      rows[0].fail('the first column of this triangle could be labels; give --labels left or none');
    }
    return { table, side, left, first: rows[0], top, lead };
  },
  read(steps, options) {
    const { labels, count, hasDiagonal } = measure(steps);
    const size = hasDiagonal ? count : count + 1;
    const ids = idsOf(steps, labels, size);
    const matrix = lengthsOf(steps, { size, count, ids }, options);
    return { instance: matrixInstance({ matrix, ids }, options) };
  },
};

function* rowsOf({ table, first }: Steps): Generator<Row> {
  for (const row of table.everyRow) if (row.line >= first.line) yield row;
}

/** The column of the first length in the row with this index. */
const startOf = ({ side, first, left }: Steps): ((row: number) => number) => {
  const [indent] = spanOf(first, left);
  return (row) => (side === 'indented' ? indent + row : left);
};

function measure(steps: Steps): { labels: string[]; count: number; hasDiagonal: boolean } {
  const { side, left, first } = steps;
  const start = startOf(steps);
  const labels: string[] = [];
  let [index, zeros] = [0, 0];
  const count = side === 'lower' ? Infinity : spanOf(first, left)[1] - start(0);
  let last = first;
  for (last of rowsOf(steps)) {
    if (index >= MOST_MATRIX_NODES) {
      last.fail(`this is above the limit of ${MOST_MATRIX_NODES} nodes for a matrix`);
    }
    const end = start(index) + (side === 'lower' ? index + 1 : Math.max(count - index, 0));
    if (index > count || (index < count && last.width < end) || spanOf(last, left)[1] > end) {
      last.fail(`this row of the triangle should have ${end - start(index)} lengths`);
    }
    if (left) labels.push(last.text(0));
    const corner = last.text(side === 'lower' ? end - 1 : start(index));
    if (/^0+([.,]0*)?(e\+0+)?$/i.test(corner) && index < count) zeros++;
    index++;
  }
  if (index < count && side !== 'lower') {
    last.fail(`the triangle has ${index} rows, not ${count}; is the file cut short?`);
  }
  const rows = Math.min(index, count);
  const hasDiagonal = zeros === rows;
  if (!hasDiagonal && 2 * zeros > rows)
    first.fail('the diagonal of this triangle is not all zeros');
  return { labels, count: rows, hasDiagonal };
}

/** Without the diagonal, one stop has no row of lengths and another has no column. */
function idsOf(
  { top, lead, side, first }: Steps,
  rows: string[],
  size: number,
): string[] | undefined {
  const columns = top?.cells().slice(0, filledWidth(top)).filter(Boolean) ?? [];
  if (columns.length > size && top?.text(0)) columns.shift();
  let ids = rows.length > 0 ? rows : columns;
  if (ids.length === 0) return undefined;
  if (rows.length === size - 1) {
    const missing = side === 'lower' ? (lead ?? columns[0]) : columns.at(-1);
    if (missing !== undefined) ids = side === 'lower' ? [missing, ...rows] : [...rows, missing];
  }
  if (ids.length !== size || columns.length > size || (top && columns.length < size - 1)) {
    (top ?? first).fail(
      `the labels do not fit a triangle of ${size} stops; is the file cut short?`,
    );
  }
  const offset = side === 'lower' ? 0 : size - columns.length;
  const stranger = columns.find((label, at) => foldLabel(label) !== foldLabel(ids[offset + at]));
  if (stranger) top?.fail(`the column ${quote(stranger)} is not in the order of the rows`);
  const unfit = firstUnfitId(ids);
  if (unfit) first.fail(`the label ${quote(ids[unfit.index])} is empty or repeated`);
  return ids;
}

function lengthsOf(
  steps: Steps,
  { size, count, ids }: { size: number; count: number; ids?: string[] },
  options: ReadInstanceOptions,
): Float64Array {
  const matrix = new Float64Array(size * size).fill(NaN);
  for (let node = 0; node < size; node++) matrix[node * size + node] = 0;
  const [read, start, isLower] = [cellReader(options), startOf(steps), steps.side === 'lower'];
  let index = 0;
  for (const row of rowsOf(steps)) {
    const from = isLower ? index + size - count : index;
    const firstNode = isLower ? 0 : index + size - count;
    let to = isLower ? 0 : from + 1;
    const what = (): string => namePair(ids, from, to);
    for (; to < (isLower ? from : size); to++) {
      matrix[from * size + to] = read(row, start(index) + to - firstNode, what);
    }
    index++;
  }
  return matrix;
}
