import { seededRandom, shortestPaths, createGraph } from '@tsp/core-geometry';
import { describe, expect, test } from 'vitest';
import { describeWithData, readData } from '../../core-geometry/test/support/shared-data';
import { readMutants } from '../../io-tsplib/test/mutate';
import {
  readNetwork,
  readNodePositions,
  readPairs,
  readTerminals,
  writeNetworkCsv,
  writeNetworkGeoJson,
  writeNetworkGraphMl,
} from '../src';
import { arcsOf } from './support/networks';

const CSV = 'from,to,length\n1,2,1.5\n2,3,0\n3,1,4\n1,2,9\n3,3,1\n';
const DIMACS = 'c a ring\np sp 3 3\na 1 2 1.5\nc\na 2 3 0\na 3 1 4\n';
const TNTP = `<NUMBER OF ZONES> 2\n<NUMBER OF NODES> 3\n<FIRST THRU NODE> 2\n<NUMBER OF LINKS> 3\n<END OF METADATA>\n
~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\t;\n\t1\t2\t900\t1.5\t7\t;\n\t2\t3\t900\t0\t8\t;\n\t3\t1\t900\t4\t9\t;\n`;
const TRIPS =
  '<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 12.5\n<END OF METADATA>\nOrigin 1\n 1 : 2.0; 2 : 10.5;\nOrigin 2\n 1 : 0.0;\n';
const GRAPHML = `<?xml version='1.0' encoding='utf-8'?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d4" for="edge" attr.name="travel_time" attr.type="string"><default>7</default></key>
<key id="d3" for="edge" attr.name="length" attr.type="string" />
<key id="d2" for="node" attr.name="x" attr.type="string" />
<key id="d1" for="node" attr.name="y" attr.type="string" />
<key id="d0" for="graph" attr.name="crs" attr.type="string" />
<graph edgedefault="directed">
<node id="1"><data key="d1">52.5</data><data key="d2">13.4</data></node>
<node id="2"/><node id="3"/>
<edge source="1" target="2" id="0"><data key="d3">1.5</data></edge>
<edge source="1" target="2" id="1"><data key="d3">9</data></edge>
<edge source="2" target="3" id="0"><data key="d3">0.0</data></edge>
<edge source="3" target="1" id="0"><data key="d3"><![CDATA[4]]></data></edge>
<data key="d0">epsg:4326</data>
</graph></graphml>`;
const RING = ['1>2 1.5', '2>3 0', '3>1 4'];
const { graph } = readNetwork(CSV);

describe('networks', () => {
  test.each([
    CSV,
    DIMACS,
    TNTP,
    GRAPHML,
    ...[DIMACS, TNTP, GRAPHML].map((text) => `\uFEFF\r\n${text.replaceAll('\n', '\r\n')}`),
    '1 2 1.5\n2 3 0\n3 1 4',
    'Roads, 2024\n\nName;LENGTH (km);Target;Source\nA;1,5;2;1\n;;;\nB;0;3;2\nC;4;1;3\n',
    'u\tv\tkey\tlength\n1\t2\t0\t1.5\n2\t3\t0\t0\n3\t1\t0\t4\n',
  ])('reads the same ring from %j', (text) => {
    expect(arcsOf(readNetwork(text))).toEqual(RING);
    expect(arcsOf(readNetwork(text, { undirected: true }))).toHaveLength(6);
  });

  test('ids stay text', () => {
    expect(readNetwork('from,to,length\n007,7,1\n90071992547409931,1e3,2\n').graph.ids).toEqual([
      '007',
      '7',
      '90071992547409931',
      '1e3',
    ]);
  });

  test('a oneway column decides for each row', () => {
    const text = 'from,to,length,oneway\na,b,1,yes\nb,c,2,\nc,d,3,-1\n';
    expect(arcsOf(readNetwork(text))).toEqual(['a>b 1', 'b>c 2', 'c>b 2', 'd>c 3']);
  });

  test('columns can be chosen', () => {
    expect(
      arcsOf(readNetwork('0 1 2 1.5\n1 2 3 0\n2 3 1 4\n', { ends: [2, 3], length: 4 })),
    ).toEqual(RING);
    for (const length of ['free_flow_time', 'time', 5]) {
      expect(arcsOf(readNetwork(TNTP, { length }))).toEqual(['1>2 7', '2>3 8', '3>1 9']);
    }
    expect(arcsOf(readNetwork(GRAPHML, { length: 'travel_time' }))).toEqual([
      '1>2 7',
      '2>3 7',
      '3>1 7',
    ]);
  });

  test('TNTP brings zones, and GraphML positions', () => {
    expect(readNetwork(TNTP)).toMatchObject({ zones: [0], terminals: [0, 1] });
    expect(readNetwork(GRAPHML).positions).toEqual({
      coordinates: Float64Array.of(13.4, 52.5, NaN, NaN, NaN, NaN),
      geographic: true,
    });
  });

  test.each([
    ['', /no links/],
    ['from,to,length\na,b,1\nb,c,-2\n', /line 3: the link from "b" to "c" has a negative length/],
    ['from,to,length\na,b,1\nb,c', /line 3: the length is missing/],
    ['from,to,length\na,b,1\nb,c,2,5\n', /line 3: this row has 4 cells/],
    ['from,to,length\na,,1\n', /line 2: a node id is empty/],
    ['from,to,name\n1,2,3\n', /--length/],
    ['0 1 2 1.5\n', /--ends/],
    ['to,length,name\na,1,b\n', /--ends/],
    [DIMACS.replace('a 3 1 4\n', ''), /line 5: the header says 3 links, but there are 2/],
    [DIMACS.replace('a 3 1', 'a 4 1'), /line 6: the tail is 4/],
    ['p sp 1000000000000 1\n', /line 1: the number of nodes .* to 10000000/],
    ['p sp 9000000 1\na 1 2 3\n', /only 1 links/],
    [TNTP.replace('NODES> 3', 'NODES> 1000000000000'), /line 2: <NUMBER OF NODES>/],
    [TNTP.slice(0, -5), /line 10: .*cut short/],
    [TRIPS, /--pairs/],
    [GRAPHML.slice(0, -20), /line 15: this is not valid XML/],
    [GRAPHML.replace('<node id="3"/>', ''), /"3" is never declared/],
    [GRAPHML.replace('<node id="3"/>', '<node id="2"/>'), /line 10: the id "2" is repeated/],
    [
      GRAPHML.replace('<graphml', '<!DOCTYPE g [<!ENTITY e "1">]><graphml').replace('>9<', '>&e;<'),
      /entity/,
    ],
  ])('refuses %j', (text, message) => {
    expect(() => readNetwork(text, { file: 'roads' })).toThrow(message);
  });
});

describe('terminals, pairs and positions', () => {
  test.each([
    '3\n1\n',
    '\uFEFF# depots\r\n 3 \r\n\r\n1\r\n3',
    'terminal\n"3"\n1,,\n',
    'name;id\nNorth;3\nSouth;1\n',
  ])('reads terminals from %j', (text) => expect(readTerminals(text, { graph })).toEqual([2, 0]));

  test('unknown terminals are named, also on the first line', () => {
    expect(() => readTerminals('x\n1\n01\n', { graph })).toThrow(
      'line 1: unknown terminals "x", "01"',
    );
    expect(() => readPairs('from,to\n1,2\n2,9\n', { graph })).toThrow(
      'line 3: unknown terminal "9"',
    );
  });

  test('an accent matches however it is stored', () => {
    expect(readTerminals('Ko\u0308ln\n', readNetwork('Bonn,K\u00f6ln,1\n'))).toEqual([1]);
  });

  test('pairs have weights and limits, with or without a header', () => {
    const pairs = [
      { from: 0, to: 1, weight: 2.5 },
      { from: 2, to: 0, maxStretch: 1.2 },
    ];
    expect(
      readPairs('Max stretch;origin;destination;weight\n;1;2;2,5\n1,2;3;1;\n', { graph }),
    ).toEqual(pairs);
    expect(readPairs('1,2,2.5\n3,1,,1.2\n', { graph })).toEqual(pairs);
    expect(() => readPairs('1,2,1,0.5\n', { graph })).toThrow(/line 1: the stretch limit/);
  });

  test('pairs of words are not taken for a header', () => {
    const mixed = readNetwork('a,b,1\nb,1,1\n1,2,1\n');
    expect(readPairs('a,b\nb,a\n1,2\n', mixed)).toHaveLength(3);
    expect(readPairs('a b\nb a\n', mixed)).toHaveLength(2);
  });

  test('a trip table gives weights, and must add up', () => {
    expect(readPairs(TRIPS, { graph })).toEqual([{ from: 0, to: 1, weight: 10.5 }]);
    expect(() => readPairs(TRIPS.slice(0, TRIPS.indexOf('2 : 10')), { graph })).toThrow(
      /cut short/,
    );
  });

  test.each([
    ['lat,lon,id\n52.5,13.4,3\n0,0,other\n', true],
    ['3 13.4 52.5\n', false],
    ['Node\tX\tY\t;\n3\t13.4\t52.5\t;\n', false],
    ['p aux sp co 1\nv 3 13400000 52500000\n', true],
    [
      '{"type":"Feature","properties":{"id":3},"geometry":{"type":"Point","coordinates":[13.4,52.5]}}',
      true,
    ],
  ])('reads positions from %j', (text, geographic) => {
    expect(readNodePositions(text, { graph })).toEqual({
      coordinates: Float64Array.of(NaN, NaN, NaN, NaN, 13.4, 52.5),
      geographic,
    });
  });
});

const LABELS = [
  '=1+1',
  '<script>alert(1)</script>',
  '007',
  '-5',
  "'@a",
  'a,b;"c"',
  ' padded ',
  'two\nlines',
  'Åre 🚚',
  '# 1',
  'from',
  '&amp;',
  '__proto__',
];

function randomReduction(seed) {
  const random = seededRandom(seed);
  const node = () => Math.floor(LABELS.length * random());
  const arcs = Array.from({ length: 1 + node() }, () => ({
    from: node(),
    to: node(),
    length: Math.round(1e5 * random()) / 10 ** node(),
    via: [node()],
  })).filter(({ from, to }) => from !== to);
  const network = {
    graph: createGraph({
      nodeCount: LABELS.length,
      ids: LABELS,
      directed: true,
      edges: arcs.flatMap(({ from, to }) => [from, to]),
      lengths: arcs.map(({ length }) => length),
    }),
    positions: {
      coordinates: Float64Array.from({ length: 2 * LABELS.length }, () => 80 * random()),
      geographic: true,
    },
    terminals: [1],
    zones: arcs.slice(0, 1).map(({ from }) => from),
  };
  return [{ nodes: [...LABELS.keys()], arcs }, network] as const;
}

describe('reduced networks', () => {
  test.each([writeNetworkCsv, writeNetworkGeoJson, writeNetworkGraphMl])(
    '%o reads back, whatever the ids',
    (write) => {
      for (let seed = 0; seed < 100; seed++) {
        const [reduced, network] = randomReduction(seed);
        const back = readNetwork(write(reduced, network));
        expect(arcsOf(back)).toEqual(arcsOf(network));
        expect(back.graph.ids.toSorted()).toEqual(LABELS.toSorted());
        if (write === writeNetworkCsv) continue;
        expect(back.zones.map((zone) => back.graph.ids[zone])).toEqual(
          network.zones.map((zone) => LABELS[zone]),
        );
        const first = 2 * back.graph.ids.indexOf(LABELS[0]);
        expect(back.positions.coordinates.slice(first, first + 2)).toEqual(
          network.positions.coordinates.slice(0, 2),
        );
      }
    },
  );

  test('labels stay text', () => {
    const reduced = { nodes: [0, 1], arcs: [{ from: 0, to: 1, length: 2, via: [2] }] };
    const network = randomReduction(0)[1];
    expect(writeNetworkCsv(reduced, network)).toBe(
      `from,to,length,via\n'=1+1,<script>alert(1)</script>,2,"[""007""]"\n`,
    );
    expect(writeNetworkGraphMl(reduced, network)).not.toContain('<script');
  });

  test('what a format cannot hold is refused', () => {
    const reduced = { nodes: [0], arcs: [] };
    expect(() => writeNetworkGeoJson(reduced, { graph })).toThrow(/--nodes/);
    expect(() => writeNetworkGraphMl(reduced, readNetwork('a\x01,b,1\n'))).toThrow(
      /control character/,
    );
  });
});

test.each([
  ['CSV', CSV, readNetwork],
  ['DIMACS', DIMACS, readNetwork],
  ['TNTP', TNTP, readNetwork],
  ['GraphML', GRAPHML, readNetwork],
  ['GeoJSON', writeNetworkGeoJson(...randomReduction(1)), readNetwork],
  ['terminals', 'id\n1\n2\n3\n', readTerminals],
  ['pairs', 'from,to,weight,max_stretch\n1,2,3.5,1.1\n2,3,,\n', readPairs],
  ['trips', TRIPS, readPairs],
  ['node tables', 'id,x,y\n1,0.5,2\n2,3,4\n', readNodePositions],
  ['DIMACS coordinates', 'c x\np aux sp co 2\nv 1 5 6\nv 2 7 8\n', readNodePositions],
])('damaged %s give a value or our error', (_, text, read) => {
  const counts = readMutants(text, (mutant, file) => read(mutant, { file, graph }));
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(0);
});

describeWithData('public networks', () => {
  test('Anaheim, with its trips and positions', () => {
    const network = readNetwork(readData('networks/Anaheim_net.tntp'));
    expect([network.graph.nodeCount, network.graph.edgeCount, network.zones.length]).toEqual([
      416, 914, 38,
    ]);
    expect(shortestPaths(network.graph, 0).distances[116]).toBe(5280);
    const trips = readPairs(readData('networks/Anaheim_trips.tntp'), network);
    expect(trips.reduce((sum, { weight }) => sum + weight, 0)).toBeCloseTo(104694.4);
    expect(
      readNodePositions(readData('networks/anaheim_nodes.geojson'), network).coordinates[0],
    ).toBeCloseTo(-117.88);
  });

  test('Chicago Sketch, with its node file', () => {
    const network = readNetwork(readData('networks/ChicagoSketch_net.tntp'));
    expect([network.zones.length, network.terminals.length]).toEqual([0, 387]);
    expect(
      readNodePositions(readData('networks/ChicagoSketch_node.tntp'), network).coordinates[1],
    ).toBe(1976022);
  });
});
