import { tourLength, TspError, type Instance, type Tour } from '@tsp/core-geometry';
import { checkList, type Transformation } from '@tsp/internal';
import { KEYWORD, nextKey, oneLine } from './keywords';
import {
  countingFrom,
  everyNodeOnce,
  readNodeList,
  type NodeList,
  type Numbering,
} from './node-sections';
import type { ReadForInstanceOptions } from './options';
import { Scanner } from './scanner';
import { pathHint, restatedAs } from './solver-form';

const BY_ID = 'Nodes are named by their ids';

/** An instance's ids, if all of them can stand as node numbers. */
function numericIds(instance: Instance | undefined): readonly string[] | undefined {
  return instance?.ids?.every((id) => /^(0|[1-9]\d{0,13})$/.test(id)) ? instance.ids : undefined;
}

/**
 * Reads a TSPLIB tour, a Concorde solution, a linkern tour or a bare list of node numbers.
 * Numbers are the instance's ids if they all are; otherwise positions, counted from 1 or from 0.
 * A solver's tour of the instance that `solverFiles` wrote comes back as the stops.
 */
export function readTour(text: string, options: ReadForInstanceOptions = {}): Tour {
  const scanner: Scanner = new Scanner(text, options);
  const { instance } = options;
  const { dimension, hasHeader } = readHeader(scanner);
  const whole = readNodeList(scanner, 'the tour');
  scanner.hasWord();
  scanner.take(/-1(?!\S)/y);
  if (scanner.hasWordBefore(KEYWORD)) {
    scanner.fail('more follows the -1 that ends the tour; give one tour a file', scanner.position);
  }
  const nodesFor = (stated: number | undefined): NodeList =>
    withoutReturn(hasHeader ? whole : withoutCounts(scanner, whole, stated), stated);
  const own = nodesFor(dimension ?? instance?.nodeCount);
  const list = own.numbers.length === instance?.nodeCount ? own : nodesFor(dimension);
  const count = list.numbers.length;
  if (count === 0) scanner.fail('the file holds no tour');
  if (dimension !== undefined && count !== dimension) {
    scanner.fail(`the tour has ${count} nodes, but its DIMENSION says ${dimension}`);
  }
  if (!instance || count === instance.nodeCount) {
    return everyNodeOnce(scanner, list, numberingFor(scanner, list, instance));
  }
  const restated = restatedAs(instance, count);
  if (!restated) {
    scanner.fail(
      `the tour has ${count} nodes, but the instance has ${instance.nodeCount}${pathHint(instance, count)}`,
    );
  }
  const cycle = everyNodeOnce(scanner, list, numberingFor(scanner, list, undefined));
  return stopsOf(cycle, restated, scanner);
}

/** A cycle that does not come out the same after the way back and there again is no tour of the stops. */
function stopsOf(cycle: Tour, restated: Transformation, scanner: Scanner): Tour {
  const stops = restated.tourBack(cycle);
  const again = restated.tourThere(stops);
  const [count, first] = [cycle.length, cycle.indexOf(again[0])];
  const matches = (step: number): boolean =>
    again.every((node, index) => node === cycle[(first + index * step) % count]);
  if (matches(1) || matches(count - 1)) return stops;
  return scanner.fail(
    'this tour of the doubled stops does not pass through each stop in one direction, so the solver found no route',
  );
}

function readHeader(scanner: Scanner): { dimension?: number; hasHeader: boolean } {
  let dimension: number | undefined;
  if (!scanner.hasWord() || scanner.peek(/[\d+-]/y)) return { hasHeader: false };
  for (let entry = nextKey(scanner); entry; entry = nextKey(scanner)) {
    if (entry.key === 'TOUR_SECTION') return { dimension, hasHeader: true };
    if (entry.key === '' || entry.key.endsWith('_SECTION')) break;
    if (entry.key === 'DIMENSION') dimension = scanner.nodeCount(entry.key);
    else scanner.restOfLine();
  }
  return scanner.fail('there is no TOUR_SECTION; is this file a tour?');
}

function filtered(list: NodeList, keep: (index: number) => boolean): NodeList {
  const pick = (values: number[]): number[] => values.filter((_, index) => keep(index));
  return { ...list, numbers: pick(list.numbers), places: pick(list.places) };
}

/** Concorde puts `n` before its nodes; linkern puts `n n` before `from to length` for each step. */
function withoutCounts(scanner: Scanner, list: NodeList, nodeCount: number | undefined): NodeList {
  const { numbers, places } = list;
  const [count] = numbers;
  if ((nodeCount ?? count) !== count) return list;
  if (numbers.length === 3 * count + 2 && numbers[1] === count) {
    for (let index = 3; index < numbers.length; index += 3) {
      if (numbers[index] !== (numbers[index + 2] ?? numbers[2])) {
        scanner.fail('this step does not end where the next begins', places[index]);
      }
    }
    return filtered(list, (index) => index % 3 === 2);
  }
  // `0..n` in some order is also a bare tour of n + 1 nodes, but a count stands on its own line.
  const alone = (): boolean => scanner.lineAt(places[0]) < scanner.lineAt(places[1]);
  const counted = numbers.length === count + 1 && (nodeCount !== undefined || alone());
  return counted ? filtered(list, (index) => index > 0) : list;
}

/** Drops the first node where it is listed again at the end. */
function withoutReturn(list: NodeList, nodeCount: number | undefined): NodeList {
  const last = list.numbers.length - 1;
  const closed = last > 0 && list.numbers[0] === list.numbers[last] && (nodeCount ?? last) === last;
  return closed ? filtered(list, (index) => index < last) : list;
}

function numberingFor(scanner: Scanner, list: NodeList, instance: Instance | undefined): Numbering {
  const { numbers } = list;
  const first = numbers.includes(0) ? 0 : 1;
  const byPosition = countingFrom(first, numbers.length);
  const ids = numericIds(instance);
  if (!ids) return byPosition;

  const nodes = new Map(ids.map((id, node) => [Number(id), node]));
  const byId: Numbering = { nodeCount: ids.length, nodeOf: (number) => nodes.get(number) };
  const fits = ({ nodeOf }: Numbering): boolean =>
    numbers.every((number) => nodeOf(number) !== undefined);
  if (!fits(byPosition)) return byId;
  if (!fits(byId)) return byPosition;
  if (ids.some((id, node) => Number(id) !== node + first) && !scanner.text.includes(BY_ID)) {
    scanner.warn(
      'these numbers could be ids or positions, and are read as ids; check a tour by Concorde or LKH against the .tsp file that it solved',
      list.places[0],
    );
  }
  return byId;
}

/**
 * Writes a TSPLIB tour. Given the instance, it states the length, and names nodes by their ids if
 * all are whole numbers. Otherwise nodes are positions, counted from 1.
 */
export function writeTour(
  tour: ArrayLike<number>,
  { instance }: { instance?: Instance } = {},
): string {
  checkList(tour, 'tour');
  const nodes = Array.from(tour);
  if (
    !instance &&
    !Float64Array.from(nodes)
      .sort()
      .every((node, rank) => node === rank)
  ) {
    throw new TspError('invalid-input', `a tour must hold each of 0 to ${nodes.length - 1} once`);
  }
  const ids = numericIds(instance);
  return [
    `NAME : ${oneLine(instance?.name ?? '') || 'unnamed'}.tour`,
    ...(instance ? [`COMMENT : Length = ${tourLength(instance, tour)}`] : []),
    ...(instance?.route?.open ? ['COMMENT : A path, with no leg back to its start'] : []),
    ...(ids ? [`COMMENT : ${BY_ID}`] : []),
    'TYPE : TOUR',
    `DIMENSION : ${nodes.length}`,
    'TOUR_SECTION',
    ...nodes.map((node) => (ids ? ids[node] : node + 1)),
    '-1',
    'EOF\n',
  ].join('\n');
}
