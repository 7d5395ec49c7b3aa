// What the worker does for the page of maps.
import { courseFunction, linkLines, TspError, withRoute, type Network } from '@tsp/core-geometry';
import { openNetwork, openStops, type OpenNetworkOptions } from '@tsp/io';
import { writeNetworkGeoJson, writeTourGeoJson, writeTourGpx } from '@tsp/io-formats';
import { reduceNetwork } from '@tsp/network-reduction';
import { solve } from '@tsp/pipeline';
import { snapStops, stopMatrix, tourLegs, type SnappedStops } from '@tsp/roads';
import type { JobContext } from '../types';
import { fitProjection, strokesOf, type Projection } from './projection';
import type { LoadedMap, MapResult, MapStop } from './types';

interface Request {
  readonly network: Network;
  readonly projection: Projection;
  readonly stops: readonly MapStop[];
}

const figure = (value: number): string =>
  value.toLocaleString('en-US', { maximumFractionDigits: 1 });

export async function openMap(
  { file, ...rules }: { file: File } & Pick<OpenNetworkOptions, 'profile' | 'length'>,
  { signal, onProgress }: JobContext,
): Promise<LoadedMap> {
  const notes: string[] = [];
  const onNote = (message: string): void => void notes.push(message);
  const options = { file: file.name, signal, onProgress, onNote, onWarning: onNote };
  const network = await openNetwork(file, { ...options, ...rules });
  if (!network.positions) {
    throw new TspError('unsupported', 'this network has no positions to draw', options);
  }
  const lines = linkLines(network);
  const projection = fitProjection(lines, network.positions.geographic);
  const name = file.name.replace(/(\.osm)?(\.\w+)?(\.gz)?$/i, '');
  return { name, network, projection, streets: strokesOf(projection, lines), notes };
}

export async function openMapStops({
  file,
  network,
}: {
  file: File;
  network: Network;
}): Promise<MapStop[]> {
  const { stops } = await openStops(await file.arrayBuffer(), { file: file.name, network });
  return Array.from(stops.nodes, (_, stop) => ({
    id: stops.ids?.[stop] ?? String(stop + 1),
    x: stops.coordinates[2 * stop],
    y: stops.coordinates[2 * stop + 1],
  }));
}

/** A click anywhere in the picture is meant, so no stop is off the map. */
function place({ network, stops }: Request, notes: string[] = []): SnappedStops {
  return snapStops(network, stops, {
    maxSnap: Infinity,
    onWarning: (message) => notes.push(message),
  });
}

export async function routeOnMap(
  request: Request,
  { signal, onProgress }: JobContext,
): Promise<MapResult> {
  const notes: string[] = [];
  const stops = place(request, notes);
  const instance = withRoute((await stopMatrix(stops, { signal, onProgress })).instance, {
    start: 0,
  });
  const { tour, length, guarantee } = await solve(instance, { signal, onProgress });
  const legs = tourLegs(tour, { instance, stops });
  return {
    strokes: strokesOf(
      request.projection,
      legs.map(({ line }) => line),
    ),
    sentence: `Length ${[figure(length), instance.unit ?? []].flat().join(' ')}. ${guarantee.sentence}`,
    notes,
    files: {
      'route.geojson': writeTourGeoJson(tour, { instance, legs }),
      ...(instance.geographic && { 'route.gpx': writeTourGpx(tour, { instance, legs }) }),
    },
  };
}

export async function reduceMap(
  request: Request & { maxError: number },
  { signal, onProgress }: JobContext,
): Promise<MapResult> {
  const { network } = place(request);
  const { graph, terminals, zones } = network;
  const { maxError } = request;
  const limit = maxError > 0 ? { maxError } : {};
  const reduced = await reduceNetwork(graph, {
    terminals,
    zones,
    ...limit,
    effort: 'fast',
    signal,
    onProgress,
  });
  const courseOf = courseFunction(network);
  const lines = reduced.arcs.map(({ from, via, to }) => courseOf([from, ...via, to]).line);
  return {
    strokes: strokesOf(request.projection, lines),
    sentence: `${figure(reduced.nodes.length)} nodes and ${figure(reduced.arcs.length)} arcs. ${reduced.guarantee.sentence}`,
    notes: [],
    files: { 'network.geojson': writeNetworkGeoJson(reduced, network) },
  };
}
