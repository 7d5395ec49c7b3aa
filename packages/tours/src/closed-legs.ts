import { seededRandom, TspError } from '@tsp/core-geometry';
import type { Steps } from '@tsp/internal';
import { anyCycle } from './any-cycle';
import { toCandidates } from './candidates';
import { ChainedSearch } from './chained-search';
import { neighbourPairs } from './neighbours';
import { nodesBefore, type Problem } from './problem';

/** The search gives up after this many kicks in a row that remove no closed leg. */
const FRUITLESS_KICKS = 3000;
const KICKS_PER_LOOK = 8;

/** A cycle that uses no closed leg: the given one if it does not. Throws if there is none to find. */
export function* withoutClosedLegs(
  problem: Problem,
  cycle: Int32Array,
  seed: number,
): Steps<Int32Array> {
  const found = yield* avoiding(problem, problem.plain.closedLength, cycle, seed);
  if (typeof found !== 'string') return found;
  const what = problem.firstHelper < problem.nodeCount ? 'path' : 'tour';
  if (found === 'none') {
    const order = problem.plain.instance.fixedEdges.length > 0 ? 'allowed order' : 'order';
    throw new TspError(
      'infeasible',
      `no ${what} exists: every ${order} of the stops uses a closed leg`,
    );
  }
  throw new TspError(
    'not-found',
    `the search found no ${what} that avoids the closed legs, though one may exist; try another seed`,
  );
}

/**
 * Whole lengths add up exactly only to 2^53. Cells that could take a tour past that are likely to
 * stand for "no way", so they are avoided as closed legs are. If that fails, the cycle stays.
 */
export function* withoutHugeLegs(
  problem: Problem,
  cycle: Int32Array,
  seed: number,
): Steps<Int32Array> {
  const { instance, closedLength } = problem.plain;
  const huge = Number.MAX_SAFE_INTEGER / instance.nodeCount;
  if (problem.sketch || closedLength <= huge) return cycle;
  const found = yield* avoiding(problem, huge, cycle, seed);
  return typeof found === 'string' ? cycle : found;
}

/**
 * Kicks do well where open legs join near stops, and backtracking where they are few and scattered.
 * They take turns, with more work each time.
 */
function* avoiding(
  problem: Problem,
  limit: number,
  cycle: Int32Array,
  seed: number,
): Steps<Int32Array | 'none' | 'unknown'> {
  const isBarred = (u: number, v: number): boolean => problem.length(u, v) >= limit;
  if (nodesBefore(cycle, isBarred).length === 0) return cycle;
  const random = seededRandom(seed);
  const candidates = toCandidates(problem, yield* neighbourPairs(problem));
  const search = new ChainedSearch(problem, { candidates, cycle, random });
  yield* search.descent();
  for (const share of [0.01, 0.1, 1]) {
    for (let fruitless = 0, fewest = Infinity; fruitless < share * FRUITLESS_KICKS;) {
      const barred = nodesBefore(search.toCycle(), isBarred);
      if (barred.length === 0) return search.toCycle();
      fruitless = barred.length < fewest ? 0 : fruitless + KICKS_PER_LOOK;
      fewest = Math.min(fewest, barred.length);
      for (let kick = 0; kick < KICKS_PER_LOOK; kick++) {
        search.kick(barred[Math.floor(random() * barred.length)]);
        yield;
      }
    }
    const found = yield* anyCycle(problem, { limit, share, random });
    if (found !== 'unknown') return found;
  }
  return 'unknown';
}
