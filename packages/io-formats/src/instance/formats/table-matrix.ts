import { idKey, MOST_MATRIX_NODES, quote, warnAt } from '../../source';
import { filledWidth, type Row } from '../../table/row';
import { warnOfTitle, type Table, type WholeTable } from '../../table/table';
import { TOTAL } from '../column-names';
import { TABLE_OPTIONS, type Format } from '../format';
import { cellReader, matrixInstance, namePair, type Lengths } from '../lengths';
import { counts, foldLabel, matrixShape, type MatrixShape } from '../matrix-shape';
import type { ReadInstanceOptions } from '../options';
import { firstUnfitId } from '../points';

export const tableMatrix: Format<WholeTable, MatrixShape & { table: WholeTable }> = {
  name: 'matrix',
  takes: [...TABLE_OPTIONS, 'labels', 'noRoute', 'mirror'],
  recognise(table, options) {
    const shape = matrixShape(table, options);
    return shape && { ...shape, table };
  },
  read(shape, options) {
    const { table, top, left, columnCount: size } = shape;
    warnOfTitle(table, options);
    const { ids, nodeOfColumn } = matchLabels(top, checkRows(table, shape), size);
    const matrix = new Float64Array(size * size);
    const read = cellReader(options);
    let [from, to, column] = [0, 0, 0];
    const what = (): string => `${namePair(ids, from, to)} (column ${left + column + 1})`;
    for (const row of lengthRows(table, shape)) {
      for (column = 0; column < size; column++) {
        to = nodeOfColumn ? nodeOfColumn[column] : column;
        if (to !== from) matrix[from * size + to] = read(row, left + column, what);
      }
      from++;
    }
    return { instance: matrixInstance(withoutTotals({ matrix, ids }, options), options) };
  },
};

/** A pivot table ends with a row and a column of sums. */
function withoutTotals(lengths: Lengths, options: ReadInstanceOptions): Lengths {
  const { matrix, ids = [] } = lengths;
  const last = ids.length - 1;
  if (last < 2 || !TOTAL.test(ids[last])) return lengths;
  const kept = new Float64Array(last * last);
  for (let from = 0; from < last; from++) {
    const row = matrix.subarray(from * ids.length, from * ids.length + last);
    const sum = row.reduce((total, length) => total + (length || 0), 0);
    if (Math.abs((matrix[from * ids.length + last] || 0) - sum) > 1e-3 * Math.abs(sum)) {
      warnAt(options, `${quote(ids[last])} is not the sum of the others, so it is read as a stop`);
      return lengths;
    }
    kept.set(row, from * last);
  }
  warnAt(options, `${quote(ids[last])} is the sum of the others, and is left out`);
  return { matrix: kept, ids: ids.slice(0, last) };
}

function* lengthRows(table: Table, { top }: MatrixShape): Generator<Row> {
  if (table.header && !top) yield table.header;
  for (const row of table.rows) if (row.line !== top?.line) yield row;
}

/** Makes sure, before any allocation, that the matrix is square. Returns its row labels. */
function checkRows(table: Table, shape: MatrixShape): string[] | undefined {
  const { left, columnCount: size, rowCount } = shape;
  let last = table.sample[0];
  if (size > MOST_MATRIX_NODES) {
    last.fail(`${size} columns are above the limit of ${MOST_MATRIX_NODES} nodes for a matrix`);
  }
  const labels = new Map<string, string>();
  let index = 0;
  for (last of lengthRows(table, shape)) {
    if (index++ === size) break;
    // The last row may stop short of its diagonal cell.
    if (last.width < left + size - (index === size ? 1 : 0) || filledWidth(last) > left + size) {
      const cut = index === rowCount ? '; is the file cut short?' : '';
      last.fail(`this row has ${filledWidth(last) - left} lengths, not ${size}${cut}`);
    }
    if (
      left === 1 &&
      (last.text(0) === '' || labels.set(idKey(last.text(0)), last.text(0)).size < index)
    ) {
      last.fail(labelFault(last.text(0)));
    }
  }
  if (rowCount !== size || size < 1) {
    const cause = rowCount < size ? 'is the file cut short, or are' : 'are';
    last.fail(
      `the matrix has ${rowCount} rows but ${size} columns; ${cause} its --labels misread?`,
    );
  }
  return left === 1 ? [...labels.values()] : undefined;
}

const labelFault = (label: string): string =>
  label ? `the label ${quote(label)} is repeated` : 'a label is empty';

function topLabels(top: Row, size: number): string[] {
  const width = filledWidth(top);
  if (width < size || width > size + 1) top.fail(`there are ${width} labels for ${size} columns`);
  const labels = top.cells().slice(width - size, width);
  const unfit = firstUnfitId(labels);
  return unfit ? top.fail(labelFault(labels[unfit.index])) : labels;
}

/** Columns may come in another order than rows, and either may only be counted, as R does. */
function matchLabels(
  top: Row | undefined,
  rows: string[] | undefined,
  size: number,
): { ids?: string[]; nodeOfColumn?: number[] } {
  const columns = top && topLabels(top, size);
  if (!columns || !rows) return { ids: rows ?? columns };
  for (const keyOf of [idKey, foldLabel]) {
    const nodes = new Map(rows.map((label, node) => [keyOf(label), node]));
    const nodeOfColumn = columns.map((label) => nodes.get(keyOf(label)) ?? -1);
    if (new Set(nodeOfColumn).size === size && !nodeOfColumn.includes(-1)) {
      return { ids: rows, nodeOfColumn };
    }
  }
  const known = new Set(rows.map(idKey));
  if (!columns.some((label) => known.has(idKey(label)))) {
    if (counts(columns.map((label) => label.replace(/^(v|x|var|col(umn)?|\.+) ?/i, ''))))
      return { ids: rows };
    if (counts(rows)) return { ids: columns };
  }
  const stranger = columns.find((label) => !known.has(idKey(label))) ?? '';
  return top.fail(`the column ${quote(stranger)} has no row with that label`);
}
