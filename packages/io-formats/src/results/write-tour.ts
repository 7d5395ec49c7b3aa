import { lengthFunction, nodeId, tourLength, type Instance } from '@tsp/core-geometry';
import { checkObject, wrongArgument } from '@tsp/internal';
import { lineGeometry } from '../geojson/lines';
import { placesOf, requirePlaces } from '../geojson/positions';
import type { OtherColumns } from '../instance/format';
import { plainName } from '../table/table';
import { writeTable } from '../table/write';
import { featureCollection } from './feature-collection';

interface Options {
  readonly instance: Instance;
}

/**
 * A row for each stop: `order`, `id`, its coordinates if any, the `length` to the next stop, and
 * then its `otherColumns`. The last length of a path is empty.
 */
export function writeTourCsv(
  tour: ArrayLike<number>,
  options: Options & { readonly otherColumns?: OtherColumns },
): string {
  checkObject(options, 'options', 'an object with the instance');
  const { instance, otherColumns: other } = options;
  const stops = inOrder(tour, instance);
  if (other && other.rows?.length !== instance.nodeCount) {
    wrongArgument('otherColumns', 'names, and a row for each node', other);
  }
  const length = lengthFunction(instance);
  const places = instance.dimensions > 0 ? placesOf(instance) : undefined;
  const axes = places?.geographic ? ['lat', 'lon'] : ['x', 'y', 'z'].slice(0, instance.dimensions);
  const rows = stops.map((node, index) => {
    const position = places?.geographic
      ? places.positionOf(node).toReversed()
      : places?.positionOf(node);
    const next = stops[(index + 1) % stops.length];
    const isEnd = instance.route?.open && index === stops.length - 1;
    return [
      index + 1,
      nodeId(instance, node),
      ...(position ?? []).slice(0, axes.length),
      isEnd ? '' : length(node, next),
      ...(other?.rows[node] ?? []),
    ];
  });
  const own = ['order', 'id', ...axes, 'length'];
  const names = other?.names.map((name) =>
    own.includes(plainName(name)) ? `input_${name}` : name,
  );
  return writeTable([...own, ...(names ?? [])], rows);
}

/** The line of a tour with its `length`, then a point for each stop with `id` and `order`. */
export function writeTourGeoJson(tour: ArrayLike<number>, options: Options): string {
  checkObject(options, 'options', 'an object with the instance');
  const { instance } = options;
  const order = inOrder(tour, instance);
  const { positionOf, geographic } = requirePlaces(instance);
  const positions = order.map((node) => positionOf(node));
  const stops = positions.map((coordinates, index) => ({
    properties: { id: nodeId(instance, order[index]), order: index + 1 },
    geometry: { type: 'Point', coordinates },
  }));
  const closes = !instance.route?.open || positions.length === 1;
  const geometry = lineGeometry([...positions, ...positions.slice(0, closes ? 1 : 0)], geographic);
  const properties = { length: tourLength(instance, order) };
  return featureCollection('tour', [{ properties, geometry }, ...stops]);
}

/** Checks a tour, and turns a round trip so that it begins at the route's start. */
function inOrder(tour: ArrayLike<number>, instance: Instance): number[] {
  tourLength(instance, tour);
  const stops = Array.from(tour);
  const { route } = instance;
  const first = route?.start === undefined || route.open ? 0 : stops.indexOf(route.start);
  return [...stops.slice(first), ...stops.slice(0, first)];
}
