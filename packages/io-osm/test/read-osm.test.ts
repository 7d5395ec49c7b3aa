import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { courseFunction, seededRandom, TspError } from '@tsp/core-geometry';
import { describe, expect, test } from 'vitest';
import { readOsm } from '../src';
import { Collector } from '../src/collector';
import { PROFILES } from '../src/profiles';
import { Rules } from '../src/rules';
import { bytesOf, toPbf, toXml, type MapData } from './support/maps';

const BIG = 12_000_000_000;
const street = { highway: 'residential', name: 'Straße' };
// 1 - 2 - 3 - 4 is a street, which a one-way leaves at 3; way 30 runs off the extract and back.
const map: MapData = {
  nodes: [
    { id: -7, lon: -3.004, lat: -50.001 },
    ...[1, 2, 3, 4].map((id) => ({ id, lon: -(3000 + id) / 1000, lat: -50 })),
    { id: 5, lon: -3.005, lat: -50, tags: { amenity: 'bench' } },
    { id: 6, lon: -3.006, lat: -50 },
    { id: 8, lon: -3.007, lat: -50, tags: { barrier: 'bollard' } },
    { id: 9, lon: -3.008, lat: -50 },
    { id: BIG, lon: -3.003, lat: -50.001 },
  ],
  ways: [
    { id: 10, nodes: [1, 2, 2, 3, 4], tags: street },
    { id: BIG + 20, nodes: [3, BIG, -7], tags: { ...street, oneway: 'yes' } },
    { id: 30, nodes: [77, 4, 5, 99, 6, 8, 9, 98], tags: street },
    { id: 40, nodes: [1, 9, 6, 1], tags: { building: 'yes' } },
  ],
};
const xml = toXml(map);
const expected = await readOsm(bytesOf(xml));
const inPieces = (bytes: Uint8Array, size: number) =>
  Readable.from(
    Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
      bytes.subarray(at * size, (at + 1) * size),
    ),
  );

test('ways are cut at junctions, at barriers and where the extract ends, and keep bends and ids', () => {
  const { graph, links, unit, credit } = expected;
  expect(Array.from(links!.ends, (node) => graph.ids![node]).join(' ')).toBe(
    '1 3 3 4 3 -7 4 5 6 8 8#2 9',
  );
  const course = courseFunction(expected)(['1', '3', '-7'].map((id) => graph.ids!.indexOf(id)));
  expect(course.line.join(' ')).toBe(
    '-3.001,-50 -3.002,-50 -3.003,-50 -3.003,-50.001 -3.004,-50.001',
  );
  expect(course.links).toEqual(['10', `${BIG + 20}`]);
  expect(links!.lengths[0]).toBeCloseTo(2 * 111.19508 * Math.cos((50 * Math.PI) / 180), 4);
  expect([links!.lengths[5], unit]).toEqual([Infinity, 'm']);
  expect(credit).toContain('OpenStreetMap contributors');
});

test('a bend can be kept as a node, and a walker gets an undirected graph', async () => {
  const { graph } = await readOsm(bytesOf(xml), { keepNodes: ['2', 'Depot'], profile: 'foot' });
  expect(graph.ids).toContain('2');
  expect(graph.directed).toBe(false);
});

describe.each<[string, Uint8Array]>([
  ['XML', bytesOf(`\ufeff\n${xml}`)],
  ['XML in UTF-16', Buffer.from(`\ufeff${xml}`, 'utf16le')],
  ['gzipped XML', gzipSync(xml)],
  ['PBF', toPbf(map)],
  ['PBF with plain nodes', toPbf(map, { dense: false })],
  ['PBF that is not packed', toPbf(map, { packing: 1 })],
  ['PBF with nodes and ways in one block', toPbf(map, { oneBlock: true })],
  ['PBF on another grid', toPbf(map, { granularity: 1000, offset: -2e9 })],
])('%s', (_, bytes) => {
  test('gives the same network from every kind of source', async () => {
    const blob = new Blob([bytes as BlobPart]);
    for (const source of [
      bytes,
      blob,
      blob.stream(),
      inPieces(bytes, 7),
      () => inPieces(bytes, 100),
    ]) {
      expect(await readOsm(source)).toEqual(expected);
    }
  });

  test('is refused when it is cut short', async () => {
    await expect(readOsm(bytes.subarray(0, -12), { file: 'a.osm' })).rejects.toThrow(
      /^a\.osm.*cut short/,
    );
  });
});

test('a damaged PBF is refused or read the same, never misread', async () => {
  const [good, random] = [toPbf(map), seededRandom(1)];
  let refused = 0;
  for (let trial = 0; trial < 300; trial++) {
    const bytes = Uint8Array.from(good);
    bytes[Math.floor(random() * bytes.length)] ^= 1 << Math.floor(8 * random());
    const outcome = await readOsm(bytes).catch((error) => error);
    if (outcome instanceof TspError) refused++;
    else expect(outcome).toEqual(expected);
  }
  expect(refused).toBeGreaterThan(200);
});

test('ways may come before nodes, carry their own positions, or have been deleted', async () => {
  const lines = xml.split('\n');
  const deleted =
    '<way id="50" action="delete"><nd ref="1"/><nd ref="9"/><tag k="highway" v="primary"/></way>';
  const reordered = ['<osm>', deleted, ...lines.slice(12, -2), ...lines.slice(2, 12), '</osm>'];
  expect(await readOsm(bytesOf(reordered.join('')))).toEqual(expected);
  const inline =
    '<osm><way id="1"><nd ref="1" lat="0" lon="0"/><nd ref="2" lat="0.001" lon="0"/><tag k="highway" v="road"/></way></osm>';
  expect((await readOsm(bytesOf(inline))).graph.lengths[0]).toBeCloseTo(111.195, 3);
});

test('too many nodes to hold are let go, and a second pass keeps only those of roads', () => {
  const roads = new Collector(new Rules(PROFILES.car), 2);
  const visitNodes = () => [1, 2, 3].forEach((id) => roads.node(id, 10 * id, id));
  visitNodes();
  roads.way(1, [3, 1], new Map([['highway', 'road']]));
  expect(roads.endWays()).toBe(true);
  visitNodes();
  expect([...roads.positions.copy()]).toEqual([30, 3, 10, 1]);
});

test.each<[string | Uint8Array, RegExp]>([
  ['', /not OpenStreetMap XML or PBF/],
  ['<gpx></gpx>', /not OpenStreetMap XML or PBF/],
  ['<osmChange></osmChange>', /list of changes/],
  ['BZh91AY&SY', /bzip2/],
  ['{"version":0.6,"generator":"Overpass API","elements":[]}', /out:xml/],
  [xml.replace('lat="-50"', 'lat="-500"'), /line 4: node 1 needs a lat between/],
  [xml.replace('ref="1"', 'ref="x"'), /line 13: the ref of this nd/],
  [
    xml.replace('</osm>', '<remark> runtime error: Query timed out </remark></osm>'),
    /unfinished.*timed out/,
  ],
  [
    '<osm><node id="1" version="1" lat="0" lon="0"/><node id="1" version="2" lat="1" lon="0"/></osm>',
    /history/,
  ],
  [
    '<!DOCTYPE osm [<!ENTITY e SYSTEM "kind.txt">]><osm><way id="1"><tag k="highway" v="&e;"/></way></osm>',
    /undefined entity/,
  ],
  [toXml({ ...map, nodes: [] }), /ways, but not the nodes/],
  [toXml({ ...map, ways: [] }), /no way that is open to the profile car/],
  [toPbf(map, { features: ['HistoricalInformation'] }), /history/],
  [toPbf(map, { features: ['Novel'] }), /feature "Novel"/],
  [toPbf(map, { packing: 7 }), /zstd.*osmium cat/],
])('refusal %#', async (content, reason) => {
  await expect(readOsm(typeof content === 'string' ? bytesOf(content) : content)).rejects.toThrow(
    reason,
  );
});

test('arguments are checked, and a stop rejects', async () => {
  await expect(readOsm(xml as never)).rejects.toThrow(/^source must be/);
  await expect(readOsm(bytesOf(xml), { profile: 'horse' as never })).rejects.toThrow(
    /^profile must be/,
  );
  await expect(readOsm(bytesOf(xml), { length: 'cost' as never })).rejects.toThrow(
    /^length must be/,
  );
  await expect(readOsm(bytesOf(xml), { timeLimit: 0 })).rejects.toMatchObject({ code: 'stopped' });
});
