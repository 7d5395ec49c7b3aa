import { expect, test } from 'vitest';
import { townMap, townStops } from '../../docs/scripts/town-map.js';
import { workspace } from './support/tsp';

const { tsp, json, read, write } = workspace();
const town = write('town.osm', townMap());
const shops = write('shops.csv', townStops());

test('the route on a map is as long as on its matrix, and is drawn along the streets', () => {
  const onMap = [shops, '--network', town, '--length', 'time'];
  expect(json(['matrix', ...onMap, '-o', 'matrix.csv'])).toMatchObject({
    nodes: 16,
    unreachable: 0,
    unit: 's',
  });
  const route = json([
    'solve',
    ...onMap,
    '--start',
    'Depot',
    '-o',
    'route.geojson',
    '--plot',
    'route.svg',
  ]);
  expect(route.furthestSnap.distance).toBeLessThan(100);
  expect(json(['check', 'matrix.csv', '--tour', 'route.geojson']).length).toBeCloseTo(
    route.length,
    9,
  );
  const [line, depot] = JSON.parse(read('route.geojson')).features;
  expect(line.geometry.coordinates.length).toBeGreaterThan(100);
  expect(depot.properties.id).toBe('Depot');
  for (const text of [read('route.geojson'), read('route.svg'), route.credit])
    expect(text).toContain('OpenStreetMap contributors');
});

test('a network that was reduced for stops gives them the lengths of the map', () => {
  json(['network', town, '--terminals', shops, '--effort', 'paper', '-o', 'core.geojson']);
  const [onMap, onCore] = [town, 'core.geojson'].map((network) => {
    expect(tsp(['matrix', shops, '--network', network, '-o', 'm.json']).stderr).toBe('');
    const { matrix, credit, unit } = JSON.parse(read('m.json'));
    return { lengths: matrix.flat().map((length: number) => length.toFixed(6)), credit, unit };
  });
  expect(onCore).toEqual(onMap);
});

test('a pair without a route is counted, and gets a stand-in in .atsp', () => {
  const links = 'from,to,length\na,b,1\nb,a,2\nb,c,4\n';
  const stops = write('ids.txt', 'a\nb\nc\n');
  const { stdout, stderr } = tsp(['matrix', stops, '--network', '-', '-o', 'm.atsp'], {
    input: links,
  });
  expect(stdout).toContain('No route for 2 pairs');
  expect(stderr).toContain('--no-route 99');
  expect(read('m.atsp')).toMatch(/TYPE : ATSP[^]*\n0 1 5\n2 0 4\n99 99 0\n/);
});

test.each([
  [['bounds', shops, '--profile', 'bike'], '--profile needs --network'],
  [
    ['bounds', shops, '--network', town, '--metric', 'euclidean'],
    '--metric does not apply with --network',
  ],
  [['matrix', shops, '--network', town, '-o', town, '--format', 'csv'], 'it is also an input'],
  [['matrix', shops, '--network', 'none.osm'], 'none.osm'],
])('%j is refused', (args, reason) => {
  expect(tsp(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
});
