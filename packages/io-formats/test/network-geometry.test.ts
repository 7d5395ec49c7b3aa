import { courseFunction } from '@tsp/core-geometry';
import { describe, expect, test } from 'vitest';
import { readMutants } from '../../io-tsplib/test/mutate';
import { readNetwork, writeNetworkCsv, writeNetworkGeoJson, writeNetworkGraphMl } from '../src';
import { arcsOf, asGeoJson, asGraphMl, asTable, readAndHear } from './support/networks';

const STREETS = [
  {
    from: 'a',
    to: 'b',
    osmid: '11',
    length: 5,
    oneway: 'no',
    line: [
      [0, 0],
      [1, 1],
      [2, 0],
    ],
  },
  {
    from: 'c',
    to: 'b',
    osmid: '[12, 13]',
    length: 4,
    oneway: 'no',
    line: [
      [4, 0],
      [3.5, 1],
      [3, 2],
      [2, 0],
    ],
  },
  {
    from: 'a',
    to: 'b',
    osmid: '14',
    length: 9,
    oneway: 'yes',
    line: [
      [0, 0],
      [1, -3],
      [2, 0],
    ],
  },
];
const A_TO_C = {
  line: [
    [0, 0],
    [1, 1],
    [2, 0],
    [3, 2],
    [3.5, 1],
    [4, 0],
  ],
  links: ['11', '13', '12'],
};
const nodesOf = ({ graph }, ids) => ids.map((id) => graph.ids.indexOf(id));
const course = (network, ...ids) => courseFunction(network)(nodesOf(network, ids));

describe.each(Object.entries({ table: asTable, GeoJSON: asGeoJson, GraphML: asGraphMl }))(
  'from %s',
  (_, write) => {
    test('a path follows the bends and ids of its shortest links', () => {
      expect(course(readNetwork(write(STREETS)), 'a', 'b', 'c')).toEqual(A_TO_C);
    });

    test.each([writeNetworkCsv, writeNetworkGeoJson, writeNetworkGraphMl])(
      'they survive %o, with unit and credit',
      (store) => {
        const network = { ...readNetwork(write(STREETS)), unit: 's', credit: '© <Us> & "them"' };
        const [a, b, c] = nodesOf(network, ['a', 'b', 'c']);
        const back = readNetwork(
          store({ nodes: [a, c], arcs: [{ from: a, to: c, length: 9, via: [b] }] }, network),
        );
        expect(arcsOf(back)).toEqual(['a>c 9']);
        expect(course(back, 'a', 'c')).toEqual(A_TO_C);
        expect(back).toMatchObject({ unit: network.unit, credit: network.credit });
      },
    );

    test('a line drawn from its end is turned round', () => {
      const turned = { ...STREETS[1], line: STREETS[1].line.toReversed() };
      const text = write([STREETS[0], { ...STREETS[1], length: 8 }, turned]);
      expect(course(readNetwork(text), 'a', 'b', 'c').line).toEqual(A_TO_C.line);
    });

    test('damage gives a value or our error', () => {
      const counts = readMutants(write(STREETS), (mutant, file) => readNetwork(mutant, { file }));
      expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(0);
    });
  },
);

describe.each(Object.entries({ table: asTable, GeoJSON: asGeoJson }))(
  'lines without ends in %s',
  (_, write) => {
    const read = (...lines) => readAndHear(write(lines.map((line) => ({ name: 'x', line }))));

    test('are joined where they end, are two-way, and are measured along their bends', () => {
      const network = read(
        [
          [1000, 0],
          [1003, 4],
          [1006, 0],
        ],
        [
          [1006, 7],
          [1006.000000001, 0],
        ],
      );
      expect(arcsOf(network)).toEqual([
        '1000,0>1006,0 10',
        '1006,0>1000,0 10',
        '1006,0>1006,7 7',
        '1006,7>1006,0 7',
      ]);
      expect(network.said).toMatch(/measured along their lines, in the unit of the positions/);
    });

    test('are measured in metres if they are in degrees', () => {
      const network = read([
        [10, 60],
        [10, 61],
        [10.001, 61],
      ]);
      // A degree of latitude, and a thousandth of one of longitude where it is 0.4848 as long.
      expect(network.graph.lengths[0]).toBeCloseTo(111_195.08 + 53.91, 1);
      expect(network).toMatchObject({ unit: 'm', positions: { geographic: true } });
    });

    test('meet where one ends on a bend of another, but not where they only cross', () => {
      const across = [
        [1000, 0],
        [1002, 0],
        [1006, 0],
      ];
      expect(
        read(across, [
          [1002, 0],
          [1002, 5],
        ]).graph.edgeCount,
      ).toBe(3);
      expect(
        read(across, [
          [1002, -5],
          [1002, 0],
          [1002, 5],
        ]).graph.edgeCount,
      ).toBe(2);
    });

    test('keep their own lengths and directions, shared among their pieces', () => {
      const text = write([
        {
          time: 60,
          oneway: 'yes',
          line: [
            [1000, 0],
            [1002, 0],
            [1006, 0],
          ],
        },
        {
          time: 5,
          oneway: '-1',
          line: [
            [1002, 0],
            [1002, 5],
          ],
        },
      ]);
      expect(arcsOf(readNetwork(text))).toEqual([
        '1000,0>1002,0 20',
        '1002,0>1006,0 40',
        '1002,5>1002,0 5',
      ]);
    });
  },
);

test('a point names the node where lines end', () => {
  const collection = JSON.parse(
    asGeoJson([
      {
        line: [
          [1000, 0],
          [1003, 4],
        ],
      },
    ]),
  );
  collection.features.push({
    properties: { id: 'Depot' },
    geometry: { type: 'Point', coordinates: [1003, 4] },
  });
  expect(arcsOf(readNetwork(JSON.stringify(collection)))).toEqual([
    '1000,0>Depot 5',
    'Depot>1000,0 5',
  ]);
});

test.each([
  'SRID=3857;LINESTRING(0 0,3 4,3 9)',
  'SRID=3857;linestring z (0 0 1, 3 4 1, 3 9 1)',
  'SRID=3857;MULTILINESTRING ((0 0, 3 4), (3 4, 3 9))',
])('%s is a line of length 10', (line) => {
  expect(arcsOf(readNetwork(`source\ttarget\tWKT\na\tb\t${line}\n`))).toEqual(['a>b 10']);
});

test('geometry that cannot be read is named', () => {
  expect(readAndHear('u,v,cost,the_geom\na,b,1,0102000020E6\n').said).toMatch(
    /"the_geom" is not read/,
  );
  expect(() => readNetwork('u,v,cost,geom\na,b,1,"LINESTRING (0 0, 1 1"\n')).toThrow(
    /line 2: .* not a whole LINESTRING/,
  );
});

test('a line cut at the date line reads back whole', () => {
  const network = readNetwork(
    asTable([
      {
        from: 'a',
        to: 'b',
        length: 1,
        line: [
          [179, 0],
          [-179, 2],
          [-178, 2],
        ],
      },
    ]),
  );
  const text = writeNetworkGeoJson(
    { nodes: [0, 1], arcs: [{ from: 0, to: 1, length: 1, via: [] }] },
    network,
  );
  expect(text).toContain('MultiLineString');
  expect(course(readNetwork(text), 'a', 'b')).toEqual(course(network, 'a', 'b'));
});

test('positions may be text, and a link with named ends needs none', () => {
  const link = (...line) => readNetwork(asGeoJson([{ from: 'a', to: 'b', length: 1, line }]));
  expect([...link(['1', '2.5'], ['3', '4']).positions.coordinates]).toEqual([1, 2.5, 3, 4]);
  expect(arcsOf(link([null, null], [3, 4]))).toEqual(['a>b 1']);
});
