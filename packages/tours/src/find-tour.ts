import { missingEdges, tourLength, TspError, type Instance, type Tour } from '@tsp/core-geometry';
import { checkInstance, refuseIfCutOff, withDeadline } from '@tsp/internal';
import { symmetricForm } from './given';
import { checkSearch, type FindTourOptions } from './options';
import { searchCycle } from './search';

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
    const symmetric = symmetricForm(instance);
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
