import type { Instance } from '@tsp/core-geometry';
import { dwarfingLength } from '../dwarfing';
import { doubleNodes } from './doubling';
import { asRoundTrip } from './round-trip';
import type { Transformation } from './transformation';

/** Any instance as a symmetric round trip: a path gains its helper node, then arcs are doubled. */
export function asSymmetricTour(given: Instance): Transformation {
  const first = asRoundTrip(given);
  if (given.symmetric) return first;
  const second = doubleNodes(first.instance);
  return {
    get instance() {
      return second.instance;
    },
    nodeCount: second.nodeCount,
    length: second.length,
    fixedEdges: second.fixedEdges,
    tourThere: (tour) => second.tourThere(first.tourThere(tour)),
    tourBack: (cycle) => first.tourBack(second.tourBack(cycle)),
    edgesThere: (edges) => second.edgesThere(first.edgesThere(edges)),
    graphEdgesThere: (edges) => second.graphEdgesThere(first.graphEdgesThere(edges)),
    edgesBack: (edges) => first.edgesBack(second.edgesBack(edges)),
    graphThere: (graph) => second.graphThere(first.graphThere(graph)),
    graphBack: (graph) => first.graphBack(second.graphBack(graph)),
  };
}

/** Whether `asSymmetricTour` numbers its nodes otherwise than the instance does. */
export function gainsNodes({ symmetric, route }: Instance): boolean {
  return !symmetric || route?.open === true;
}

/** Whether Concorde and LKH need more than the instance's own lengths. */
export function needsRestating(instance: Instance): boolean {
  return gainsNodes(instance) || !!instance.closedLegs || dwarfingLength(instance) !== undefined;
}
