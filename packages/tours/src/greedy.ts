import type { LengthFunction } from '@tsp/core-geometry';
import { nearPairs } from './neighbours';
import { Paths } from './paths';
import type { Problem } from './problem';

/** Up to this many loose ends, every pair of them is weighed; beyond it, near pairs only. */
const ALL_PAIRS_UP_TO = 200;
const GREEDY_NEIGHBOURS = 6;

interface Joining {
  readonly ends: () => Int32Array;
  readonly neighbours: number;
  readonly weigh: LengthFunction;
}

/**
 * A greedy cycle that draws on the `preferred` node pairs before any others. A path's helper comes
 * last, so the ends are wherever the stops' own edges leave them.
 */
export function greedyCycle(
  problem: Problem,
  preferred: ArrayLike<number> = [],
  paths = new Paths(problem),
): Int32Array {
  const { length } = problem;
  joinLightestFirst(paths, preferred, length);
  const ends = (): Int32Array => paths.looseEnds();
  joinLooseEnds(problem, paths, { ends, neighbours: GREEDY_NEIGHBOURS, weigh: length });
  return paths.close(length);
}

/** Joins ends, the lightest pairs first, until no two of them can be joined. */
export function joinLooseEnds(problem: Problem, paths: Paths, joining: Joining): void {
  for (let before = Infinity; paths.count < before;) {
    before = paths.count;
    joinLightestFirst(
      paths,
      pairsAmong(problem, joining.ends(), joining.neighbours),
      joining.weigh,
    );
  }
}

function pairsAmong(problem: Problem, ends: Int32Array, neighbours: number): number[] {
  if (ends.length > ALL_PAIRS_UP_TO) return nearPairs(problem, ends, neighbours);
  const pairs: number[] = [];
  ends.forEach((u, index) => ends.subarray(index + 1).forEach((v) => pairs.push(u, v)));
  return pairs;
}

function joinLightestFirst(paths: Paths, pairs: ArrayLike<number>, weigh: LengthFunction): void {
  const weights = new Float64Array(pairs.length / 2);
  const order: number[] = [];
  for (let pair = 0; pair < weights.length; pair++) {
    weights[pair] = weigh(pairs[2 * pair], pairs[2 * pair + 1]);
    if (weights[pair] < Infinity) order.push(pair);
  }
  order.sort((a, b) => (weights[a] < weights[b] ? -1 : weights[a] > weights[b] ? 1 : 0));
  for (const pair of order) paths.join(pairs[2 * pair], pairs[2 * pair + 1]);
}
