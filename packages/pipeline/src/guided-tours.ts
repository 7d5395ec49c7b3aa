import type { Instance, RunOptions, Tour } from '@tsp/core-geometry';
import type { TourHint } from '@tsp/exact';
import { findTour, mergeTours } from '@tsp/tours';

const KICKS_PER_NODE = 1;
/** A larger instance needs more runs before each of its parts has been got right once. */
const NODES_PER_RUN = 700;
const MOST_RUNS = 5;
/** A search that comes to this hint is a long one, so a large population is worth its time. */
const HINT_TO_BREED_AT = 4;
const POPULATION = 150;

/**
 * Lin-Kernighan from the tour that the LP suggests, on the edges that the LP favours: it goes wrong
 * in other places than a population does. What it finds is merged into the best tour, so that gains
 * in different places add up.
 */
export async function followHint(
  instance: Instance,
  { start, candidates, best, attempt }: TourHint,
  options: Pick<RunOptions, 'signal' | 'executor'> & { seed?: number },
): Promise<Tour> {
  const { signal, executor, seed = 1 } = options;
  const kicks = KICKS_PER_NODE * instance.nodeCount;
  const runs = Math.min(MOST_RUNS, Math.ceil(instance.nodeCount / NODES_PER_RUN));
  let merged = best ?? start;
  for (let run = 0; run < runs && !signal?.aborted; run++) {
    const search = { start, edges: candidates, kicks, seed: seed + attempt * runs + run, signal };
    merged = mergeTours(instance, merged, (await findTour(instance, search)).tour);
  }
  if (attempt !== HINT_TO_BREED_AT || signal?.aborted) return merged;
  const breeding = { start: merged, population: POPULATION, seed: seed + 1, signal, executor };
  return (await findTour(instance, breeding)).tour;
}
