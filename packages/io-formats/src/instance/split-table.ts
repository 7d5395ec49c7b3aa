import { TspError } from '@tsp/core-geometry';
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

  // The first pairs may have no route, and so no number, and must not pass for the header.
  const namesEnds = (names: string[]): boolean => endColumns(names) !== undefined;
  const { line, width } = table.header ?? table.sample[0];
  const isAbove = firstRows(table.everyRow).some(
    (row) => row.line < line && row.width === width && namesEnds(row.cells().map(plainName)),
  );
  const { delimiter } = table;
  return isAbove ? splitTable(text, { ...options, delimiter, isHeader: namesEnds }) : table;
}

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
