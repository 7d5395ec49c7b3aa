import { describe, firstOf, isList, isRecord, type JsonDocument, type JsonPath } from '../../json';
import { MOST_NODES, quote, warnAt } from '../../source';
import { plainName } from '../../table/table';
import { idColumn } from '../column-names';
import { POINT_OPTIONS, type Format, type OtherColumns } from '../format';
import type { ReadInstanceOptions } from '../options';
import { dimensionsFor, firstUnfitId, isSpherical, pointsInstance, readPosition } from '../points';
import { cellText, fieldsOf, keysOf } from '../record-table';
import { AS_NETWORK } from '../refusals';

type Feature = Record<string, unknown>;

/** `feature` is the one that is this one point. `path` changes as the walk goes on. */
type PointVisitor = (position: unknown, path: JsonPath, feature?: Feature) => void;

/** Where ids come from: a property, or without `key` the features' own ids. */
interface IdSource {
  readonly key?: string;
  /** Whether a repeat is a fault. */
  readonly isKey: boolean;
}

const TYPE = /^(Feature(Collection)?|GeometryCollection|(Multi)?(Point|LineString|Polygon))$/;
const TOO_MANY = `there are more than the limit of ${MOST_NODES} nodes`;

const propertiesOf = (feature?: Feature): Feature =>
  isRecord(feature?.properties) ? feature.properties : {};

function isGeoJson(value: unknown): boolean {
  const first = firstOf(value) ?? value;
  return isRecord(first) && (first === value ? TYPE : /^Feature$/).test(String(first.type));
}

export const geoJson: Format<JsonDocument, JsonDocument> = {
  name: 'GeoJSON',
  takes: POINT_OPTIONS,
  recognise: (document) => isGeoJson(document.value) && document,
  read(document: JsonDocument, options) {
    const degrees = options.metric ? isSpherical(options.metric) : true;
    if (options.metric === undefined) requireDegrees(document);
    if (Object.keys(options.columns ?? {}).some((role) => role !== 'id')) {
      warnAt(options, 'positions come from the geometry, so --columns can only pick the id');
    }
    const points = { values: [] as number[], dimensions: dimensionsFor(options, 2), degrees };
    const found: string[] = [];
    let source: IdSource | undefined;
    let count = 0;
    const others = eachPoint(document, (position, path, feature) => {
      if (++count > MOST_NODES) document.fail(TOO_MANY, path);
      const fault = readPosition(position, points);
      if (fault) document.fail(`point ${count}: ${fault}`, [...path, 'coordinates']);
      if (count === 1) source = idSource(feature, options);
      if (!source) return;
      const id = source.key === undefined ? feature?.id : propertiesOf(feature)[source.key];
      found.push(typeof id === 'string' || typeof id === 'number' ? String(id) : '');
    });
    if (count === 0) {
      document.fail(
        `this GeoJSON has no points${others ? `. If it is a network, ${AS_NETWORK}` : ''}`,
      );
    }
    if (others > 0) warnAt(options, `only points are read; other geometries left out: ${others}`);
    const ids = source && areUsable(document, found, { ...options, ...source }) ? found : undefined;
    const key = ids && source?.key;
    return {
      instance: pointsInstance({ ...points, ids }, options),
      columns: key === undefined ? undefined : [key],
      otherColumns: () => otherProperties(document, key),
    };
  },
};

/** GeoJSON from before its standard may name a projection. */
function requireDegrees(document: JsonDocument): void {
  const crs = isRecord(document.value) ? document.value.crs : undefined;
  const name = isRecord(crs) && isRecord(crs.properties) ? crs.properties.name : undefined;
  if (typeof name === 'string' && !/(CRS:?8[34]|\b4\d{3})$/i.test(name)) {
    const reason = `the coordinates are in ${quote(name)}; give --metric euclidean for a projection, or --metric great-circle for degrees`;
    document.fail(reason, ['crs']);
  }
}

/** Keeps nothing, so that a large file needs no more memory than its points. Counts the rest. */
function eachPoint(document: JsonDocument, visit: PointVisitor): number {
  const path: (string | number)[] = [];
  let others = 0;
  const each = (item: Feature, key: string, enter: (inner: unknown) => void): void => {
    const list = item[key];
    const last = path.push(key, 0) - 1;
    if (!isList(list)) document.fail(`${key} must be a list`, path);
    if (key === 'coordinates' && list.length > MOST_NODES) document.fail(TOO_MANY, path);
    let index = 0;
    for (const inner of list) {
      path[last] = index++;
      enter(inner);
    }
    path.length -= 2;
  };
  const add = (item: unknown, feature?: Feature): void => {
    if (!isRecord(item) || path.length > 12) {
      document.fail(`expected a feature or a geometry, but it is ${describe(item)}`, path);
    }
    if (item.type === 'Point') visit(item.coordinates, path, feature);
    else if (item.type === 'Feature') {
      path.push('geometry');
      add(item.geometry, item);
      path.pop();
    } else if (item.type === 'FeatureCollection') each(item, 'features', add);
    else if (item.type === 'GeometryCollection') each(item, 'geometries', add);
    else if (item.type === 'MultiPoint') {
      // GIS programs save a layer of points as MultiPoints of one.
      const own = isList(item.coordinates) && item.coordinates.length === 1 ? feature : undefined;
      each(item, 'coordinates', (position) => visit(position, path, own));
    } else if (/^"(Multi)?(LineString|Polygon)"$/.test(describe(item.type))) others++;
    else document.fail(`the type ${describe(item.type)} is not one of GeoJSON's`, path);
  };
  const features = isList(document.value) ? document.value : undefined;
  if (!features) add(document.value);
  let index = 0;
  for (const feature of features ?? []) {
    path[0] = index++;
    add(feature);
  }
  return others;
}

/** A property named like an id, or else the features' own ids, or else a property like a name. */
function idSource(first: Feature | undefined, options: ReadInstanceOptions): IdSource | undefined {
  const given = options.columns?.id;
  if (given !== undefined) return { key: String(given), isKey: true };
  const keys = Object.keys(propertiesOf(first));
  const found = idColumn(keys.map(plainName));
  if (!found?.isKey && first?.id !== undefined) return { isKey: true };
  return found && { key: keys[found.column], isKey: found.isKey };
}

function areUsable(
  document: JsonDocument,
  ids: readonly string[],
  options: ReadInstanceOptions & IdSource,
): boolean {
  const unfit = firstUnfitId(ids);
  if (!unfit) return true;
  const { key: noun = 'id', isKey, columns } = options;
  const fault = ids[unfit.index]
    ? `the ${noun} ${quote(ids[unfit.index])} is repeated: points ${unfit.first + 1} and ${unfit.index + 1} have it`
    : `point ${unfit.index + 1} has no ${noun}`;
  // GIS programs add an id field and leave it empty.
  if (columns?.id !== undefined || (isKey && ids.some(Boolean))) {
    let index = 0;
    eachPoint(document, (_, path) => index++ === unfit.index && document.fail(fault, path));
  }
  warnAt(options, `${fault}, so nodes are numbered in order; --columns id=NAME picks ids`);
  return false;
}

function otherProperties(document: JsonDocument, used: string | undefined): OtherColumns {
  const records: Feature[] = [];
  eachPoint(document, (_position, _path, feature) => records.push(propertiesOf(feature)));
  const names = keysOf(records).filter((key) => key !== used);
  const rows = records.map((record) => {
    const fields = fieldsOf(record);
    return names.map((name) => cellText(fields.get(name)));
  });
  return { names, rows };
}
