import { lengthFunction, nodeId, tourLength, type Instance } from '@tsp/core-geometry';
import { checkObject, wrongArgument } from '@tsp/internal';
import { lineGeometry } from '../geojson/lines';
import { placesOf } from '../geojson/positions';
import type { OtherColumns } from '../instance/format';
import { plainName } from '../table/table';
import { writeTable } from '../table/write';
import { featureCollection } from './feature-collection';
import { inOrder, tourLine, type TourMapOptions } from './tour-line';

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
  const places = instance.dimensions > 0 || instance.geographic ? placesOf(instance) : undefined;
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

/**
 * The line of a tour with its `length`, then a point for each stop with `id` and `order`. With
 * `legs`, the line follows the streets and lists its `links`, as each stop does for the leg from it.
 */
export function writeTourGeoJson(tour: ArrayLike<number>, options: TourMapOptions): string {
  const { stops, line, legs, positionOf, geographic } = tourLine(tour, options);
  const { instance } = options;
  const length = lengthFunction(instance);
  const all = legs?.flatMap(({ links }) => links) ?? [];
  const links = all.length > 0 ? all.filter((id, at) => id !== all[at - 1]) : undefined;
  const points = stops.map((node, index) => ({
    properties: {
      id: nodeId(instance, node),
      order: index + 1,
      ...(legs?.[index] && {
        legLength: length(node, stops[(index + 1) % stops.length]),
        legLinks: links && legs[index].links,
      }),
    },
    geometry: { type: 'Point', coordinates: positionOf(node) },
  }));
  const properties = { length: tourLength(instance, stops), unit: instance.unit, links };
  const whole = { properties, geometry: lineGeometry(line, geographic) };
  return featureCollection('tour', [whole, ...points], instance);
}
