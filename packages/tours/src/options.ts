import type { Graph, Instance, RunOptions } from '@tsp/core-geometry';
import { checkGraph, checkOptions, invalid, wrongArgument } from '@tsp/internal';
import { checkGivenTour } from './given';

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

const LARGEST_POPULATION = 2000;

export function checkSearch(instance: Instance, options: FindTourOptions): void {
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
  if (typeof start === 'number' || typeof start === 'string') {
    invalid('start is the tour to improve; to choose the first stop, use withRoute');
  }
  if (start !== undefined) checkGivenTour(instance, start, 'start');
}
