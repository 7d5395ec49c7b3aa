import { DisjointSets } from '@tsp/internal';
import { risingOrder } from '../commodities';
import type { Distances } from '../graph/distances';
import type { Link, Problem } from '../problem';

/**
 * A spanning forest of the commodities, nearest first, and the groups that it joins.
 * No network has fewer links than this forest, since it must hold each group together.
 */
export function spanningForest({ nodeCount, commodities }: Problem): {
  forest: Link[];
  groups: DisjointSets;
} {
  const { from, to, shortest } = commodities;
  const groups = new DisjointSets(nodeCount);
  const forest: Link[] = [];
  for (const index of risingOrder(shortest)) {
    if (!groups.join(from[index], to[index])) continue;
    forest.push({ from: from[index], to: to[index], length: shortest[index] });
  }
  return { forest, groups };
}

/**
 * A network with very few links, whatever its error: the forest if it is undirected, and otherwise
 * a ring for each group or a link for each commodity.
 */
export function sparsestNetwork(problem: Problem, distances: Distances): Link[] {
  const { forest, groups } = spanningForest(problem);
  if (!problem.directed) return forest;
  const { from, to, shortest } = problem.commodities;
  const members = new Map<number, number[]>();
  for (const index of risingOrder(shortest)) {
    const leader = groups.leaderOf(from[index]);
    if (!members.has(leader)) members.set(leader, []);
    members.get(leader)?.push(index);
  }
  return [...members.values()].flatMap((group) => {
    const stops = nearestFirst(problem, group);
    const ring = stops.map((stop, at) => {
      const next = stops[(at + 1) % stops.length];
      return { from: stop, to: next, length: distances.between(stop, next) };
    });
    if (ring.length < group.length && ring.every(({ length }) => length < Infinity)) return ring;
    // Beyond the candidates' own size, such a network is of no use.
    if (group.length > problem.links.length) return problem.links;
    return group.map((index) => ({ from: from[index], to: to[index], length: shortest[index] }));
  });
}

/** Every end of some commodities once, going on by the first of them that leads to a new node. */
function nearestFirst({ commodities: { from, to } }: Problem, group: readonly number[]): number[] {
  const exits = new Map<number, number[]>();
  for (const index of group) {
    for (const end of [from[index], to[index]]) if (!exits.has(end)) exits.set(end, []);
    exits.get(from[index])?.push(to[index]);
  }
  const stops = new Set<number>();
  for (const start of exits.keys()) {
    let stop: number | undefined = start;
    while (stop !== undefined && !stops.has(stop)) {
      stops.add(stop);
      stop = exits.get(stop)?.find((next) => !stops.has(next));
    }
  }
  return [...stops];
}
