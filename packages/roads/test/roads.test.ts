import {
  createGraph,
  seededRandom,
  shortestPaths,
  tourLength,
  withRoute,
  type Network,
} from '@tsp/core-geometry';
import { graphOfLinks } from '@tsp/internal';
import { describe, expect, test } from 'vitest';
import { snapStops, stopMatrix, tourLegs, type SnapOptions, type Stop } from '../src';

type Link = [from: number, to: number, there: number, back: number, bends?: number[]];

function networkOf(coordinates: number[], rows: Link[], geographic = false): Network {
  const offsets = [0];
  for (const row of rows) offsets.push(offsets.at(-1)! + (row[4]?.length ?? 0) / 2);
  const links = {
    ends: Int32Array.from(rows.flatMap((row) => [row[0], row[1]])),
    lengths: Float64Array.from(rows.flatMap((row) => [row[2], row[3]])),
    bends: {
      offsets: Int32Array.from(offsets),
      coordinates: Float64Array.from(rows.flatMap((row) => row[4] ?? [])),
    },
    ids: { offsets: Int32Array.from(offsets.keys()), values: rows.map((_, link) => `L${link}`) },
  };
  const ids = Array.from({ length: coordinates.length / 2 }, (_, node) => `n${node}`);
  const graph = graphOfLinks(links, { nodeCount: ids.length, ids });
  return { graph, links, positions: { coordinates: Float64Array.from(coordinates), geographic } };
}

async function matrixOf(network: Network, stops: Stop[], options?: SnapOptions) {
  const { instance } = await stopMatrix(snapStops(network, stops, options));
  return Array.from(instance.matrix, (length) => +length.toFixed(6));
}

const NO = Infinity;
const at = (x: number, y: number, id?: string): Stop => ({ x, y, id });

describe('snapping', () => {
  const square = networkOf(
    [0, 0, 10, 0, 10, 10, 0, 10],
    [0, 1, 2, 3].map((node) => [node, (node + 1) % 4, 10, NO]),
  );

  test('two stops on a one-way link are near one way, and round the block the other', async () => {
    expect(await matrixOf(square, [at(7, 1), at(2, -0.5)])).toEqual([0, 35, 5, 0]);
    expect(snapStops(square, [at(7, 1, 'a'), at(2, -0.5, 'b')]).furthest).toEqual({
      id: 'a',
      distance: 1,
    });
  });

  test('a stop is served from both links of a street that has one for each direction', async () => {
    const street = networkOf(
      [0, 0, 10, 0],
      [
        [0, 1, 20, NO, [0, 5, 10, 5]],
        [1, 0, 40, NO, [10, 5, 0, 5]],
      ],
    );
    expect(await matrixOf(street, [at(2, 6), at(10.5, 5.5)])).toEqual([0, 8, 16, 0]);
  });

  test('a stop may lie on a loop, or on the longer of two parallel links', async () => {
    const network = networkOf(
      [0, 0, 10, 0],
      [
        [0, 1, 10, 10],
        [0, 1, 20, 20, [0, 5, 10, 5]],
        [1, 1, 12, 12, [13, 0, 13, -4]],
      ],
    );
    expect(await matrixOf(network, [at(4, 5), at(13, -1)])).toEqual([0, 15, 15, 0]);
  });

  test('stops at one point, or at a junction, each get a node of their own name', async () => {
    const stops = [at(3, 1, 'a'), at(3, -1, 'b'), at(11, -1, 'n0')];
    const { network, nodes } = snapStops(square, stops);
    expect(Array.from(nodes, (node) => network.graph.ids![node])).toEqual(['a', 'b', 'stop n0']);
    expect(await matrixOf(square, stops)).toEqual([0, 0, 7, 0, 0, 7, 33, 33, 0]);
    // On that network, with or without its positions, the stops are found again.
    expect(snapStops(network, stops).nodes).toEqual(nodes);
    const warnings: string[] = [];
    expect(
      snapStops({ graph: network.graph }, stops, { onWarning: (text) => warnings.push(text) })
        .nodes,
    ).toEqual(nodes);
    expect(warnings).toEqual([expect.stringContaining('no positions')]);
  });

  test('a street with no way back and the link to a zone are passed over', async () => {
    const network = networkOf(
      [0, 0, 10, 0, 0, 3, 10, 3],
      [
        [0, 1, 10, 10],
        [0, 2, 3, NO],
        [1, 3, 3, 3],
      ],
    );
    expect(await matrixOf({ ...network, zones: [3] }, [at(0.5, 2), at(9.5, 2)])).toEqual([
      0, 9, 9, 0,
    ]);
  });

  test('stops that all lie on an island stay there', async () => {
    const network = networkOf(
      [0, 0, 1, 0, 2, 0, 50, 0, 54, 0],
      [
        [0, 1, 1, 1],
        [1, 2, 1, 1],
        [3, 4, 4, 4],
      ],
    );
    expect(await matrixOf(network, [at(51, 0), at(53, 0)])).toEqual([0, 2, 2, 0]);
  });

  test('on a map, east and north are weighed by latitude, and the date line is no edge', async () => {
    // At 60 degrees, 0.0015 east is nearer than 0.001 north.
    const corner = networkOf(
      [10, 60, 10, 60.01, 10.01, 60.01],
      [
        [0, 1, 1, 1],
        [1, 2, 1, 1],
      ],
      true,
    );
    expect(snapStops(corner, [{ lon: 10.0015, lat: 60.009 }]).distances[0]).toBeCloseTo(83.4, 1);
    const bridge = networkOf([179.999, 0, -179.999, 0], [[0, 1, 200, 200]], true);
    expect(
      await matrixOf(bridge, [
        { lon: 179.9995, lat: 0 },
        { lon: -179.9995, lat: 0 },
      ]),
    ).toEqual([0, 100, 100, 0]);
  });

  test('far stops are warned of or refused, by name', () => {
    const town = networkOf([11, 48, 11.005, 48], [[0, 1, 372, 372]], true);
    const snap = (lat: number, lon: number, options?: SnapOptions) => {
      const warnings: string[] = [];
      snapStops(town, [{ id: 'Mill', lat, lon }], {
        onWarning: (text) => warnings.push(text),
        ...options,
      });
      return warnings.join();
    };
    expect(snap(48.0008, 11)).toBe('');
    expect(snap(48.001, 11)).toMatch(/1 stop lies over 100 m .* Mill \(111 m\)/);
    expect(() => snap(48.1, 11)).toThrow(/stop Mill is off the map: it lies 11.1 km/);
    expect(snap(48.1, 11, { maxSnap: 2e4 })).toContain('11.1 km');
    expect(() => snap(48.0008, 11, { maxSnap: 50 })).toThrow(/Mill is off the map/);
    expect(() => snap(11, 48)).toThrow(/stop Mill has its latitude and longitude swapped/);
    expect(() => snap(139, 35)).toThrow(/Mill has latitude 139.*swapped/);
    expect(() => snapStops(town, [at(5e5, 4e6)])).toThrow(/network is in degrees/);
  });

  test('arguments are checked', async () => {
    expect(() => snapStops(square.graph as never, [])).toThrow(/^network.graph must be/);
    expect(() => snapStops(square, [[1, 2]] as never)).toThrow(/^stops\[0\] must be/);
    expect(() => snapStops(square, [{ node: 'n9' }])).toThrow('the network has no node "n9"');
    expect(() => snapStops(square, [{ node: 'n1' }, { node: 'n1' }])).toThrow(
      'stop n1 is listed twice',
    );
    expect(() => snapStops({ graph: square.graph }, [at(1, 1)])).toThrow(/the network has none/);
    await expect(stopMatrix(square as never)).rejects.toThrow(/^stops must be/);
    await expect(stopMatrix(snapStops(square, [at(1, 0)]), { timeLimit: 0 })).rejects.toMatchObject(
      { code: 'stopped' },
    );
  });
});

/** A grid with gaps, one-way links, links of length 0 and ties. */
function randomGrid(seed: number, oneWayShare: number) {
  const random = seededRandom(seed);
  const side = 4 + (seed % 11);
  const rows: Link[] = [];
  for (let node = 0; node < side * side; node++) {
    for (const other of [node % side < side - 1 ? node + 1 : -1, node + side]) {
      if (other < 0 || other >= side * side || random() < 0.15) continue;
      const length = seed % 2 ? Math.floor(4 * random()) : random();
      const ends = random() < 0.5 ? [node, other] : [other, node];
      rows.push([ends[0], ends[1], length, random() < oneWayShare ? NO : length]);
    }
  }
  const coordinates = Array.from({ length: side * side }, (_, node) => [
    node % side,
    Math.floor(node / side),
  ]);
  return { network: networkOf(coordinates.flat(), rows), random, side };
}

const closeTo = (a: number, b: number) => a === b || Math.abs(a - b) < 1e-9;

test('the matrix is that of plain searches, with zones, repeats and pairs without a route', async () => {
  let closed = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const { network, random } = randomGrid(seed, 0.3);
    const { nodeCount, offsets, targets, lengths } = network.graph;
    const pick = () => Math.floor(random() * nodeCount);
    const nodes = Array.from({ length: 1 + seed }, pick);
    const zones = seed % 3 ? [] : [nodes[0], pick(), pick()];
    const stops = nodes.map((node, stop) => ({ id: `s${stop}`, node: `n${node}` }));
    const { instance } = await stopMatrix(snapStops({ ...network, zones }, stops));
    closed += instance.closedLegs ?? 0;
    nodes.forEach((source, row) => {
      const arcs = [...targets.keys()]
        .map((arc) => [
          offsets.findLastIndex((offset) => offset <= arc),
          targets[arc],
          lengths[arc],
        ])
        .filter(([from]) => from === source || !zones.includes(from));
      const graph = createGraph({
        nodeCount,
        directed: true,
        edges: arcs.flatMap((arc) => arc.slice(0, 2)),
        lengths: arcs.map((arc) => arc[2]),
      });
      const { distances } = shortestPaths(graph, source);
      expect(
        nodes.every((node, column) =>
          closeTo(instance.matrix[row * nodes.length + column], distances[node]),
        ),
      ).toBe(true);
    });
  }
  expect(closed).toBeGreaterThan(0);
});

test('snapped stops reach each other, leave distances as they were, and their legs add up', async () => {
  for (let seed = 1; seed <= 30; seed++) {
    const { network, random, side } = randomGrid(seed, seed % 3 ? 0.3 : 0);
    // Quarters give stops at junctions, at one point and midway between links.
    const place = () =>
      seed % 2 ? Math.round(4 * random() * (side - 1)) / 4 : random() * (side - 1);
    const stops = snapStops(
      network,
      Array.from({ length: 25 }, () => at(place(), place())),
      { maxSnap: Infinity },
    );
    const [before, after] = [network, stops.network].map(
      ({ graph }) => shortestPaths(graph, side + 1).distances,
    );
    expect(before.every((distance, node) => closeTo(distance, after[node]))).toBe(true);

    const { instance: round } = await stopMatrix(stops);
    expect(round.closedLegs).toBeUndefined();
    if (seed % 3 === 0) expect(round.symmetric).toBe(true);
    const instance = withRoute(round, { open: seed % 4 === 0 });
    const tour = [...stops.nodes.keys()];
    const legs = tourLegs(tour, { instance, stops });
    expect(legs.reduce((sum, leg) => sum + leg.length, 0)).toBeCloseTo(
      tourLength(instance, tour),
      9,
    );
    legs.slice(1).forEach((leg, index) => expect(leg.line[0]).toEqual(legs[index].line.at(-1)));
  }
});

test('a leg is drawn from the middle of one link to the middle of another, with bends and ids', async () => {
  const network = networkOf(
    [0, 0, 4, 4, 8, 4],
    [
      [0, 1, 8, 8, [0, 4]],
      [1, 2, 4, 4],
    ],
  );
  const stops = snapStops(network, [at(-1, 1), at(6, 5)]);
  const { instance } = await stopMatrix(stops);
  const [there, back] = tourLegs([0, 1], { instance, stops });
  expect([there.line.join(' '), there.links, there.length]).toEqual([
    '0,1 0,4 4,4 6,4',
    ['L0', 'L1'],
    9,
  ]);
  expect([back.line.join(' '), back.links]).toEqual(['6,4 4,4 0,4 0,1', ['L1', 'L0']]);
});
