import { checkInstance } from './checks';
import type { Instance } from './instance';
import { EARTH_RADIUS, GEO_RADIUS, GEOM_RADIUS, unitVectors } from './sphere';

/**
 * The true metric space behind an instance's lengths. For different nodes at `distance` apart,
 * `distance - roundsDownBy ≤ length ≤ distance + roundsUpBy`, up to floating-point error.
 */
export interface Geometry {
  /** On a `sphere`, `points` are unit vectors and distance is `radius` times their angle. */
  readonly space: 'euclidean' | 'manhattan' | 'maximum' | 'sphere';
  readonly dimensions: 2 | 3;
  readonly points: Float64Array;
  /** 0 unless the space is a sphere. */
  readonly radius: number;
  readonly roundsDownBy: number;
  readonly roundsUpBy: number;
}

/** The geometry of an instance, or `undefined` for a matrix. */
export function geometryOf(instance: Instance): Geometry | undefined {
  checkInstance(instance);
  const { coordinates, dimensions, metric } = instance;
  if (dimensions === 0) return undefined;
  const flat = { space: 'euclidean', dimensions, points: coordinates, radius: 0 } as const;
  const nearest = { roundsDownBy: 0.5, roundsUpBy: 0.5 };
  const upward = { roundsDownBy: 0, roundsUpBy: 1 };
  const unrounded = { roundsDownBy: 0, roundsUpBy: 0 };
  const sphere = (radius: number): Omit<Geometry, keyof typeof upward> => ({
    space: 'sphere',
    dimensions: 3,
    points: unitVectors(instance),
    radius,
  });

  switch (metric) {
    case 'EUC_2D':
    case 'EUC_3D':
      return { ...flat, ...nearest };
    case 'CEIL_2D':
      return { ...flat, ...upward };
    case 'FLOOR_2D':
      return { ...flat, roundsDownBy: 1, roundsUpBy: 0 };
    case 'ATT':
      return { ...flat, ...upward, points: attPoints(coordinates) };
    case 'MAN_2D':
    case 'MAN_3D':
      return { ...flat, ...nearest, space: 'manhattan' };
    case 'MAX_2D':
    case 'MAX_3D':
      return { ...flat, ...nearest, space: 'maximum' };
    case 'GEO':
      // Its arccosine is off by up to 10⁻⁷ radians near 0 and π, which is under a metre.
      return { ...sphere(GEO_RADIUS), roundsDownBy: 0.001, roundsUpBy: 1.001 };
    case 'GEOM':
      return { ...sphere(GEOM_RADIUS), ...upward };
    case 'GREAT_CIRCLE':
      return { ...sphere(EARTH_RADIUS), ...unrounded };
    default:
      return { ...flat, ...unrounded };
  }
}

/** Measured from the first node, so that scaling errs by a share of the spread, not of the offset. */
function attPoints(coordinates: Float64Array): Float64Array {
  return coordinates.map((value, index) => (value - coordinates[index % 2]) / Math.sqrt(10));
}
