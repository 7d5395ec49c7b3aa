import {
  lengthFunction,
  type Instance,
  type LengthFunction,
  type RunOptions,
} from '@tsp/core-geometry';
import { asRoundTrip, finishUnlessStopped, withDeadline, type Steps } from '@tsp/internal';
import { PAIRS_PER_STEP } from './complete-graph';
import {
  GRACE_SECONDS,
  lowerBoundOf,
  plainBound,
  tinyTourLength,
  type LowerBound,
} from './lower-bound';
import { checkFor, refuseAsImpossible } from './requirements';
import { provenBelow, type Sum } from './rounding';

/**
 * The assignment bound: the cheapest way to give every node another as its own successor. The
 * result is read from prices that are checked against every arc, so it is valid when stopped too.
 */
export async function assignmentBound(
  instance: Instance,
  options: RunOptions = {},
): Promise<LowerBound> {
  checkFor('the assignment bound', instance);
  return withDeadline(options, async ({ signal, onProgress }) => {
    const { instance: roundTrip, length, nodeCount } = asRoundTrip(instance);
    if (nodeCount < 3) return lowerBoundOf(instance, tinyTourLength(roundTrip));
    const assignment = new Assignment(nodeCount, betweenEnds(instance, length));
    let done = 0;
    while (done < nodeCount && !signal.aborted) {
      onProgress?.({ stage: 'assignment', done, total: nodeCount });
      if (await finishUnlessStopped(assignment.add(done), signal)) done++;
    }
    const sum = await finishUnlessStopped(assignment.provenValue(), signal, GRACE_SECONDS);
    if (!sum) return lowerBoundOf(instance, plainBound(instance), false);
    return lowerBoundOf(instance, provenBelow(roundTrip, sum), done === nodeCount);
  });
}

/** Closes the arcs of a path's helper node that miss a given start or end. */
function betweenEnds(
  { route, nodeCount: helper }: Instance,
  length: LengthFunction,
): LengthFunction {
  if (!route?.open) return length;
  const { start, end } = route;
  return (from, to) =>
    (from === helper && to !== (start ?? to)) || (to === helper && from !== (end ?? from))
      ? Infinity
      : length(from, to);
}

/** The best assignment's prices, as penalties for entering (`2v`) and leaving (`2v + 1`) a node. */
export function* assignmentPenalties(instance: Instance): Steps<Float64Array> {
  const { nodeCount } = instance;
  const assignment = new Assignment(nodeCount, lengthFunction(instance));
  for (let node = 0; node < nodeCount; node++) {
    yield* assignment.add(node);
    yield;
  }
  yield* assignment.provenValue();
  const { prices, waysOut } = assignment;
  return new Float64Array(2 * nodeCount).map((_, at) => -(at & 1 ? waysOut : prices)[at >> 1]);
}

/** The Hungarian method, by shortest augmenting paths. */
class Assignment {
  /** The price of entering each node. */
  readonly prices: Float64Array;
  /** Each node's cheapest arc, less the price of its end, as of `provenValue`. */
  readonly waysOut: Float64Array;
  private readonly length: LengthFunction;
  /** The node that each node succeeds, or -1. */
  private readonly owners: Int32Array;
  private readonly distances: Float64Array;
  private readonly reachedFrom: Int32Array;
  private readonly settled: Uint8Array;
  private readonly rowsPerStep: number;

  constructor(nodeCount: number, length: LengthFunction) {
    this.length = length;
    this.rowsPerStep = Math.ceil(PAIRS_PER_STEP / nodeCount);
    this.prices = new Float64Array(nodeCount);
    this.waysOut = new Float64Array(nodeCount);
    this.owners = new Int32Array(nodeCount).fill(-1);
    this.distances = new Float64Array(nodeCount);
    this.reachedFrom = new Int32Array(nodeCount);
    this.settled = new Uint8Array(nodeCount);
  }

  /** Gives a node a successor, pushing others aside along the cheapest chain. */
  *add(node: number): Steps<true> {
    const { prices, owners, distances, reachedFrom, settled } = this;
    this.clear();
    let end = this.relax(node, -1, 0);
    for (let rows = 1; owners[end] >= 0; rows++) {
      if (rows % this.rowsPerStep === 0) yield;
      settled[end] = 1;
      const held = this.length(owners[end], end) - prices[end];
      end = this.relax(owners[end], end, distances[end] - held);
    }
    for (let to = 0; to < prices.length; to++) {
      if (settled[to]) prices[to] += distances[to] - distances[end];
    }
    for (; reachedFrom[end] >= 0; end = reachedFrom[end]) owners[end] = owners[reachedFrom[end]];
    owners[end] = node;
    return true;
  }

  /** A tour enters every node once, and leaves each for no less than its cheapest way out. */
  *provenValue(): Steps<Sum> {
    const { prices } = this;
    let [value, magnitude] = [0, 0];
    for (let from = 0; from < prices.length; from++) {
      if (from % this.rowsPerStep === 0) yield;
      this.clear();
      const least = this.distances[this.relax(from, -1, 0)];
      this.waysOut[from] = least;
      value += least + prices[from];
      magnitude += Math.abs(least) + Math.abs(prices[from]);
    }
    return { value, magnitude };
  }

  private clear(): void {
    this.distances.fill(Infinity);
    this.settled.fill(0);
  }

  /** Tries the arcs of a node that gives up `via`. Returns the nearest unsettled successor. */
  private relax(from: number, via: number, base: number): number {
    const { prices, owners, distances, reachedFrom, settled, length } = this;
    let [nearest, least] = [-1, Infinity];
    for (let to = 0; to < prices.length; to++) {
      if (settled[to]) continue;
      const distance = to === from ? Infinity : base + length(from, to) - prices[to];
      if (distance < distances[to]) {
        distances[to] = distance;
        reachedFrom[to] = via;
      }
      if (distances[to] > least || (distances[to] === least && owners[to] >= 0)) continue;
      least = distances[to];
      nearest = to;
    }
    return least < Infinity ? nearest : refuseAsImpossible();
  }
}
