import type { Steps } from '@tsp/internal';
import { components, otherEnd, range } from '../adjacency';
import { createCut, type Cut } from './cut';
import { NEARLY_ZERO, type Support } from './support';

const ENOUGH_FLOW = 2 - 10 * NEARLY_ZERO;
const NODES_PER_STEP = 64;

/** A subtour cut for each component, if there are several. */
export function componentCuts({ nodeCount, adjacency }: Support): Cut[] {
  const sets = components(adjacency);
  return sets.length > 1 ? sets.map((set) => createCut(nodeCount, set)) : [];
}

/**
 * Exact separation: finds a violated subtour cut whenever there is one. Each node in turn must be
 * able to send two units of flow to the nodes before it. A border crossed less than twice fails
 * the first node that lies beyond it.
 */
export function* subtourCuts(support: Support): Steps<Cut[]> {
  const network = new FlowNetwork(support);
  const cuts: Cut[] = [];
  const [first, ...others] = depthFirstOrder(support);
  network.isSink[first] = 1;
  for (const node of others) {
    const side = network.smallCutAround(node);
    if (side) cuts.push(createCut(support.nodeCount, side));
    network.isSink[node] = 1;
    if (node % NODES_PER_STEP === 0) yield;
  }
  return cuts;
}

/** Walks a path of edges at 1 in one go, so that the flow along it is found once and then undone. */
function depthFirstOrder({ nodeCount, adjacency: { offsets, targets } }: Support): number[] {
  const seen = new Uint8Array(nodeCount);
  const order: number[] = [];
  const stack = Array.from(range(nodeCount).reverse());
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (seen[node]) continue;
    seen[node] = 1;
    order.push(node);
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) stack.push(targets[arc]);
  }
  return order;
}

/** Flow between sinks changes no cut around a later source, so it is never cleared. */
class FlowNetwork {
  readonly isSink: Uint8Array;
  /** Spare capacity out of each end of each edge. */
  private readonly spare: Float64Array;
  private readonly reachedBy: Int32Array;
  private readonly seen: Int32Array;
  private readonly queue: Int32Array;
  private reached = 0;
  private stamp = 0;

  constructor(private readonly support: Support) {
    const { nodeCount, x } = support;
    this.isSink = new Uint8Array(nodeCount);
    this.spare = new Float64Array(2 * x.length).map((_, end) => x[end >> 1]);
    this.reachedBy = new Int32Array(nodeCount);
    this.seen = new Int32Array(nodeCount);
    this.queue = new Int32Array(nodeCount);
  }

  smallCutAround(source: number): number[] | undefined {
    const { spare, reachedBy, support } = this;
    const back = (node: number): number => otherEnd(support, reachedBy[node] >> 1, node);
    for (let flow = 0; flow < ENOUGH_FLOW;) {
      const sink = this.nearestSink(source);
      if (sink < 0) return Array.from(this.queue.subarray(0, this.reached));
      let amount = Infinity;
      for (let node = sink; node !== source; node = back(node)) {
        amount = Math.min(amount, spare[reachedBy[node]]);
      }
      for (let node = sink; node !== source; node = back(node)) {
        spare[reachedBy[node]] -= amount;
        spare[reachedBy[node] ^ 1] += amount;
      }
      flow += amount;
    }
    return undefined;
  }

  private nearestSink(source: number): number {
    const { spare, reachedBy, seen, queue, isSink } = this;
    const { ends, adjacency } = this.support;
    const { offsets, targets, edges } = adjacency;
    const stamp = (seen[source] = ++this.stamp);
    queue[0] = source;
    this.reached = 1;
    for (let head = 0; head < this.reached; head++) {
      const node = queue[head];
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        const next = targets[arc];
        const end = 2 * edges[arc] + (ends[2 * edges[arc]] === node ? 0 : 1);
        if (seen[next] === stamp || spare[end] < 1e-10) continue;
        seen[next] = stamp;
        reachedBy[next] = end;
        if (isSink[next]) return next;
        queue[this.reached++] = next;
      }
    }
    return -1;
  }
}
