import { TspError, type Instance } from '@tsp/core-geometry';
import type { Position } from './lines';

export interface Places {
  readonly positionOf: (node: number) => Position;
  /** Whether positions are longitude and latitude. */
  readonly geographic: boolean;
}

/** TSPLIB's DDD.MM as decimal degrees. */
const fromMinutes = (value: number): number =>
  Math.trunc(value) + (5 * (value - Math.trunc(value))) / 3;

const wrapped = (longitude: number): number =>
  Math.abs(longitude) <= 180 ? longitude : longitude - 360 * Math.round(longitude / 360);

/** Where an instance's nodes lie, east before north; `undefined` for a bare matrix. */
export function placesOf(instance: Instance): Places | undefined {
  const { coordinates, dimensions, display, metric } = instance;
  if (metric === 'GEO' || metric === 'GEOM' || metric === 'GREAT_CIRCLE') {
    const degrees = metric === 'GEO' ? coordinates.map(fromMinutes) : coordinates;
    const positionOf = (node: number): Position => [
      wrapped(degrees[2 * node + 1]),
      degrees[2 * node],
    ];
    return { positionOf, geographic: true };
  }
  const [values, width] = dimensions === 0 ? [display, 2] : [coordinates, dimensions];
  if (!values) return undefined;
  return {
    positionOf: (node) => Array.from(values.subarray(width * node, width * (node + 1))),
    geographic: dimensions === 0 && instance.geographic === true,
  };
}

export function requirePlaces(instance: Instance): Places {
  const places = placesOf(instance);
  if (places) return places;
  throw new TspError('unsupported', 'GeoJSON needs positions, and this matrix has none');
}
