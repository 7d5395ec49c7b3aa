import { TspError, type TspErrorCode } from '@tsp/core-geometry';
import type { NoRouteMarks } from '@tsp/internal';
import { MOST_NODES, type ReadOptions } from './options';

const [LINE_FEED, RETURN, SPACE, MINUS, POINT, ZERO] = [10, 13, 32, 45, 46, 48];
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const LARGEST_NUMBER = 1e14;

const isBreak = (code: number): boolean => code === LINE_FEED || code === RETURN;
const isBlank = (code: number): boolean => code <= SPACE || code === 0xa0 || code === 0xfeff;

/** A user's text, cut short enough for a message. */
export const quote = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** Reads words and numbers in place. Lines are counted only when a message needs one. */
export class Scanner {
  position = 0;
  /** Where the word read last begins. */
  wordStart = 0;

  constructor(
    readonly text: string,
    private readonly options: ReadOptions,
  ) {
    if (typeof text !== 'string') {
      throw new TspError('invalid-input', 'expected the text of a file, as a string', options);
    }
  }

  /** Moves to the next word, on any line. False at the end of the text. */
  hasWord(): boolean {
    const { text } = this;
    let { position } = this;
    while (position < text.length && isBlank(text.charCodeAt(position))) position++;
    this.position = position;
    return position < text.length;
  }

  /** Moves to the next word of this line. False if there is none. */
  hasWordOnLine(): boolean {
    for (; this.position < this.text.length; this.position++) {
      const code = this.text.charCodeAt(this.position);
      if (!isBlank(code)) return true;
      if (isBreak(code)) return false;
    }
    return false;
  }

  /** Like `hasWord`, but also false at a word that begins with a letter and matches `stop`. */
  hasWordBefore(stop: RegExp): boolean {
    return this.hasWord() && !(this.text.charCodeAt(this.position) >= 65 && this.peek(stop));
  }

  /** Matches a sticky pattern here, without moving. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    return pattern.exec(this.text);
  }

  /** Matches a sticky pattern here, and moves past it. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (!match) return null;
    this.wordStart = this.position;
    this.position += match[0].length;
    return match;
  }

  restOfLine(): string {
    return this.take(/[^\r\n]*/y)?.[0].trim() ?? '';
  }

  word(): string {
    const { text } = this;
    this.wordStart = this.position;
    while (this.position < text.length && !isBlank(text.charCodeAt(this.position))) this.position++;
    return text.slice(this.wordStart, this.position);
  }

  /** The word here as a number. `what` names it in an error. With `marks`, it may be no length. */
  number(what: string, marks?: NoRouteMarks): number {
    // Up to 15 digits over a power of ten are both exact, so one division rounds correctly.
    const { text, position: start } = this;
    const negative = text.charCodeAt(start) === MINUS;
    let position = negative ? start + 1 : start;
    let mantissa = 0;
    let digits = 0;
    let point = -1;
    for (; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code >= ZERO && code <= ZERO + 9) {
        mantissa = 10 * mantissa + (code - ZERO);
        digits++;
      } else if (code === POINT && point < 0) point = digits;
      else if (code <= SPACE) break;
      else return this.unusualNumber(what, marks);
    }
    if (digits === 0 || digits > 14) return this.unusualNumber(what, marks);
    this.wordStart = start;
    this.position = position;
    const value = point < 0 ? mantissa : mantissa / POWERS_OF_TEN[digits - point];
    return negative ? 0 - value : value;
  }

  private unusualNumber(what: string, marks?: NoRouteMarks): number {
    const word = this.word();
    const marked = marks?.ofWord(word);
    if (marked !== undefined) return marked;
    if (!DECIMAL.test(word)) {
      const hint = /^-?\d+,\d+$/.test(word) ? '; this format takes a decimal point' : '';
      this.fail(`${what} ${quote(word)} is not a number${hint}`);
    }
    const value = Number(word);
    if (Math.abs(value) > LARGEST_NUMBER && marks?.ofNumber(value) !== Infinity) {
      const hint = marks ? '; if it marks a closed leg, give it to --no-route' : '';
      this.fail(`${what} ${quote(word)} is beyond ±10^14${hint}`);
    }
    return value;
  }

  /** The next word, on any line, as a whole number from `least` to `most`. */
  integer(what: string, least: number, most: number): number {
    if (!this.hasWord()) this.fail(`the file ends where ${what} should follow; is it cut short?`);
    const value = this.number(what);
    if (!Number.isInteger(value) || value < least || value > most) {
      this.fail(`${what} ${value} is not a whole number from ${least} to ${most}`);
    }
    return value;
  }

  nodeCount(what: string): number {
    const count = this.integer(what, 0, LARGEST_NUMBER);
    if (count > MOST_NODES) this.fail(`${what} ${count} is above the limit of ${MOST_NODES} nodes`);
    return count;
  }

  fail(reason: string, at = this.wordStart, code: TspErrorCode = 'invalid-input'): never {
    throw new TspError(code, reason, { file: this.options.file, line: this.lineAt(at) });
  }

  warn(reason: string, at = this.wordStart): void {
    const { file, onWarning } = this.options;
    onWarning?.(`${file ? `${file}, ` : ''}line ${this.lineAt(at)}: ${reason}`);
  }

  lineAt(position: number): number {
    let line = 1;
    for (let index = 0; index < position; index++) {
      const code = this.text.charCodeAt(index);
      if (code === LINE_FEED) line++;
      else if (code === RETURN && this.text.charCodeAt(index + 1) !== LINE_FEED) line++;
    }
    return line;
  }
}
