import { TOTAL } from '../instance/column-names';
import { quote, warnAt, type SourceOptions } from '../source';
import { tableOf, type Table } from '../table/table';
import type { Row } from '../table/row';
import type { Columns } from './columns';

const MEAN = /^(average|avg|mean|mittelwert|durchschnitt|moyenne|media|promedio):?$/i;
/** A pivot table's rows such as "North Total", and "Total (mm)". */
const WITH_TOTAL = /^total\b|\btotal:?$/i;

const labelOf = (row: Row): string | undefined =>
  row.cells().find((cell) => TOTAL.test(cell) || MEAN.test(cell) || WITH_TOTAL.test(cell));

/** The table without the rows that are called a total or a mean, and are one. */
export function withoutTotals(table: Table, columns: Columns, options: SourceOptions): Table {
  const all = { sum: 0, count: 0 };
  let group = { sum: 0, count: 0 };
  let last: { row: Row; value: number } | undefined;
  const suspects: { row: Row; label: string; value: number; group: typeof group }[] = [];
  for (const row of table.rows) {
    if (!row.isNumber(columns.value)) continue;
    const [value, label] = [row.number(columns.value, 'the value'), labelOf(row)];
    if (label !== undefined) {
      suspects.push({ row, label, value, group });
      group = { sum: 0, count: 0 };
      continue;
    }
    for (const tally of [all, group])
      [tally.sum, tally.count] = [tally.sum + value, tally.count + 1];
    last = { row, value };
  }

  const left = new Set<number>();
  for (const { row, label, value, group: above } of suspects) {
    const kind = MEAN.test(label) ? 'mean' : 'sum';
    const fits = ({ sum, count }: typeof all): boolean =>
      count > 0 && isClose(value, kind === 'mean' ? sum / count : sum);
    if (fits(all) || fits(above)) {
      warnAt(options, `${quote(label)} is the ${kind} of other rows, and is left out`, row.line);
      left.add(row.line);
    } else if (TOTAL.test(label) && label.length > 3) {
      const reason = `${quote(label)} is not the sum of the other rows, so it is kept as an item`;
      warnAt(options, reason, row.line);
    }
  }
  if (last && all.count > 3 && last.value !== 0 && 2 * last.value === all.sum) {
    warnAt(options, 'this item equals the sum of all the others; is it a total?', last.row.line);
  }
  if (left.size === 0) return table;
  return tableOf(table.header, {
    *[Symbol.iterator]() {
      for (const row of table.rows) if (!left.has(row.line)) yield row;
    },
  });
}

/** A sheet shows its numbers rounded. */
const isClose = (shown: number, exact: number): boolean =>
  Math.abs(shown - exact) <= 1e-3 * Math.abs(exact) || shown === Math.round(exact);
