import { createInstance, lengthFunction, TspError, type Instance } from '@tsp/core-geometry';
import { asSymmetricTour, checkInstance, dwarfingLength, gainsNodes } from '@tsp/internal';
import { ceilingOfOptimum } from './optimum-ceiling';
import { MOST_NODES_AS_MATRIX } from './solver-form';
import { warnOfCoarseScale, type Listener } from './solver-limits';

export interface ScaledInstance {
  /** Has whole lengths, and the same nodes, ids and route. */
  readonly instance: Instance;
  /** What lengths were multiplied by before they were rounded. */
  readonly scale: number;
}

/** LKH keeps 100 times a length, plus two penalties, in 31 bits. */
const LONGEST_EDGE = 5e6;
/** Concorde keeps 31 bits of a tour's length in its exact arithmetic. */
const LONGEST_TOUR = 2e9;
const LARGEST_COORDINATE = 1e13;
/** What `createInstance` takes. Only a length that dwarfs the rest is scaled past it. */
const LARGEST_LENGTH = 1e14;

/**
 * The instance that Concorde and LKH can read: lengths times `scale`, rounded. Rounding can change
 * which tours are optimal, so reduce the result, not the original.
 *
 * Without `scale`, whole lengths stay as they are, latitudes and longitudes become `GEOM` metres,
 * and other lengths get a power of ten that suits both solvers' 32-bit arithmetic.
 */
export function scaleToIntegers(
  instance: Instance,
  scale?: number,
  options: Listener = {},
): ScaledInstance {
  checkInstance(instance);
  if (scale !== undefined && !(Number.isFinite(scale) && scale > 0)) {
    throw new TspError('invalid-input', `the scale must be a number above 0, not ${scale}`);
  }
  if ((scale ?? 1) === 1 && instance.integral) return { instance, scale: 1 };
  const { instance: rounded, scale: factor } = round(instance, scale);
  warnOfCoarseScale(rounded, instance, options);
  const { route } = instance;
  return { instance: route ? { ...rounded, route } : rounded, scale: factor };
}

function round(instance: Instance, scale: number | undefined): ScaledInstance {
  const { name, ids, display, geographic, credit, fixedEdges, vehicleRouting } = instance;
  const common = { name, ids, display, geographic, credit, fixedEdges, vehicleRouting };
  const { coordinates, metric } = instance;
  if ((scale ?? 1) === 1 && metric === 'GREAT_CIRCLE') {
    return { instance: createInstance({ ...common, coordinates, metric: 'GEOM' }), scale: 1 };
  }
  const factor = scale ?? (metric === 'EXPLICIT' ? matrixScale(instance) : pointScale(instance));
  if (metric === 'EXPLICIT' || metric === 'GEO' || metric === 'GEOM' || metric === 'GREAT_CIRCLE') {
    const matrix = scaledMatrix(instance, factor);
    return { instance: createInstance({ ...common, matrix }), scale: factor };
  }
  const rounded = instance.dimensions === 3 ? 'EUC_3D' : 'EUC_2D';
  const points = {
    // Fifteen digits shed the noise of the product, so 0.123 becomes 123000 exactly.
    coordinates: coordinates.map((value) => Number((value * factor).toPrecision(15))),
    metric: metric === 'EUCLIDEAN' ? rounded : metric,
  } as const;
  return { instance: createInstance({ ...common, ...points }), scale: factor };
}

function scaledMatrix(instance: Instance, scale: number): Float64Array {
  const { nodeCount, metric } = instance;
  if (metric !== 'EXPLICIT' && nodeCount > MOST_NODES_AS_MATRIX) {
    throw new TspError(
      'unsupported',
      `lengths on the sphere are scaled as a matrix, of at most ${MOST_NODES_AS_MATRIX} nodes; without a scale there is no such limit`,
    );
  }
  const length = lengthFunction(instance);
  const matrix = new Float64Array(nodeCount * nodeCount);
  const dwarfing = dwarfingLength(instance);
  for (let u = 0; u < nodeCount; u++) {
    for (let v = 0; v < nodeCount; v++) {
      const scaled = Math.round(scale * length(u, v));
      matrix[u * nodeCount + v] =
        length(u, v) === dwarfing ? Math.min(scaled, LARGEST_LENGTH) : scaled;
    }
  }
  return matrix;
}

const powerOfTen = (exponent: number): number => Number(`1e${exponent}`);
const exponentAtMost = (limit: number): number => Math.min(Math.floor(Math.log10(limit)), 300);

/** The factor at which the tolls of a restated instance, each about a tour long, still fit. */
function roomForTolls(instance: Instance): number {
  const { nodeCount, dimensions, closedLegs } = instance;
  const isSparse = dimensions > 0 && nodeCount > MOST_NODES_AS_MATRIX;
  if (isSparse || !(gainsNodes(instance) || closedLegs)) return Infinity;
  const toll = ceilingOfOptimum(asSymmetricTour(instance));
  const tolls = gainsNodes(instance) ? nodeCount + 2 : 1;
  return toll > 0 ? Math.min(LONGEST_EDGE, LONGEST_TOUR / tolls) / toll : Infinity;
}

function pointScale(instance: Instance): number {
  const { coordinates, dimensions, nodeCount } = instance;
  const low = [Infinity, Infinity, Infinity].slice(0, dimensions);
  const high = low.map((value) => -value);
  coordinates.forEach((value, index) => {
    const axis = index % dimensions;
    low[axis] = Math.min(low[axis], value);
    high[axis] = Math.max(high[axis], value);
  });
  const diagonal = Math.hypot(...high.map((value, axis) => value - low[axis]));
  if (nodeCount === 0 || diagonal === 0) return 1;
  // Sweeping the bounding box in strips gives a tour of about this length.
  const tour = diagonal * (2 + nodeCount ** (1 - 1 / dimensions));
  const farthest = Math.max(...low.map(Math.abs), ...high.map(Math.abs));
  const limits = [LONGEST_EDGE / diagonal, LONGEST_TOUR / tour, LARGEST_COORDINATE / farthest];
  return powerOfTen(exponentAtMost(Math.min(...limits, roomForTolls(instance))));
}

/** The least power of ten that loses no digit, or else the greatest that fits. */
function matrixScale(instance: Instance): number {
  const { nodeCount } = instance;
  const length = lengthFunction(instance);
  const dwarfing = dwarfingLength(instance);
  let longest = 0;
  let decimals = 0;
  let power = 1;
  for (let u = 0; u < nodeCount; u++) {
    for (let v = 0; v < nodeCount; v++) {
      const value = Math.abs(length(u, v));
      if (value === Infinity || value === dwarfing) continue;
      longest = Math.max(longest, value);
      while (
        decimals < 300 &&
        value * power < 1e15 &&
        Math.round(value * power) / power !== value
      ) {
        power = powerOfTen(++decimals);
      }
    }
  }
  const limit = Math.min(LONGEST_EDGE, LONGEST_TOUR / nodeCount) / longest;
  return powerOfTen(Math.min(decimals, exponentAtMost(Math.min(limit, roomForTolls(instance)))));
}
