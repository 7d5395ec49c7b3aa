import { nodeId, TspError, type Tour } from '@tsp/core-geometry';
import { idColumn } from '../instance/column-names';
import { looksLikeJson, parseJson, type JsonDocument } from '../json';
import { quote, refuse } from '../source';
import { readTable } from '../table/table';
import { visitXml, xmlRoot } from '../xml';
import { featureProperties } from './feature-collection';
import { nodeFinder, type Place, type ReadResultOptions } from './node-finder';

interface Stop {
  readonly id: unknown;
  /** The stop's rank, where the file states it. */
  readonly order: number;
  readonly place: Place;
}

/** Reads a tour by the ids of its stops, from a table, a plain or JSON list, GeoJSON or GPX. */
export function readStops(text: string, options: ReadResultOptions): Tour {
  const { instance, file } = options;
  const { nodeCount } = instance;
  const read = xmlRoot(text) === 'gpx' ? gpxStops : looksLikeJson(text) ? jsonStops : tableStops;
  const stops = read(text, options);
  stops.sort((a, b) => a.order - b.order);
  if (stops.length === nodeCount + 1 && stops[0].id === stops[nodeCount].id) stops.pop();

  const { nodeOf } = nodeFinder(instance, stops.some(({ id }) => id === 0 || id === '0') ? 0 : 1);
  const visited = new Uint8Array(nodeCount);
  const tour = Int32Array.from(stops, ({ id, place }) => {
    const node = nodeOf(id, place);
    if (visited[node]++) place.fail(`the tour visits ${quote(nodeId(instance, node))} twice`);
    return node;
  });
  if (tour.length === nodeCount) return tour;
  const missed = quote(nodeId(instance, visited.indexOf(0)));
  const reason = `the tour has ${tour.length} of the ${nodeCount} nodes, and misses ${missed}`;
  stops.at(-1)?.place.fail(reason);
  throw new TspError('invalid-input', reason, { file });
}

function gpxStops(text: string, options: ReadResultOptions): Stop[] {
  const stops: Stop[] = [];
  visitXml(text, options, ({ name, parent, line, text: id }) => {
    if (name !== 'name' || parent?.name !== 'wpt') return;
    stops.push({
      id,
      order: stops.length,
      place: { fail: (reason) => refuse(options, reason, line) },
    });
  });
  return stops;
}

function jsonStops(text: string, options: ReadResultOptions): Stop[] {
  const document: JsonDocument = parseJson(text, options);
  const at = (...path: (string | number)[]): Place => ({
    fail: (reason) => document.fail(reason, path),
  });
  if (Array.isArray(document.value)) {
    return document.value.map((id: unknown, order) => ({ id, order, place: at(order) }));
  }
  return featureProperties(document)
    .filter(({ isPoint }) => isPoint)
    .map(({ values: { id, order }, path }, index) => ({
      id,
      order: typeof order === 'number' ? order : index,
      place: at(...path),
    }));
}

function tableStops(text: string, options: ReadResultOptions): Stop[] {
  const { has } = nodeFinder(options.instance);
  const bare = readTable(text, options);
  const headed = readTable(text, {
    ...options,
    isHeader: (names) => idColumn(names) !== undefined,
  });
  // A list without a header may have a stop called "Site", or "Stop 1".
  const { header } = headed;
  const line = header && text.split(/\r\n?|\n/, header.line).at(-1);
  const found =
    header?.cells().every(has) || has(line?.trim()) ? undefined : idColumn(headed.names);
  if (found) {
    const order = headed.column(['order']);
    return Array.from(headed.rows, (row, index) => ({
      id: row.text(found.column),
      order: order < 0 ? index : row.number(order, 'the order'),
      place: row,
    }));
  }
  const rows = [...bare.rows];
  if (rows.length === 1) {
    return rows[0]
      .cells()
      .filter(Boolean)
      .map((id, order) => ({ id, order, place: rows[0] }));
  }
  // A whole line is tried first, since an id may hold a comma or a space.
  const lines = [...readTable(text, { ...options, delimiter: '\0' }).rows];
  const list = lines.every((row) => has(row.text(0))) ? lines : rows;
  return list.map((row, order) => ({ id: row.text(0), order, place: row }));
}
