import { isList, isRecord } from '../json';
import { quote, refuse, type SourceOptions } from '../source';
import { fits, isNumeric, valueOf } from '../table/numbers';
import type { Row } from '../table/row';
import { tableOf, type WholeTable } from '../table/table';

const MOST_KEYS = 1000;

interface Origin extends SourceOptions {
  /** May be slow: it is asked only for a message. */
  readonly lineOf: (index: number) => number;
}

/** Nested keys are joined, as in `location.lat`. */
export function fieldsOf(record: unknown): Map<string, unknown> {
  const fields = new Map<string, unknown>();
  const add = (object: Record<string, unknown>, prefix: string, depth: number): void => {
    for (const key of Object.keys(object)) {
      const value = object[key];
      if (isRecord(value) && depth < 3) add(value, `${prefix}${key}.`, depth + 1);
      else fields.set(prefix + key, value);
    }
  };
  if (isRecord(record)) add(record, '', 0);
  return fields;
}

export function cellText(value: unknown): string {
  if (typeof value !== 'object') return String(value ?? '');
  return value === null ? '' : JSON.stringify(isList(value) ? [...value] : value);
}

class RecordRow implements Row {
  private knownLine: number | undefined;

  constructor(
    private readonly values: readonly unknown[],
    private readonly index: number,
    private readonly origin: Origin,
  ) {}

  get line(): number {
    return (this.knownLine ??= this.origin.lineOf(this.index));
  }

  get width(): number {
    return this.values.length;
  }

  text(column: number): string {
    return cellText(this.values[column]);
  }

  cells(): string[] {
    return this.values.map(cellText);
  }

  isNumber(column: number): boolean {
    return Number.isFinite(this.values[column]) || isNumeric(this.text(column).trim());
  }

  number(column: number, what: string): number {
    const value = this.values[column];
    if (typeof value === 'number') return value;
    const text = this.text(column).trim();
    if (text === '') this.fail(`${what} is missing`);
    // Numbers in these formats have a decimal point, so 1,234 is taken for neither reading.
    if (fits(text, '.') && !text.includes(',')) return valueOf(text, '.');
    if (fits(text, ',') && !fits(text, '.')) return valueOf(text, ',');
    return this.fail(`${what} is ${quote(text)}, which is not a number`);
  }

  fail(reason: string): never {
    return refuse(this.origin, `item ${this.index + 1}: ${reason}`, this.line);
  }
}

/** Every key that some record has, in the order of first use. */
export function keysOf(records: Iterable<unknown>): string[] {
  const keys = new Set<string>();
  for (const record of records) {
    for (const key of fieldsOf(record).keys()) if (keys.size < MOST_KEYS) keys.add(key);
  }
  return [...keys];
}

/** Records under their `keys`, or lists without a header, so that the readers of tables take them. */
export function recordTable(
  records: Iterable<unknown>,
  keys: readonly string[] | undefined,
  origin: Origin,
): WholeTable {
  const rows = {
    *[Symbol.iterator]() {
      let index = 0;
      for (const record of records) {
        const fields = keys && fieldsOf(record);
        const values = keys?.map((key) => fields?.get(key)) ?? (isList(record) ? [...record] : []);
        yield new RecordRow(values, index++, origin);
      }
    },
  };
  return { ...tableOf(keys && new RecordRow(keys, 0, origin), rows), everyRow: rows };
}
