import { withRoute } from '@tsp/core-geometry';
import { describe, isList, isRecord, type JsonDocument, type JsonPath } from '../../json';
import { note, quote, warnAt } from '../../source';
import { REPLY_OPTIONS, type Format, type Reading } from '../format';
import { chooseMatrix, readJsonLengths, replyOf, requireSize, type Reply } from '../json-lengths';
import { matrixInstance } from '../lengths';
import type { ReadInstanceOptions } from '../options';
import { coordinateFault, firstUnfitId, isSpherical, pointsInstance } from '../points';

interface Stop {
  readonly id: string;
  readonly index: unknown;
  readonly location: unknown;
  readonly path: JsonPath;
}

const CONSTRAINT = /^(time_windows?|capacity|skills|breaks|priority|max_\w+|steps)$/;

const recordsOf = (list: unknown): Reply['body'][] =>
  isList(list) ? Array.from(list, (item) => (isRecord(item) ? item : {})) : [];

/** VROOM's input. Its stops are the jobs and the vehicles' ends, not all rows of its matrix. */
export const vroom: Format<JsonDocument, Reply> = {
  name: 'VROOM input',
  takes: [...REPLY_OPTIONS, 'metric'],
  recognise: (document) =>
    replyOf(document, (body) => isList(body.vehicles) && isList(body.jobs ?? body.shipments)),
  read(reply, options) {
    const { document, body } = reply;
    const { stops, ends } = stopsOf(body);
    if (stops.length === 0) document.fail('there are no jobs');
    const unfit = firstUnfitId(stops.map(({ id }) => id));
    if (unfit) document.fail('the id is missing or repeated', stops[unfit.index].path);
    const hasMatrix = isRecord(body.matrices) || isList(body.matrix);
    const reading = (hasMatrix ? fromMatrix : fromLocations)(reply, stops, options);

    const vehicles = recordsOf(body.vehicles);
    const keys = new Set([...vehicles, ...recordsOf(body.jobs)].flatMap(Object.keys));
    const ignored = [...keys].filter((key) => CONSTRAINT.test(key));
    if (recordsOf(body.shipments).length > 0) ignored.push('that pickups precede deliveries');
    if (vehicles.length > 1) ignored.push(`that there are ${vehicles.length} vehicles`);
    if (ignored.length > 0) warnAt(options, `this is one tour, and ignores ${ignored.join(', ')}`);
    if (vehicles.length !== 1 || ends[0] === ends[1]) return reading;
    note(options, 'the vehicle does not end where it starts, so the route is a path');
    const [start, end] = ends;
    return { ...reading, instance: withRoute(reading.instance, { start, end, open: true }) };
  },
};

/** `ends` are the first vehicle's. Vehicles that start or end at one place share a stop. */
function stopsOf(body: Reply['body']): { stops: Stop[]; ends: (number | undefined)[] } {
  const stops: Stop[] = [];
  const depots = new Map<string, number>();
  const ends = recordsOf(body.vehicles).flatMap((vehicle, at) =>
    ['start', 'end'].map((end) => {
      const [index, location] = [vehicle[`${end}_index`], vehicle[end]];
      const place = JSON.stringify(index ?? location) as string | undefined;
      if (place === undefined || depots.has(place)) return place && depots.get(place);
      const id = at === 0 ? end : `${end} ${String(vehicle.id)}`;
      depots.set(place, stops.length);
      return stops.push({ id, index, location, path: ['vehicles', at] }) - 1;
    }),
  ) as (number | undefined)[];
  const add = (task: unknown, prefix: string, path: JsonPath): void => {
    const {
      id = '',
      location_index: index,
      location,
    } = isRecord(task) ? task : ({} as Reply['body']);
    stops.push({ id: `${prefix}${String(id)}`, index, location, path });
  };
  recordsOf(body.jobs).forEach((job, at) => add(job, '', ['jobs', at]));
  recordsOf(body.shipments).forEach((shipment, at) => {
    for (const step of ['pickup', 'delivery']) add(shipment[step], `${step} `, ['shipments', at]);
  });
  return { stops, ends };
}

const isLocation = (value: unknown): value is number[] =>
  Array.isArray(value) &&
  value.length >= 2 &&
  [0, 1].every(
    (axis) => typeof value[axis] === 'number' && !coordinateFault(value[axis], axis, true),
  );

function fromLocations({ document }: Reply, stops: Stop[], options: ReadInstanceOptions): Reading {
  const values = stops.flatMap(({ location, id, path }) =>
    isLocation(location)
      ? location.slice(0, 2)
      : document.fail(`there is no matrix, so ${quote(id)} needs a longitude and latitude`, path),
  );
  const unheeded = REPLY_OPTIONS.some((key) => options[key] !== undefined);
  const flags = unheeded ? ', and the flags for matrices are ignored' : '';
  warnAt(options, `there is no matrix, so lengths are straight lines${flags}`);
  const degrees = !options.metric || isSpherical(options.metric);
  const ids = stops.map(({ id }) => id);
  return { instance: pointsInstance({ values, dimensions: 2, degrees, ids }, options) };
}

/** VROOM minimises `costs` where they are given, and otherwise `durations`. */
function matrixPath(reply: Reply, options: ReadInstanceOptions): string[] {
  const document: JsonDocument = reply.document;
  const { matrices, vehicles } = reply.body;
  if (!isRecord(matrices)) return [chooseMatrix(document, ['matrix'], options)];
  const [kind, named] = options.matrix?.split('.').reverse() ?? [];
  const [first, ...others] = Object.keys(matrices);
  const profile = named ?? recordsOf(vehicles)[0]?.profile ?? (others.length > 0 ? 'car' : first);
  const own = matrices[String(profile)];
  if (!isRecord(own)) document.fail(`the profile ${describe(profile)} has no matrix`, ['matrices']);
  const offered = ['costs', 'durations', 'distances'].filter((key) => isList(own[key]));
  const key = chooseMatrix(document, offered, { matrix: kind ?? offered[0] });
  if (options.matrix === undefined && offered.length + others.length > 1) {
    note(options, `${String(profile)}.${key} is read; --matrix PROFILE.KIND picks another matrix`);
  }
  return ['matrices', String(profile), key];
}

function fromMatrix(reply: Reply, stops: Stop[], options: ReadInstanceOptions): Reading {
  const { document, body } = reply;
  const path = matrixPath(reply, options);
  const rows = path.reduce<unknown>((inner, key) => (inner as Reply['body'])[key], body);
  const all = readJsonLengths(document, { rows, path }, options);
  const size = Math.sqrt(all.length);
  requireSize(document, stops.length, ['jobs']);
  const places = stops.map(({ index, id, path: where }) =>
    typeof index === 'number' && Number.isInteger(index) && index >= 0 && index < size
      ? index
      : document.fail(
          `the index of ${quote(id)} is ${describe(index)}, not 0 to ${size - 1}`,
          where,
        ),
  );
  const matrix = new Float64Array(stops.length ** 2);
  places.forEach((from, row) => {
    places.forEach((to, column) => (matrix[row * places.length + column] = all[from * size + to]));
  });
  const locations = stops.map(({ location }) => location);
  const display = locations.every(isLocation) ? locations.flatMap(([x, y]) => [x, y]) : undefined;
  const key = path[path.length - 1];
  const unit = key === 'costs' ? undefined : key === 'distances' ? 'm' : 's';
  const lengths = { matrix, ids: stops.map(({ id }) => id), display, unit };
  return { instance: matrixInstance(lengths, { ...options, mirror: false }), columns: [key] };
}
