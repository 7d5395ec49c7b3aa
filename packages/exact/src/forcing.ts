import type { Steps } from '@tsp/internal';
import type { Certificate } from './certificate';
import type { EdgeBounds } from './edge-bounds';
import { DegreeFlow } from './degree-flow';
import type { Problem } from './problem';

/** The gap is at most this many units, so that sums along any path are exact. */
const UNITS_IN_GAP = 2 ** 24;
/** As a share of the limit: a finer unit would be lost in the rounding of a length. */
const LEAST_GAP = 2 ** -26;
const SOURCES_PER_STEP = 16;

export interface Forced {
  readonly bounds: EdgeBounds;
  /** Arcs looked at. */
  readonly work: number;
}

/** About the most work that `chargeForced` takes: a search from each stop, over all edges in doubt. */
export function forcingEstimate({ instance }: Problem, known: EdgeBounds, limit: number): number {
  const { withEdge } = known;
  let count = 0;
  for (let index = 0; index < withEdge.length; index++) if (withEdge[index] <= limit) count++;
  return count * instance.nodeCount * (instance.symmetric ? 4 : 2);
}

/**
 * Charges each edge for what it forces. A tour exceeds the certificate's bound by the reduced costs
 * of all its edges together, and it has two edges at every node. So a tour with a given edge costs
 * at least as much as the cheapest choice of two edges a node that includes it, and that is a
 * min-cost flow, in whole numbers. The new bounds speak only of tours no longer than `limit`.
 */
export function* chargeForced(
  problem: Problem,
  { bound, edges, reducedCosts }: Certificate,
  known: EdgeBounds,
  limit: number,
): Steps<Forced> {
  const gap = Math.max(limit - bound, Math.abs(limit) * LEAST_GAP, 2 ** -900);
  const unit = 2 ** Math.ceil(Math.log2(gap / UNITS_IN_GAP));
  const flow = new DegreeFlow(problem);
  /** For each edge of the flow, its place in the certificate. */
  const places: number[] = [];
  for (let index = 0; index < edges.length; index++) {
    if (reducedCosts[index] === -Infinity) flow.take(edges[index]);
    else if (known.withEdge[index] <= limit && reducedCosts[index] < Infinity) {
      const size = Math.min(Math.floor(Math.abs(reducedCosts[index]) / unit), 4 * UNITS_IN_GAP);
      flow.offer(edges[index], reducedCosts[index] < 0 ? -size : size);
      places.push(index);
    }
  }
  const least = yield* flow.balance();
  if (least === undefined) return { bounds: known, work: flow.work };

  const room = Math.floor((limit - bound) / unit) + 2 - least;
  for (let node = 0; node < problem.nodeCount; node++) {
    flow.measureFrom(node, room);
    if (node % SOURCES_PER_STEP === 0) yield;
  }
  const withEdge = known.withEdge.slice();
  places.forEach((index, edge) => {
    withEdge[index] = Math.max(withEdge[index], bound + unit * (least + flow.surchargeOf(edge)));
  });
  return { bounds: { ...known, withEdge }, work: flow.work };
}
