import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { tourLength, withRoute, type Network } from '@tsp/core-geometry';
import {
  readStops,
  writeMatrixCsv,
  writeMatrixJson,
  writeTourGeoJson,
  writeTourGpx,
} from '@tsp/io-formats';
import { tourLegs } from '@tsp/roads';
import { describe, expect, test } from 'vitest';
import { bytesOf, toPbf, toXml } from '../../io-osm/test/support/maps';
import { openInstance, openInstanceOnNetwork, openNetwork, openStops } from '../src';

// A one-way block on the equator, 0.002 degrees a side, with a bend at node 5.
const corners = [
  [0, 0],
  [0.002, 0],
  [0.002, 0.002],
  [0, 0.002],
  [0, 0.001],
];
const tags = { highway: 'residential', oneway: 'yes' };
const map = {
  nodes: corners.map(([lon, lat], at) => ({ id: at + 1, lon: 10 + lon, lat })),
  ways: [
    [1, 2],
    [2, 3],
    [3, 4],
    [4, 5, 1],
  ].map((nodes, at) => ({ id: 101 + at, nodes, tags })),
};
const xml = bytesOf(toXml(map));
const block = await openNetwork(xml);
const links = 'from,to,length\n1,2,10\n2,3,20\n3,1,40\n3,4,5\n';
const bare = await openNetwork(bytesOf(links));
const placed: Network = {
  ...bare,
  positions: { coordinates: Float64Array.of(0, 0, 10, 0, 10, 20, 10, 25), geographic: false },
};

describe('openNetwork', () => {
  test('tells maps from other networks, packed or not, from bytes or a stream', async () => {
    const inputs = [
      [xml, block],
      [toPbf(map), block],
      [bytesOf(links), bare],
    ] as const;
    for (const [plain, network] of inputs) {
      for (const bytes of [plain, gzipSync(plain)]) {
        expect(await openNetwork(bytes)).toEqual(network);
        expect(await openNetwork(Readable.from([bytes.subarray(0, 3), bytes.subarray(3)]))).toEqual(
          network,
        );
      }
    }
  });

  test('knows a gzipped map by its start alone', async () => {
    const noise = Array.from({ length: 9000 }, (_, at) => ({
      id: 10 + at,
      lon: Math.sin(at),
      lat: Math.cos(at),
    }));
    const packed = gzipSync(toXml({ ...map, nodes: [...noise, ...map.nodes] }));
    expect(packed.length).toBeGreaterThan(1e5);
    expect(await openNetwork(packed)).toEqual(block);
  });

  test('ignores no option in silence', async () => {
    const warnings: string[] = [];
    const onWarning = (text: string) => warnings.push(text);
    await openNetwork(xml, { undirected: true, onWarning });
    await openNetwork(bytesOf(links), { profile: 'bike', onWarning });
    expect(warnings).toEqual([
      expect.stringContaining('--undirected'),
      expect.stringContaining('--profile'),
    ]);
    await expect(openNetwork(xml, { length: 'cost' })).rejects.toThrow('distance or time');
    await expect(openNetwork(bytesOf(links), { length: 'time' })).rejects.toThrow('time');
    await expect(openNetwork(bytesOf(links), { mostBytes: 5 })).rejects.toThrow('limit');
  });

  test('keeps the bends that a list names as nodes', async () => {
    expect(block.graph.ids).not.toContain('5');
    expect((await openNetwork(xml, { keepNodesOf: ['node\n5\n'] })).graph.ids).toContain('5');
    expect(await openNetwork(xml, { keepNodesOf: ['a,0.5,5.1\n'] })).toEqual(block);
  });
});

describe('openStops', () => {
  async function open(text: string, network: Network) {
    const warnings: string[] = [];
    const { stops } = await openStops(text, { network, onWarning: (text) => warnings.push(text) });
    const nodes = Array.from(stops.nodes, (node) => stops.network.graph.ids![node]);
    return { nodes: nodes.join(), ids: stops.ids?.join(), warnings: warnings.join() };
  }

  test.each([
    ['3\n1\n', '3,1', '3,1'],
    ['id,demand,capacity\n3,5,1\n1,7,2\n', '3,1', '3,1'],
    ['name,node\nMill,3\nBarn,3\n', '3,3', 'Mill,Barn'],
    ['id,x,y\n3,10.1,20\n1,0,0.1\n', '3,1', '3,1'],
    ['id,x,y\n1,10,10\n2,5,0\n', 'stop 1,stop 2', '1,2'],
    ['x,y\n10,10\n5,0\n', 'stop 1,stop 2', undefined],
    ['[{"name":"Mill","x":10,"y":10},{"name":"Barn","x":5,"y":0}]', 'Mill,Barn', 'Mill,Barn'],
  ])('%j', async (text, nodes, ids) => {
    expect(await open(text, placed)).toEqual({ nodes, ids, warnings: '' });
  });

  test('says so when a stop is no terminal of a reduced network', async () => {
    const reduced = { ...placed, terminals: [0, 2] };
    expect((await open('1\n3\n', reduced)).warnings).toBe('');
    expect((await open('1\n2\n', reduced)).warnings).toMatch(/other terminals.* stop 2$/);
  });

  test('says so when it takes ids in place of positions', async () => {
    expect(await open('id,lat,lon\n3,50,8\n1,51,8\n', bare)).toMatchObject({
      nodes: '3,1',
      warnings: expect.stringContaining('no positions'),
    });
    expect(await open('id,x,y\n3,5000,0\n1,6000,0\n', placed)).toMatchObject({
      nodes: '3,1',
      warnings: expect.stringContaining('do not fit'),
    });
  });

  test.each([
    ['1\n9\n', /line 2.*"9"/],
    ['name,lat,lon\nMill,0,10\nBarn,x,10\n', /line 3/],
    ['id,lat,lon\n1,10.001,0\n2,10.002,0\n', /stop \d has its latitude and longitude swapped/],
    [',a,b\na,0,1\nb,1,0\n', /this is a matrix/],
  ])('refuses %j', async (text, reason) => {
    await expect(open(text, block)).rejects.toThrow(reason);
  });
});

describe('an instance on a network', async () => {
  const sheet = 'name,lat,lon\n"=A & <B>",-0.0001,10.001\nMill,0.0015,9.9999\nBarn,0.001,10.0021\n';
  const { instance, stops } = await openInstanceOnNetwork(sheet, {
    network: block,
    file: 'in/round.csv',
  });
  const tour = [0, 2, 1];

  test('has the name of its file, and the unit and credit of its network', () => {
    expect(instance).toMatchObject({
      name: 'round',
      unit: 'm',
      credit: block.credit,
      geographic: true,
    });
    expect(tourLength(instance, tour)).toBeCloseTo(8 * 111.195, 2);
  });

  test('is drawn along its streets from its start, with link ids and the credit', () => {
    const routed = withRoute(instance, { start: 'Mill' });
    const text = writeTourGeoJson(tour, {
      instance: routed,
      legs: tourLegs(tour, { instance, stops }),
    });
    const { features, attribution } = JSON.parse(text);
    expect(attribution).toBe(block.credit);
    expect(features[0].properties.links).toEqual(['104', '101', '102', '103', '104']);
    const line = features[0].geometry.coordinates.map((point: number[]) =>
      point.map((value) => +value.toFixed(6)),
    );
    expect(line.join(' ')).toBe(
      '10,0.0015 10,0.001 10,0 10.001,0 10.002,0 10.002,0.001 10.002,0.002 10,0.002 10,0.0015',
    );
    expect(features[1].properties).toMatchObject({
      id: 'Mill',
      order: 1,
      legLinks: ['104', '101'],
    });
    expect([...readStops(text, { instance })]).toEqual([1, 0, 2]);
    expect(() =>
      writeTourGeoJson([0, 1, 2], { instance, legs: tourLegs(tour, { instance, stops }) }),
    ).toThrow('legs are not those');
  });

  test('as a path in GPX has no leg back, keeps names as text, and is read again', () => {
    const path = withRoute(instance, { open: true });
    const text = writeTourGpx(tour, {
      instance: path,
      legs: tourLegs(tour, { instance: path, stops }),
    });
    expect(text).toContain('<wpt lat="-0.0001" lon="10.001"><name>=A &amp; &lt;B&gt;</name></wpt>');
    expect(text).toContain('OpenStreetMap');
    expect(text.match(/<trkpt.*/g)!.at(-1)).toBe('<trkpt lat="0.0015" lon="10"/>');
    expect([...readStops(text, { instance })]).toEqual(tour);
  });

  test('is read back from the matrix files, closed legs included', async () => {
    const { instance: cutOff } = await openInstanceOnNetwork('1\n4\n2\n3\n', { network: bare });
    expect([...writeMatrixCsv(cutOff)].join('')).toBe(
      ',1,4,2,3\n1,0,35,10,30\n4,,0,,\n2,60,25,0,20\n3,40,5,50,0\n',
    );
    for (const written of [instance, cutOff]) {
      for (const write of [writeMatrixCsv, writeMatrixJson]) {
        const { matrix, ids } = (await openInstance([...write(written)].join(''))).instance;
        expect({ matrix, ids }).toEqual({ matrix: written.matrix, ids: written.ids });
      }
    }
  });
});
