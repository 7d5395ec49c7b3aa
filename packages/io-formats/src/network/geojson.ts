import { describe, isList, isRecord, looksLikeJson, openJson, type JsonDocument } from '../json';
import { checkVersion } from '../results/feature-collection';
import { note } from '../source';
import { plainName } from '../table/table';
import { FROM, TO } from './columns';
import { featuresOf, featureSpot, type Feature } from './geojson-features';
import { Junctions, placeName } from './junctions';
import { decimalAt, placeAt, type Spot } from './lines';
import { assignRoles, fieldNamed, type Fields } from './link-fields';
import { LinkReader, type LinkRecord } from './link-reader';
import { fitsDegrees, joined } from './shapes';
import type { FileNetwork, NetworkFormat, ReadNetworkOptions } from './types';

/** More distinct properties than this are tags of a map, of which none matters here. */
const MOST_PROPERTIES = 2000;

/** Lines whose properties name their ends, as we write them, or which are joined where they meet. */
export const geoJson: NetworkFormat = {
  name: 'GeoJSON',
  takesEnds: true,
  recognises: looksLikeJson,
  read: readGeoJson,
};

function readGeoJson(text: string, options: ReadNetworkOptions): FileNetwork {
  const document = openJson(text, options);
  const { crs, tsp, attribution } = isRecord(document.value)
    ? document.value
    : ({} as Feature['values']);
  checkVersion(document);
  const projected = isRecord(crs) && !/CRS84|\b4\d{3}\b/.test(JSON.stringify(crs));
  const { names, ends, junctions, pointNames } = survey(document, options, projected);
  const fields: Fields = { ...placeAt(options), noun: 'property', names };
  const roles = assignRoles(fields, options, { taken: ends });
  const placeOf = (index: number): Spot => featureSpot(document, index, options);
  const reader = new LinkReader({ fields, roles, options, twoWay: ends.length === 0, placeOf });

  const points = new Map<number, readonly number[]>();
  const zones = new Set<number>();
  let skipped = 0;
  for (const feature of featuresOf(document)) {
    const { values, kind, parts } = feature;
    const record = recordOf(feature, names, placeOf(feature.index));
    const nodeAt = (key: string): number =>
      reader.builder.nodeFor(idIn(values, key, record), record);
    const id = feature.id === undefined ? undefined : textOf(feature.id);
    if (kind === 'point') {
      if (values.id === undefined) continue;
      points.set(nodeAt('id'), parts[0] ?? [NaN, NaN]);
    } else if (ends.length > 0) {
      const [from, to] = ends.map((field) => nodeAt(names[field]));
      if (values.fromZone === true) zones.add(from);
      if (values.toZone === true) zones.add(to);
      reader.add(record, { from, to, shape: joined(parts), id });
    } else if (parts.length > 0)
      reader.addUnnamed(record, parts, { junctions, id, names: pointNames });
    else skipped++;
  }
  const nodeCount = reader.builder.ids.length;
  if (nodeCount === 0) document.fail('the file has no links');
  if (skipped > 0) fields.warn(`${skipped} of the features are no lines, and are left out`);
  if (ends.length === 0 && reader.builder.linkCount > 0) {
    const ways = roles.direction || options.undirected ? '' : ', and are two-way';
    note(options, `the lines have no from and to, so they are joined where their ends meet${ways}`);
  }

  const coordinates = new Float64Array(2 * nodeCount).fill(NaN);
  for (const [node, position] of points) coordinates.set(position, 2 * node);
  const [from, to] = ends.map((field) => names[field]);
  const network = reader.finish({
    columns: { from, to },
    coordinates,
    ...((projected || !fitsDegrees(coordinates)) && { geographic: false }),
  });
  const { unit, terminals } = isRecord(tsp) ? tsp : ({} as Feature['values']);
  const nodeOf = (id: unknown): number =>
    reader.builder.find(`${id}`) ??
    document.fail(`the terminal ${describe(id)} is no node`, ['tsp']);
  return {
    ...network,
    zones: [...zones],
    ...(isList(terminals) && { terminals: Array.from(terminals, nodeOf) }),
    ...(typeof unit === 'string' && { unit }),
    ...(typeof attribution === 'string' && { credit: attribution }),
  };
}

interface Survey {
  /** The properties that any line has. */
  readonly names: string[];
  /** The two that name its ends, or none. */
  readonly ends: number[];
  readonly junctions: Junctions;
  /** The ids that points give to places. */
  readonly pointNames: Map<string, string>;
}

/** The first pass. Whether lines name their ends is decided by the first of them. */
function survey(document: JsonDocument, options: ReadNetworkOptions, projected: boolean): Survey {
  const keys = new Set(options.ends?.map(String));
  const junctions = new Junctions(projected);
  const pointNames = new Map<string, string>();
  let ends = options.ends && [0, 1];
  for (const { values, kind, parts } of featuresOf(document)) {
    if (kind === 'point') {
      if (values.id === undefined || parts.length === 0 || ends?.length) continue;
      pointNames.set(placeName(parts[0], 0), textOf(values.id));
      junctions.see(parts[0]);
      continue;
    }
    for (const key in values) if (keys.size < MOST_PROPERTIES) keys.add(key);
    ends ??= [FROM, TO].map((wanted) => fieldNamed([...keys].map(plainName), wanted));
    if (ends.includes(-1)) ends = [];
    if (ends.length === 0) for (const part of parts) junctions.see(part);
  }
  if (!ends) return { names: ['from', 'to', 'length'], ends: [0, 1], junctions, pointNames };
  return { names: [...keys], ends, junctions, pointNames };
}

function textOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  return typeof value === 'object'
    ? JSON.stringify(isList(value) ? [...value] : value)
    : `${value}`;
}

function idIn(values: Feature['values'], key: string, record: LinkRecord): string {
  const id = values[key];
  if (typeof id === 'string' || Number.isSafeInteger(id)) return `${id}`;
  return record.fail(
    `the property ${describe(key)} is ${describe(id)}; it must be a node's id (--ends)`,
  );
}

function recordOf(
  { index, values }: Feature,
  names: readonly string[],
  { fail }: Spot,
): LinkRecord {
  const text = (field: number): string =>
    Object.hasOwn(values, names[field]) ? textOf(values[names[field]]) : '';
  return {
    line: index,
    fail,
    text,
    number(field) {
      const value = values[names[field]];
      if (Number.isFinite(value)) return value as number;
      const what = `the property ${describe(names[field])}`;
      if (typeof value === 'string') return decimalAt({ fail }, value.trim(), what);
      return fail(`${what} is ${describe(value)}; it must be a length (--length)`);
    },
  };
}
