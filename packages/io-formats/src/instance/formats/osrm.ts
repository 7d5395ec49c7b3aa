import { isList, isRecord, type JsonDocument, type JsonList } from '../../json';
import { REPLY_OPTIONS, type Format, type Reading } from '../format';
import { chooseMatrix, replyOf, routerInstance, waypoints, type Reply } from '../json-lengths';
import { unitOfColumn } from '../column-names';
import type { ReadInstanceOptions } from '../options';
import { labelsOf } from './json-matrix';

const offered = (body: Reply['body']): string[] =>
  ['durations', 'distances'].filter((key) => isList(body[key]));

const queryOf = ({ metadata }: Reply['body']): Reply['body'] | undefined =>
  isRecord(metadata) && isRecord(metadata.query) ? metadata.query : undefined;

function read(reply: Reply, options: ReadInstanceOptions): Reading {
  const { document, body } = reply;
  const key = chooseMatrix(document, offered(body), options);
  const rows = body[key] as JsonList;
  const display = waypoints(reply, ['sources', 'destinations'], rows.length);
  const ids = labelsOf(reply, rows.length);
  const unit = key === 'durations' ? 's' : unitOfColumn(String(queryOf(body)?.units ?? 'm'));
  const instance = routerInstance(document, { rows, path: [key], ids, display, unit }, options);
  return { instance, columns: [key] };
}

const isTable = (body: Reply['body'], { matrix = '' }: ReadInstanceOptions): boolean =>
  offered(body).length > 0 && (offered(body).includes(matrix) || !isList(body[matrix]));

/** The reply of OSRM's table service, and of Mapbox's. A pair without a route is `null`. */
export const osrm: Format<JsonDocument, Reply> = {
  name: 'OSRM table',
  takes: REPLY_OPTIONS,
  recognise: (document, options) =>
    replyOf(document, (body) => isTable(body, options) && ('code' in body || 'sources' in body)),
  read,
};

/** Like OSRM's, with the unit of distances in the request that it repeats. */
export const openRouteService: Format<JsonDocument, Reply> = {
  ...osrm,
  name: 'openrouteservice matrix',
  recognise: (document, options) =>
    replyOf(document, (body) => isTable(body, options) && queryOf(body)),
};
