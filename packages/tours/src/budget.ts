import { MOST_NODES } from './evolution/member';
import type { FindTourOptions } from './options';
import type { Problem } from './problem';

const KICKS_PER_NODE = 3;
const FEWEST_KICKS = 2000;
/** Under a time limit, these come before the populations: a large one is slow to give its first tour. */
const FIRST_KICKS_PER_NODE = 0.5;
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

export function usualKicks({ plain }: Problem): number {
  return Math.max(FEWEST_KICKS, KICKS_PER_NODE * plain.instance.nodeCount);
}

/** What was asked for, or else what gains most in a quick run or in the time given. */
export function budgetFor(problem: Problem, options: FindTourOptions, seconds: number): Budget {
  const { kicks, population, edges } = options;
  const { nodeCount } = problem.plain.instance;
  if (!problem.sketch && problem.nodeCount > MOST_NODES) {
    return { kicks: kicks ?? usualKicks(problem), population: 0 };
  }
  if (kicks !== undefined || population !== undefined) {
    return { kicks: kicks ?? 0, population: population ?? 0 };
  }
  const isLarge = !problem.doubled && nodeCount > MOST_POINTS_TO_BREED;
  // On given edges, kicks find the way into the graph.
  const firstKicks = edges ? usualKicks(problem) : 0;
  if (seconds < Infinity) {
    const meanwhile = isLarge ? Math.ceil(FIRST_KICKS_PER_NODE * nodeCount) : 0;
    return { kicks: Math.max(firstKicks, meanwhile), population: Infinity };
  }
  if (isLarge) return { kicks: usualKicks(problem), population: 0 };
  const most = problem.doubled ? ASYMMETRIC_POPULATION : SYMMETRIC_POPULATION;
  const size = Math.max(SMALLEST_POPULATION, Math.min(most, STOPS_IN_POPULATION / nodeCount));
  const members = Math.floor(Math.min(size, MOST_MEMBERS_PER_STOP * nodeCount));
  return { kicks: firstKicks, population: members };
}
