import { createInstance, type Instance } from '@tsp/core-geometry';
import { describe } from '../json';
import { idKey, LARGEST_NUMBER } from '../source';
import type { ReadInstanceOptions } from './options';

export const isSpherical = (metric: string | undefined): boolean =>
  metric === 'GREAT_CIRCLE' || metric === 'GEOM' || metric === 'GEO';

/** What is wrong with a coordinate, if anything. Axis 0 runs east and axis 1 north. */
export function coordinateFault(value: number, axis: number, degrees: boolean): string | undefined {
  const limit = degrees ? (axis === 0 ? 360 : 90) : LARGEST_NUMBER;
  if (Math.abs(value) <= limit) return undefined;
  if (!degrees) return `the coordinate ${value} is beyond ±10^14`;
  const swapped = axis === 1 && Math.abs(value) <= 180;
  const hint = swapped
    ? 'are latitude and longitude swapped?'
    : 'for a plane, give --metric euclidean';
  return `the ${axis === 0 ? 'longitude' : 'latitude'} ${value} is beyond ±${limit}; ${hint}`;
}

interface Points {
  /** x (or longitude), y (or latitude) and perhaps z, node after node. */
  readonly values: number[];
  readonly dimensions: 2 | 3;
  readonly degrees: boolean;
  readonly ids?: string[];
}

export function dimensionsFor({ metric = 'EUCLIDEAN' }: ReadInstanceOptions, usual: 2 | 3): 2 | 3 {
  if (metric === 'EUCLIDEAN') return usual;
  return metric.endsWith('3D') ? 3 : 2;
}

/** Adds a position from JSON to the points, or says what is wrong with it. */
export function readPosition(position: unknown, points: Points): string | undefined {
  for (let axis = 0; axis < points.dimensions; axis++) {
    const value: unknown = Array.isArray(position) ? position[axis] : undefined;
    if (typeof value !== 'number')
      return `coordinate ${axis + 1} is ${describe(value)}, not a number`;
    const fault = coordinateFault(value, axis, points.degrees);
    if (fault) return fault;
    points.values.push(value);
  }
  return undefined;
}

export function pointsInstance(points: Points, options: ReadInstanceOptions): Instance {
  const { values, dimensions, degrees, ids } = points;
  const { name, metric = degrees ? 'GREAT_CIRCLE' : 'EUCLIDEAN' } = options;
  const coordinates = new Float64Array(values.length);
  // Core takes latitude first.
  const swap = degrees ? 1 : 0;
  for (let index = 0; index < values.length; index++) coordinates[index] = values[index ^ swap];
  return createInstance({ name, coordinates, dimensions, metric, ids });
}

/** The first id that is empty or repeated: its index, and the index of its first use. */
export function firstUnfitId(ids: readonly string[]): { index: number; first: number } | undefined {
  const seen = new Set<string>();
  const index = ids.findIndex((id, before) => id === '' || seen.add(idKey(id)).size === before);
  return index < 0
    ? undefined
    : { index, first: ids.findIndex((id) => idKey(id) === idKey(ids[index])) };
}
