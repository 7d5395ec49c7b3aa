import {
  createGraph,
  geometryOf,
  lengthFunction,
  nearestNeighbours,
  shortestPaths,
  subgraph,
  type Graph,
  type Instance,
} from '@tsp/core-geometry';
import { checkGraph, checkInstance, invalid } from '@tsp/internal';
import { embed } from './embedding';
import { project, toUnitVectors, type Flat } from './projection';
import { rangeOf } from './range';
import { MARGIN } from './svg';
import type { Nodes, Polyline, Positions } from './types';

/** Nodes in pixels, y downward, at one scale on both axes. */
export interface Layout extends Flat {
  readonly nodeCount: number;
  readonly width: number;
  /** x, y for each bend of each line that was laid out with the nodes. */
  readonly lines: ReadonlyMap<Polyline, Float64Array>;
  readonly height: number;
  /** The mean distance between neighbouring nodes, were they spread evenly. */
  readonly spacing: number;
  readonly note?: string;
}

type Placed = Flat & { readonly note?: string };

const NEIGHBOURS_ON_OPEN_LEGS = 50;
const FROM_LENGTHS = 'The input has no coordinates; positions are estimated from its lengths.';

/** The picture has room for the nodes and for `framed`; `background` may run off it. */
export function layOut(
  nodes: Nodes,
  width: number,
  framed: readonly Polyline[] = [],
  background: readonly Polyline[] = [],
): Layout {
  const bendsOf = (lines: readonly Polyline[]): number[] =>
    lines.flatMap((line) => line.flatMap(([x, y]) => [x, y]));
  const [inside, outside] = [bendsOf(framed), bendsOf(background)];
  const { points, period, note } = place(nodes, inside.concat(outside));
  const nodeCount = (points.length - inside.length - outside.length) / 2;
  const frame = [Float64Array.from(points).subarray(0, points.length - outside.length)];
  const [across, down] = [rangeOf(frame, 0, 2), rangeOf(frame, 1, 2)];
  const [spanX, spanY] = [across.high - across.low, down.high - down.low];
  const room = width - 2 * MARGIN;
  const scale = room / (Math.max(spanX, spanY) || 1);
  const left = (width - scale * spanX) / 2;
  const pixels = new Float64Array(points.length);
  for (let index = 0; index < points.length; index += 2) {
    const known = Number.isFinite(points[index]) && Number.isFinite(points[index + 1]);
    pixels[index] = known ? left + scale * (points[index] - across.low) : NaN;
    pixels[index + 1] = known ? MARGIN + scale * (down.high - points[index + 1]) : NaN;
  }
  const area = scale * spanX * scale * spanY;
  let next = 2 * nodeCount;
  const lines = new Map(
    [...framed, ...background].map((line) => [
      line,
      pixels.subarray(next, (next += 2 * line.length)),
    ]),
  );
  return {
    nodeCount,
    width,
    lines,
    points: pixels,
    period: period && scale * period,
    height: scale * spanY + 2 * MARGIN,
    spacing: Math.max(Math.sqrt(area / (nodeCount || 1)), room / (nodeCount || 1)),
    note,
  };
}

/** The nodes, followed by `bends`, which are in the same terms as the nodes' positions. */
function place(nodes: Nodes, bends: readonly number[]): Placed {
  if (typeof nodes !== 'object' || nodes === null) invalid('there are no nodes to draw');
  if ('metric' in nodes) checkInstance(nodes, 'nodes');
  const given = positionsOf(nodes);
  if (!given) {
    if (bends.length > 0) invalid('lines can be drawn only beside nodes that have positions');
    return 'metric' in nodes ? placeInstance(nodes) : placeGraph(nodes as Graph);
  }
  const points = new Float64Array(given.coordinates.length + bends.length);
  points.set(given.coordinates);
  points.set(bends, given.coordinates.length);
  return given.geographic ? project(toUnitVectors(points)) : { points };
}

function positionsOf(nodes: Nodes): Positions | undefined {
  if ('offsets' in nodes) return undefined;
  if ('metric' in nodes) {
    const { display, geographic, coordinates, dimensions, metric } = nodes;
    if (display) return { coordinates: display, geographic };
    if (metric === 'GEOM' || metric === 'GREAT_CIRCLE') {
      return {
        coordinates: coordinates.map((_, index) => coordinates[index ^ 1]),
        geographic: true,
      };
    }
    return dimensions === 2 && metric !== 'GEO' ? { coordinates } : undefined;
  }
  const { coordinates } = nodes;
  if (coordinates?.length % 2 !== 0 || typeof coordinates[0] === 'object') {
    invalid('coordinates must be x, y for each node, laid end to end');
  }
  return nodes;
}

function placeInstance(instance: Instance): Placed {
  const { nodeCount, coordinates } = instance;
  const geometry = geometryOf(instance);
  if (geometry?.space === 'sphere') return project(geometry.points);
  if (geometry) {
    const points = coordinates.filter((_, index) => index % 3 !== 2);
    return { points, note: 'Seen from above: the third coordinate is left out.' };
  }
  const length = lengthFunction(instance);
  if (instance.closedLegs) {
    // The way round a closed leg says more about where its ends lie than the leg does.
    const { count, nodes } = nearestNeighbours(instance, NEIGHBOURS_ON_OPEN_LEGS);
    const pairs = Array.from(nodes).flatMap((to, slot) => [Math.floor(slot / count), to]);
    return placeGraph(subgraph(instance, pairs));
  }
  const lengthsFrom = (from: number): Float64Array =>
    Float64Array.from({ length: nodeCount }, (_, to) => (length(from, to) + length(to, from)) / 2);
  return { points: embed(nodeCount, lengthsFrom), note: FROM_LENGTHS };
}

function placeGraph(graph: Graph): Placed {
  checkGraph(graph, 'nodes');
  const { nodeCount, offsets, targets, lengths } = graph;
  const edges = new Int32Array(2 * targets.length);
  for (let u = 0; u < nodeCount; u++) {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) edges.set([u, targets[arc]], 2 * arc);
  }
  const twoWay = createGraph({ nodeCount, edges, lengths: lengths.map(Math.abs) });
  const points = embed(nodeCount, (from) => shortestPaths(twoWay, from).distances);
  return { points, note: FROM_LENGTHS };
}
