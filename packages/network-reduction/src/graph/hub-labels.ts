import type { Graph } from '@tsp/core-geometry';
import type { Steps } from '@tsp/internal';
import FlatQueue from 'flatqueue';
import { linksOf, reversed, toGraph } from '../problem';

/** Roads need about 50 hubs a node. A network that needs far more is not worth labelling. */
const MOST_WORK_PER_NODE = 20_000;
/** Nodes with more neighbours than this, when their turn comes, are simply ranked highest. */
const MOST_NEIGHBOURS = 48;

/** For each node, some hubs by rising rank number, each followed by its distance. */
type Label = number[];

/**
 * Exact distances in a fraction of a microsecond: pruned landmark labelling (Akiba, Iwata and
 * Yoshida). Every shortest path has a hub that both its ends list, so a distance is the least sum
 * over the hubs that the two labels share.
 */
export class HubLabels {
  private constructor(
    private readonly outward: readonly Label[],
    private readonly inward: readonly Label[],
  ) {}

  /** `undefined` if the labels would be too long. */
  static *create(graph: Graph): Steps<HubLabels | undefined> {
    const { nodeCount, directed } = graph;
    const blank = (): Label[] => Array.from({ length: nodeCount }, () => []);
    const inward = blank();
    const outward = directed ? blank() : inward;
    const sweeps = [new Sweep(graph, outward, inward)];
    if (directed) {
      const backward = toGraph({ nodeCount, directed, links: linksOf(graph).map(reversed) });
      sweeps.push(new Sweep(backward, inward, outward));
    }
    const order = yield* mostCentralFirst(graph);
    for (let rank = 0; rank < nodeCount; rank++) {
      for (const sweep of sweeps) sweep.from(order[rank], rank);
      if (sweeps[0].work > MOST_WORK_PER_NODE * nodeCount) return undefined;
      if (rank < 256 || rank % 64 === 0) yield;
    }
    return new HubLabels(outward, inward);
  }

  between(from: number, to: number): number {
    const one = this.outward[from];
    const other = this.inward[to];
    let least = Infinity;
    for (let a = 0, b = 0; a < one.length && b < other.length;) {
      if (one[a] < other[b]) a += 2;
      else if (one[a] > other[b]) b += 2;
      else {
        least = Math.min(least, one[a + 1] + other[b + 1]);
        a += 2;
        b += 2;
      }
    }
    return least;
  }
}

/** Dijkstra's algorithm from a hub, which stops wherever earlier hubs give the distance already. */
class Sweep {
  work = 0;
  private readonly distances: Float64Array;
  /** From the present hub to each earlier one. */
  private readonly toHubs: Float64Array;
  private readonly queue = new FlatQueue<number>();

  constructor(
    private readonly graph: Graph,
    private readonly starts: readonly Label[],
    private readonly ends: readonly Label[],
  ) {
    this.distances = new Float64Array(graph.nodeCount).fill(Infinity);
    this.toHubs = this.distances.slice();
  }

  from(hub: number, rank: number): void {
    const { distances, toHubs, queue } = this;
    const { offsets, targets, lengths } = this.graph;
    const own = this.starts[hub];
    for (let at = 0; at < own.length; at += 2) toHubs[own[at]] = own[at + 1];
    const reached = [hub];
    queue.push(hub, (distances[hub] = 0));
    while (queue.length > 0) {
      const distance = queue.peekValue() as number;
      const node = queue.pop() as number;
      if (distance > distances[node] || this.isCovered(this.ends[node], distance)) continue;
      this.ends[node].push(rank, distance);
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        const target = targets[arc];
        if (!(distance + lengths[arc] < distances[target])) continue;
        if (distances[target] === Infinity) reached.push(target);
        queue.push(target, (distances[target] = distance + lengths[arc]));
      }
    }
    for (const node of reached) distances[node] = Infinity;
    for (let at = 0; at < own.length; at += 2) toHubs[own[at]] = Infinity;
  }

  /** Sums in another order differ in their last bits, which must not keep a hub in every label. */
  private isCovered(label: Label, distance: number): boolean {
    const { toHubs } = this;
    const near = distance * (1 + 8 * Number.EPSILON);
    this.work += label.length / 2;
    for (let at = label.length - 2; at >= 0; at -= 2) {
      if (toHubs[label[at]] + label[at + 1] <= near) return true;
    }
    return false;
  }
}

/** The reverse of an elimination by least degree, which leaves the nodes that divide the network last. */
function* mostCentralFirst({ nodeCount, offsets, targets }: Graph): Steps<number[]> {
  const neighbours = Array.from({ length: nodeCount }, () => new Set<number>());
  for (let from = 0; from < nodeCount; from++) {
    for (let arc = offsets[from]; arc < offsets[from + 1]; arc++) {
      neighbours[from].add(targets[arc]);
      neighbours[targets[arc]].add(from);
    }
  }
  // Counting depth spreads the eliminations, so that a long road is halved, not walked along.
  const depths = new Int32Array(nodeCount);
  const cost = (node: number): number => neighbours[node].size + depths[node];
  const queue = new FlatQueue<number>();
  for (let node = 0; node < nodeCount; node++) queue.push(node, cost(node));
  const order: number[] = [];
  while (queue.length > 0) {
    const queued = queue.peekValue() as number;
    const node = queue.pop() as number;
    if (cost(node) > queued) {
      queue.push(node, cost(node));
      continue;
    }
    if (order.push(node) % 256 === 0) yield;
    const around = neighbours[node];
    for (const one of around) {
      neighbours[one].delete(node);
      depths[one] = Math.max(depths[one], depths[node] + 1);
      if (around.size > MOST_NEIGHBOURS) continue;
      for (const other of around) if (other !== one) neighbours[one].add(other);
    }
    around.clear();
  }
  return order.reverse();
}
