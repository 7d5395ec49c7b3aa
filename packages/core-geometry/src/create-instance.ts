import { checkList, checkObject, invalid } from './checks';
import { checkedFixedEdges } from './fixed-edges';
import { nodeId, type Instance, type Metric, type VehicleRouting } from './instance';
import { fromRecords, type PointRecord } from './records';

interface CommonInput {
  readonly name?: string;
  readonly ids?: readonly string[];
  readonly display?: ArrayLike<number>;
  readonly geographic?: boolean;
  readonly credit?: string;
  /** Default: that of the metric, if it is on the sphere. */
  readonly unit?: string;
  readonly fixedEdges?: ArrayLike<number>;
  readonly vehicleRouting?: VehicleRouting;
}

/** Numbers as rows, or the same laid end to end. */
type Rows = ArrayLike<number> | readonly (readonly number[])[];

export interface PointsInput extends CommonInput {
  readonly coordinates: Rows;
  /** Default: `EUCLIDEAN`. */
  readonly metric?: Exclude<Metric, 'EXPLICIT'>;
  /** Needed only for flat `EUCLIDEAN` coordinates in three dimensions. */
  readonly dimensions?: 2 | 3;
}

export interface RecordsInput extends CommonInput {
  readonly points: readonly PointRecord[];
  /** Default: `GREAT_CIRCLE` for `lat` and `lon`, `EUCLIDEAN` for `x` and `y`. */
  readonly metric?: Exclude<Metric, 'EXPLICIT'>;
}

export interface MatrixInput extends CommonInput {
  /** Square. The diagonal is ignored. `Infinity` closes a leg. */
  readonly matrix: Rows;
}

/** Differences and short sums of lengths this large are still exact in a double. */
const LARGEST_NUMBER = 1e14;
/** Beyond this, the rounding of a `GEO` angle outgrows the margin that `geometryOf` states. */
const LARGEST_GEO = 1e9;

const UNITS: Partial<Record<Metric, string>> = { GEO: 'km', GEOM: 'm', GREAT_CIRCLE: 'm' };

const COORDINATE_METRICS =
  /^((EUC|MAN|MAX)_[23]D|(CEIL|FLOOR)_2D|ATT|GEOM?|EUCLIDEAN|GREAT_CIRCLE)$/;

/** Checks points or a matrix and makes an instance. A `Float64Array` is kept, not copied. */
export function createInstance(input: PointsInput | MatrixInput | RecordsInput): Instance {
  checkObject(input, 'input', 'an object with points, coordinates or a matrix');
  if (!('matrix' in input || 'coordinates' in input)) {
    if (!('points' in input)) invalid('input needs points, coordinates or a matrix');
    return createInstance({ ...input, ...fromRecords(input.points, input) });
  }
  if (input.ids) checkList(input.ids, 'ids');
  const lengths = 'matrix' in input ? fromMatrix(input) : fromPoints(input);
  const { nodeCount } = lengths;
  const { ids, display, geographic, credit, vehicleRouting } = input;
  const { unit = UNITS[lengths.metric] } = input;
  if (ids && ids.length !== nodeCount) invalid(`${ids.length} ids for ${nodeCount} nodes`);
  if (display && display.length !== 2 * nodeCount) {
    invalid(`${display.length} display coordinates for ${nodeCount} nodes; each needs two`);
  }
  return {
    name: input.name ?? '',
    ...lengths,
    fixedEdges: checkedFixedEdges(input.fixedEdges ?? [], { ...lengths, ids }),
    ...(ids && { ids }),
    ...(display && { display: Float64Array.from(display) }),
    ...(display && geographic && { geographic }),
    ...(unit && { unit }),
    ...(credit && { credit }),
    ...(vehicleRouting && { vehicleRouting }),
  };
}

type Lengths = Omit<Instance, keyof CommonInput>;

function rowWidth(rows: Rows): number | undefined {
  return typeof rows[0] === 'object' ? rows[0]?.length : undefined;
}

function flatten(rows: Rows, width: number): Float64Array {
  if (rows instanceof Float64Array) return rows;
  const toNumber = (value: unknown): number => (typeof value === 'number' ? value : NaN);
  if (rowWidth(rows) === undefined) return Float64Array.from(rows as ArrayLike<number>, toNumber);
  const flat = new Float64Array(rows.length * width);
  (rows as readonly (readonly number[])[]).forEach((row, index) => {
    const count = row?.length ?? 0;
    if (count !== width) invalid(`row ${index + 1} has ${count} numbers, not ${width}`);
    for (let column = 0; column < width; column++) {
      flat[index * width + column] = toNumber(row[column]);
    }
  });
  return flat;
}

function fromPoints(input: PointsInput): Lengths {
  checkList(input.coordinates, 'coordinates');
  const first: unknown = input.coordinates[0];
  if (first && typeof first === 'object' && !('length' in first)) {
    invalid('coordinates holds records; give them as points');
  }
  const metric = input.metric ?? 'EUCLIDEAN';
  if (!COORDINATE_METRICS.test(metric)) invalid(`unknown metric ${metric}`);
  const given = input.dimensions ?? rowWidth(input.coordinates);
  const dimensions = metric.endsWith('3D') || (metric === 'EUCLIDEAN' && given === 3) ? 3 : 2;
  const coordinates = flatten(input.coordinates, dimensions);
  if (coordinates.length % dimensions !== 0 || (given ?? dimensions) !== dimensions) {
    invalid(`${metric} needs ${dimensions} coordinates for each node`);
  }
  const inDegrees = metric === 'GREAT_CIRCLE' || metric === 'GEOM';
  const largest = metric === 'GEO' ? LARGEST_GEO : LARGEST_NUMBER;
  for (let index = 0; index < coordinates.length; index++) {
    const value = coordinates[index];
    const limit = inDegrees ? (index % 2 === 0 ? 90 : 360) : largest;
    if (!(Math.abs(value) <= limit)) {
      const what = inDegrees ? (index % 2 === 0 ? 'latitude' : 'longitude') : 'coordinate';
      const node = nodeId(input, Math.floor(index / dimensions));
      invalid(`node ${node} has ${what} ${value}; it must be a number within ±${limit}`);
    }
  }
  return {
    nodeCount: coordinates.length / dimensions,
    metric,
    dimensions,
    coordinates,
    matrix: new Float64Array(0),
    symmetric: true,
    integral: metric !== 'EUCLIDEAN' && metric !== 'GREAT_CIRCLE',
  };
}

function fromMatrix(input: MatrixInput): Lengths {
  checkList(input.matrix, 'matrix');
  const matrix = flatten(input.matrix, input.matrix.length);
  const nodeCount = Math.sqrt(matrix.length);
  if (!Number.isInteger(nodeCount)) invalid(`${matrix.length} lengths do not fill a square matrix`);
  let symmetric = true;
  let integral = true;
  let closedLegs = 0;
  for (let from = 0; from < nodeCount; from++) {
    for (let to = 0; to < nodeCount; to++) {
      if (from === to) continue;
      const length = matrix[from * nodeCount + to];
      if (length === Infinity) closedLegs++;
      else if (Math.abs(length) <= LARGEST_NUMBER) integral &&= Number.isInteger(length);
      else {
        const pair = `from node ${nodeId(input, from)} to node ${nodeId(input, to)}`;
        invalid(
          `the length ${pair} is ${length}; it must be a number within ±${LARGEST_NUMBER}, or Infinity for a closed leg`,
        );
      }
      symmetric &&= to > from || length === matrix[to * nodeCount + from];
    }
  }
  const coordinates = new Float64Array(0);
  return {
    nodeCount,
    metric: 'EXPLICIT',
    dimensions: 0,
    coordinates,
    matrix,
    symmetric,
    integral,
    ...(closedLegs > 0 && { closedLegs }),
  };
}
