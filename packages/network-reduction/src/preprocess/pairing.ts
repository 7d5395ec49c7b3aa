import { findArc } from '@tsp/core-geometry';
import { SUM_ROUNDING, type Steps } from '@tsp/internal';
import { Distances } from '../graph/distances';
import { blankCommodities } from '../commodities';
import { compact, toGraph, type Link, type Pairing } from '../problem';
import type { Request } from '../request';
import type { Junctions } from './chains';

/** Whether every link of a path can be driven the other way too. */
export function isTwoWay({ graph, mirror }: Request, path: readonly number[]): boolean {
  return path.every(
    (node, at) => at === 0 || findArc(graph, mirror(node), mirror(path[at - 1])) >= 0,
  );
}

/** The mirror of each junction, in their own numbers; -1 for half a zone that is no terminal. */
export function mirrorFunction(
  { mirror, hasZones }: Request,
  { nodes }: Junctions,
): (node: number) => number {
  if (!hasZones) return (node) => node;
  const numbers = new Map(Array.from(nodes, (node, number) => [node, number]));
  const mirrors = nodes.map((node) => numbers.get(mirror(node)) ?? -1);
  return (node) => mirrors[node];
}

/**
 * Adds the way back of each two-way road. An arc between two junctions is then paired with its way
 * back if a shortest path for either of them runs on two-way roads alone.
 */
export function* pairRoads(
  request: Request,
  junctions: Junctions,
  roads: readonly Link[],
): Steps<{ links: Link[]; pairing: Pairing }> {
  const { graph } = junctions;
  const mirror = mirrorFunction(request, junctions);
  const goesBothWays = ({ from, to }: Link): boolean =>
    mirror(from) >= 0 && mirror(to) >= 0 && isTwoWay(request, junctions.expand([from, to]));
  const backs = roads.filter(goesBothWays).map((road) => {
    const [from, to] = [mirror(road.to), mirror(road.from)];
    return { from, to, length: graph.lengths[findArc(graph, from, to)] };
  });
  const links = [...roads, ...backs];
  const any = yield* distancesOn(graph.nodeCount, links);
  const twoWay = yield* distancesOn(graph.nodeCount, links.filter(goesBothWays));
  const runsTwoWay = (from: number, to: number): boolean =>
    twoWay(from, to) < Infinity && twoWay(from, to) <= any(from, to) * (1 + SUM_ROUNDING);
  const partner = (start: number, end: number): Link | undefined => {
    const [from, to] = [mirror(end), mirror(start)];
    if (from < 0 || to < 0 || !(runsTwoWay(start, end) || runsTwoWay(from, to))) return undefined;
    return { from, to, length: any(from, to) };
  };
  return { links, pairing: { mirror, partner } };
}

/** Distances along some arcs, at a cost that does not grow with the nodes that they leave out. */
function* distancesOn(
  nodeCount: number,
  links: readonly Link[],
): Steps<(from: number, to: number) => number> {
  const { problem, nodes } = compact({
    nodeCount,
    directed: true,
    links,
    commodities: blankCommodities(0),
  });
  const numbers = new Int32Array(nodeCount).fill(-1);
  nodes.forEach((node, number) => (numbers[node] = number));
  const distances = yield* Distances.create(toGraph(problem));
  return (from, to) =>
    numbers[from] < 0 || numbers[to] < 0 ? Infinity : distances.between(numbers[from], numbers[to]);
}
