import { describe, expect, it } from 'vitest';
import { createGraph, createInstance } from '@tsp/core-geometry';
import { shapedPoints } from '../../../packages/core-geometry/test/support/instances';
import { brokenPairs, generate, REGIONS } from '../../../packages/ray-elimination/test/support';
import { tsplibText, workspace } from './support/tsp';

const { tsp, json, write, read } = workspace();
const coordinates = shapedPoints('random', 80, 1);
const points = write('points.tsp', tsplibText(coordinates));

function readEdges(name: string) {
  const [[nodeCount], ...rows] = read(name)
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number));
  const edges = rows.flatMap((row) => row.slice(0, 2));
  return createGraph({ nodeCount, edges, lengths: rows.map((row) => row[2]) });
}

describe('tsp rays', () => {
  it.each([[[]], [['--greedy']]])('writes edges that keep the promise %j', (flags) => {
    const summary = json(['rays', points, '--deviation', '5%', '-o', 'kept.edg', ...flags]);
    const graph = readEdges('kept.edg');
    expect(summary).toMatchObject({ nodes: 80, edges: graph.edgeCount, rule: 'stretch' });
    expect(summary.guarantee).toMatch(/within 5% .* may pass through other nodes/);
    expect(graph.edgeCount).toBeLessThan(flags.length ? 450 : 900);
    expect(brokenPairs(createInstance({ coordinates, metric: 'EUC_2D' }), graph, 5)).toEqual([]);
  });

  it('closes a line into a tour under --with-tour', () => {
    const line = write('line.tsp', tsplibText(generate(5, 0, (_, i) => [10 * i, 0])));
    expect(json(['rays', line]).edges).toBe(4);
    const summary = json(['rays', line, '--with-tour', '--deviation', '4']);
    expect(summary).toMatchObject({
      tourLength: 80,
      guaranteeDetails: { holdsTour: true, stretch: 1.05 },
    });
    expect(summary.edges).toBeGreaterThan(4);
  });

  it("reports the detours of the paper's rule, and draws a node's cones", () => {
    const paper = ['rays', points, '--rule', 'paper', '--deviation', '400'];
    const { guaranteeDetails } = json([...paper, '--plot', 'cones.svg', '--cones', '7']);
    expect(guaranteeDetails).toMatchObject({ kind: 'measured', allowedDetour: 5, sources: 80 });
    expect(guaranteeDetails.worstDetour).toBeGreaterThan(0);
    expect(read('cones.svg')).toContain('arcs that cast the cones');
  });

  it('takes a length in the units of the input when lengths are scaled', () => {
    const rows = coordinates.map(([x, y]) => `${x / 1000},${y / 1000}\n`).join('');
    const flags = ['--deviation', '0.35', '--route-length', '7', '--scale', '10000'];
    const { guaranteeDetails } = json(['rays', write('unit.csv', `x,y\n${rows}`), ...flags]);
    expect(guaranteeDetails).toMatchObject({
      extraLength: 3500,
      routeLength: 70000,
      stretch: 1.05,
    });
  });

  it('writes GeoJSON for stops across the date line', () => {
    const rows = generate(40, 1, REGIONS['across the date line']).map((stop) => `${stop}\n`);
    write('stops.csv', `lat,lon\n${rows.join('')}`);
    const { edges } = json(['rays', 'stops.csv', '--deviation', '20%', '-o', 'stops.geojson']);
    const { features } = JSON.parse(read('stops.geojson'));
    expect(features.filter((each: any) => each.geometry.type !== 'Point')).toHaveLength(edges);
    expect(edges).toBeLessThan(40 * 7);
  });

  it('keeps arcs for one-way lengths, and none on a closed leg', () => {
    write('ring.csv', ',a,b,c,d\na,0,1,2,NA\nb,3,0,1,2\nc,2,3,0,1\nd,1,2,3,0\n');
    const summary = json(['rays', 'ring.csv', '--deviation', '1', '--with-tour', '-o', 'arcs.csv']);
    expect(summary).toMatchObject({ directed: true, edges: 4, closedLegs: 1, tourLength: 4 });
    expect(summary.guarantee).toMatch(/with an open leg .* within 25% .* in each direction/);
    const rows = read('arcs.csv').trim().split('\n').slice(1);
    expect(rows.map((row) => row.slice(0, 5))).toEqual(['a,b,1', 'b,c,1', 'c,d,1', 'd,a,1']);
  });

  it.each([
    [
      ['--rule', 'paper', '--deviation', '9', '--route-length', '99'],
      /--route-length has no effect/,
    ],
    [
      ['--greedy', '--threads', '2', '--cones', '7', '--plot', 'a.svg'],
      /--threads .*\n.*plain rule/,
    ],
  ])('says what has no effect in %j', (flags, message) => {
    expect(tsp(['rays', points, ...flags])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(message),
    });
  });

  it('says so if there are no cones to draw', () => {
    const square = write('square.csv', 'x,y\n0,0\n1,0\n1,1\n0,1\n');
    const { stderr } = tsp([
      'rays',
      square,
      '--deviation',
      '0%',
      '--cones',
      '1',
      '--plot',
      'a.svg',
    ]);
    expect(stderr).toContain('cast no cones');
  });

  it.each([
    [['--deviation', '-1%'], /must be a percentage/],
    [['--rule', 'paper', '--greedy'], /needs a promise/],
    [['--cones', '7'], /give --plot/],
    [['--cones', '81', '--plot', 'none.svg'], /no node has the id "81"/],
  ])('refuses %j', (flags, message) => {
    expect(tsp(['rays', points, ...flags])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
