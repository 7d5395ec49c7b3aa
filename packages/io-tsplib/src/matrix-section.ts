import type { NoRouteMarks } from '@tsp/internal';
import { KEYWORD } from './keywords';
import { MOST_MATRIX_NODES } from './options';
import { quote, type Scanner } from './scanner';

/** The columns of a row that a layout lists: the first, and one past the last. */
type Span = (row: number, size: number) => [number, number];

const upper: Span = (row, size) => [row + 1, size];
const lower: Span = (row) => [0, row];
const upperWithDiagonal: Span = (row, size) => [row, size];
const lowerWithDiagonal: Span = (row) => [0, row + 1];

// By symmetry, one triangle by columns is the other by rows.
const LAYOUTS = new Map<string, Span>([
  ['FULL_MATRIX', (_, size) => [0, size]],
  ['UPPER_ROW', upper],
  ['LOWER_COL', upper],
  ['LOWER_ROW', lower],
  ['UPPER_COL', lower],
  ['UPPER_DIAG_ROW', upperWithDiagonal],
  ['LOWER_DIAG_COL', upperWithDiagonal],
  ['LOWER_DIAG_ROW', lowerWithDiagonal],
  ['UPPER_DIAG_COL', lowerWithDiagonal],
]);

/** Reads an EDGE_WEIGHT_SECTION into a full matrix with a zero diagonal. Blanks are NaN. */
export function readMatrixSection(
  scanner: Scanner,
  { layout, size, marks }: { layout: string; size: number; marks: NoRouteMarks },
): Float64Array {
  const span = LAYOUTS.get(layout);
  if (!span) {
    const known = [...LAYOUTS.keys()].join(', ');
    scanner.fail(`EDGE_WEIGHT_FORMAT is ${quote(layout)}, but a matrix needs one of ${known}`);
  }
  if (size > MOST_MATRIX_NODES) {
    scanner.fail(`DIMENSION ${size} is above the limit of ${MOST_MATRIX_NODES} nodes for a matrix`);
  }
  let needed = 0;
  for (let row = 0; row < size; row++) needed += span(row, size)[1] - span(row, size)[0];
  let found = 0;
  const miscounted = (): never => {
    for (; scanner.hasWordBefore(KEYWORD); found++) scanner.number('the length', marks);
    const cause = found < needed ? 'the file is cut short, or DIMENSION' : 'DIMENSION';
    return scanner.fail(
      `EDGE_WEIGHT_SECTION has ${found} numbers, but ${layout} with DIMENSION ${size} needs ${needed}; ${cause} or the layout is wrong`,
    );
  };
  // A number and its separator take two characters, so a false claim allocates nothing.
  if (2 * needed > scanner.text.length - scanner.position) miscounted();

  const matrix = new Float64Array(size * size);
  for (let row = 0; row < size; row++) {
    const [first, end] = span(row, size);
    for (let column = first; column < end; column++, found++) {
      if (!scanner.hasWordBefore(KEYWORD)) miscounted();
      if (column === row) skipDiagonal(scanner, marks);
      else matrix[row * size + column] = marks.ofNumber(scanner.number('the length', marks));
    }
  }
  if (scanner.hasWordBefore(KEYWORD)) miscounted();
  if (layout !== 'FULL_MATRIX') mirror(matrix, size);
  return matrix;
}

/** Files mark the diagonal with any huge number, or with infinity. */
function skipDiagonal(scanner: Scanner, marks: NoRouteMarks): void {
  if (!scanner.take(/(inf(inity)?|\d{15,}|\d(\.\d+)?e\+?\d+)(?!\S)/iy))
    scanner.number('the length', marks);
}

/** One triangle is still all zeros, so the sum of two mirrored cells is their length. */
function mirror(matrix: Float64Array, size: number): void {
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < row; column++) {
      const length = matrix[row * size + column] + matrix[column * size + row];
      matrix[row * size + column] = matrix[column * size + row] = length;
    }
  }
}
