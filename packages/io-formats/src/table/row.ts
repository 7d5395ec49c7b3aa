import { TspError } from '@tsp/core-geometry';
import { quote } from '../source';
import { fits, isNumeric, plainNumber, valueOf, type DecimalMark } from './numbers';
import { unguard } from './write';

export interface Row {
  /** Where the row begins, counted from 1. */
  readonly line: number;
  /** The number of cells, empty ones included. */
  readonly width: number;
  /** A cell without its quotes or padding. Empty past the end of the row. */
  text(column: number): string;
  cells(): string[];
  isNumber(column: number): boolean;
  /** A cell as a finite number. Otherwise throws, calling the cell `what`. */
  number(column: number, what: string): number;
  /** Throws a `TspError` that names the file and this line. */
  fail(reason: string): never;
}

/** The width of a row without its empty cells at the end. */
export function filledWidth(row: Row): number {
  let { width } = row;
  while (width > 0 && row.text(width - 1) === '') width--;
  return width;
}

/** What the rows of one table share. */
export interface Sheet {
  readonly text: string;
  readonly file: string | undefined;
  /** A space stands for any run of spaces and tabs. */
  readonly delimiter: string;
  /** Unknown until a number with a point or a comma is read. */
  decimal: DecimalMark | undefined;
  settleDecimal(row: Row, column: number): DecimalMark;
}

const MOST_CELLS = 200_000;
const [TAB, LINE_FEED, RETURN, SPACE, QUOTE] = [9, 10, 13, 32, 34];

const isBreak = (code: number): boolean => code === LINE_FEED || code === RETURN;

/** A row that is split only when a cell is asked for, and whose numbers are read in place. */
export class SheetRow implements Row {
  /** The start and end of each cell in the text, quotes included. */
  private bounds: number[] | undefined;

  constructor(
    private readonly sheet: Sheet,
    readonly start: number,
    readonly line: number,
  ) {}

  get width(): number {
    return this.split().length / 2;
  }

  /** Where the last cell ends. */
  get end(): number {
    return this.split().at(-1) ?? this.start;
  }

  text(column: number): string {
    const bounds = this.split();
    if (!(column >= 0 && 2 * column < bounds.length)) return '';
    const cell = this.sheet.text.slice(bounds[2 * column], bounds[2 * column + 1]);
    const quoted = cell.charCodeAt(0) === QUOTE && closingQuote(cell, 0) === cell.length - 1;
    return unguard(quoted ? cell.slice(1, -1).replaceAll('""', '"') : cell.trim());
  }

  cells(): string[] {
    return Array.from({ length: this.width }, (_, column) => this.text(column));
  }

  isNumber(column: number): boolean {
    return !Number.isNaN(this.plain(column)) || isNumeric(this.text(column).trim());
  }

  number(column: number, what: string): number {
    const plain = this.plain(column);
    if (Number.isFinite(plain)) return plain;
    const text = this.text(column).trim();
    if (text === '') this.fail(`${what} is ${column < this.width ? 'empty' : 'missing'}`);
    if (!isNumeric(text)) this.fail(`${what} is ${quote(text)}, which is not a number`);
    const { sheet } = this;
    const decimal = /[.,]/.test(text) ? (sheet.decimal ??= sheet.settleDecimal(this, column)) : '.';
    if (!fits(text, decimal)) {
      const mark = decimal === '.' ? 'point' : 'comma';
      this.fail(
        `${what} is ${quote(text)}, but this file is read with a decimal ${mark} (--decimal)`,
      );
    }
    const value = valueOf(text, decimal);
    if (!Number.isFinite(value)) this.fail(`${what} is ${quote(text)}, which is too large`);
    return value;
  }

  fail(reason: string): never {
    throw new TspError('invalid-input', reason, { file: this.sheet.file, line: this.line });
  }

  /** A cell that is only digits and the decimal mark, or else NaN. */
  plain(column: number): number {
    const bounds = this.split();
    if (!(column >= 0 && 2 * column < bounds.length)) return NaN;
    const { text, decimal } = this.sheet;
    const mark = decimal === undefined ? -1 : decimal.charCodeAt(0);
    return plainNumber(text, bounds[2 * column], bounds[2 * column + 1], mark);
  }

  private split(): number[] {
    return (this.bounds ??= this.findBounds());
  }

  private findBounds(): number[] {
    const { text } = this.sheet;
    const delimiter = this.sheet.delimiter.charCodeAt(0);
    const spaced = delimiter === SPACE;
    const other = spaced ? TAB : delimiter;
    const isPadding = (code: number): boolean =>
      code === SPACE || (code === TAB && delimiter !== TAB);
    const bounds: number[] = [];
    for (let position = this.start; ; position++) {
      while (isPadding(text.charCodeAt(position))) position++;
      const start = position;
      if (text.charCodeAt(position) === QUOTE) {
        position = closingQuote(text, position) + 1;
        if (position === 0) this.fail('a quote is never closed; is the file cut short?');
      }
      for (; position < text.length; position++) {
        const code = text.charCodeAt(position);
        if (code === delimiter || code === other || isBreak(code)) break;
      }
      let end = position;
      while (end > start && isPadding(text.charCodeAt(end - 1))) end--;
      if (!spaced || end > start) bounds.push(start, end);
      if (bounds.length > 2 * MOST_CELLS)
        this.fail(`this row is above the limit of ${MOST_CELLS} cells`);
      if (position >= text.length || isBreak(text.charCodeAt(position))) return bounds;
    }
  }
}

/** The quote that closes the one at `opening`, or -1. Two in a row stand for one. */
function closingQuote(text: string, opening: number): number {
  let position = text.indexOf('"', opening + 1);
  while (position >= 0 && text.charCodeAt(position + 1) === QUOTE) {
    position = text.indexOf('"', position + 2);
  }
  return position;
}

/** The rows from a place in the text on, without those that hold nothing. */
export function* rowsFrom(
  sheet: Sheet,
  from: { start: number; line: number },
): Generator<SheetRow> {
  const { text, delimiter } = sheet;
  const orEnd = (index: number): number => (index < 0 ? text.length : index);
  let { start, line } = from;
  let [nextQuote, nextFeed, nextReturn] = [-1, -1, -1];
  const endOfLine = (position: number): number => {
    if (nextFeed < position) nextFeed = orEnd(text.indexOf('\n', position));
    if (nextReturn < position) nextReturn = orEnd(text.indexOf('\r', position));
    return Math.min(nextFeed, nextReturn);
  };
  const pastBreak = (end: number): number => end + (text.startsWith('\r\n', end) ? 2 : 1);
  while (start < text.length) {
    if (nextQuote < start) nextQuote = orEnd(text.indexOf('"', start));
    const row = new SheetRow(sheet, start, line);
    let end = endOfLine(start);
    // Only a quoted cell can run over the end of a line.
    for (const last = nextQuote < end ? row.end : end; end < last; line++) {
      end = endOfLine(pastBreak(end));
    }
    let first = start;
    while (first < end && (text[first] === delimiter || ' \t"\u00a0'.includes(text[first])))
      first++;
    if (first < end || (nextQuote < end && row.cells().some(Boolean))) yield row;
    start = pastBreak(end);
    line++;
  }
}
