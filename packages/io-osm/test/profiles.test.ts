import { shortestPaths } from '@tsp/core-geometry';
import { expect, test } from 'vitest';
import { readOsm, type ProfileName } from '../src';
import { bytesOf, toXml } from './support/maps';

/** A thousandth of a degree of latitude. */
const METRES = 111.19508;
const parse = (text: string) => Object.fromEntries(text.split(', ').map((tag) => tag.split('=')));

/** km/h along a way of these tags and against it; 0 where it is closed. */
async function speeds(profile: ProfileName, wayTags: string, nodeTags?: string) {
  const nodes = [1, 2, 3, 4].map((id) => ({
    id,
    lon: 0,
    lat: id / 2000,
    tags: id === 2 && nodeTags ? parse(nodeTags) : {},
  }));
  const ways = [
    { id: 1, nodes: [1, 2, 3], tags: parse(wayTags) },
    { id: 2, nodes: [3, 4], tags: { highway: 'residential' } },
  ];
  const { graph } = await readOsm(bytesOf(toXml({ nodes, ways })), { profile, length: 'time' });
  const [from, to] = ['1', '3'].map((id) => graph.ids!.indexOf(id));
  if (from < 0) return [0, 0];
  const seconds = [
    shortestPaths(graph, from).distances[to],
    shortestPaths(graph, to).distances[from],
  ];
  return seconds.map((time) => Math.round((3.6 * METRES) / time));
}

test.each<[ProfileName, string, number, number]>([
  ['car', 'highway=residential', 30, 30],
  ['car', 'highway=footway', 0, 0],
  ['car', 'highway=construction', 0, 0],
  ['car', 'highway=constructor', 0, 0],
  ['car', 'highway=track', 0, 0],
  ['car', 'highway=track, motor_vehicle=yes', 15, 15],
  ['car', 'highway=pedestrian, access=yes', 0, 0],
  ['car', 'highway=service, access=private', 0, 0],
  ['car', 'highway=service, access=no, motorcar=destination', 15, 15],
  ['car', 'highway=service, vehicle=yes, motor_vehicle=no', 0, 0],
  ['car', 'highway=service, motor_vehicle=agricultural;delivery', 15, 15],
  ['car', 'highway=service, motor_vehicle:backward=no', 15, 0],
  ['car', 'highway=residential, oneway=yes', 30, 0],
  ['car', 'highway=residential, oneway=-1', 0, 30],
  ['car', 'highway=residential, oneway=reversible', 0, 0],
  ['car', 'highway=residential, oneway=alternating', 30, 30],
  ['car', 'highway=residential, junction=roundabout', 30, 0],
  ['car', 'highway=residential, junction=circular, oneway=no', 30, 30],
  ['car', 'highway=residential, oneway=yes, cycleway=opposite', 30, 0],
  ['car', 'highway=motorway', 110, 0],
  ['car', 'highway=motorway, oneway=no, maxspeed=none', 130, 130],
  ['car', 'highway=primary, maxspeed=80', 80, 80],
  ['car', 'highway=primary, maxspeed=30 mph', 48, 48],
  ['car', 'highway=primary, maxspeed=70 km/h', 70, 70],
  ['car', 'highway=primary, maxspeed=10 knots', 19, 19],
  ['car', 'highway=primary, maxspeed=DE:rural', 100, 100],
  ['car', 'highway=primary, maxspeed=IT:urban', 50, 50],
  ['car', 'highway=primary, maxspeed=DE:zone:30', 30, 30],
  ['car', 'highway=primary, maxspeed=90;40', 40, 40],
  ['car', 'highway=primary, maxspeed=signals', 65, 65],
  ['car', 'highway=primary, maxspeed=0', 65, 65],
  ['car', 'highway=primary, maxspeed=50, maxspeed:backward=20', 50, 20],
  ['car', 'route=ferry', 0, 0],
  ['car', 'route=ferry, motorcar=yes', 10, 10],
  ['bike', 'highway=motorway', 0, 0],
  ['bike', 'highway=trunk, motorroad=yes', 0, 0],
  ['bike', 'highway=primary, maxspeed=100', 16, 16],
  ['bike', 'highway=primary, maxspeed=walk', 6, 6],
  ['bike', 'highway=primary, bicycle=use_sidepath', 0, 0],
  ['bike', 'highway=footway, bicycle=yes', 8, 8],
  ['bike', 'highway=residential, motor_vehicle=no, oneway=yes', 16, 0],
  ['bike', 'highway=residential, oneway=yes, oneway:bicycle=no', 16, 16],
  ['bike', 'highway=residential, oneway=yes, cycleway:left=opposite_lane', 16, 16],
  ['bike', 'highway=cycleway, oneway:bicycle=yes', 16, 0],
  ['foot', 'highway=residential, oneway=yes, junction=roundabout', 5, 5],
  ['foot', 'highway=footway, oneway:foot=yes', 5, 0],
  ['foot', 'highway=service, vehicle=no', 5, 5],
  ['foot', 'highway=path, access=private', 0, 0],
])('%s on %s', async (profile, tags, forward, backward) => {
  expect(await speeds(profile, tags)).toEqual([forward, backward]);
});

test.each<[ProfileName, string, number]>([
  ['car', 'barrier=bollard', 0],
  ['car', 'barrier=bollard, motor_vehicle=yes', 30],
  ['car', 'barrier=gate', 30],
  ['car', 'barrier=gate, access=private', 0],
  ['bike', 'barrier=bollard', 16],
  ['bike', 'barrier=stile', 0],
  ['foot', 'barrier=gate, access=no, foot=yes', 5],
])('%s at %s', async (profile, tags, speed) => {
  expect(await speeds(profile, 'highway=residential', tags)).toEqual([speed, speed]);
});
