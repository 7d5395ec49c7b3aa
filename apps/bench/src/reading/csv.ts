import { decodeText, readTable } from '@tsp/io-formats';
import Papa from 'papaparse';
import { inferSchema, initParser } from 'udsv';
import type { Cell, Table } from '../table';
import { INPUTS, secondsOf } from './inputs';

function sumOfCells(cells: readonly string[], decimal: string): number {
  let sum = 0;
  for (let column = cells.length - 1; column > 0; column--) {
    sum += Number(decimal === '.' ? cells[column] : cells[column].replace(',', '.')) || 0;
  }
  return sum;
}

/** Each sums the numbers after the first column. The peers are told the decimal mark. */
const READERS: readonly ((text: string, decimal: string) => number)[] = [
  (text) => {
    let sum = 0;
    for (const row of readTable(text).rows) {
      for (let column = row.width - 1; column > 0; column--) sum += row.number(column, 'it');
    }
    return sum;
  },
  (text, decimal) => {
    let sum = 0;
    Papa.parse<string[]>(text, { step: ({ data }) => void (sum += sumOfCells(data, decimal)) });
    return sum;
  },
  (text, decimal) => {
    const schema = inferSchema(text);
    // It takes the first row for names, even if they are numbers.
    let sum = sumOfCells(
      schema.cols.map(({ name }) => name),
      decimal,
    );
    initParser(schema).stringArrs<string[]>(text, (cells) => {
      sum += sumOfCells(cells, decimal);
    });
    return sum;
  },
];

const CLEAN = 'id,x,y\nA,1.5,2\nB,3,4.25\nC,5,6\n';
const CLEAN_SUM = 21.75;
const SEMICOLONS = CLEAN.replaceAll(',', ';').replaceAll('.', ',');

/** One table as people save it, with its decimal mark. */
const SPELLINGS: readonly [text: string, decimal?: string][] = [
  [CLEAN],
  [CLEAN.replaceAll('\n', '\r\n')],
  [CLEAN.replace('2\n', '2\r\n').replace('25\n', '25\r')],
  [CLEAN.replaceAll(',', '\t')],
  [CLEAN.replaceAll(',', '   ')],
  [CLEAN.replace(/[^,\n]+/g, '"$&"')],
  [CLEAN.replace(/[^,\n]+/g, ' "$&"')],
  [CLEAN.replaceAll('\n', '\n\n')],
  [`Stops for Monday\n\n${CLEAN}`],
  [`Exported,2024\n${CLEAN}`],
  [SEMICOLONS, ','],
  [`sep=;\n${SEMICOLONS}`, ','],
];

function isRight(read: (typeof READERS)[number], text: string, decimal = '.'): boolean {
  try {
    return read(text, decimal) === CLEAN_SUM;
  } catch {
    return false;
  }
}

export async function csv(): Promise<Table> {
  const rows: Cell[][] = [];
  for (const { name, make, sizes } of INPUTS.filter((input) => /^CSV \w+$/.test(input.name))) {
    const text = await decodeText(make(sizes[1]));
    const [sums, seconds]: number[][] = [[], []];
    for (const read of READERS) seconds.push(await secondsOf(() => sums.push(read(text, '.'))));
    if (sums.some((sum) => Math.abs(sum / sums[0] - 1) > 1e-9)) throw new Error(`sums: ${sums}`);
    rows.push([`${name}, ${Math.round(text.length / 1e6)} MB: CPU seconds`, ...seconds]);
  }
  const right = READERS.map((read) => SPELLINGS.filter((each) => isRight(read, ...each)).length);
  return {
    title: 'Our table reader beside two libraries',
    method:
      'Each splits a text and sums its numbers, row by row, with its own detection of the delimiter. The spellings are of one small table: line endings, tabs, spaces, quotes, padding, empty rows, titles and semicolons. They were chosen from what our reader must handle.',
    columns: ['Task', 'Ours', 'Papa Parse', 'uDSV'],
    rows: [...rows, [`Spellings read right, of ${SPELLINGS.length}`, ...right]],
  };
}
