import { TspError } from '@tsp/core-geometry';
import {
  checkList,
  checkObject,
  PathFinder,
  SUM_ROUNDING,
  TIE_TOLERANCE,
  type Steps,
} from '@tsp/internal';
import { pairDistances } from './graph/distances';
import type { Candidates } from './preprocess/candidates';
import type { Junctions } from './preprocess/chains';
import { isTwoWay, mirrorFunction } from './preprocess/pairing';
import {
  byOrigin,
  compact,
  moved,
  shortestTotal,
  toGraph,
  type Link,
  type Problem,
} from './problem';
import type { Request } from './request';
import type { ReducedArc, ReducedNetwork, TradeoffPoint } from './types';

const backwards = ({ from, to, length, via }: ReducedArc): ReducedArc => ({
  from: to,
  to: from,
  length,
  via: via.toReversed(),
});

/** Gives each link between junctions its shortest path in the original network, and that path's length. */
function* shortestWays(
  junctions: Junctions,
  links: readonly Omit<Link, 'length'>[],
): Steps<Map<string, ReducedArc>> {
  const finder = new PathFinder(junctions.graph);
  const ways = new Map<string, ReducedArc>();
  for (const [from, group] of byOrigin(links)) {
    finder.start(from);
    for (const { to } of group) {
      const back = junctions.graph.directed ? undefined : ways.get(`${to} ${from}`);
      if (back) {
        ways.set(`${from} ${to}`, backwards(back));
        continue;
      }
      const length = finder.distanceTo(to);
      const path = junctions.expand(finder.pathTo(to));
      ways.set(`${from} ${to}`, {
        from: path[0],
        to: path[path.length - 1],
        length,
        via: path.slice(1, -1),
      });
    }
    yield;
  }
  return ways;
}

/**
 * The links as paths, in the numbers of the request. A path may be shorter than any among the
 * candidates, and go both ways where theirs did not: it then gets its way back here.
 */
export function* embed(
  request: Request,
  junctions: Junctions,
  links: readonly Link[],
): Steps<ReducedArc[]> {
  const ways = yield* shortestWays(junctions, links);
  if (!request.paired) return [...ways.values()];
  const mirror = mirrorFunction(request, junctions);
  const lacking = links.flatMap(({ from, to }) => {
    const way = ways.get(`${from} ${to}`) as ReducedArc;
    const back = { from: mirror(to), to: mirror(from) };
    return !ways.has(`${back.from} ${back.to}`) && isTwoWay(request, [way.from, ...way.via, way.to])
      ? back
      : [];
  });
  return [...ways.values(), ...(yield* shortestWays(junctions, lacking)).values()];
}

/** The links between candidates, with their lengths in the original network. */
export function* remeasure(
  { junctions, nodes }: Candidates,
  links: readonly Link[],
): Steps<Link[]> {
  const ways = yield* shortestWays(
    junctions,
    links.map((link) => moved(link, (node) => nodes[node])),
  );
  return links.map(({ from, to, length }) => ({
    from,
    to,
    length: ways.get(`${nodes[from]} ${nodes[to]}`)?.length ?? length,
  }));
}

/** The directed arcs of embedded links, under the caller's node numbers. */
export function directedArcs(request: Request, links: readonly ReducedArc[]): ReducedArc[] {
  return (request.directed ? links : [...links, ...links.map(backwards)])
    .map((arc) => ({ ...arc, to: request.original(arc.to) }))
    .sort((a, b) => a.from - b.from || a.to - b.to);
}

/** By what share a length exceeds its original, with mere rounding read as none. */
export function relativeExcess(excess: number, original: number): number {
  return excess <= 2 * SUM_ROUNDING * original ? 0 : excess / original;
}

/** Measures a finished network afresh, trusting nothing that the search kept track of. */
export function* measure(network: Problem): Steps<Pick<ReducedNetwork, 'error' | 'worstStretch'>> {
  const { problem } = compact(network);
  const distances = yield* pairDistances(toGraph(problem), problem.commodities);
  const { weight, shortest, limit } = problem.commodities;
  let excess = 0;
  let worstStretch = 1;
  distances.forEach((distance, index) => {
    if (!(distance * (1 - TIE_TOLERANCE) <= limit[index])) {
      throw new Error(
        `a distance of ${distance} broke its limit of ${limit[index]}; this is a bug`,
      );
    }
    excess += weight[index] * (distance - shortest[index]);
    worstStretch = Math.max(
      worstStretch,
      1 + relativeExcess(distance - shortest[index], shortest[index]),
    );
  });
  return { error: relativeExcess(excess, shortestTotal(network)), worstStretch };
}

/** The result's own point, and those others that no smaller or equal network matches. */
export function tradeoffCurve(
  own: TradeoffPoint,
  others: readonly TradeoffPoint[],
): TradeoffPoint[] {
  const beside = others.filter(({ arcs, error }) =>
    arcs < own.arcs ? error > own.error : arcs > own.arcs,
  );
  const curve: TradeoffPoint[] = [];
  for (const point of [own, ...beside].sort((a, b) => a.arcs - b.arcs)) {
    if (point === own || point.error < (curve.at(-1)?.error ?? Infinity)) curve.push(point);
  }
  return curve;
}

/** The original nodes that a route over the arcs of a reduced network passes, its stops included. */
export function expandRoute(
  network: Pick<ReducedNetwork, 'arcs'>,
  route: ArrayLike<number>,
): number[] {
  checkObject(network, 'network');
  checkList(network.arcs, 'network.arcs');
  checkList(route, 'route');
  const stops = Array.from(route);
  const path = stops.slice(0, 1);
  const exits = byOrigin(network.arcs);
  for (let step = 1; step < stops.length; step++) {
    const [from, to] = [stops[step - 1], stops[step]];
    if (from === to) continue;
    const arc = exits.get(from)?.find((exit) => exit.to === to);
    if (!arc) {
      const reason = `step ${step} of the route, from node ${from} to node ${to}, is not an arc of the reduced network`;
      throw new TspError('invalid-input', reason);
    }
    for (const node of arc.via) path.push(node);
    path.push(to);
  }
  return path;
}
