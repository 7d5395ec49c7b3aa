import {
  missingEdges,
  nodeId,
  tourLength,
  TspError,
  type Graph,
  type Instance,
  type RunOptions,
  type Tour,
} from '@tsp/core-geometry';
import {
  asSymmetricTour,
  checkGraph,
  checkInstance,
  checkOptions,
  checkTour,
  invalid,
  refuseIfCutOff,
  withDeadline,
  wrongArgument,
} from '@tsp/internal';
import { searchCycle } from './search';

/**
 * With neither `kicks` nor `population`, the search chooses: a quick answer, or with `timeLimit`
 * the best use of that time.
 */
export interface FindTourOptions extends RunOptions {
  /** Without a time limit, the same seed gives the same tour on any executor. Default: 1. */
  readonly seed?: number;
  /** Kicks of chained Lin-Kernighan, on one thread. `Infinity` needs a `signal` or a `timeLimit`. */
  readonly kicks?: number;
  /** Breed this many tours, from 2 to 2,000, on the executor, after any `kicks`. */
  readonly population?: number;
  /** Search on this graph, and keep to it if a way is found. Lengths are still the instance's. */
  readonly edges?: Graph;
  /** The tour to improve. Default: a greedy one. */
  readonly start?: ArrayLike<number>;
  /** Stop as soon as the tour is this short. */
  readonly target?: number;
}

export interface FoundTour {
  /** Begins at the route's start, or else at node 0; a path, at one of its ends. */
  readonly tour: Tour;
  readonly length: number;
  /** The kicks that were made. */
  readonly kicks: number;
  /** How many of the tour's edges the given graph lacks. */
  readonly outsideEdges: number;
  /** False if the signal or the time limit ended the search. */
  readonly finished: boolean;
  readonly guarantee: { readonly kind: 'feasible'; readonly sentence: string };
}

const LARGEST_POPULATION = 2000;

/**
 * Finds a short tour, or a path if the instance's route is open. When stopped, gives the best so
 * far. With closed legs it throws `infeasible` if it proves that none exists, and otherwise
 * `not-found` or `stopped` if it has none.
 */
export async function findTour(
  instance: Instance,
  options: FindTourOptions = {},
): Promise<FoundTour> {
  checkInstance(instance);
  checkSearch(instance, options);
  return withDeadline(options, async (running, secondsLeft) => {
    refuseIfCutOff(instance);
    const { route } = instance;
    const symmetric = asSymmetricTour(
      route ? instance : { ...instance, route: { start: 0, open: false } },
    );
    const { cycle, kicks } =
      instance.nodeCount === 0
        ? { cycle: [], kicks: 0 }
        : await searchCycle(instance, symmetric, running, secondsLeft);
    const tour = symmetric.tourBack(cycle);
    const finished = !running.signal.aborted;
    const sentence = `The ${route?.open ? 'path' : 'tour'} visits every node once and uses every fixed edge; it may not be optimal.`;
    return {
      tour,
      length: measured(instance, tour, finished),
      kicks,
      outsideEdges: options.edges ? missingEdges(options.edges, tour, route).length : 0,
      finished,
      guarantee: { kind: 'feasible', sentence },
    };
  });
}

/** A tour too long to measure is no fault of the instance if the search was cut short. */
function measured(instance: Instance, tour: Tour, finished: boolean): number {
  try {
    return tourLength(instance, tour);
  } catch (error) {
    if (finished || !(error instanceof TspError) || error.code !== 'unsupported') throw error;
    throw new TspError('stopped', `stopped while ${error.reason.replace(' is ', ' was still ')}`);
  }
}

function checkSearch(instance: Instance, options: FindTourOptions): void {
  checkOptions(options);
  const { seed = 1, kicks = 0, population = 2, target = 0, edges, start } = options;
  if (!Number.isSafeInteger(seed)) wrongArgument('seed', 'a whole number', seed);
  if (!(kicks >= 0 && Math.floor(kicks) === kicks)) {
    wrongArgument('kicks', 'a whole number, 0 or more', kicks);
  }
  if (kicks === Infinity && !options.signal && (options.timeLimit ?? Infinity) === Infinity) {
    invalid('endless kicks need a signal or a timeLimit to stop them');
  }
  if (!(Number.isInteger(population) && population >= 2 && population <= LARGEST_POPULATION)) {
    wrongArgument('population', `a whole number from 2 to ${LARGEST_POPULATION}`, population);
  }
  if (kicks === Infinity && options.population) invalid('no population can follow endless kicks');
  if (typeof target !== 'number' || Number.isNaN(target))
    wrongArgument('target', 'a length', target);
  if ('startEdges' in options) invalid('startEdges is not an option of the tour search; use edges');
  if (edges !== undefined) checkGraph(edges, 'edges', instance);
  if (edges?.directed === instance.symmetric) {
    invalid('edges must be directed if the instance is asymmetric, and only then');
  }
  if (start !== undefined) checkStart(instance, start);
}

function checkStart(instance: Instance, start: ArrayLike<number>): void {
  if (typeof start !== 'object') {
    invalid('start is the tour to improve; to choose the first stop, use withRoute');
  }
  checkTour(instance, start, 'start');
  const { nodeCount, fixedEdges, symmetric, route } = instance;
  const next = new Int32Array(nodeCount).fill(-1);
  for (let stop = 0; stop < nodeCount - (route?.open ? 1 : 0); stop++) {
    next[start[stop]] = start[(stop + 1) % nodeCount];
  }
  for (let index = 0; index < fixedEdges.length; index += 2) {
    const [u, v] = [fixedEdges[index], fixedEdges[index + 1]];
    if (next[u] === v || (symmetric && next[v] === u)) continue;
    invalid(
      `the start tour lacks the fixed edge from ${nodeId(instance, u)} to ${nodeId(instance, v)}`,
    );
  }
  if (!route?.open) return;
  for (const [verb, wanted, found] of [
    ['begin', route.start, start[0]],
    ['end', route.end, start[nodeCount - 1]],
  ] as const) {
    if (wanted === undefined || wanted === found) continue;
    invalid(`start must ${verb} at ${nodeId(instance, wanted)}, not at ${nodeId(instance, found)}`);
  }
}
