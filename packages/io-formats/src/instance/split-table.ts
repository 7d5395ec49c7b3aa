import { TspError } from '@tsp/core-geometry';
import type { Row } from '../table/row';
import { firstRows, plainName, splitTable, tableOf, type WholeTable } from '../table/table';
import { endColumns, namesAxis, type Axis } from './column-names';
import type { ReadInstanceOptions } from './options';
import { namesPoints } from './point-columns';
import { isPosition, positionColumns } from './position-cell';

/** Finds the delimiter and the header of a table that holds an instance. */
export function splitInstanceTable(text: string, options: ReadInstanceOptions): WholeTable {
  const given = Object.values(options.columns ?? {}).filter((name) => typeof name === 'string');
  const isHeader = (names: string[]): boolean => {
    if (given.length > 0) return given.every((name) => names.includes(plainName(name)));
    const has = (axis: Axis): boolean => names.some((name) => namesAxis(name, axis));
    return (has('x') && has('y')) || (has('lat') && has('lon'));
  };
  for (const delimiter of options.delimiter ? [options.delimiter] : ['\t', ';', '|', ',']) {
    const table = withPositionCells(text, { ...options, delimiter });
    if (table) return table;
  }
  const table = splitTable(text, { ...options, isHeader });
  if (table.delimiter === ' ' || !table.sample[0] || isHeader([...table.names])) return table;

  // A first row of closed legs has no number, and must not pass for the header.
  const taken = table.header ?? table.sample[0];
  const names = firstRows(table.everyRow)
    .filter((row) => row.line < taken.line && row.width === taken.width)
    .find((row) => endColumns(row.cells().map(plainName)) || labelsMatrix(row, taken))
    ?.cells()
    .map(plainName)
    .join();
  if (names === undefined) return table;
  const { delimiter } = table;
  return splitTable(text, { ...options, delimiter, isHeader: (each) => each.join() === names });
}

const labelsMatrix = (top: Row, below: Row): boolean =>
  top.text(0) === '' && below.text(0) !== '' && top.cells().includes(below.text(0));

/** Such a table may have no number to find its header by, and a delimiter within its cells. */
function withPositionCells(text: string, options: ReadInstanceOptions): WholeTable | undefined {
  try {
    const whole = splitTable(text, options);
    const head = firstRows(whole.everyRow);
    const [column, second] = positionColumns(head);
    if (column === undefined || second !== undefined) return undefined;
    let start = head.findIndex((row) => isPosition(row.text(column)));
    const { width } = head[start];
    // A whole line such as `1.5,2.5` is two cells, unless it was put in quotes.
    const cell = head[start].text(column);
    if (width === 1 && !/[a-z°([]/i.test(cell) && !text.includes(`"${cell}"`)) return undefined;

    // Stops whose position is empty or broken may come first, and must not pass for a header.
    const isHeading = (index: number): boolean =>
      head[index].width >= width && /^\P{N}*\p{L}/u.test(head[index].text(column));
    const heading = head.findIndex((_, index) => index < start && isHeading(index));
    const below = head.findLastIndex((row, index) => index < start && row.width < width);
    const header = head[width === 1 ? start - 1 : heading] as (typeof head)[0] | undefined;
    start = header ? head.indexOf(header) + 1 : below + 1;
    const isMatrix = head.slice(0, start + 1).some((row) => row.text(column + 1) === cell);
    if (isMatrix || namesPoints(header)) return undefined;
    const rows = {
      *[Symbol.iterator]() {
        for (const row of whole.everyRow) if (row.line >= head[start].line) yield row;
      },
    };
    return { ...whole, ...tableOf(header, rows), doubtfulTitle: undefined };
  } catch (error) {
    if (error instanceof TspError) return undefined;
    throw error;
  }
}
