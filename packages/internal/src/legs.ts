import type { Instance } from '@tsp/core-geometry';

/** Each edge costs the LP about 60 bytes. */
export const MOST_LP_EDGES = 10_000_000;

/** The edges of the complete graph, or its arcs, without the closed legs. */
export function openLegCount({ nodeCount, symmetric, closedLegs = 0 }: Instance): number {
  return Math.max(0, nodeCount * (nodeCount - 1) - closedLegs) / (symmetric ? 2 : 1);
}

/** What sentences call an instance's answers and their parts. */
export function wordsFor({ route, symmetric }: Instance): { tour: string; edge: string } {
  return { tour: route?.open ? 'path' : 'tour', edge: symmetric ? 'edge' : 'arc' };
}
