import { BLANK_CELL, INFINITE_CELL } from '@tsp/internal';
import { idKey, warnAt } from '../source';
import { filledWidth, type Row } from '../table/row';
import type { Table } from '../table/table';
import type { MatrixLabels, ReadInstanceOptions } from './options';
import { namesPoints } from './point-columns';

/** How a table would be laid out if it were a matrix. */
export interface MatrixShape {
  /** The row of column labels. */
  readonly top: Row | undefined;
  /** The column of the first length: 1 if rows have labels, otherwise 0. */
  readonly left: number;
  readonly columnCount: number;
  readonly rowCount: number;
  /** The first rows of lengths. */
  readonly sample: readonly Row[];
}

const isNoLength = (text: string): boolean =>
  BLANK_CELL.test(text) || INFINITE_CELL.test(text) || text === '?';

export const isLabel = (row: Row, column: number): boolean =>
  !row.isNumber(column) && !isNoLength(row.text(column));

const upTo = (count: number): number[] => Array.from({ length: Math.max(count, 0) }, (_, i) => i);
const mostly = <Item>(items: readonly Item[], test: (item: Item) => boolean): boolean =>
  2 * items.filter(test).length > items.length;
export const counts = (cells: readonly string[]): boolean =>
  [0, 1].some((first) => cells.every((cell, index) => cell === String(first + index)));

/** R puts a point for each character that a name may not have, and an X before a digit. */
export const foldLabel = (label: string): string =>
  idKey(label)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '.')
    .replace(/^x(?=[\d.])/, '');

function usualWidth(rows: readonly Row[]): number {
  const widths = rows.map(filledWidth);
  const votes = (width: number): number => widths.filter((other) => other === width).length;
  return [...widths].sort((a, b) => votes(b) - votes(a) || b - a)[0];
}

/** Whether each row holds nothing, or zero, in its own column. */
function hasEmptyDiagonal(rows: readonly Row[], left: number): boolean {
  const isZero = (text: string): boolean => /^0*([.,]0*)?(e\+0+)?$/i.test(text) || isNoLength(text);
  return rows.every((row, index) => left + index < row.width && isZero(row.text(left + index)));
}

interface Grid {
  /** The first rows, with the header if there is one. */
  readonly head: readonly Row[];
  readonly width: number;
  readonly height: number;
}

function detectLabels({ head, width, height }: Grid, options: ReadInstanceOptions): MatrixLabels {
  const [top, ...below] = head;
  if (below.length === 0) return 'none';
  const textOnTop = mostly(upTo(Math.min(width, 12) - 1), (column) => isLabel(top, column + 1));
  const textOnLeft = mostly(below, (row) => isLabel(row, 0));
  const countsOnLeft = (rows: readonly Row[]): boolean => counts(rows.map((row) => row.text(0)));
  const echoed = below.every((row, index) => row.text(0) === top.text(index + 1));
  const lacksCorner = filledWidth(top) === width - 1 && height === width;
  if (lacksCorner && below.every((row, index) => row.text(0) === top.text(index))) return 'both';
  if (lacksCorner && textOnTop && countsOnLeft(below)) return 'both';
  if (textOnTop) return textOnLeft || echoed || top.text(0) === '' ? 'both' : 'top';
  if (textOnLeft) return echoed || top.text(0) === '' ? 'both' : 'left';

  // Labels that are numbers show only by the corner, which is unlike the rest of the diagonal.
  const wholeOnTop = top
    .cells()
    .slice(1, width)
    .every((cell) => /^\d+$/.test(cell));
  if (wholeOnTop && (top.text(0) === '' || isLabel(top, 0))) {
    if (top.text(0) !== below[0].text(1) || countsOnLeft(below)) return 'both';
    const reason = 'the first row and column are read as lengths; --labels both makes them labels';
    if (echoed) warnAt(options, reason, top.line);
    return 'none';
  }
  if (height === width + 1 && (counts(top.cells()) || hasEmptyDiagonal(below, 0))) return 'top';
  return height === width - 1 && hasEmptyDiagonal(head, 1) ? 'left' : 'none';
}

function measure(table: Table): Grid {
  const head = table.header ? [table.header, ...table.sample] : table.sample;
  let height = table.header ? 1 : 0;
  let last = head[0];
  for (const row of table.rows) [last, height] = [row, height + 1];
  // Empty cells at the ends of most rows may be closed legs.
  const widest = Math.max(...[...head, last].map(filledWidth));
  const isSquare = Math.abs(widest - height) <= 1 && mostly(head, (row) => row.width >= widest);
  return { head, width: isSquare ? widest : usualWidth(head), height };
}

const echoesHeader = ({ header, sample }: Table): boolean =>
  !!header && sample.slice(0, 3).every((row, index) => row.text(0) === header.text(index + 1));

/** Whether a table begins like a matrix, whatever its labels seem to say. */
export const looksSquare = (table: Table): boolean =>
  table.sample.slice(0, 3).every((row) => table.header?.cells().includes(row.text(0))) ||
  (table.sample.length > 2 && [0, 1].some((left) => hasEmptyDiagonal(table.sample, left)));

/** The shape of a table's matrix, or `undefined` if it holds points. */
export function matrixShape(table: Table, options: ReadInstanceOptions): MatrixShape | undefined {
  const { input = options.labels ? 'matrix' : options.columns && 'points' } = options;
  if (input === 'points') return undefined;
  // A matrix can have the labels x and y, but then it is square or has them on the left too.
  const { header, sample } = table;
  const hasPointNames = namesPoints(header);
  const echoes = echoesHeader(table);
  if (!input && hasPointNames && !echoes && !(sample.length > 3 && hasEmptyDiagonal(sample, 0))) {
    return undefined;
  }

  const grid = measure(table);
  const labels = options.labels ?? detectLabels(grid, options);
  const top = labels === 'both' || labels === 'top' ? grid.head[0] : undefined;
  const left = labels === 'both' || labels === 'left' ? 1 : 0;
  const shape = {
    top,
    left,
    columnCount: grid.width - left,
    rowCount: grid.height - (top ? 1 : 0),
    sample: grid.head.slice(top ? 1 : 0),
  };
  return input === 'matrix' || isMatrix(shape, options) ? shape : undefined;
}

function isMatrix(
  { top, left, columnCount, rowCount, sample }: MatrixShape,
  { noRoute }: ReadInstanceOptions,
): boolean {
  const topLabels = new Set(top?.cells());
  const named = sample.filter((row) => topLabels.has(row.text(0)));
  if (left === 1 && columnCount > 0 && 2 * named.length > sample.length) return true;

  const lead = sample.slice(0, columnCount);
  // A file that is cut short may lack the diagonal in its last row.
  const isCut = lead.length > 2 && lead[lead.length - 1].width < left + lead.length;
  const emptyDiagonal = hasEmptyDiagonal(isCut ? lead.slice(0, -1) : lead, left);
  if (columnCount >= 4 && lead.length > 1 && emptyDiagonal) return true;
  // Points seldom come with so many columns of numbers.
  const allNumbers = mostly(
    upTo(columnCount),
    (column) => !!sample[0] && !isLabel(sample[0], left + column),
  );
  if (rowCount === columnCount && noRoute !== undefined) return true;
  if (rowCount !== columnCount || columnCount < 2 || !allNumbers) return false;
  if (columnCount > 8) return true;
  const cell = (from: number, to: number): string => lead[from].text(left + to);
  const symmetric = lead.every((_, from) =>
    upTo(from).every((to) => cell(from, to) === cell(to, from)),
  );
  if (symmetric && (emptyDiagonal || columnCount >= 4)) return true;
  if (columnCount < 4 && !emptyDiagonal) return false;
  const couldBePoints = columnCount === 2 || counts(lead.map((row) => row.text(0)));
  if (emptyDiagonal && (top || !couldBePoints)) return true;
  return lead[0].fail(
    'this square table could be a matrix or points; say which with --input matrix or --input points',
  );
}
