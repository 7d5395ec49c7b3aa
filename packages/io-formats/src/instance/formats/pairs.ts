import { idKey, MOST_MATRIX_NODES, note, quote, warnAt } from '../../source';
import { filledWidth, type Row } from '../../table/row';
import { warnOfTitle, type WholeTable } from '../../table/table';
import { endColumns, givenColumn, unitOfColumn } from '../column-names';
import { REPLY_OPTIONS, TABLE_OPTIONS, type Format } from '../format';
import { cellReader, matrixInstance, namePair } from '../lengths';
import { looksSquare } from '../matrix-shape';
import type { ReadInstanceOptions } from '../options';
import { namesOnePoint } from '../point-columns';
import { firstUnfitId } from '../points';
import { positionColumns } from '../position-cell';
import { AS_NETWORK } from '../refusals';

export interface PairColumns {
  readonly table: WholeTable;
  readonly from: number;
  readonly to: number;
  /** Whether no name or option says that these are pairs. */
  readonly guessed?: boolean;
}

/** Best first. */
const LENGTH_NAMES = [
  /^(length|(total|agg)?cost|weight)$/,
  /dist|length|^(km|met(er|re)s|miles)$/,
  /time|duration|minutes|seconds|cost/,
];
const LINK_NAMES = /^(oneway|dir|direction|directed|reversecost)$/;
/** A cell that no row has filled. No length can be this. */
const UNLISTED = -Infinity;

/** A row for each origin and destination, as QGIS and pgRouting write a matrix. */
export const pairs: Format<WholeTable, PairColumns> = {
  name: 'table of pairs',
  takes: [...REPLY_OPTIONS, ...TABLE_OPTIONS, 'columns'],
  recognise(table, options) {
    const { input, labels, metric, columns: { from, to, length, ...others } = {} } = options;
    const named = endColumns(table.names);
    if (input === 'pairs' || (from ?? to ?? length) !== undefined) {
      if (Object.keys(others).length > 0) {
        table.sample[0].fail('for a table of pairs, --columns takes only from, to and length');
      }
      return {
        table,
        from: from === undefined ? (named?.from ?? 0) : givenColumn(table, from),
        to: to === undefined ? (named?.to ?? 1) : givenColumn(table, to),
      };
    }
    if (input === 'points' || labels || Object.keys(others).length > 0) return undefined;
    if (namesOnePoint(table.header) || (named && looksSquare(table))) return undefined;
    // Stops may have opening hours called from and to.
    if (positionColumns(table.sample).length === 1) return undefined;
    if (named) return { table, ...named };
    if (input || !areBarePairs(table)) return undefined;
    if (!metric) return { table, from: 0, to: 1, guessed: true };
    warnAt(options, 'these rows look like pairs with a length, but --metric makes them points');
    return undefined;
  },
  read(columns, options) {
    const { table, from, to, guessed } = columns;
    warnOfTitle(table, options);
    if (guessed) {
      note(options, 'each row is read as a pair: origin, destination, length; --input settles it');
    }
    const link = table.names.findIndex((name) => LINK_NAMES.test(name));
    if (link >= 0) {
      const name = quote(table.header?.text(link) ?? '');
      const reason = `with the column ${name}, this appears to be a network: ${AS_NETWORK}`;
      if (options.input !== 'pairs') table.header?.fail(`${reason}. --input pairs ignores it`);
      warnAt(options, `the column ${name} is ignored`);
    }
    const length = lengthColumn(columns, options);
    const nodes = nodesOf(columns, options);
    const ids = [...nodes.values()].map(({ id }) => id);
    warnOfLookalikes(ids, options);
    const matrix = lengthsOf({ ...columns, length, nodes, ids }, options);
    settleUnlisted(matrix, ids, options);
    const { header } = table;
    const unit = header && unitOfColumn(header.text(length));
    return {
      instance: matrixInstance({ matrix, ids, unit }, { ...options, mirror: false }),
      columns: header && [from, to, length].map((column) => header.text(column)),
    };
  },
};

/** Two columns that run through the same few ids, and meet most pairs of them once. */
function areBarePairs({ rows, sample }: WholeTable): boolean {
  const areNames = [0, 1].every(
    (column) => 2 * sample.filter((row) => row.isNumber(column)).length < sample.length,
  );
  // A wider table of whole numbers, or a square one, may as well be a matrix or points.
  const areNumbers = (row: Row): boolean =>
    filledWidth(row) <= 3 &&
    [0, 1].every((column) => /^\d+$/.test(row.text(column)) || !row.isNumber(column));
  const distinct = (...columns: number[]): number =>
    new Set(sample.map((row) => columns.map((column) => row.text(column)).join('\n'))).size;
  if (!areNames && !(sample.length > 3 && sample.every(areNumbers))) return false;
  if (sample.some((row) => row.width < 3) || distinct(0, 1) < sample.length) return false;
  if (Math.min(distinct(0), distinct(1)) === sample.length) return false;
  const [origins, ids] = [new Set<string>(), new Set<string>()];
  let count = 0;
  for (const row of rows) {
    const [from, to] = [row.text(0), row.text(1)];
    if (from !== to) count++;
    else if (Number(row.text(2))) return false;
    origins.add(from);
    if (ids.add(from).add(to).size > MOST_MATRIX_NODES) return false;
  }
  const all = ids.size * (ids.size - 1);
  const isFull = count === all || 2 * count === all || (ids.size > 4 && count >= 0.4 * all);
  return count > 2 && count <= all && isFull && origins.size >= ids.size - 1;
}

function lengthColumn({ table, from, to }: PairColumns, options: ReadInstanceOptions): number {
  const given = options.columns?.length ?? options.matrix;
  const { header, sample, names } = table;
  if (given !== options.matrix && options.matrix !== undefined) {
    warnAt(options, '--columns names the length, so --matrix is ignored');
  }
  if (given !== undefined) return givenColumn(table, given);
  const top = header ?? sample[0];
  const numeric = Array.from({ length: top.width }, (_, column) => column).filter(
    (column) => column !== from && column !== to && sample.some((row) => row.isNumber(column)),
  );
  const named = LENGTH_NAMES.flatMap((name) => numeric.filter((at) => name.test(names[at] ?? '')));
  const [best, ...others] = new Set(named.length > 0 ? named : numeric);
  if (best === undefined || (named.length === 0 && others.length > 0)) {
    top.fail('cannot tell which column has the length of each pair; give --columns length=NAME');
  }
  if (others.length > 0) {
    const [taken, ...left] = [best, ...others].map((column) => quote(top.text(column)));
    const choice = `the lengths are the column ${taken}, not ${left.join(' or ')}`;
    warnAt(options, `${choice}; --columns length=NAME picks another`);
  }
  return best;
}

type Nodes = Map<string, { readonly id: string; readonly node: number; roles: number }>;

function nodesOf({ table, from, to }: PairColumns, { input }: ReadInstanceOptions): Nodes {
  const nodes: Nodes = new Map();
  const top = table.header ?? table.sample[0];
  let count = 0;
  for (const row of table.rows) {
    count++;
    for (const [role, column] of [from, to].entries()) {
      const id = row.text(column) || row.fail(`the ${role ? 'destination' : 'origin'} is empty`);
      const entry = nodes.get(idKey(id)) ?? { id, node: nodes.size, roles: 0 };
      if (entry.roles === 0) nodes.set(idKey(id), entry);
      entry.roles |= 1 << role;
    }
    if (nodes.size > MOST_MATRIX_NODES) {
      row.fail(
        `these pairs are above the limit of ${MOST_MATRIX_NODES} nodes for a matrix. If this is a network, ${AS_NETWORK}`,
      );
    }
  }
  if (![...nodes.values()].some(({ roles }) => roles === 3) && nodes.size > 2) {
    top.fail('no origin is also a destination; a tour needs the lengths among one set of stops');
  }
  if (input !== 'pairs' && (count < 2 || 4 * count < nodes.size * (nodes.size - 1))) {
    top.fail(
      `this lists few of the pairs, so it appears to be a network: ${AS_NETWORK}. With --input pairs, the other legs are closed`,
    );
  }
  return nodes;
}

function warnOfLookalikes(ids: readonly string[], options: ReadInstanceOptions): void {
  const alike = firstUnfitId(ids.map((id) => id.normalize('NFKC').trim().toLowerCase()));
  if (!alike) return;
  warnAt(
    options,
    `${quote(ids[alike.first])} and ${quote(ids[alike.index])} are read as two stops`,
  );
}

function lengthsOf(
  layout: PairColumns & { length: number; nodes: Nodes; ids: string[] },
  options: ReadInstanceOptions,
): Float64Array {
  const { table, nodes, ids } = layout;
  const { width } = table.header ?? table.sample[0];
  const matrix = new Float64Array(ids.length ** 2).fill(UNLISTED);
  const read = cellReader(options);
  const nodeAt = (row: Row, column: number): number =>
    nodes.get(idKey(row.text(column)))?.node ?? 0;
  for (const row of table.rows) {
    const [from, to] = [nodeAt(row, layout.from), nodeAt(row, layout.to)];
    if (row.width <= layout.length) row.fail('the length is missing; is the file cut short?');
    if (row.width > width && filledWidth(row) > width) {
      row.fail(`this row has more than ${width} cells; put quotes around a decimal comma`);
    }
    if (from === to) continue;
    const length = read(row, layout.length, () => namePair(ids, from, to));
    const earlier = matrix[from * ids.length + to];
    if (earlier !== UNLISTED && !Object.is(earlier, length)) {
      row.fail(`${namePair(ids, from, to)} is ${length} here, but ${earlier} on an earlier row`);
    }
    matrix[from * ids.length + to] = length;
  }
  return matrix;
}

/** If no pair is listed both ways, each holds for both. pgRouting leaves out pairs with no route. */
function settleUnlisted(matrix: Float64Array, ids: string[], options: ReadInstanceOptions): void {
  const size = ids.length;
  const opposite = (cell: number): number => (cell % size) * size + Math.floor(cell / size);
  const isOneWay = matrix.every(
    (length, at) => length === UNLISTED || matrix[opposite(at)] === UNLISTED,
  );
  if (isOneWay && options.mirror !== false) {
    note(
      options,
      'no pair is listed both ways, so each length holds for both; --no-mirror closes the way back',
    );
    matrix.forEach((length, cell) => length !== UNLISTED && (matrix[opposite(cell)] = length));
  }
  for (let node = 0; node < size; node++) matrix[node * size + node] = 0;
  const first = matrix.indexOf(UNLISTED);
  if (first < 0) return;
  let count = 0;
  for (let cell = first; cell >= 0; cell = matrix.indexOf(UNLISTED, cell)) {
    matrix[cell] = Infinity;
    count++;
  }
  if (options.input === 'pairs') return;
  const example = namePair(ids, Math.floor(first / size), first % size);
  warnAt(
    options,
    `legs that no row lists are closed: ${count}, such as ${example}. If this is a network, ${AS_NETWORK}`,
  );
}
