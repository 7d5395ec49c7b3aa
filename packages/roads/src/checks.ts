import { TspError, type Network } from '@tsp/core-geometry';
import { checkGraph, checkList, checkObject, wrongArgument } from '@tsp/internal';
import type { Point } from './shapes';
import type { SnapOptions, SnappedStops, Stop } from './types';

/** A stop with either a `node` or a `point`. */
export interface GivenStop {
  /** Its id, or else its number from 1. */
  readonly name: string;
  readonly isNamed: boolean;
  readonly node?: string;
  readonly point?: Point;
  readonly inDegrees?: boolean;
}

export function checkNetwork(network: Network): void {
  checkObject(network, 'network', 'a network, as from readNetwork or readOsm');
  checkGraph(network.graph, 'network.graph');
  if (network.graph.lengths.some((length) => length < 0)) {
    throw new TspError('unsupported', 'shortest paths need lengths of 0 or more');
  }
}

export function checkSnapped(stops: SnappedStops): void {
  if (!stops?.network?.graph || !stops.nodes) wrongArgument('stops', 'made by snapStops', stops);
}

export function checkStops(stops: readonly Stop[], options: SnapOptions): GivenStop[] {
  checkList(stops, 'stops');
  checkObject(options, 'options');
  const fail = (reason: string): never => {
    throw new TspError('invalid-input', reason, { file: options.file });
  };
  if (stops.length === 0) fail('there are no stops');
  const names = new Set<string>();
  return Array.from(stops, (stop, index): GivenStop => {
    checkObject(stop, `stops[${index}]`, '{ lat, lon }, { x, y } or { node }');
    const id = stop.id ?? ('node' in stop ? stop.node : undefined);
    const named = { name: String(id ?? index + 1), isNamed: id !== undefined };
    const { name } = named;
    if (names.has(name)) fail(`stop ${name} is listed twice`);
    names.add(name);
    if ('node' in stop) return { ...named, node: String(stop.node) };
    const inDegrees = 'lat' in stop;
    const point: Point = inDegrees ? [stop.lon, stop.lat] : [stop.x, stop.y];
    if (!point.every(Number.isFinite))
      fail(`stop ${name} needs numbers for lat and lon or for x and y, or a node`);
    if (inDegrees && Math.abs(stop.lat) > 90) {
      fail(`stop ${name} has latitude ${stop.lat}; are its latitude and longitude swapped?`);
    }
    return { ...named, point, inDegrees };
  });
}
