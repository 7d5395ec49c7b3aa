import type { Steps } from '@tsp/internal';
import type { Frontier } from '../frontier';
import { pairDistances } from '../graph/distances';
import { minSize } from '../min-size/min-size';
import { condense } from '../preprocess/condense';
import { costScale, limitOf, toGraph, type Link, type Problem } from '../problem';
import type { Report } from '../report';
import { DualAscent } from './dual-ascent';

const LEAST_GROWTH = 1.05;
const MOST_GROWTH = 1.5;
/** At first all links together cost this share of the weighted total; at last one costs this. */
const FIRST_SHARE = 1e-3;
const LAST_SHARE = 10;

export function priceRange(problem: Problem): { first: number; last: number } {
  const scale = costScale(problem);
  return { first: (FIRST_SHARE * scale) / (problem.links.length || 1), last: LAST_SHARE * scale };
}

/**
 * The paper's Min-Length method: solves Min-Cost(F) for rising F, each time on the last network,
 * and offers every network to the frontier until one meets the size or exceeds the error.
 */
export function* followSchedule(whole: Problem, frontier: Frontier, report: Report): Steps<void> {
  const { problem, spurs } = yield* condense(whole);
  const { first, last } = priceRange(whole);
  const { maxSize, maxExcess } = frontier.goal;
  let { links } = problem;
  let step = first;
  let stalls = 0;
  for (let price = first; price < last && links.length > 0;) {
    const before = links.length;
    const spent = (yield* new DualAscent({ ...problem, links }).solve(price)).links ?? links;
    if (spent.length < before) {
      links = yield* improve({ ...problem, links: spent }, report);
      const excess = yield* frontier.measure([...links, ...spurs]);
      if (maxSize === undefined ? excess > maxExcess : links.length + spurs.length <= maxSize)
        return;
    }
    const done = problem.links.length - links.length;
    report('dual ascent', done, problem.links.length);

    // The step is the excess of links in units of the first price, and doubles while size stalls.
    stalls = links.length > 0.99 * before ? stalls + 1 : 0;
    step = stalls >= 2 ? 2 * step : first;
    const wanted = price + step * (links.length + spurs.length - (maxSize ?? 0));
    price = Math.min(MOST_GROWTH * price, Math.max(wanted, LEAST_GROWTH * price));
  }
}

/** The improvement steps: Min-Size, which ends in bypassing, with every distance kept as it is. */
function* improve(problem: Problem, report: Report): Steps<readonly Link[]> {
  const distances = yield* pairDistances(toGraph(problem), problem.commodities);
  const limit = distances.map((distance) => limitOf(distance, 1));
  return yield* minSize({ ...problem, commodities: { ...problem.commodities, limit } }, report);
}
