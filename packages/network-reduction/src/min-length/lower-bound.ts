import type { Graph } from '@tsp/core-geometry';
import { TIE_TOLERANCE, type Steps } from '@tsp/internal';
import { distanceRows } from '../graph/distances';
import {
  compact,
  costScale,
  linksOf,
  shortestTotal,
  toGraph,
  type Link,
  type Problem,
} from '../problem';
import { arcsPerLink, type Request } from '../request';
import type { Report } from '../report';
import type { NetworkBound } from '../types';
import { percent } from '../guarantee';
import { DualAscent } from './dual-ascent';
import { spanningForest } from './sparsest';

/** Up to this many nodes, the bound covers every arc that a reduced network could have. */
const MOST_NODES_FOR_ALL_ARCS = 40;
/** At the first price, the links found cost this share of the weighted total. */
const FIRST_SHARE = 0.25;
const MOST_STEPS = 10;
const WORK_PER_ASCENT = 5e6;
/** With more commodities, that work is spent before each has had a few turns. */
const MOST_COMMODITIES = 200_000;

/** An arc from every node to every node that it can reach, as long as the shortest path. */
export function allLogicalLinks(graph: Graph, directed: boolean): Link[] {
  const from = distanceRows(graph);
  const links: Link[] = [];
  for (let u = 0; u < graph.nodeCount; u++) {
    from(u).forEach((length, v) => {
      if ((directed ? u !== v : u < v) && length < Infinity) links.push({ from: u, to: v, length });
    });
  }
  return links;
}

/**
 * Every network of candidate links has F × links + total ≥ the dual value for F. So a limit on its
 * links bounds its total, and a limit on its total bounds its links. The bound is valid at every
 * step of the `climb`.
 */
export function lowerBound(
  request: Request,
  found: Problem,
  report: Report,
): { climb: Steps<void>; current: () => NetworkBound } {
  const { graph, directed, kind, limit } = request;
  const all = graph.nodeCount <= MOST_NODES_FOR_ALL_ARCS;
  const { problem } = compact({
    ...found,
    links: all ? allLogicalLinks(graph, directed) : found.links,
  });
  const links = linksOf(toGraph(problem));
  let best = { share: FIRST_SHARE, value: 0 };

  function* climb(): Steps<void> {
    if (found.commodities.from.length > MOST_COMMODITIES) return;
    const ascent = new DualAscent({ ...problem, links });
    const total = shortestTotal(found);
    function* boundAt(share: number): Steps<typeof best> {
      const price = (share * costScale(found)) / (found.links.length || 1);
      // Rounding in the sums of the ascent stays far below this tolerance.
      const dual = (yield* ascent.solve(price, WORK_PER_ASCENT)).bound * (1 - TIE_TOLERANCE);
      if (kind === 'error') return { share, value: (dual - (1 + limit) * total) / price };
      const size = Math.floor(limit / arcsPerLink(request));
      return { share, value: total > 0 ? (dual - price * size) / total - 1 : 0 };
    }
    // The bound rises and then falls with the price, near enough, so climb in either direction.
    best = yield* boundAt(FIRST_SHARE);
    for (const factor of [2, 0.5]) {
      for (let step = 0; step < MOST_STEPS; step++) {
        report('lower bound', step, MOST_STEPS);
        const next = yield* boundAt(best.share * factor);
        if (next.value <= best.value) break;
        best = next;
      }
      if (best.share !== FIRST_SHARE) break;
    }
  }
  return {
    climb: climb(),
    current: () => described(request, { ...problem, links }, { all, dual: best.value }),
  };
}

function described(
  request: Request,
  problem: Problem,
  { all, dual }: { all: boolean; dual: number },
): NetworkBound {
  const { kind, limit } = request;
  const { links } = problem;
  const candidateArcs = arcsPerLink(request) * links.length;
  const scope = all
    ? 'Whatever its arcs, no network'
    : `Of the ${candidateArcs} arcs of this network and the exact one, no choice`;
  const least = Math.max(kind === 'error' ? spanningForest(problem).forest.length : 0, dual);
  const value = kind === 'error' ? arcsPerLink(request) * Math.ceil(least) : least;
  const claim =
    kind === 'error'
      ? `within ${percent(limit)} error has fewer than ${value} arcs`
      : `with at most ${limit} arcs has an error below ${percent(value, Math.floor)}`;
  return {
    on: kind === 'error' ? 'arcs' : 'error',
    value,
    candidates: all ? 'all' : 'found',
    candidateArcs,
    sentence: `${scope} ${claim}.`,
  };
}
