import type { LengthFunction } from '@tsp/core-geometry';
import type { Steps } from '@tsp/internal';
import { nearPairs } from './neighbours';
import { Paths } from './paths';
import type { Problem } from './problem';
import { inStrips } from './sketch';

/** Up to this many loose ends, every pair of them is weighed; beyond it, near pairs only. */
const ALL_PAIRS_UP_TO = 200;
const GREEDY_NEIGHBOURS = 6;
const PAIRS_PER_STEP = 2 ** 15;

interface Joining {
  readonly ends: () => Int32Array;
  readonly neighbours: number;
  readonly weigh: LengthFunction;
}

/**
 * A greedy cycle that draws on the `preferred` node pairs before any others. A path's helper comes
 * last, so the ends are wherever the stops' own edges leave them.
 */
export function* greedyCycle(
  problem: Problem,
  preferred: ArrayLike<number> = [],
  paths = new Paths(problem),
): Steps<Int32Array> {
  const { length } = problem;
  yield* joinLightestFirst(paths, preferred, length);
  const ends = (): Int32Array => paths.looseEnds();
  yield* joinLooseEnds(problem, paths, { ends, neighbours: GREEDY_NEIGHBOURS, weigh: length });
  return paths.close(length);
}

/** For when there is no time left: strings the paths together, as they lie. */
export function hastyCycle({ sketch, length, firstHelper }: Problem, paths: Paths): Int32Array {
  // The path that ends at a helper, if there is one, is left for the closing.
  const isPlain = (end: number): boolean => paths.farEndOf(end) < firstHelper;
  const ends = paths.looseEnds().filter((end) => end <= paths.farEndOf(end) && isPlain(end));
  paths.chain(sketch ? inStrips(sketch, ends) : ends, length, 1);
  return paths.close(length);
}

/** Joins ends, the lightest pairs first, until no two of them can be joined. */
export function* joinLooseEnds(problem: Problem, paths: Paths, joining: Joining): Steps<void> {
  for (let before = Infinity; paths.count < before;) {
    before = paths.count;
    const pairs = yield* pairsAmong(problem, joining.ends(), joining.neighbours);
    yield* joinLightestFirst(paths, pairs, joining.weigh);
  }
}

function* pairsAmong(problem: Problem, ends: Int32Array, neighbours: number): Steps<number[]> {
  if (ends.length > ALL_PAIRS_UP_TO) return yield* nearPairs(problem, ends, neighbours);
  const pairs: number[] = [];
  ends.forEach((u, index) => ends.subarray(index + 1).forEach((v) => pairs.push(u, v)));
  return pairs;
}

function* joinLightestFirst(
  paths: Paths,
  pairs: ArrayLike<number>,
  weigh: LengthFunction,
): Steps<void> {
  const weights = new Float64Array(pairs.length / 2);
  // One sort of millions of pairs could not be stopped, so they are dealt into bands of weight first.
  const limits = new Float64Array(Math.floor(weights.length / PAIRS_PER_STEP))
    .map((_, band) => weigh(pairs[2 * band * PAIRS_PER_STEP], pairs[2 * band * PAIRS_PER_STEP + 1]))
    .sort();
  const bands = Array.from({ length: limits.length + 1 }, (): number[] => []);
  for (let pair = 0; pair < weights.length; pair++) {
    weights[pair] = weigh(pairs[2 * pair], pairs[2 * pair + 1]);
    let band = 0;
    while (band < limits.length && limits[band] < weights[pair]) band++;
    if (weights[pair] < Infinity) bands[band].push(pair);
    if (pair % PAIRS_PER_STEP === 0) yield;
  }
  for (const band of bands) {
    band.sort((a, b) => (weights[a] < weights[b] ? -1 : weights[a] > weights[b] ? 1 : 0));
    for (const pair of band) paths.join(pairs[2 * pair], pairs[2 * pair + 1]);
    yield;
  }
}
