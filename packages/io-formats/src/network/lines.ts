import { quote, refuse, warnAt, type SourceOptions } from '../source';

/** Somewhere in a file that can be blamed. */
export interface Place {
  fail(reason: string): never;
}

/** A place that can be warned of, too. */
export interface Spot extends Place {
  warn(reason: string): void;
}

export function placeAt(source: SourceOptions, line?: number): Spot {
  return {
    fail: (reason) => refuse(source, reason, line),
    warn: (reason) => warnAt(source, reason, line),
  };
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function decimalAt(place: Place, text: string | undefined, what: string): number {
  if (!text) place.fail(`${what} is missing`);
  const value = DECIMAL.test(text) ? Number(text) : NaN;
  if (!Number.isFinite(value)) place.fail(`${what} is ${quote(text)}, which is not a number`);
  return value;
}

/** A line of a format that has no quoting. */
export class Line implements Place {
  constructor(
    /** Without the white space around it. */
    readonly text: string,
    readonly line: number,
    private readonly source: SourceOptions,
  ) {}

  fail(reason: string): never {
    return placeAt(this.source, this.line).fail(reason);
  }

  whole(text: string | undefined, what: string, [least, most]: readonly [number, number]): number {
    const value = decimalAt(this, text, what);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    return this.fail(`${what} is ${value}; it must be a whole number from ${least} to ${most}`);
  }
}

/** The lines that hold something. */
export function* linesOf(text: string, source: SourceOptions): Generator<Line> {
  const breaks = /\r\n?|\n|$/g;
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = breaks.exec(text)?.index ?? text.length;
    const content = text.slice(start, end).trim();
    if (content) yield new Line(content, line, source);
    start = Math.max(breaks.lastIndex, end + 1);
  }
}
