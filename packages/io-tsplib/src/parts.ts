import type { NoRouteMarks } from '@tsp/internal';
import { KEYWORD, nextKey } from './keywords';
import { readMatrixSection } from './matrix-section';
import { readNodeList, readNodeTable, type NodeList, type NodeTable } from './node-sections';
import { quote, type Scanner } from './scanner';

/** The fields and sections of a TSPLIB file, before they are checked against each other. */
export interface Parts {
  /** Where each key stands in the text. */
  readonly places: Map<string, number>;
  readonly marks: NoRouteMarks;
  name?: string;
  type?: string;
  metric?: string;
  layout?: string;
  dimension?: number;
  capacity?: number;
  scale?: number;
  matrix?: Float64Array;
  coordinates?: NodeTable;
  display?: NodeTable;
  demands?: NodeTable;
  depots?: NodeList;
  fixedEdges?: NodeList;
}

const WITHOUT_EFFECT =
  /^(COMMENT|NODE_COORD_TYPE|DISPLAY_DATA_TYPE|EDGE_DATA_FORMAT|VEHICLES|BEST_KNOWN|OPTIMUM)$/;

export const isVehicleRouting = (type = ''): boolean => type.includes('VRP');

export function readParts(scanner: Scanner, marks: NoRouteMarks): Parts {
  const parts: Parts = { places: new Map(), marks };
  const ignored = new Map<string, number>();
  for (let entry = nextKey(scanner); entry; entry = nextKey(scanner)) {
    const { key, colon } = entry;
    const place = scanner.wordStart;
    if (parts.places.has(key)) scanner.fail(`${key} appears twice`);
    if (readField(scanner, key, parts) || readSection(scanner, key, parts)) {
      parts.places.set(key, place);
    } else if (WITHOUT_EFFECT.test(key)) {
      scanner.restOfLine();
    } else {
      skipUnknown(scanner, { key, colon }, parts);
      if (ignored.size < 10) ignored.set(key, place);
    }
  }
  ignored.forEach((place, key) => scanner.warn(`${key} is ignored`, place));
  return parts;
}

function skipUnknown(scanner: Scanner, entry: { key: string; colon: boolean }, parts: Parts): void {
  const place = scanner.wordStart;
  if (entry.key.endsWith('_SECTION')) {
    // Such a section changes which tours are allowed. Routing files are read for lengths alone.
    if (!isVehicleRouting(parts.type)) {
      scanner.fail(`${entry.key} is not supported`, place, 'unsupported');
    }
    while (scanner.hasWordBefore(KEYWORD)) scanner.word();
  } else if (entry.colon) {
    scanner.restOfLine();
  } else {
    scanner.position = place;
    scanner.fail(`expected "KEY: value" or a section, but found ${quote(scanner.restOfLine())}`);
  }
}

/** The first word of a value; some files add a remark after it. */
const symbol = (scanner: Scanner): string => scanner.restOfLine().split(/\s/, 1)[0].toUpperCase();

function readField(scanner: Scanner, key: string, parts: Parts): boolean {
  if (key === 'NAME') parts.name = scanner.restOfLine();
  else if (key === 'TYPE') parts.type = checkedType(scanner);
  else if (key === 'EDGE_WEIGHT_TYPE') parts.metric = symbol(scanner);
  else if (key === 'EDGE_WEIGHT_FORMAT') parts.layout = symbol(scanner);
  else if (key === 'DIMENSION' || key === 'CAPACITY' || key === 'SCALE') {
    if (!scanner.hasWordOnLine()) scanner.fail(`${key} has no value`);
    if (key === 'DIMENSION') parts.dimension = scanner.nodeCount(key);
    else if (key === 'SCALE') parts.scale = scanner.integer(key, 1, 2 ** 31 - 1);
    else parts.capacity = scanner.number(key);
  } else return false;
  return true;
}

function checkedType(scanner: Scanner): string {
  const type = symbol(scanner);
  if (type === 'TOUR') scanner.fail('this file is a tour, not an instance');
  if (!/^[AS]?TSP$/.test(type) && !isVehicleRouting(type)) {
    const reason = `TYPE ${quote(type)} is not supported; TSP, ATSP and CVRP are`;
    scanner.fail(reason, scanner.wordStart, 'unsupported');
  }
  return type;
}

function readSection(scanner: Scanner, key: string, parts: Parts): boolean {
  if (key === 'NODE_COORD_SECTION') parts.coordinates = readNodeTable(scanner, key);
  else if (key === 'DISPLAY_DATA_SECTION') parts.display = readNodeTable(scanner, key);
  else if (key === 'DEMAND_SECTION') parts.demands = readNodeTable(scanner, key);
  else if (key === 'DEPOT_SECTION') parts.depots = readNodeList(scanner, key);
  else if (/^FIXED_EDGES(_SECTION)?$/.test(key)) {
    if (parts.fixedEdges) scanner.fail('fixed edges are listed twice');
    parts.fixedEdges = readNodeList(scanner, key);
  } else if (key === 'EDGE_WEIGHT_SECTION') {
    const { layout, dimension, marks } = parts;
    if (dimension === undefined) scanner.fail(`DIMENSION must come before ${key}`);
    if (layout === undefined) scanner.fail(`EDGE_WEIGHT_FORMAT must come before ${key}`);
    parts.matrix = readMatrixSection(scanner, { layout, size: dimension, marks });
  } else return false;
  return true;
}
