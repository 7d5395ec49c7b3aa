import { expect, test } from 'vitest';
import { workspace } from './support/tsp';

const { tsp, json, write, read } = workspace();
write('triangle.csv', 'from,to,length\na,b,1\nb,a,1\nb,c,1\nc,b,1\nc,a,1\na,c,1\n');
write('abc.txt', 'a\nb\nc\n');
const triangle = ['network', 'triangle.csv', '--terminals', 'abc.txt', '--max-stretch', '2'];

test('--two-way holds on a file that lists each way, and in its integer program', () => {
  expect(json(triangle).arcs).toBe(3);
  expect(json([...triangle, '--two-way']).arcs).toBe(4);
  write('zone.txt', 'a\n');
  expect(json([...triangle, '--two-way', '--zones', 'zone.txt', '--lp', 'm.lp']).arcs).toBe(4);
  expect(read('m.lp')).toContain('y_0_1 - y_1_3 <= 0');
});

test('--max-stretch joins --max-error', () => {
  const { arcs, guaranteeDetails } = json([...triangle.with(-1, '1.5'), '--max-error', '90%']);
  expect([arcs, guaranteeDetails]).toEqual([
    6,
    { kind: 'error', limit: 0.9, maxStretch: 1.5, pairs: 6 },
  ]);
});

test('flags that have no effect are named', () => {
  write('ring.gr', 'p sp 3 3\na 1 2 1\na 2 3 1\na 3 1 1\n');
  write('pairs.txt', '1 2 1 3\n');
  write('xy.txt', '1 0 0\n2 1 0\n3 0 1\n');
  const idle = ['--two-way', '--seed=2', '--nodes=xy.txt', '--max-snap=5', '--max-stretch=2'];
  idle.push('--ends=1,2', '--decimal=comma', '--profile=foot', '--plot-tradeoff=curve.svg');
  const { status, stderr } = tsp([
    'network',
    'ring.gr',
    '--pairs=pairs.txt',
    '--effort=paper',
    ...idle,
  ]);
  expect(status).toBe(0);
  for (const flag of idle) expect(stderr).toMatch(new RegExp(`warning: .*${flag.split('=')[0]} `));
});

test('the first line says what was read', () => {
  write('pg.csv', 'id,source,target,cost,reverse_cost\n7,a,b,1,1\n8,b,c,1,-1\n9,a,c,-1,1\n');
  const { stdout, stderr } = tsp(['network', 'pg.csv', '--terminals', 'abc.txt', '-o', 'out.csv']);
  expect([stdout.split('\n')[0], stderr]).toEqual([
    'pg.csv: 3 nodes, 3 links (table: source, target, cost, reverse_cost), 2 one-way',
    '',
  ]);
  expect(read('out.csv')).toContain('from,to,length,via,links\na,b,1,[],"[""7""]"\n');
});

test('a map reduces along its streets to stops by position, and serves as --network', () => {
  const places = [
    [0, 0],
    [0.001, 0.001],
    [0, 0.002],
    [-0.002, 0.002],
    [0, 0.004],
  ];
  const way = (id, ...nodes) =>
    `<way id="${id}">${nodes.map((ref) => `<nd ref="${ref}"/>`).join('')}<tag k="highway" v="residential"/></way>`;
  const nodes = places.map(
    ([lat, lon], at) => `<node id="${at + 1}" lat="${50 + lat}" lon="${8 + lon}"/>`,
  );
  write(
    'town.osm',
    `<osm version="0.6">${nodes.join('')}${way(70, 1, 2, 3)}${way(71, 3, 4)}${way(72, 3, 5)}</osm>`,
  );
  write('stops.csv', 'id,lat,lon\nWest,50,7.9999\nEast,50.0001,8.003\n');
  const flags = ['--terminals', 'stops.csv', '--length', 'time', '--max-error', '2%'];
  const summary = json([
    'network',
    'town.osm',
    ...flags,
    '-o',
    'core.geojson',
    '--plot',
    'core.svg',
  ]);
  expect(summary).toMatchObject({ arcs: 2, furthestSnap: { id: 'East' }, input: { unit: 's' } });
  const { attribution, features } = JSON.parse(read('core.geojson'));
  expect([attribution, read('core.svg')].every((text) => text.includes('OpenStreetMap'))).toBe(
    true,
  );
  const { properties, geometry } = features.find((feature) => feature.properties.from === 'West');
  expect(properties).toMatchObject({ to: 'East', links: ['70', '72'] });
  expect(geometry.coordinates).toContainEqual([8.001, 50.001]);

  const on = (network) =>
    json(['solve', 'stops.csv', '--network', network, '--length', 'time']).length;
  expect(on('core.geojson')).toBeCloseTo(on('town.osm'), 6);
});
