import { nodeId, TspError, type Network } from '@tsp/core-geometry';
import { wrongArgument } from '@tsp/internal';
import { checkNetwork, checkStops, type GivenStop } from './checks';
import { withNodes, type NewNode } from './cut-links';
import { checkSnaps, farLimit } from './far-stops';
import { findFeet } from './find-feet';
import { LinkIndex } from './link-index';
import { Shapes, type Point } from './shapes';
import type { SnapOptions, SnappedStops, Stop } from './types';

/** What each step of snapping works on. */
interface Job {
  readonly network: Network;
  readonly stops: readonly GivenStop[];
  /** Each stop's node, or -1 until it has one. */
  readonly nodes: Int32Array;
  readonly distances: Float64Array;
  readonly options: SnapOptions;
  readonly findNode: (id: string) => number | undefined;
  readonly fail: (reason: string) => never;
}

/** What a stop's node is called if it has no id, or if the network has a node of that id already. */
const spareName = (name: string): string => `stop ${name}`;

/**
 * Makes each stop a node of the network. One given by position goes to the nearest point of a link,
 * in the part of the network where all can reach each other.
 */
export function snapStops(
  network: Network,
  stops: readonly Stop[],
  options: SnapOptions = {},
): SnappedStops {
  checkNetwork(network);
  const given = checkStops(stops, options);
  const { maxSnap = 0, file } = options;
  if (!(maxSnap >= 0)) wrongArgument('maxSnap', 'a distance of 0 or more', maxSnap);
  const fail = (reason: string): never => {
    throw new TspError('invalid-input', reason, { file });
  };
  const findNode = nodeFinder(network, given);
  const nodes = Int32Array.from(given, ({ node }) =>
    node === undefined
      ? -1
      : (findNode(node) ?? fail(`the network has no node ${JSON.stringify(node)}`)),
  );
  const distances = new Float64Array(given.length);
  const job = { network, stops: given, nodes, distances, options, findNode, fail };

  const geographic = isGeographic(job);
  const shapes = nodes.includes(-1) && network.positions && new Shapes(network, geographic);
  const index = shapes && LinkIndex.of(shapes);
  if (!index) matchByIds(job);
  const snapped = index ? withNodes(network, shapes, snapByPosition(job, index)) : network;

  const at = (node: number): Point => [
    network.positions?.coordinates[2 * node] ?? NaN,
    network.positions?.coordinates[2 * node + 1] ?? NaN,
  ];
  const worst = distances.reduce(
    (most, distance, stop) => (distance > distances[most] ? stop : most),
    0,
  );
  return {
    network: { ...snapped, terminals: [...new Set(nodes)] },
    nodes,
    ...(given.some(({ isNamed }) => isNamed) && { ids: given.map(({ name }) => name) }),
    coordinates: Float64Array.from(given.flatMap(({ point }, stop) => point ?? at(nodes[stop]))),
    geographic,
    distances,
    ...(index && { furthest: { id: given[worst].name, distance: distances[worst] } }),
  };
}

/** Finds the ids that these stops could ask for. A map of all ids would cost more than the snapping. */
function nodeFinder({ graph }: Network, stops: readonly GivenStop[]): Job['findNode'] {
  const wanted = new Set(stops.map(({ name, node }) => (node ?? name).normalize()));
  const spare = spareName('');
  const nodes = new Map<string, number>();
  for (let node = 0; node < graph.nodeCount; node++) {
    const id = nodeId(graph, node).normalize();
    if (wanted.has(id) || id.startsWith(spare)) nodes.set(id, node);
  }
  return (id) => nodes.get(id.normalize());
}

/** Stops in degrees show that a network's x and y are degrees too, if they can be. */
function isGeographic({ network: { positions }, stops, fail }: Job): boolean {
  if (positions?.geographic) {
    const stray = stops.find(({ point }) => point?.some((value) => Math.abs(value) > 360));
    if (stray) fail(`the network is in degrees, but stop ${stray.name} is not: give lat and lon`);
    return true;
  }
  if (!stops.some(({ inDegrees }) => inDegrees)) return false;
  if (positions?.coordinates.some((value, index) => Math.abs(value) > (index % 2 ? 90 : 360))) {
    fail(
      "the stops are in degrees, but the network is not; give x and y in the network's projection",
    );
  }
  return true;
}

/** Without positions, all that can place a stop is a node named after it, as in a reduced network. */
function matchByIds({ stops, nodes, findNode, fail, options }: Job): void {
  if (!nodes.includes(-1)) return;
  stops.forEach(({ name, isNamed }, stop) => {
    if (nodes[stop] >= 0) return;
    nodes[stop] =
      findNode(spareName(name)) ??
      (isNamed ? findNode(name) : undefined) ??
      fail(
        `stop ${name} has a position, but the network has none; add them with --nodes, or list the stops as node ids`,
      );
  });
  options.onWarning?.(
    'the network has no positions, so each stop is taken to be the node with its id',
  );
}

/** Gives the stops that have no node one, and returns those that are new. */
function snapByPosition(job: Job, index: LinkIndex): NewNode[] {
  const { network, stops, nodes, distances, findNode } = job;
  const { shapes, tolerance } = index;
  const pending = stops.flatMap(({ point, ...rest }, stop) =>
    point ? [{ ...rest, stop, point, onMap: [shapes.unwrapped(point[0]), point[1]] as const }] : [],
  );

  // A stop keeps the node of its own name, as a reduced network has it, if no link is nearer. If
  // all stops lie close to such nodes, they are those nodes, perhaps with rounded positions.
  const own = pending.map(({ name, isNamed, onMap }) => {
    const node = findNode(spareName(name)) ?? (isNamed ? findNode(name) : undefined) ?? -1;
    return { node, distance: node < 0 ? NaN : shapes.distance(onMap, shapes.nodeAt(node)) };
  });
  const areAllNodes = own.every(({ distance }) => distance <= farLimit(index));
  pending.forEach(({ stop, onMap }, at) => {
    const { node, distance } = own[at];
    if (node < 0) return;
    if (!areAllNodes && !(distance <= (index.nearest(onMap)?.distance ?? 0) + tolerance)) return;
    nodes[stop] = node;
    distances[stop] = distance;
  });

  const loose = pending.filter(({ stop }) => nodes[stop] < 0);
  const anchors = [...nodes].filter((node) => node >= 0);
  const { feet, isUsable } =
    findFeet(
      loose.map(({ onMap }) => onMap),
      { network, index, anchors },
    ) ??
    job.fail(
      'no part of the network has a way there and back; if its links are two-way, give --undirected',
    );
  loose.forEach(({ stop }, at) => (distances[stop] = feet[at].distance));
  checkSnaps(
    pending.map(({ stop, name, point }) => ({ name, point, distance: distances[stop] })),
    index,
    job.options,
  );

  const taken = new Set(stops.map(({ name }) => name));
  const nodeAtCut = new Map<string, number>();
  return loose.map(({ stop, name, isNamed }, at): NewNode => {
    let id = name;
    if (!isNamed || findNode(id) !== undefined) {
      do id = spareName(id);
      while (taken.has(id) || findNode(id) !== undefined);
      taken.add(id);
    }
    const foot = feet[at];
    const key = `${foot.link} ${foot.place}`;
    const end = index.nodeOf(foot);
    const tiedTo = end ?? nodeAtCut.get(key);
    nodes[stop] = network.graph.nodeCount + at;
    if (tiedTo !== undefined)
      return { id, tiedTo, point: end === undefined ? foot.point : shapes.nodeAt(end) };
    nodeAtCut.set(key, nodes[stop]);
    return { id, point: foot.point, cuts: index.cutsAt(foot, isUsable) };
  });
}
