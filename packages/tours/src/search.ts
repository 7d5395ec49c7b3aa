import { edgeList, inlineExecutor, seededRandom, type Instance } from '@tsp/core-geometry';
import {
  finish,
  finishUnlessStopped,
  isTimeUp,
  type Running,
  type Steps,
  type Transformation,
} from '@tsp/internal';
import { budgetFor, usualKicks } from './budget';
import { candidatePairs, toCandidates, type Candidates } from './candidates';
import { ChainedSearch } from './chained-search';
import { Confinement } from './confinement';
import { sweep, sweepInTime } from './evolution/sweeps';
import { greedyCycle, hastyCycle } from './greedy';
import { neighbourPairs } from './neighbours';
import type { FindTourOptions } from './options';
import { Paths } from './paths';
import { cycleLength, hasChoice, toProblem } from './problem';
import { validCycle } from './valid-cycle';

/** After a stop, the greedy tour has this long to get done. Then any tour will do. */
const SECONDS_TO_PREPARE = 1;
const SECONDS_TO_DESCEND = 0.1;
const KICKS_PER_REPORT = 64;

interface Prepared {
  readonly pairs: ArrayLike<number>;
  readonly candidates: Candidates;
  readonly first: Int32Array;
}

/** A cycle of the symmetric problem: a first tour, then kicks, then populations. */
export async function searchCycle(
  instance: Instance,
  symmetric: Transformation,
  options: Running<FindTourOptions>,
  secondsLeft: () => number,
): Promise<{ cycle: Int32Array; kicks: number }> {
  const { edges, start, signal, onProgress, seed = 1, target = -Infinity } = options;
  const problem = toProblem(instance);
  if (!hasChoice(problem)) {
    return { cycle: await validCycle(problem, finish(greedyCycle(problem)), options), kicks: 0 };
  }
  const paths = new Paths(problem);
  function* preparing(): Steps<Prepared> {
    const pairs = edges
      ? symmetric.graphEdgesThere(edgeList(edges))
      : yield* neighbourPairs(problem);
    const candidates = yield* toCandidates(problem, pairs);
    if (start) return { pairs, candidates, first: symmetric.tourThere(start) };
    const first = yield* greedyCycle(problem, candidatePairs(problem, candidates), paths);
    return { pairs, candidates, first };
  }
  const prepared = await finishUnlessStopped(preparing(), signal, SECONDS_TO_PREPARE);
  if (!prepared) {
    const first = start ? symmetric.tourThere(start) : hastyCycle(problem, paths);
    return { cycle: await validCycle(problem, first, options), kicks: 0 };
  }
  const { pairs, candidates, first } = prepared;
  const random = seededRandom(seed);
  const setup = { candidates, cycle: await validCycle(problem, first, options), random };
  const search = new ChainedSearch(problem, setup);
  const confinement = edges && new Confinement(problem, pairs, setup);
  const seconds = secondsLeft();
  const budget = budgetFor(problem, options, seconds);
  const report = (done: number, total: number, length: number): void =>
    onProgress?.(
      budget.population === Infinity
        ? {
            stage: 'tour',
            done: Math.floor(seconds - secondsLeft()),
            total: Math.ceil(seconds),
            length,
          }
        : { stage: 'tour', done, total, length },
    );

  let kicks = 0;
  function* kicking(): Steps<void> {
    const leg = usualKicks(problem);
    const origin = cycleLength(problem, search.toCycle()) + search.gained;
    const goesOn = (): boolean => kicks < budget.kicks && origin - search.gained > target;
    // A long run goes in legs, so that a tour inside the graph is at hand whenever it is stopped.
    do {
      const legStart = kicks;
      while (kicks - legStart < leg && goesOn()) {
        search.kick();
        if (++kicks % KICKS_PER_REPORT === 0) report(kicks, budget.kicks, origin - search.gained);
        yield;
      }
      const repairs = Math.ceil((kicks - legStart) / 4);
      if (confinement) yield* confinement.offer(search.toCycle(), repairs);
    } while (goesOn());
  }
  await finishUnlessStopped(search.descent(), signal);
  // A moment over the limit takes a tour from a quarter too long to a few hundredths.
  if (isTimeUp(signal)) await finishUnlessStopped(search.descent(), signal, SECONDS_TO_DESCEND);
  await finishUnlessStopped(kicking(), signal);
  confinement?.keepIfBest(search.toCycle());
  let cycle = confinement?.best ?? search.toCycle();

  const standing = { problem: confinement?.tolled ?? problem, candidates, cycle };
  if (budget.population > 0 && !signal.aborted && cycleLength(standing.problem, cycle) > target) {
    const { executor = inlineExecutor } = options;
    const onRound = (share: number, length: number): void =>
      report(Math.floor(100 * share), 100, length);
    const sweeping = { executor, signal, random, target, onRound };
    cycle = await (budget.population === Infinity
      ? sweepInTime(standing, sweeping, secondsLeft)
      : sweep(standing, { ...sweeping, size: budget.population }));
    confinement?.keepIfBest(cycle);
  }
  return { cycle: confinement?.best ?? cycle, kicks };
}
