import { checkList, checkObject, invalid, wrongArgument } from './checks';
import type { Metric } from './instance';

/** A stop on the Earth, in decimal degrees, or in the plane or space. Other keys are ignored. */
export type PointRecord = { readonly id?: string | number } & (
  | { readonly lat: number; readonly lon: number }
  | { readonly x: number; readonly y: number; readonly z?: number }
);

interface Placed {
  readonly metric?: Exclude<Metric, 'EXPLICIT'>;
  readonly ids?: readonly string[];
}

type Fields = Readonly<Record<string, unknown>>;

/** The coordinates, metric and ids that records stand for. */
export function fromRecords(
  points: readonly PointRecord[],
  { metric, ids }: Placed,
): Placed & { coordinates: Float64Array; dimensions: 2 | 3 } {
  checkList(points, 'points');
  const records = Array.from(points as readonly Fields[]);
  records.forEach((record, index) =>
    checkObject(record, `points[${index}]`, '{ lat, lon } or { x, y }'),
  );
  const has = (key: string): boolean => records.some((record) => record[key] !== undefined);
  const onEarth = has('lat') || has('lon');
  if (onEarth && has('x') && has('y') && !metric) {
    invalid('points have lat and lon as well as x and y; give metric to choose');
  }
  const onSphere = metric ? /^(GEOM?|GREAT_CIRCLE)$/.test(metric) : onEarth;
  const inSpace = metric && metric !== 'EUCLIDEAN' ? metric.endsWith('3D') : has('z');
  const keys = onSphere ? ['lat', 'lon'] : inSpace ? ['x', 'y', 'z'] : ['x', 'y'];
  if (!onSphere && !inSpace && has('z')) invalid(`points have z, which ${metric} would not use`);

  const coordinates = new Float64Array(keys.length * records.length);
  records.forEach((record, index) =>
    keys.forEach((key, axis) => {
      const value = record[key];
      const wanted = metric ? `a number for ${metric}` : 'a number';
      if (typeof value !== 'number') wrongArgument(`points[${index}].${key}`, wanted, value);
      coordinates[keys.length * index + axis] = value;
    }),
  );
  if (ids && has('id')) invalid('give ids either in the points or as ids, not both');
  return {
    coordinates,
    dimensions: keys.length as 2 | 3,
    metric: metric ?? (onSphere ? 'GREAT_CIRCLE' : 'EUCLIDEAN'),
    ids: has('id') ? idsOf(records) : ids,
  };
}

function idsOf(records: readonly Fields[]): string[] {
  const firstUse = new Map<string, number>();
  return records.map(({ id }, index) => {
    if (typeof id !== 'string' && typeof id !== 'number') {
      wrongArgument(`points[${index}].id`, 'a text or a number, as other points have ids', id);
    }
    const name = String(id);
    const earlier = firstUse.get(name.normalize());
    if (earlier !== undefined)
      invalid(`points[${earlier}] and points[${index}] are both "${name}"`);
    firstUse.set(name.normalize(), index);
    return name;
  });
}
