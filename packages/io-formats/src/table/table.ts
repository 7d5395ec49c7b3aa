import { TspError } from '@tsp/core-geometry';
import { checkObject } from '@tsp/internal';
import { quote, requireText, warnAt, type SourceOptions } from '../source';
import { settleDecimal } from './decimal';
import type { DecimalMark } from './numbers';
import { rowsFrom, type Row, type Sheet, type SheetRow } from './row';

export interface DialectOptions extends SourceOptions {
  /** One character; a space stands for any run of spaces and tabs. Default: detected. */
  readonly delimiter?: string;
  /** Default: detected. */
  readonly decimal?: DecimalMark;
}

export interface TableOptions extends DialectOptions {
  /** Recognises the header by its `names`. Failing that, it is the row above the first number. */
  readonly isHeader?: (names: string[]) => boolean;
}

export interface Table {
  readonly header: Row | undefined;
  /** The header's cells in lower case, with letters and digits only and no bracketed units. */
  readonly names: readonly string[];
  /** The rows below the header, without empty ones and comments. Can be iterated again. */
  readonly rows: Iterable<Row>;
  /** The first few of `rows`. */
  readonly sample: readonly Row[];
  /** The column of the first of these names that the header has, or -1. */
  column(names: readonly string[]): number;
}

/** In order of preference. A comma comes late, since it may be a decimal mark. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 60;
const SAMPLE_COLUMNS = 12;

/** A column's name as `Table.names` has it. */
export function plainName(cell: string): string {
  const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const name = cell.slice(0, 200).normalize();
  return letters(name.replace(/[([].*?[)\]]/g, '')) || letters(name);
}

/** A table with what lies above its first row, for readers that know a title better. */
export interface WholeTable extends Table {
  readonly delimiter?: string;
  /** With the titles and the header. */
  readonly everyRow: Iterable<Row>;
  /** A title that might be data, or the real header. */
  readonly doubtfulTitle?: Row;
}

/** Reads delimited text as spreadsheets and people save it. Rows are split when they are used. */
export function readTable(text: string, options: TableOptions = {}): Table {
  checkObject(options, 'options', 'an object');
  const table = splitTable(text, options);
  warnOfTitle(table, options);
  return table;
}

export function warnOfTitle({ doubtfulTitle: row }: WholeTable, options: SourceOptions): void {
  if (row) warnAt(options, 'this line is taken for a title, and ignored', row.line);
}

export function splitTable(source: string, options: TableOptions): WholeTable {
  requireText(source, options);
  checkDialect(options);
  const text = source.replace(/^\uFEFF/, '');
  const declared = /^"?sep=([^\r\n"])"?(\r\n?|\n)/i.exec(text);
  const from = declared ? { start: declared[0].length, line: 2 } : { start: 0, line: 1 };
  const given = options.delimiter ?? declared?.[1];
  const sheetWith = (delimiter: string): Sheet => ({
    text,
    delimiter,
    file: options.file,
    decimal: options.decimal,
    settleDecimal: (row, column) => settleDecimal(row, column, { ...options, delimiter, rows }),
  });
  const trials = (given ? [given] : [...DELIMITERS, ' ']).map((delimiter) =>
    trial(sheetWith(delimiter), from, options),
  );
  const { sheet, head, recognised } = bestTrial(trials);
  const start = recognised < 0 ? guessHeader(head) : below(head, recognised);
  const { header, first, doubtfulTitle } = start;
  const rowsAt = (place: typeof from, skipped?: SheetRow): Iterable<Row> => ({
    *[Symbol.iterator]() {
      for (const row of rowsFrom(sheet, place)) {
        if (row.start !== skipped?.start && !isComment(row, text)) yield row;
      }
    },
  });
  const rows = rowsAt(header ?? first ?? from, header);
  const { delimiter } = sheet;
  return { ...tableOf(header, rows), everyRow: rowsAt(from), delimiter, doubtfulTitle };
}

export function tableOf(header: Row | undefined, rows: Iterable<Row>): Table {
  const names = header?.cells().map(plainName) ?? [];
  const column = (wanted: readonly string[]): number =>
    wanted.map((name) => names.indexOf(plainName(name))).find((index) => index >= 0) ?? -1;
  return { header, names, rows, sample: firstRows(rows), column };
}

function checkDialect({ delimiter, decimal }: DialectOptions): void {
  if (delimiter !== undefined && !/^[^"\r\n]$/.test(delimiter)) {
    throw new TspError(
      'invalid-input',
      `the delimiter ${quote(`${delimiter}`)} must be one character`,
    );
  }
  if (decimal !== undefined && decimal !== '.' && decimal !== ',') {
    throw new TspError('invalid-input', 'the decimal mark must be "." or ","');
  }
}

export function firstRows<Kind>(rows: Iterable<Kind>): Kind[] {
  const first: Kind[] = [];
  for (const row of rows) {
    if (first.push(row) === SAMPLE_ROWS) break;
  }
  return first;
}

const firstColumns = (row: Row): number[] =>
  Array.from({ length: Math.min(row.width, SAMPLE_COLUMNS) }, (_, column) => column);
const numbersIn = (row: Row): number => firstColumns(row).filter((at) => row.isNumber(at)).length;
const filledIn = (row: Row): number => firstColumns(row).filter((at) => row.text(at)).length;

/** psql draws a rule under the header, and counts the rows below them. */
const isDecoration = (row: SheetRow, text: string): boolean =>
  (text[row.start] === '(' || text.startsWith('--', row.start)) &&
  /^(-+(\+-+)+|\(\d+ rows?\))$/.test(text.slice(row.start, row.end));

/** `# 1,5,7` may be a label and its numbers, so a comment must have none in later cells. */
function isComment(row: SheetRow, text: string): boolean {
  if (isDecoration(row, text)) return true;
  if (text[row.start] !== '#' || !/[ #\r\n]/.test(text[row.start + 1] ?? '\n')) return false;
  return row.text(0) === '#' || numbersIn(row) === 0;
}

/** How the first rows look when split at one delimiter. */
interface Trial {
  readonly sheet: Sheet;
  readonly head: SheetRow[];
  /** The index in `head` of the row that `isHeader` accepts, or -1. */
  readonly recognised: number;
  readonly splitsMostRows: boolean;
  readonly numbers: number;
  readonly error?: TspError;
}

function trial(sheet: Sheet, from: { start: number; line: number }, options: TableOptions): Trial {
  try {
    const head = firstRows(rowsFrom(sheet, from)).filter((row) => !isDecoration(row, sheet.text));
    const recognised = head.findIndex(
      (row, index) =>
        mayBeHeader(row, head.slice(0, index)) && options.isHeader?.(row.cells().map(plainName)),
    );
    const body = head.slice(Math.max(recognised, 0)).filter((row) => !isComment(row, sheet.text));
    const splitsMostRows =
      2 * body.filter((row) => row.width > 1).length >= Math.max(body.length, 1);
    const numbers = body.reduce((sum, row) => sum + numbersIn(row), 0);
    return { sheet, head, recognised, splitsMostRows, numbers };
  } catch (error) {
    if (!(error instanceof TspError)) throw error;
    return { sheet, head: [], recognised: -1, splitsMostRows: false, numbers: 0, error };
  }
}

/** A header may have a year for a name, but below other numbers such a row is data. */
function mayBeHeader(row: Row, above: readonly Row[]): boolean {
  const numbers = numbersIn(row);
  return (
    numbers === 0 || (numbers < filledIn(row) && above.every((title) => numbersIn(title) === 0))
  );
}

/** A known header decides; then the most numbers. Spaces come last, as names hold them too. */
function bestTrial(trials: Trial[]): Trial {
  const splitting = trials.filter((each) => each.splitsMostRows && each.sheet.delimiter !== ' ');
  splitting.sort((a, b) => b.numbers - a.numbers);
  const spaced = trials.filter((each) => each.sheet.delimiter === ' ' && each.splitsMostRows);
  const headed = ({ head, recognised }: Trial): boolean => head[recognised]?.width > 1;
  const best =
    splitting.find(headed) ??
    trials.find(
      (each) => each.recognised >= 0 && (each.numbers > 0 || each.sheet.delimiter !== ' '),
    ) ??
    spaced.find((each) => mixesTabsAndSpaces(trials[0], each)) ??
    splitting[0] ??
    trials.find((each) => each.error && each.sheet.delimiter !== ' ') ??
    spaced.find((each) => each.numbers > 0) ??
    trials[0];
  if (best.error) throw best.error;
  return best;
}

/** Typed by hand: some row that tabs leave whole is a row of numbers like the others. */
function mixesTabsAndSpaces(tabbed: Trial, spaced: Trial): boolean {
  const isNumbers = (row: Row): boolean => row.width > 1 && numbersIn(row) === filledIn(row);
  return spaced.head.every(isNumbers) && tabbed.head.some((row) => row.width === 1);
}

interface Start {
  readonly header?: SheetRow;
  readonly first?: SheetRow;
  readonly doubtfulTitle?: SheetRow;
}

const below = (head: SheetRow[], index: number): Start => ({ header: head[index] });

/** Data begins at the first row that has a number and is more than a lone title. */
function guessHeader(head: SheetRow[]): Start {
  const isWide = (row: Row): boolean => filledIn(row) > 1;
  const typical = head.findLast((row) => isWide(row) && numbersIn(row) > 0 && row.text(0) !== '#');
  if (!typical) return {};
  const index = head.findIndex((row) => isData(row, typical));
  const above: SheetRow | undefined = head[index - 1];
  const isHeader =
    above && isWide(above) && numbersIn(above) === 0 && above.width >= head[index].width - 1;
  // Below a row that is as full, the header may really be a first row whose numbers are broken.
  const rival = isHeader && head[index - 2];
  const doubtfulTitle =
    head.slice(0, index).find((row) => numbersIn(row) > 0) ??
    (rival &&
    rival.line === above.line - 1 &&
    filledIn(rival) === filledIn(above) &&
    rival.text(0)[0] !== '#'
      ? rival
      : undefined);
  return isHeader ? { header: above, doubtfulTitle } : { first: head[index], doubtfulTitle };
}

function isData(row: Row, typical: Row): boolean {
  if (numbersIn(row) === 0 || row.text(0) === '#') return false;
  // A title may hold a year or a date, but it is mostly words and does not fill the columns.
  const words = filledIn(row) - numbersIn(row);
  const isTitle =
    words > 0 && numbersIn(row) === 1 && numbersIn(typical) > 1 && row.width !== typical.width;
  return (
    row === typical ||
    (!isTitle && (filledIn(row) > 1 || (row.width > 1 && row.width === typical.width)))
  );
}
