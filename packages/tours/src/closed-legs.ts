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

/**
 * A cycle with as few closed legs as could be found: the given one if it has none. Throws
 * `infeasible` if it proves that every cycle has some.
 */
export function* avoidClosedLegs(
  problem: Problem,
  cycle: Int32Array,
  seed: number,
): Steps<Int32Array> {
  const found = yield* avoiding(problem, problem.plain.closedLength, cycle, seed);
  if (found) return found;
  const order = problem.plain.instance.fixedEdges.length > 0 ? 'allowed order' : 'order';
  const cause = `every ${order} of the stops uses a closed leg`;
  throw new TspError('infeasible', `no ${routeWord(problem)} exists: ${cause}`);
}

export function usesClosedLeg({ length, plain }: Problem, cycle: Int32Array): boolean {
  return nodesBefore(cycle, (u, v) => length(u, v) >= plain.closedLength).length > 0;
}

export function notFound(problem: Problem): TspError {
  const what = `${routeWord(problem)} that avoids the closed legs`;
  return new TspError('not-found', `the search found no ${what}, though one may exist`);
}

function routeWord({ firstHelper, nodeCount }: Problem): string {
  return firstHelper < nodeCount ? 'path' : 'tour';
}

/**
 * Whole lengths add up exactly only to 2^53. Cells that could take a tour past that are likely to
 * stand for "no way", so they are avoided as closed legs are.
 */
export function* avoidHugeLegs(
  problem: Problem,
  cycle: Int32Array,
  seed: number,
): Steps<Int32Array> {
  const { instance, closedLength } = problem.plain;
  const huge = Number.MAX_SAFE_INTEGER / instance.nodeCount;
  if (problem.sketch || closedLength <= huge) return cycle;
  return (yield* avoiding(problem, huge, cycle, seed)) ?? cycle;
}

/**
 * Kicks do well where open legs join near stops, and backtracking where they are few and scattered.
 * They take turns, with more work each time. Gives nothing if every cycle reaches the limit.
 */
function* avoiding(
  problem: Problem,
  limit: number,
  cycle: Int32Array,
  seed: number,
): Steps<Int32Array | undefined> {
  const isBarred = (u: number, v: number): boolean => problem.length(u, v) >= limit;
  if (nodesBefore(cycle, isBarred).length === 0) return cycle;
  const random = seededRandom(seed);
  const candidates = yield* toCandidates(problem, yield* neighbourPairs(problem));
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
    if (found !== 'unknown') return found === 'none' ? undefined : found;
  }
  return search.toCycle();
}
