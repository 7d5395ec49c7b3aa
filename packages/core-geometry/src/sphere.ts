import type { Instance } from './instance';

/** The Earth's mean radius in metres, as `GREAT_CIRCLE` uses it. */
export const EARTH_RADIUS = 6_371_008.8;
/** TSPLIB's radius: in kilometres for `GEO`, in metres for `GEOM`. */
export const GEO_RADIUS = 6378.388;
export const GEOM_RADIUS = 6_378_388;

export function toRadians(degrees: number): number {
  return (Math.PI * degrees) / 180;
}

/** TSPLIB's DDD.MM in radians, with its own π. Degrees are cut toward zero, as its check values need. */
export function geoRadians(value: number): number {
  const degrees = Math.trunc(value);
  return (3.141592 * (degrees + (5 * (value - degrees)) / 3)) / 180;
}

/** x, y, z on the unit sphere for each node of a `GEO`, `GEOM` or `GREAT_CIRCLE` instance. */
export function unitVectors({ coordinates, metric }: Instance): Float64Array {
  const nodeCount = coordinates.length / 2;
  const angleOf = metric === 'GEO' ? geoRadians : toRadians;
  const vectors = new Float64Array(3 * nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    const latitude = angleOf(coordinates[2 * node]);
    const longitude = angleOf(coordinates[2 * node + 1]);
    vectors[3 * node] = Math.cos(latitude) * Math.cos(longitude);
    vectors[3 * node + 1] = Math.cos(latitude) * Math.sin(longitude);
    vectors[3 * node + 2] = Math.sin(latitude);
  }
  return vectors;
}
