import { describe, expect, test } from 'vitest';
import { readNetwork } from '../src';
import { arcsOf, asGeoJson, asGraphMl, asTable, readAndHear } from './support/networks';

const FORMATS = { table: asTable, GeoJSON: asGeoJson, GraphML: asGraphMl };
const BOTH_FORWARD_BACKWARD = ['a>b 1', 'b>a 1', 'b>c 2', 'd>c 3'];
const three = (field, values) =>
  values.map((value, index) => ({
    from: 'abc'[index],
    to: 'bcd'[index],
    length: index + 1,
    [field]: value,
  }));

describe.each(Object.entries(FORMATS))('in %s', (_, write) => {
  const arcs = (links, options?) => arcsOf(readNetwork(write(links), options));

  test.each([
    ['oneway', ['no', 'yes', '-1']],
    ['oneway', ['', 'yes', 'reverse']],
    ['oneway', [null, true, -1]],
    ['ONE_WAY', ['B', 'F', 'T']],
    ['One Way', ['b', 'f', 't']],
    ['Oneway', ['', 'FT', 'TF']],
    ['oneway', ['N', 'Y', '-1']],
    ['oneway', ['UNKNOWN', 'YES', 'REVERSED']],
    ['oneway', ['0.0', '1.0', '-1.0']],
    ['direction', [0, 1, -1]],
    ['Dir', [0, 1, -1]],
    ['DIR_TRAVEL', ['B', 'F', 'T']],
    ['direction', ['Both', 'Forward', 'Backward']],
    ['directed', [false, true, -1]],
    ['two_way', ['yes', 'no', 'reverse']],
  ])('%s is read from %j', (field, values) => {
    expect(arcs(three(field, values))).toEqual(BOTH_FORWARD_BACKWARD);
  });

  test('T, F and N are read by the company they keep, and a doubt is spoken', () => {
    const postgres = readAndHear(write(three('oneway', ['f', 't'])));
    expect(arcsOf(postgres)).toEqual(['a>b 1', 'b>a 1', 'b>c 2']);
    expect(postgres.said).toMatch(/t and f are read as true and false/);
    const map = readAndHear(write(three('oneway', ['F', 'T'])));
    expect(arcsOf(map)).toEqual(['a>b 1', 'c>b 2']);
    expect(map.said).toMatch(/F is read as one-way from the start/);
    expect(arcs(three('directed', ['F', 'T']))).toEqual(['a>b 1', 'b>a 1', 'b>c 2']);
    const esri = readAndHear(write(three('oneway', ['FT', 'N'])));
    expect(arcsOf(esri)).toEqual(['a>b 1']);
    expect(esri.said).toMatch(/"N" are read as closed/);
  });

  test('an unknown value is refused, but a compass is only left out', () => {
    expect(() => arcs(three('oneway', ['yes', 'maybe']))).toThrow(/line \d+: oneway is "maybe"/);
    expect(() => arcs(three('direction', [0, 1, 7]))).toThrow(/line \d+: direction is "7"/);
    expect(() => arcs(three('direction', [0, 1, '1-']))).toThrow(/direction is "1-"/);
    const compass = readAndHear(write(three('direction', ['N', 'S', 'N'])));
    expect(arcsOf(compass)).toEqual(['a>b 1', 'b>c 2', 'c>d 3']);
    expect(compass.said).toMatch(/"direction" is not read as direction/);
  });

  test('a field that looks like direction is named', () => {
    expect(readAndHear(write(three('flow_dir', [1, 2]))).said).toMatch(
      /"flow_dir" looks like direction/,
    );
    expect(readAndHear(write(three('name', ['x', 'y']))).said).toBe('');
  });

  test.each([
    ['cost', 'reverse_cost', -1],
    ['COST', 'RCOST', -5],
    ['time_ab', 'time_ba', null],
    ['AB_Time', 'BA_Time', ''],
    ['FT_Minutes', 'TF_Minutes', -1],
    ['length_forward', 'length_backward', -1],
  ])('%s and %s give each way its length', (there, back, closed) => {
    const links = [
      { from: 'a', to: 'b', [back]: 5, [there]: 4 },
      { from: 'b', to: 'c', [back]: closed, [there]: 2 },
      { from: 'c', to: 'd', [back]: 3, [there]: closed },
      { from: 'd', to: 'a', [back]: closed, [there]: closed },
    ];
    for (const length of [undefined, there]) {
      expect(arcs(links, { length })).toEqual(['a>b 4', 'b>a 5', 'b>c 2', 'd>c 3']);
    }
    expect(/without a length/.test(readAndHear(write(links)).said)).toBe(!closed);
    const undirected = readAndHear(write(links), { undirected: true });
    expect(arcsOf(undirected)).toEqual(['a>b 4', 'b>a 4', 'b>c 2', 'c>b 2', 'c>d 3', 'd>c 3']);
    expect(undirected.said).toMatch(/--undirected gives .* shorter length/);
  });

  test('a direction closes a way that has a length, and --length takes the stem', () => {
    const links = three('direction', [0, 1, -1]).map((link) => ({
      ...link,
      travel_time_ab: 7,
      travel_time_ba: 8,
    }));
    expect(arcs(links)).toEqual(BOTH_FORWARD_BACKWARD);
    expect(arcs(links, { length: 'travel_time' })).toEqual(['a>b 7', 'b>a 8', 'b>c 7', 'd>c 8']);
  });

  test('a negative cost closes a way, whichever field holds the lengths', () => {
    const costs = [
      [9, 9],
      [9, -9],
      [-9, 9],
    ];
    const links = three('one_way', [2, 1, -1]).map((link, at) => ({
      ...link,
      cost: costs[at][0],
      reverse_cost: costs[at][1],
    }));
    const network = readAndHear(write(links));
    expect(arcsOf(network)).toEqual(BOTH_FORWARD_BACKWARD);
    expect(network.said).toMatch(
      /lengths are read from the \w+ "length", not "cost" with "reverse_cost"; --length/,
    );
  });

  test('a two-way link is mirrored only if its way back is not listed', () => {
    const link = (from, to, length, oneway) => ({ from, to, length, oneway });
    const links = [
      link('a', 'b', 7, 'no'),
      link('b', 'c', 2, 'no'),
      link('b', 'a', 4, 'no'),
      link('c', 'b', 9, 'yes'),
    ];
    expect(arcs(links)).toEqual(['a>b 7', 'b>a 4', 'b>c 2', 'c>b 2']);
  });

  test('ids that differ only in their normal form are one node', () => {
    const [composed, apart] = ['Malm\u00f6', 'Malmo\u0308'];
    const text = write([
      { from: 'a', to: composed, length: 1 },
      { from: apart, to: 'b', length: 1 },
    ]);
    expect(readNetwork(text).graph.ids.toSorted()).toEqual([composed, 'a', 'b']);
  });
});

test('two streets between the same nodes stay two-way, though drawn against each other', () => {
  const text =
    'u,v,oneway,length,geometry\na,b,no,5,"LINESTRING (0 0, 1 1, 2 0)"\nb,a,no,3,"LINESTRING (2 0, 1 -1, 0 0)"\n';
  expect(arcsOf(readNetwork(text))).toEqual(['a>b 3', 'b>a 3']);
  expect(arcsOf(readNetwork(text.replace('1 -1', '1 1')))).toEqual(['a>b 5', 'b>a 3']);
});

test('undirected GraphML takes the order of a one-way edge from its attributes', () => {
  const links = [
    { from: 'a', to: 'b', length: 1, oneway: 'False' },
    { from: 'b', to: 'c', length: 2, oneway: 'True' },
  ];
  const bare = asGraphMl(links).replace('"directed"', '"undirected"');
  expect(arcsOf(readNetwork(bare))).toEqual(['a>b 1', 'b>a 1', 'b>c 2']);
  expect(readAndHear(bare).said).toMatch(/from source to target/);
  const ordered = bare.replace(
    '>True</data>',
    '>True</data><data key="from">c</data><data key="to">b</data>',
  );
  expect(arcsOf(readNetwork(ordered))).toEqual(['a>b 1', 'b>a 1', 'c>b 2']);
});

test('the source says what played which role', () => {
  expect(readNetwork('link_id,a_node,b_node,direction,distance\n7,1,2,0,41\n').source).toEqual({
    format: 'table',
    columns: {
      from: 'a_node',
      to: 'b_node',
      length: 'distance',
      direction: 'direction',
      id: 'link_id',
    },
  });
});

test('--ends is not ignored in silence', () => {
  expect(readAndHear('p sp 2 1\na 1 2 3\n', { ends: [2, 1] }).said).toMatch(/--ends is not used/);
});
