import { nodeId, type Tour } from '@tsp/core-geometry';
import { idColumn } from '../instance/column-names';
import { isList, looksLikeJson, openJson, type JsonDocument } from '../json';
import { quote, refuse } from '../source';
import type { Row } from '../table/row';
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

/** Goes through a file's stops anew at each call. */
type Stops = () => Iterable<Stop>;

/** Reads a tour by the ids of its stops, from a table, a plain or JSON list, GeoJSON or GPX. */
export function readStops(text: string, options: ReadResultOptions): Tour {
  const { instance } = options;
  const { nodeCount } = instance;
  const read = xmlRoot(text) === 'gpx' ? gpxStops : looksLikeJson(text) ? jsonStops : tableStops;
  const stops = read(text, options);
  const [ids, orders]: [unknown[], number[]] = [[], []];
  for (const { id, order } of stops()) {
    ids.push(id);
    orders.push(order);
  }
  let ranked = Int32Array.from(ids.keys()).sort((a, b) => orders[a] - orders[b]);
  if (ids.length === nodeCount + 1 && ids[ranked[0]] === ids[ranked[nodeCount]]) {
    ranked = ranked.subarray(0, nodeCount);
  }
  // To keep each stop's place would take more memory than the tour, so a fault looks it up again.
  const placeOf = (index: number): Place => ({
    fail(reason) {
      let at = 0;
      for (const { place } of stops()) if (at++ === index) place.fail(reason);
      return refuse(options, reason);
    },
  });

  const { nodeOf } = nodeFinder(instance, ids.some((id) => id === 0 || id === '0') ? 0 : 1);
  const visited = new Uint8Array(nodeCount);
  const tour = ranked.map((index) => {
    const place = placeOf(index);
    const node = nodeOf(ids[index], place);
    if (visited[node]++) place.fail(`the tour visits ${quote(nodeId(instance, node))} twice`);
    return node;
  });
  if (tour.length === nodeCount) return tour;
  const missed = quote(nodeId(instance, visited.indexOf(0)));
  const reason = `the tour has ${tour.length} of the ${nodeCount} nodes, and misses ${missed}`;
  return placeOf(ranked.at(-1) ?? 0).fail(reason);
}

function gpxStops(text: string, options: ReadResultOptions): Stops {
  const stops: Stop[] = [];
  visitXml(text, options, ({ name, parent, line, text: id }) => {
    if (name !== 'name' || parent?.name !== 'wpt') return;
    stops.push({
      id,
      order: stops.length,
      place: { fail: (reason) => refuse(options, reason, line) },
    });
  });
  return () => stops;
}

function jsonStops(text: string, options: ReadResultOptions): Stops {
  const document: JsonDocument = openJson(text, options);
  const at = (...path: (string | number)[]): Place => ({
    fail: (reason) => document.fail(reason, path),
  });
  return function* () {
    let index = 0;
    if (isList(document.value)) {
      for (const id of document.value) yield { id, order: index, place: at(index++) };
      return;
    }
    for (const { values, path, isPoint } of featureProperties(document)) {
      if (!isPoint) continue;
      const { id, order } = values;
      yield { id, order: typeof order === 'number' ? order : index, place: at(...path) };
      index++;
    }
  };
}

function rowStops(rows: Iterable<Row>, idAt: number, orderAt = -1): Stops {
  return function* () {
    let index = 0;
    for (const row of rows) {
      const order = orderAt < 0 ? index++ : row.number(orderAt, 'the order');
      yield { id: row.text(idAt), order, place: row };
    }
  };
}

function tableStops(text: string, options: ReadResultOptions): Stops {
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
  if (found) return rowStops(headed.rows, found.column, headed.column(['order']));
  if (bare.sample.length === 1) {
    const [place] = bare.sample;
    const ids = place.cells().filter(Boolean);
    return () => ids.map((id, order) => ({ id, order, place }));
  }
  // A whole line is tried first, since an id may hold a comma or a space.
  const { rows: lines } = readTable(text, { ...options, delimiter: '\0' });
  for (const row of lines) if (!has(row.text(0))) return rowStops(bare.rows, 0);
  return rowStops(lines, 0);
}
