import { courseFunction, nodeId, TspError, type Instance } from '@tsp/core-geometry';
import { checkInstance, checkTour, invalid } from '@tsp/internal';
import { checkSnapped } from './checks';
import { searchFunction } from './search';
import type { Leg, SnappedStops } from './types';

/** The streets of each leg of a tour, with the leg back to its start unless the instance asks for a path. */
export function tourLegs(
  tour: ArrayLike<number>,
  { instance, stops }: { readonly instance: Instance; readonly stops: SnappedStops },
): Leg[] {
  checkInstance(instance);
  checkSnapped(stops);
  const { network, nodes } = stops;
  if (nodes.length !== instance.nodeCount)
    invalid(`there are ${nodes.length} stops, and the instance has ${instance.nodeCount}`);
  checkTour(instance, tour);
  const search = searchFunction(network.graph, network.zones ?? []);
  const courseOf = courseFunction(network);

  return Array.from({ length: tour.length - (instance.route?.open ? 1 : 0) }, (_, index) => {
    const [from, to] = [tour[index], tour[(index + 1) % tour.length]];
    const finder = search(nodes[from], [nodes[to]]);
    const length = finder.distances[nodes[to]];
    if (length === Infinity) {
      throw new TspError(
        'infeasible',
        `no route leads from stop ${nodeId(instance, from)} to stop ${nodeId(instance, to)}`,
      );
    }
    return { from, to, length, ...courseOf(finder.pathTo(nodes[to])) };
  });
}
