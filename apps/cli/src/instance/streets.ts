import type { Instance, Tour } from '@tsp/core-geometry';
import type { Leg, SnappedStops } from '@tsp/roads';

/** The streets of a tour, if its stops are on a network that has positions. */
export async function legsOf(
  tour: Tour,
  instance: Instance,
  stops?: SnappedStops,
): Promise<Leg[] | undefined> {
  if (!stops?.network.positions) return undefined;
  return (await import('@tsp/roads')).tourLegs(tour, { instance, stops });
}
