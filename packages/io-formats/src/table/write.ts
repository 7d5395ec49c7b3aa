import { wrongArgument } from '@tsp/internal';

/** What a spreadsheet would run, perhaps behind apostrophes that already guard it. */
const FORMULA = /^'*(\s*[=+\-@]|[\t\r])/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;
const NEEDS_QUOTES = /[",;|\t\r\n]|^[\s#]|\s$/;

/** Takes off the apostrophe that `writeTable` puts before a formula. */
export function unguard(cell: string): string {
  return cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell;
}

export function writeCell(cell: string | number): string {
  if (typeof cell === 'number') return String(cell);
  const text = FORMULA.test(cell) && !NEGATIVE_NUMBER.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Writes CSV. Text that a spreadsheet would run gets a leading apostrophe, which `readTable` drops. */
export function writeTable(
  header: readonly string[],
  rows: Iterable<readonly (string | number)[]>,
): string {
  if (!Array.isArray(header)) wrongArgument('header', 'a list of names', header);
  if (!(Symbol.iterator in Object(rows))) wrongArgument('rows', 'a list of rows', rows);
  const lines = [header.map(writeCell).join(',')];
  for (const row of rows) lines.push(row.map(writeCell).join(','));
  return `${lines.join('\n')}\n`;
}
