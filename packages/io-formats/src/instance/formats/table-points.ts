import { MOST_NODES, quote, warnAt } from '../../source';
import type { Row } from '../../table/row';
import { warnOfTitle, type Table, type WholeTable } from '../../table/table';
import { TOTAL } from '../column-names';
import {
  POINT_OPTIONS,
  TABLE_OPTIONS,
  type Format,
  type OtherColumns,
  type Reading,
} from '../format';
import type { ReadInstanceOptions } from '../options';
import { pointLayout } from '../point-columns';
import { coordinateFault, firstUnfitId, isSpherical, pointsInstance } from '../points';

export const tablePoints: Format<WholeTable, WholeTable> = {
  name: 'table of stops',
  takes: [...POINT_OPTIONS, ...TABLE_OPTIONS],
  recognise: (table) => table,
  read(table, options) {
    warnOfTitle(table, options);
    return readTablePoints(table, options);
  },
};

export function readTablePoints(
  table: Table & { delimiter?: string },
  options: ReadInstanceOptions,
): Reading {
  const { axes, cell, geographic, id } = pointLayout(table, options);
  if (table.delimiter === ' ') requireAlignedHeader(table, axes, options);
  const degrees = options.metric ? isSpherical(options.metric) : geographic;
  const labels = geographic ? ['the longitude', 'the latitude'] : ['x', 'y', 'z'];
  const { header } = table;
  const top = header ?? table.sample[0];
  const values: number[] = [];
  const ids: string[] = [];
  const totals = new Set<number>();
  let last = top;
  let totalsTried = 0;
  for (const row of table.rows) {
    if (TOTAL.test(row.text(0)) && totalsTried++ < 100 && isTotal(row, axes, values)) {
      warnAt(options, 'this row is the total of those above, and is ignored', row.line);
      totals.add(values.length / axes.length + totals.size);
      continue;
    }
    last = row;
    if (row.width > top.width) requireNoSurplus(row, top);
    const position = cell?.read(row);
    for (let axis = 0; axis < axes.length; axis++) {
      const value = position
        ? (position[axis] ?? row.fail('z is missing'))
        : row.number(axes[axis], labels[axis]);
      const fault = coordinateFault(value, axis, degrees);
      if (fault) row.fail(fault);
      values.push(value);
    }
    if (id) ids.push(row.text(id.column));
    if (values.length > MOST_NODES * axes.length) {
      row.fail(`there are more than the limit of ${MOST_NODES} nodes`);
    }
  }
  const isFull = (row: Row): boolean => row.line === last.line || row.width === top.width;
  if (last.width < top.width && table.sample.every(isFull)) {
    warnAt(
      options,
      'the last row has fewer cells than the others; is the file cut short?',
      last.line,
    );
  }
  const usable = id && idsAreUsable(table, ids, { ...options, isKey: id.isKey });
  const dimensions = axes.length === 3 ? 3 : 2;
  const used = [...new Set([...(usable ? [id.column] : []), ...axes])].sort((a, b) => a - b);
  return {
    instance: pointsInstance(
      { values, dimensions, degrees, ids: usable ? ids : undefined },
      options,
    ),
    columns: header && used.map((column) => header.text(column)).filter(Boolean),
    otherColumns: () => otherColumns(table, used, totals),
  };
}

/** Between spaces, a name of two words before the coordinates would shift them by a column. */
function requireAlignedHeader(
  { header, sample }: Table,
  axes: number[],
  options: ReadInstanceOptions,
): void {
  const byNumber = typeof (options.columns?.x ?? options.columns?.lat) === 'number';
  const first = Math.min(...axes);
  const isAtStart = first < 2 && Math.max(...axes) < first + axes.length;
  if (!header || byNumber || isAtStart || sample.some((row) => row.width >= header.width)) return;
  header.fail(
    `the header has ${header.width} words for ${sample[0].width} columns; give the columns by number, as in --columns id,x,y`,
  );
}

/** Without the columns that have neither a name nor a value. */
function otherColumns(table: Table, used: number[], totals: Set<number>): OtherColumns {
  const { header, sample } = table;
  const cells = Array.from(table.rows, (row) => row.cells()).filter((_, at) => !totals.has(at));
  const columns = Array.from({ length: (header ?? sample[0]).width }, (_, at) => at).filter(
    (column) =>
      !used.includes(column) && (header?.text(column) || cells.some((row) => row[column])),
  );
  return {
    names: columns.map((column) => header?.text(column) || `column${column + 1}`),
    rows: cells.map((row) => columns.map((column) => row[column] ?? '')),
  };
}

/** Whether a row holds the sum of the rows above it. */
function isTotal(row: Row, axes: readonly number[], values: readonly number[]): boolean {
  if (values.length < 2 * axes.length) return false;
  const sum = values.reduce((total, value, index) => total + (index % axes.length ? 0 : value), 0);
  return row.isNumber(axes[0]) && Math.abs(row.number(axes[0], 'x') - sum) <= 1e-6 * Math.abs(sum);
}

/** A cell too many means that some cell was split, and those after it are in the wrong columns. */
function requireNoSurplus(row: Row, top: Row): void {
  if (row.cells().slice(top.width).some(Boolean)) {
    row.fail(
      `this row has ${row.width} cells, but line ${top.line} has ${top.width}; put quotes around a cell that holds the delimiter, or a decimal comma`,
    );
  }
}

function rowAt(table: Table, wanted: number): Row {
  let index = 0;
  for (const row of table.rows) if (index++ === wanted) return row;
  return table.sample[0];
}

function idsAreUsable(
  table: Table,
  ids: readonly string[],
  options: ReadInstanceOptions & { isKey: boolean },
): boolean {
  const unfit = firstUnfitId(ids);
  if (!unfit) return true;
  const row = rowAt(table, unfit.index);
  const noun = options.isKey ? 'id' : 'name';
  const fault = ids[unfit.index]
    ? `the ${noun} ${quote(ids[unfit.index])} is repeated; it is first on line ${rowAt(table, unfit.first).line}`
    : `the ${noun} is empty`;
  if (options.isKey) row.fail(fault);
  warnAt(options, `${fault}, so nodes are numbered by row; --columns id=NAME picks ids`, row.line);
  return false;
}
