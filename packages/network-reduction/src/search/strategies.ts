import { SUM_ROUNDING, type Steps } from '@tsp/internal';
import type { Frontier } from '../frontier';
import { priceRange } from '../min-length/schedule';
import { costScale, type Link, type Problem } from '../problem';
import type { Report } from '../report';
import { budgetFor } from './budget';
import type { Terrain } from './editor';
import { LocalSearch } from './local-search';
import { MOVES, PLAIN_MOVES } from './moves';

export interface Setting {
  readonly terrain: Terrain;
  readonly frontier: Frontier;
  readonly report: Report;
  /** 1 for the normal amount of search. */
  readonly effort: number;
  /** Whether the whole problem `isLarge`. */
  readonly large: boolean;
  /** Whether the search starts from a good network, and has too little work to heat it and cool it again. */
  readonly cold?: boolean;
}

/** A network, and a price of a link at which it is about as good as its neighbours in size. */
export interface Start {
  readonly links: readonly Link[];
  readonly price: number;
}

/** Min-Size settles sooner than Min-Length. */
const MIN_SIZE_SHARE = 0.5;
const MIN_SIZE_SHARE_IF_LARGE = 0.35;
/** A large Min-Size search begins with this many of the moves that place no junction. */
const PLAIN_MOVES_PER_LINK = 100;

/** The share of a move that is not counted where it was skipped. */
const SAVED_BY_SKIPPING = 0.7;

const FIRST_TEMPERATURE = 0.2;
const LAST_TEMPERATURE = 0.03;
const PRICE_STEP = 1.015;
/** A large search takes finer steps, or coarser if it is short: over all of it, the price can move by e to this power. */
const PRICE_REACH = 10;
const DESCENT_STEP = 1.5;
/** Under Min-Size, all links together cost this many times the length that the limits allow. */
const ROOM_FACTOR = 8;

/** Cools a search until its budget is spent, calling `steer` between batches of moves. */
function* anneal(
  search: LocalSearch,
  setting: Setting,
  steer?: (step: number) => void,
): Steps<void> {
  const { size } = search;
  const { moves, work } = budgetFor(setting.frontier.problem, size, setting);
  const first = setting.cold ? 2 * LAST_TEMPERATURE : FIRST_TEMPERATURE;
  for (let share = 0; share < 1 && search.size > 0;) {
    setting.report('local search', Math.floor(100 * share), 100);
    search.temperature = first + share * (LAST_TEMPERATURE - first);
    const isEarly = !steer && setting.large && search.moves < PLAIN_MOVES_PER_LINK * size;
    yield* search.tryRandomMoves(Math.min(2 * size, 250), isEarly ? PLAIN_MOVES : MOVES);
    const before = share;
    share = Math.max(
      (search.moves - SAVED_BY_SKIPPING * search.skipped) / moves,
      search.work / work,
    );
    steer?.(setting.large ? Math.exp(Math.min(0.05, PRICE_REACH * (share - before))) : PRICE_STEP);
  }
  search.temperature = 0;
  yield* search.thin();
}

/** Min-Size. Length still has a small price, because short routes leave room to drop links. */
export function* searchMinSize(problem: Problem, setting: Setting): Steps<void> {
  const scale = costScale(problem);
  const { weight, shortest, limit } = problem.commodities;
  const room = weight.reduce(
    (sum, each, index) => sum + each * Math.min(limit[index] - shortest[index], shortest[index]),
    0,
  );
  const search = yield* LocalSearch.create(problem.links, setting.terrain, setting.frontier);
  search.price = Math.max(ROOM_FACTOR * room, 1e-3 * scale) / (search.size || 1);
  yield* search.thin();
  const share = setting.large ? MIN_SIZE_SHARE_IF_LARGE : MIN_SIZE_SHARE;
  yield* anneal(search, { ...setting, effort: share * setting.effort });
  search.price = scale / SUM_ROUNDING;
  yield* search.thin();
}

/** Raises the price, as far as the goal or along the whole curve. Returns the network and price nearest the goal. */
export function* descend(
  top: Start,
  setting: Setting,
  extent: 'goal' | 'whole curve',
): Steps<Start> {
  const { terrain, frontier, report, effort } = setting;
  const { last } = priceRange(frontier.problem);
  const bySize = frontier.goal.maxSize !== undefined;
  let search = yield* LocalSearch.create(top.links, terrain, frontier);
  let sizeAtStart = search.size;
  let start = top;
  let passed = false;
  for (let { price } = top; price < last && !(passed && extent === 'goal'); price *= DESCENT_STEP) {
    report('trade-off', top.links.length - search.size, top.links.length);
    // The trees keep their width, so they are built anew when half of it lies idle.
    if (search.size < sizeAtStart / 2) {
      search = yield* LocalSearch.create(search.solution().links, terrain, frontier);
      sizeAtStart = search.size;
    }
    search.price = price;
    yield* search.thin();
    yield* search.tryRandomMoves(Math.ceil(Math.min(1, effort) * Math.min(4 * search.size, 1000)));
    if (!passed) start = { links: search.solution().links, price };
    passed ||= frontier.meets(search.size, search.excess) === bySize;
  }
  return start;
}

/** Min-Length. The price is steered so that the search keeps crossing the limit. Returns it. */
export function* searchMinLength(problem: Problem, start: Start, setting: Setting): Steps<number> {
  const { terrain, frontier } = setting;
  const { last } = priceRange(problem);
  const search = yield* LocalSearch.create(start.links, terrain, frontier);
  const bySize = frontier.goal.maxSize !== undefined;
  search.price = start.price;
  yield* anneal(search, setting, (step) => {
    const fewerLinks = frontier.meets(search.size, search.excess) !== bySize;
    const steered = fewerLinks ? search.price * step : search.price / step;
    search.price = Math.min(last, Math.max(SUM_ROUNDING * last, steered));
  });
  return search.price;
}
