// A made-up town as OpenStreetMap XML, and deliveries in it. It lies in the middle of the Atlantic.
import { seededRandom } from '@tsp/core-geometry';
import { writeTable } from '@tsp/io-formats';

const [COLUMNS, ROWS] = [17, 11];
const RIVER_AFTER_COLUMN = 9;
const BRIDGE_ROWS = [2, 8];
const MAIN_COLUMNS = [3, 13];

/** Latitude and longitude of a place on the grid of blocks, which is bent so that streets curve. */
function positionOf(column, row) {
  const isEastBank = column > RIVER_AFTER_COLUMN + 0.5;
  const east = column + 0.6 * Math.sin(row / 1.7) + (isEastBank ? 0.5 : 0);
  const north = row + 0.45 * Math.sin(column / 2.1) + 0.15 * Math.sin(row * 1.3 + column);
  return [(45 + north * 0.0012).toFixed(6), (-30 + east * 0.0017).toFixed(6)];
}

/** The tags of one block's length of street, or nothing where there is none. */
function streetTags({ column, row, isEastward }, random) {
  const chance = random();
  if (isEastward ? BRIDGE_ROWS.includes(row) : MAIN_COLUMNS.includes(column)) {
    return { highway: 'secondary', maxspeed: 50 };
  }
  if (isEastward && column === RIVER_AFTER_COLUMN) return row === 5 && { highway: 'footway' };
  if (column > 3 && column < 8 && row > 2 && row < 8) {
    return { highway: 'residential', oneway: (isEastward ? row : column) % 2 ? 'yes' : '-1' };
  }
  if (chance < 0.14) return false;
  return { highway: chance < 0.22 ? 'path' : 'residential' };
}

export function townMap() {
  const random = seededRandom(7);
  const [nodes, ways] = [[], []];
  const addNode = (column, row) => {
    const [lat, lon] = positionOf(column, row);
    nodes.push(`<node id="${1001 + nodes.length}" lat="${lat}" lon="${lon}"/>`);
    return 1000 + nodes.length;
  };
  const junctions = Array.from({ length: COLUMNS }, (_, column) =>
    Array.from({ length: ROWS }, (_, row) => addNode(column, row)),
  );
  junctions.forEach((street, column) =>
    street.forEach((start, row) => {
      for (const [east, north] of [
        [1, 0],
        [0, 1],
      ]) {
        const end = junctions[column + east]?.[row + north];
        const tags = end && streetTags({ column, row, isEastward: east === 1 }, random);
        if (!tags) continue;
        const bulge = 0.2 * (random() - 0.5);
        const bend = addNode(column + east / 2 + north * bulge, row + north / 2 + east * bulge);
        const parts = [
          ...[start, bend, end].map((id) => `<nd ref="${id}"/>`),
          ...Object.entries(tags).map(([key, value]) => `<tag k="${key}" v="${value}"/>`),
        ];
        ways.push(`<way id="${ways.length + 1}">${parts.join('')}</way>`);
      }
    }),
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<osm version="0.6">',
    ...nodes,
    ...ways,
    '</osm>\n',
  ].join('\n');
}

/** A depot and its deliveries, each some way from a street. */
export function townStops() {
  const random = seededRandom(11);
  const rows = Array.from({ length: 16 }, (_, stop) => [
    stop === 0 ? 'Depot' : `Shop ${stop}`,
    ...positionOf(0.3 + (COLUMNS - 1.6) * random(), 0.3 + (ROWS - 1.6) * random()).map(Number),
  ]);
  return writeTable(['name', 'lat', 'lon'], rows);
}
