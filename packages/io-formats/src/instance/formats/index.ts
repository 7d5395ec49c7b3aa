import type { JsonDocument } from '../../json';
import type { WholeTable } from '../../table/table';
import type { Format } from '../format';
import { geoJson } from './geojson';
import { googleMatrix } from './google-matrix';
import { googleRoutes } from './google-routes';
import { gpx } from './gpx';
import { jsonMatrix } from './json-matrix';
import { jsonPairs, jsonPoints } from './json-stops';
import { kml } from './kml';
import { openRouteService, osrm } from './osrm';
import { ownMatrix } from './own-matrix';
import { pairs } from './pairs';
import { solomon } from './solomon';
import { tableMatrix } from './table-matrix';
import { tablePoints } from './table-points';
import { triangle } from './triangle';
import { valhalla } from './valhalla';
import { vroom } from './vroom';

interface Formats {
  readonly text: readonly Format<string>[];
  readonly json: readonly Format<JsonDocument>[];
  readonly table: readonly Format<WholeTable>[];
}

/** Every format, by its syntax. The first that recognises a file reads it. */
export const FORMATS: Formats = {
  text: [gpx, kml, solomon],
  json: [
    geoJson,
    ownMatrix,
    googleMatrix,
    googleRoutes,
    valhalla,
    vroom,
    openRouteService,
    osrm,
    jsonPairs,
    jsonPoints,
    jsonMatrix,
  ],
  table: [pairs, triangle, tableMatrix, tablePoints],
};
