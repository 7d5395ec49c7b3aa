// The small, made-up inputs of the recipes and the pictures.
import { createGraph, createInstance, seededRandom } from '@tsp/core-geometry';
import { writeTable } from '@tsp/io-formats';
import { writeTsplib } from '@tsp/io-tsplib';
import { townMap, townStops } from './town-map.js';

/** Points spread evenly at random over a rectangle of 16 by 9. */
export function scatteredPoints(count, seed) {
  const random = seededRandom(seed);
  const point = () => [16_000, 9000].map((side) => Math.round(side * random()));
  const coordinates = Array.from({ length: count }, point);
  return createInstance({ name: 'points', metric: 'EUC_2D', coordinates });
}

/** A crooked grid of streets with some missing, and a dozen of its junctions as depots. */
export function town() {
  const [columns, rows, block] = [40, 23, 100];
  const random = seededRandom(3);
  const positions = Array.from({ length: columns * rows }, (_, node) =>
    [node % columns, Math.floor(node / columns)].map((at) =>
      Math.round(block * (at + 0.7 * random())),
    ),
  );
  const streets = positions.flatMap((_, node) => {
    const [west, south] = [node % columns > 0 && node - 1, node >= columns && node - columns];
    const ways = [west, south].filter((way) => way !== false);
    // One way back always stays, so the town is connected.
    if (ways.length === 2 && random() < 0.4) ways.splice(random() < 0.5 ? 0 : 1, 1);
    return ways.map((way) => [way, node]);
  });
  const lengths = streets.map(([u, v]) =>
    Math.round(Math.hypot(...positions[u].map((at, axis) => at - positions[v][axis]))),
  );
  const depots = new Set();
  while (depots.size < 12) depots.add(Math.floor(positions.length * random()));
  const graph = createGraph({ nodeCount: positions.length, edges: streets.flat(), lengths });
  return { positions, streets, lengths, depots: [...depots], graph };
}

export function coilWidths() {
  const random = seededRandom(4);
  return Array.from({ length: 30 }, () => 800 + 5 * Math.round(160 * random()));
}

/** As a European spreadsheet saves it: a title, semicolons and decimal commas. */
function stopsSheet() {
  const random = seededRandom(5);
  const degrees = (least, span) => (least + span * random()).toFixed(5).replace('.', ',');
  const rows = Array.from({ length: 60 }, (_, stop) => {
    const name = stop === 0 ? 'Depot' : `Stop ${stop}`;
    return [name, degrees(52.45, 0.12), degrees(13.28, 0.24)].join(';');
  });
  return ['Deliveries', 'Name;Latitude;Longitude', ...rows, ''].join('\n');
}

/** Driving seconds between 40 stops. The two ways of a leg differ, and an empty cell has no route. */
function drivingTimes() {
  const random = seededRandom(6);
  const ids = Array.from({ length: 40 }, (_, stop) => (stop === 0 ? 'Depot' : `Stop ${stop}`));
  const places = ids.map(() => [1600 * random(), 900 * random()]);
  const rows = places.map(([x, y], from) => [
    ids[from],
    ...places.map(([toX, toY], to) => {
      const seconds = Math.round(Math.hypot(toX - x, toY - y) * (1 + 0.4 * random()));
      return from !== to && random() < 0.02 ? '' : seconds;
    }),
  ]);
  return writeTable(['', ...ids], rows);
}

/** The text of each example, by its file's name. */
export function exampleFiles() {
  const { positions, streets, lengths, depots } = town();
  const id = (node) => `J${node + 1}`;
  const roads = streets.map(([u, v], street) => [id(u), id(v), lengths[street]]);
  const junctions = positions.map((position, node) => [id(node), ...position]);
  const coils = coilWidths().map((width, coil) => [`C${coil + 1}`, width]);
  return {
    'points.tsp': writeTsplib(scatteredPoints(200, 1)),
    'stops.csv': stopsSheet(),
    'times.csv': drivingTimes(),
    'roads.csv': writeTable(['from', 'to', 'length'], roads),
    'junctions.csv': writeTable(['id', 'x', 'y'], junctions),
    'depots.txt': `${depots.map(id).join('\n')}\n`,
    'town.osm': townMap(),
    'shops.csv': townStops(),
    'coils.csv': writeTable(['id', 'value'], coils),
  };
}
