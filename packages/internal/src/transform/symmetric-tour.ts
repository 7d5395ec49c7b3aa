import type { Instance } from '@tsp/core-geometry';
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
