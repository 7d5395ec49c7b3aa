import {
  createInstance,
  TspError,
  type Instance,
  type PointsInput,
  type VehicleRouting,
} from '@tsp/core-geometry';
import { checkObject, describeTriangle, noRouteMarks, settleBlanks } from '@tsp/internal';
import { applyScale, EXACT } from './lkh-scale';
import {
  countingFrom,
  nodesOf,
  numberingOf,
  valuesByNode,
  type NodeTable,
  type Numbering,
} from './node-sections';
import { MOST_NODES, type ReadOptions } from './options';
import { isVehicleRouting, readParts, type Parts } from './parts';
import { quote, Scanner } from './scanner';

export interface ReadTsplibOptions extends ReadOptions {
  /** Replaces the file's EDGE_WEIGHT_TYPE. The file must have coordinates. */
  readonly metric?: PointsInput['metric'];
  /** Numbers or words that mark a closed leg in a matrix, besides the usual ones. */
  readonly noRoute?: number | string | readonly (number | string)[];
  /** With `false`, a full matrix with an empty or zero triangle is taken as it stands. */
  readonly mirror?: boolean;
  /** Hears of lengths that differ from the numbers in the file. Default: `onWarning`. */
  readonly onNote?: (message: string) => void;
}

const COORDINATE_METRICS =
  /^((EUC|MAN|MAX)_[23]D|(CEIL|FLOOR)_2D|ATT|GEOM?|EUCLIDEAN|GREAT_CIRCLE)$/;

/** Reads a TSP, ATSP or vehicle-routing instance in the TSPLIB format or its VRPLIB dialect. */
export function readTsplib(text: string, options: ReadTsplibOptions = {}): Instance {
  checkObject(options, 'options', 'an object');
  const scanner: Scanner = new Scanner(text, options);
  const parts = readParts(scanner, noRouteMarks(options));
  const numbering = checkedNumbering(scanner, parts);
  const metric =
    options.metric ?? parts.metric?.replace(EXACT, 'EUC_') ?? (parts.matrix && 'EXPLICIT');
  const lengths =
    metric === 'EXPLICIT' ? matrixOf(scanner, parts) : pointsOf(scanner, parts, numbering, metric);
  const { file, onNote = options.onWarning } = options;
  const note = (reason: string): void => onNote?.(file ? `${file}: ${reason}` : reason);
  if ('matrix' in lengths) {
    const mirror = options.mirror ?? parts.type !== 'ATSP';
    const filler = settleBlanks(lengths.matrix, { mirror });
    if (filler) note(describeTriangle(filler));
  } else if (options.noRoute !== undefined || options.mirror !== undefined) {
    scanner.warn('these are points, so --no-route and --no-mirror are ignored', 0);
  }
  applyScale('matrix' in lengths ? lengths.matrix : lengths.coordinates, parts, {
    isOverridden: options.metric !== undefined,
    scanner,
    note,
  });
  const picture = parts.display ?? (metric === 'EXPLICIT' ? parts.coordinates : undefined);
  const fixed = parts.fixedEdges;
  const input = {
    ...lengths,
    name: parts.name,
    ids: numbering.ids,
    display: picture?.width === 2 ? valuesByNode(scanner, picture, numbering) : undefined,
    fixedEdges: fixed && nodesOf(scanner, fixed, numbering),
    vehicleRouting: vehicleRoutingOf(scanner, parts, numbering),
  };
  try {
    return createInstance(input);
  } catch (error) {
    if (!(error instanceof TspError)) throw error;
    const section = error.reason.includes('fixed edge') ? fixed : parts.coordinates;
    return scanner.fail(error.reason, section?.start, error.code);
  }
}

function checkedNumbering(scanner: Scanner, parts: Parts): Numbering {
  const { coordinates, matrix, dimension = coordinates?.numbers.length } = parts;
  if (dimension === undefined || !(coordinates ?? matrix)) {
    const cause = parts.places.size === 0 ? 'the file is empty' : 'is the file cut short?';
    scanner.fail(`there is no NODE_COORD_SECTION or EDGE_WEIGHT_SECTION; ${cause}`);
  }
  if (dimension === 0) scanner.fail('the instance has no nodes');
  if (dimension > MOST_NODES) scanner.fail(`there are more than the limit of ${MOST_NODES} nodes`);
  if (!coordinates) return countingFrom(1, dimension);

  const { numbers, places, start } = coordinates;
  if (numbers.length !== dimension) {
    const line = scanner.lineAt(parts.places.get('DIMENSION') ?? 0);
    const cut = numbers.length < dimension ? 'the file is cut short or ' : '';
    scanner.fail(
      `NODE_COORD_SECTION has ${numbers.length} nodes, but DIMENSION on line ${line} says ${dimension}; ${cut}DIMENSION is wrong`,
      places[dimension] ?? places.at(-1) ?? start,
    );
  }
  return numberingOf(numbers);
}

function matrixOf(scanner: Scanner, { matrix, places }: Parts): { matrix: Float64Array } {
  if (matrix) return { matrix };
  const reason = 'EDGE_WEIGHT_TYPE is EXPLICIT, but there is no EDGE_WEIGHT_SECTION';
  return scanner.fail(reason, places.get('EDGE_WEIGHT_TYPE'));
}

function pointsOf(
  scanner: Scanner,
  { coordinates: table, matrix, metric: stated, places }: Parts,
  numbering: Numbering,
  metric: string | undefined,
): PointsInput & { coordinates: Float64Array } {
  const place = places.get('EDGE_WEIGHT_TYPE') ?? table?.start;
  if (metric === undefined)
    scanner.fail('EDGE_WEIGHT_TYPE is missing; add it or give --metric', place);
  if (!COORDINATE_METRICS.test(metric)) {
    const reason = `EDGE_WEIGHT_TYPE ${quote(metric)} is not supported; --metric chooses another`;
    scanner.fail(reason, place, 'unsupported');
  }
  if (!table) scanner.fail(`${metric} needs a NODE_COORD_SECTION, and there is none`, place);
  if (matrix && metric === stated) {
    scanner.warn(`lengths follow ${metric}, so EDGE_WEIGHT_SECTION is ignored`, place);
  }
  const dimensions = metric.endsWith('3D') || (metric === 'EUCLIDEAN' && table.width === 3) ? 3 : 2;
  if (table.width !== dimensions) {
    const reason = `${metric} needs a node number and ${dimensions} coordinates, not ${table.width}`;
    scanner.fail(reason, table.places[0]);
  }
  const coordinates = valuesByNode(scanner, table, numbering);
  warnOfDisorder(scanner, table, numbering);
  return { coordinates, dimensions, metric: metric as PointsInput['metric'] };
}

function warnOfDisorder(scanner: Scanner, table: NodeTable, numbering: Numbering): void {
  const row = table.numbers.findIndex((number, index) => numbering.nodeOf(number) !== index);
  if (row < 0) return;
  scanner.warn(
    'the nodes are out of order; they are taken by number, as in LKH, whereas Concorde takes them by line',
    table.places[row],
  );
}

function vehicleRoutingOf(
  scanner: Scanner,
  { type, capacity, demands, depots }: Parts,
  numbering: Numbering,
): VehicleRouting | undefined {
  if (!(type === undefined ? demands : isVehicleRouting(type))) return undefined;
  if (demands && demands.width !== 1) {
    scanner.fail('each line of DEMAND_SECTION needs a node and one demand', demands.start);
  }
  return {
    ...(capacity !== undefined && { capacity }),
    ...(demands && { demands: valuesByNode(scanner, demands, numbering) }),
    depots: depots ? nodesOf(scanner, depots, numbering) : new Int32Array(0),
  };
}
