import { heldKarpBound, type HeldKarpBound } from '@tsp/bounds';
import type { Graph, Instance, RunOptions } from '@tsp/core-geometry';
import { checkInstance, checkOptions, invalid, withDeadline, type Running } from '@tsp/internal';
import { findTour, type FoundTour } from '@tsp/tours';
import { toSolution, type Solution } from './solution';

export type { Solution } from './solution';

export interface SolveOptions extends RunOptions {
  /** Without a time limit, the same seed gives the same tour on any executor. Default: 1. */
  readonly seed?: number;
  /** Search on this graph, and keep to it if a way is found. The bound covers all tours. */
  readonly edges?: Graph;
  /** Seconds to spend. The search then goes on past its usual budget, for as long as it gains. */
  readonly timeLimit?: number;
}

const FEWEST_STEPS = 100;
const MOST_STEPS = 1000;
/** Nodes times steps of the bound's ascent: in a quick run, and for each second of a time limit. */
const QUICK_WORK = 1.2e6;
const WORK_PER_SECOND = 1e5;
/** With fewer nodes, the bound is done before a thread has started. */
const LEAST_FOR_THREAD = 400;

/**
 * A short tour or path, and the Held-Karp bound, worked out side by side. When stopped, gives the
 * best so far.
 */
export async function solve(instance: Instance, options: SolveOptions = {}): Promise<Solution> {
  checkInstance(instance);
  checkOptions(options);
  if ('startEdges' in options) invalid('startEdges is not an option of solve; use edges');
  if ('start' in options) invalid('start is not an option; put it on the instance with withRoute');
  const [{ tour, length, finished }, bound] = await withDeadline(options, (running, secondsLeft) =>
    searchAndBound(instance, running, secondsLeft()),
  );
  const found = { tour, length, open: instance.route?.open };
  if (instance.symmetric && instance.nodeCount <= (found.open ? 2 : 3)) {
    return toSolution({ ...found, lowerBound: length, method: 'only-tour' });
  }
  const proof = { lowerBound: bound.lowerBound, method: 'held-karp' };
  return toSolution({ ...found, ...proof, finished: finished && bound.finished });
}

async function searchAndBound(
  instance: Instance,
  { signal: outer, seed, edges, executor, onProgress }: Running<SolveOptions>,
  seconds: number,
): Promise<[FoundTour, HeldKarpBound]> {
  const needless = new AbortController();
  const signal = AbortSignal.any([outer, needless.signal]);
  const known = { lowerBound: -Infinity, length: Infinity, searching: true };
  const learn = (news: Partial<typeof known>): void => {
    Object.assign(known, news);
    // When the two meet depends on the clock, so only a run with a time limit ends there.
    if (seconds < Infinity && known.length <= known.lowerBound) needless.abort();
  };

  const search = findTour(instance, {
    signal,
    executor,
    seed,
    edges,
    timeLimit: seconds,
    onProgress(progress) {
      // On given edges, the length shown may be that of a tour which leaves them.
      if (!edges) learn({ length: progress.length ?? Infinity });
      onProgress?.(progress);
    },
  }).finally(() => learn({ searching: false }));
  const ascent = heldKarpBound(instance, {
    signal,
    executor: instance.nodeCount < LEAST_FOR_THREAD ? undefined : executor,
    timeLimit: seconds,
    iterations: ascentSteps(instance, seconds),
    onProgress: (progress) => known.searching || onProgress?.(progress),
  }).then((bound) => {
    learn({ lowerBound: bound.lowerBound });
    return bound;
  });

  return Promise.all([search, ascent]).catch(async (error: unknown) => {
    needless.abort();
    await Promise.allSettled([search, ascent]);
    throw error;
  });
}

/** On symmetric lengths the last steps of an ascent hardly move the gap, so they need time to spare. */
function ascentSteps({ symmetric, nodeCount }: Instance, seconds: number): number | undefined {
  if (!symmetric) return undefined;
  const work = seconds < Infinity ? Math.max(QUICK_WORK, WORK_PER_SECOND * seconds) : QUICK_WORK;
  return Math.round(Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, work / nodeCount)));
}
