import { edgeList, inlineExecutor, seededRandom, type Instance } from '@tsp/core-geometry';
import {
  finishUnlessStopped,
  isTimeUp,
  type Running,
  type Steps,
  type Transformation,
} from '@tsp/internal';
import { candidatePairs, toCandidates } from './candidates';
import { ChainedSearch } from './chained-search';
import { Confinement } from './confinement';
import { MOST_NODES } from './evolution/member';
import { sweep, sweepInTime } from './evolution/sweeps';
import { greedyCycle } from './greedy';
import { neighbourPairs } from './neighbours';
import type { FindTourOptions } from './options';
import { cycleLength, hasChoice, toProblem, type Problem } from './problem';
import { GRACE_SECONDS, validCycle } from './valid-cycle';

const KICKS_PER_NODE = 3;
const FEWEST_KICKS = 2000;
/** Under a time limit, these come before the populations: a large one is slow to give its first tour. */
const FIRST_KICKS_PER_NODE = 0.5;
const SECONDS_TO_DESCEND = 0.1;
const KICKS_PER_REPORT = 64;
/** Beyond this many points, kicks give the better tour in the time that a quick answer may take. */
const MOST_POINTS_TO_BREED = 4000;
/** The usual population has this many stops in all its members, within these limits of size. */
const STOPS_IN_POPULATION = 100_000;
const SMALLEST_POPULATION = 30;
const ASYMMETRIC_POPULATION = 60;
const SYMMETRIC_POPULATION = 40;
const MOST_MEMBERS_PER_STOP = 4;

interface Budget {
  readonly kicks: number;
  /** 0 for none, and `Infinity` for as many populations as there is time for. */
  readonly population: number;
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
    return { cycle: await validCycle(problem, greedyCycle(problem), options), kicks: 0 };
  }
  const pairs = edges
    ? symmetric.graphEdgesThere(edgeList(edges))
    : ((await finishUnlessStopped(neighbourPairs(problem), signal, GRACE_SECONDS)) ?? []);
  const candidates = toCandidates(problem, pairs);
  const first = start
    ? symmetric.tourThere(start)
    : greedyCycle(problem, candidatePairs(problem, candidates));
  const random = seededRandom(seed);
  const setup = { candidates, cycle: await validCycle(problem, first, options), random };
  const search = new ChainedSearch(problem, setup);
  const confinement = edges && new Confinement(problem, pairs, setup);
  const budget = budgetFor(problem, options, secondsLeft());
  const seconds = secondsLeft();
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
      if (confinement)
        yield* confinement.offer(search.toCycle(), Math.ceil((kicks - legStart) / 4));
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

function usualKicks({ plain }: Problem): number {
  return Math.max(FEWEST_KICKS, KICKS_PER_NODE * plain.instance.nodeCount);
}

function budgetFor(problem: Problem, options: FindTourOptions, seconds: number): Budget {
  const { kicks, population, edges } = options;
  const { nodeCount } = problem.plain.instance;
  if (!problem.sketch && problem.nodeCount > MOST_NODES) {
    return { kicks: kicks ?? usualKicks(problem), population: 0 };
  }
  if (kicks !== undefined || population !== undefined) {
    return { kicks: kicks ?? 0, population: population ?? 0 };
  }
  const isLarge = !problem.doubled && nodeCount > MOST_POINTS_TO_BREED;
  if (seconds < Infinity) {
    return {
      kicks: edges
        ? usualKicks(problem)
        : isLarge
          ? Math.ceil(FIRST_KICKS_PER_NODE * nodeCount)
          : 0,
      population: Infinity,
    };
  }
  if (isLarge) return { kicks: usualKicks(problem), population: 0 };
  const most = problem.doubled ? ASYMMETRIC_POPULATION : SYMMETRIC_POPULATION;
  const size = Math.max(SMALLEST_POPULATION, Math.min(most, STOPS_IN_POPULATION / nodeCount));
  const members = Math.floor(Math.min(size, MOST_MEMBERS_PER_STOP * nodeCount));
  return { kicks: edges ? usualKicks(problem) : 0, population: members };
}
