import { checkObject } from '@tsp/internal';
import { idKey, quote, refuse, requireText, warnAt } from '../source';
import { filledWidth, type Row } from '../table/row';
import { readTable, type DialectOptions, type Table } from '../table/table';
import { writeTable } from '../table/write';
import { findColumns, isHeader, type Columns, type ItemColumns } from './columns';
import { withoutTotals } from './totals';

export interface ReadItemsOptions extends DialectOptions, ItemColumns {}

export interface Items {
  /** Row numbers from 1, if the table has no ids. */
  readonly ids: readonly string[];
  readonly values: readonly number[];
  readonly sides: readonly string[] | undefined;
  readonly valueName: string;
  /** The names of the columns that were used, if there is a header. */
  readonly columns: readonly string[] | undefined;
  /** The rows with all their columns, as pieces of a CSV file. */
  write(order: Int32Array): Iterable<string>;
}

const MOST_ITEMS = 5_000_000;
const ROWS_PER_PIECE = 10_000;
/** A missing or broken number, which must not pass for a heading. */
const NO_NUMBER = /^([+-]?(nan|inf|infinity|∞)|n\/?a|null|none|#\S+[!?]|#n\/a)$/i;

/** Reads the items of a bottleneck problem: a table of `id,value[,side]`, or a column of numbers. */
export function readItems(text: string, options: ReadItemsOptions = {}): Items {
  checkObject(options, 'options', 'an object');
  requireText(text, options);
  const whole = itemTable(text, options);
  if (whole.sample.length === 0) refuse(options, 'there are no items');
  const columns = findColumns(whole, options);
  const table = withoutTotals(whole, columns, options);
  const width = table.header?.width ?? table.sample[0].width;
  const values: number[] = [];
  const lines = new Map<string, number>();
  const named: string[] = [];
  const sides = new SideList(columns.side);
  const hint = table.header ? '' : ' (for numbers with decimal commas, give --decimal comma)';
  for (const row of table.rows) {
    if (values.length === MOST_ITEMS) row.fail(`this is above the limit of ${MOST_ITEMS} items`);
    if (filledWidth(row) > width) row.fail(`this row has more than ${width} cells${hint}`);
    values.push(row.number(columns.value, 'the value'));
    sides.add(row);
    if (columns.id < 0) continue;
    const id = row.text(columns.id);
    if (id === '') row.fail('the id is empty; --no-id numbers the rows');
    const earlier = lines.get(idKey(id));
    if (earlier)
      row.fail(`the id ${quote(id)} is also on line ${earlier}; --no-id numbers the rows`);
    lines.set(idKey(id), row.line);
    named.push(id);
  }
  const ids = columns.id < 0 ? values.map((_, index) => String(index + 1)) : named;
  const used = Object.values(columns).filter((column) => column >= 0);
  return {
    ids,
    values,
    sides: sides.labels(),
    valueName: table.header?.text(columns.value) || 'value',
    columns: table.header && used.map((column) => table.header?.text(column) ?? ''),
    write: (order) => writeRows(table, { columns, values, width }, order),
  };
}

/** Adds to the table reader what only a single column of numbers needs. */
function itemTable(text: string, options: ReadItemsOptions): Table {
  const commasAreDecimal = options.decimal === ',' && !/[;\t|"]/.test(text);
  const table = readTable(text, {
    ...options,
    delimiter: options.delimiter ?? (commasAreDecimal ? ';' : undefined),
    isHeader: (names) => isHeader(names, options),
  });
  const top = table.sample.slice(0, Math.max(0, table.sample.findIndex(hasNumber)));
  const headings = table.header ? [table.header] : top;
  const broken = headings.find((row) => row.cells().some((cell) => NO_NUMBER.test(cell)));
  if (broken && !isHeader([...table.names], options)) broken.fail('the value is not a number');
  if (table.header || table.sample.length === 0) return table;

  const first = table.sample[top.length];
  const above = text.split(/\r\n?|\n/, first.line - 1);
  // A whole number above rows like `1,5` belongs to the same column of numbers.
  const doubtful =
    (above.some((line) => /^-?\d+$/.test(line)) &&
      first.cells().every((cell) => /^-?\d+$/.test(cell))) ||
    mayBeDecimals(table.sample, text);
  if (doubtful && !options.delimiter && !options.decimal) {
    first.fail(
      'these rows could be id,value or numbers with a decimal comma; give --delimiter comma or --decimal comma',
    );
  }
  const skipped = above.findLastIndex((line) => /^[^#]*[\p{L}\p{N}]/u.test(line));
  if (skipped >= 0) warnAt(options, 'this line is taken for a heading, not an item', skipped + 1);
  const rows = {
    *[Symbol.iterator]() {
      for (const row of table.rows) if (row.line >= first.line) yield row;
    },
  };
  return { ...table, rows, sample: table.sample.slice(top.length) };
}

const hasNumber = (row: Row): boolean => row.cells().some((_, column) => row.isNumber(column));

/** Rows like `12,5` are ids and values for sure only if their first parts count up by one. */
function mayBeDecimals(sample: readonly Row[], text: string): boolean {
  const rows = sample.filter(hasNumber);
  if (!text.includes(',') || /[;\t|]/.test(text) || rows.every((row) => row.width < 2))
    return false;
  if (!rows.every((row) => /^-?\d+(,\d+)?$/.test(row.cells().join()))) return false;
  const start = Number(rows[0].text(0));
  return rows.some((row, index) => row.width < 2 || Number(row.text(0)) !== start + index);
}

/** The labels of a side column. One that is empty throughout counts as absent. */
class SideList {
  private readonly list: string[] = [];
  private readonly distinct: string[] = [];
  private firstEmpty: Row | undefined;

  constructor(private readonly column: number) {}

  add(row: Row): void {
    const label = row.text(this.column);
    if (label === '') {
      this.firstEmpty ??= row;
      return;
    }
    if (!this.distinct.includes(label) && this.distinct.push(label) > 2) {
      const [first, second, third] = this.distinct.map((name) => `"${name.slice(0, 60)}"`);
      row.fail(`${third} is a third side after ${first} and ${second}; --no-side ignores sides`);
    }
    this.list.push(label);
  }

  labels(): string[] | undefined {
    if (this.list.length === 0) return undefined;
    return this.firstEmpty?.fail('the side is empty') ?? this.list;
  }
}

interface Parsed {
  readonly columns: Columns;
  readonly values: readonly number[];
  readonly width: number;
}

/** A table without a header gets one, and its row numbers too if they were the ids. */
function* writeRows(table: Table, parsed: Parsed, order: Int32Array): Generator<string> {
  const { columns, values, width } = parsed;
  const numbered = !table.header && columns.id < 0;
  const everyColumn = Array.from({ length: width }, (_, column) => column);
  const roleOf = (column: number): string =>
    Object.entries(columns).find(([, at]) => at === column)?.[0] ?? `column${column + 1}`;
  yield writeTable(
    table.header?.cells() ?? [...(numbered ? ['id'] : []), ...everyColumn.map(roleOf)],
    [],
  );

  const lines = Array.from(table.rows, (row, index) => {
    const cells: (string | number)[] = everyColumn.map((column) => row.text(column));
    // The output has decimal points, whatever the input had.
    const spelled = row.text(columns.value);
    const isPlain = /^-?\d+(\.\d+)?$/.test(spelled) && Number(spelled) === values[index];
    if (!isPlain) cells[columns.value] = values[index];
    return writeTable([], [numbered ? [index + 1, ...cells] : cells]).slice(1);
  });
  for (let start = 0; start < order.length; start += ROWS_PER_PIECE) {
    yield Array.from(order.subarray(start, start + ROWS_PER_PIECE), (item) => lines[item]).join('');
  }
}
