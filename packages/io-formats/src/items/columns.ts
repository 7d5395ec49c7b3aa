import { TspError } from '@tsp/core-geometry';
import { filledWidth } from '../table/row';
import { plainName, type Table } from '../table/table';

/** A column's name or its number from 1. With `false`, no column has that role. */
export interface ItemColumns {
  readonly id?: string | false;
  readonly value?: string;
  readonly side?: string | false;
}

/** Counted from 0; -1 where there is none. */
export interface Columns {
  readonly id: number;
  readonly value: number;
  readonly side: number;
}

const ID_NAMES = ['id', 'name', 'label', 'item', 'key'];
const VALUE_NAMES = ['value', 'values', 'altitude'];
const SIDE_NAMES = ['side'];

export function isHeader(names: string[], { value }: ItemColumns): boolean {
  const name = value === undefined ? undefined : plainName(value);
  const known = name === undefined || /^\d*$/.test(name) ? VALUE_NAMES : [name];
  return names.some((each) => known.includes(each));
}

/** `table.sample` must not be empty. */
export function findColumns(table: Table, wanted: ItemColumns): Columns {
  const width = Math.max(table.names.length, ...table.sample.map(filledWidth));
  const used = Array.from({ length: width }, (_, column) => column).filter((column) =>
    table.sample.some((row) => row.text(column) !== ''),
  );
  const given = (role: keyof ItemColumns): number | undefined => {
    const name = wanted[role];
    return typeof name === 'string' ? givenColumn(table, width, [role, name]) : undefined;
  };
  const named = (names: string[]): number | undefined => {
    const column = table.column(names);
    if (column >= 0 && table.names.lastIndexOf(table.names[column]) !== column) {
      table.header?.fail(`two columns are called "${table.names[column]}"; pick one by its number`);
    }
    return column < 0 ? undefined : column;
  };
  let id = given('id') ?? named(ID_NAMES);
  let side = given('side') ?? named(SIDE_NAMES);
  const free = (): number[] => used.filter((column) => column !== id && column !== side);
  const value = given('value') ?? named(VALUE_NAMES) ?? guessValue(table, free());

  // Without names the order is id, value, side. Under a header, other columns are only carried along.
  if (used[0] !== value && free()[0] === used[0]) id ??= used[0];
  if (!table.header && used.length === 3 && used[1] === value && id !== used[2]) side ??= used[2];
  return {
    id: wanted.id === false ? -1 : (id ?? -1),
    value,
    side: wanted.side === false ? -1 : (side ?? -1),
  };
}

function givenColumn(table: Table, width: number, [role, name]: readonly string[]): number {
  const column = /^\d+$/.test(name) ? Number(name) - 1 : table.column([name]);
  if (column >= 0 && column < width) return column;
  const there = table.header ? table.header.cells().slice(0, 20).join(', ') : `1 to ${width}`;
  throw new TspError(
    'invalid-input',
    `--${role}: no column is "${name}"; the columns are ${there}`,
  );
}

function guessValue({ header, sample }: Table, free: number[]): number {
  const numeric = free.filter(
    (column) => 2 * sample.filter((row) => row.isNumber(column)).length > sample.length,
  );
  if (free.length === 1 || numeric.length === 1) return numeric[0] ?? free[0];
  const positional = !header && free.length <= 3 && free.length > 1;
  if (positional && (numeric.length === 0 || numeric.includes(free[1]))) return free[1];
  return (header ?? sample[0]).fail('cannot tell which column holds the values; give --value');
}
