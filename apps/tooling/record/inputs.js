// The generated inputs from which a release writes its stored files.
let seed = 20;
const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
const whole = (below) => Math.floor(below * random());
const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');

function tsplib(name, count, more = '') {
  const header = `NAME: ${name}\nTYPE: TSP\nDIMENSION: ${count}\nEDGE_WEIGHT_TYPE: EUC_2D\n`;
  const points = lines(count, (node) => `${node + 1} ${whole(1000)} ${whole(1000)}`);
  return `${header}NODE_COORD_SECTION\n${points}${more}EOF\n`;
}

const NAMES = ['Depot', '"Smith, J."', '007', 'Café', '=1+1', '"the ""old"" mill"'];
const place = () => `${(47 + random() / 10).toFixed(5)},${(8 + random() / 10).toFixed(5)}`;
const table = (count, cell) =>
  lines(count, (from) =>
    Array.from({ length: count }, (_, to) => (from === to ? 0 : cell(from, to))),
  );
const costs = Array.from({ length: 14 * 14 }, () => 100 + whole(900));

const SIDE = 6;
const street = (from, to) => `J${from},J${to},${50 + whole(100)}.5`;

export const INPUTS = {
  'towns.tsp': tsplib('towns', 70),
  'fixed.tsp': tsplib('fixed', 20, 'FIXED_EDGES_SECTION\n2 9\n-1\n'),
  'stops.csv': `id,lat,lon\n${lines(20, (stop) => `${NAMES[stop] ?? `S${stop}`},${place()}`)}`,
  'holes.csv': `x,y\n${lines(20, () => `${whole(1e4) / 100},${whole(1e4) / 100}`)}`,
  'matrix.csv': table(14, (from, to) => costs[14 * Math.min(from, to) + Math.max(from, to)] / 4),
  'one-way.csv': table(8, (from, to) => costs[14 * from + to]),
  'coils.csv': `id,value\n${lines(8, (coil) => `C${coil},${whole(500)}`)}`,
  'roads.csv': `from,to,length\n${lines(SIDE * (SIDE - 1), (index) => {
    const along = index + Math.floor(index / (SIDE - 1));
    return `${street(index, index + SIDE)}\n${street(along, along + 1)}`;
  })}`,
  'junctions.csv': `id,lat,lon\n${lines(SIDE * SIDE, (node) => `J${node},47.${1 + Math.floor(node / SIDE)},8.${1 + (node % SIDE)}`)}`,
  'depots.txt': 'J0\nJ5\nJ14\nJ30\nJ35\n',
};
