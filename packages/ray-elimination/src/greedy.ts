import FlatQueue from 'flatqueue';
import { lengthFunction, type RunOptions } from '@tsp/core-geometry';
import { PathFinder, type Rows, type Steps } from '@tsp/internal';
import { createSearch } from './kept-arcs';
import type { Layout } from './layout';
import { BUSY, DONE, nodesPerStep, requiredGain } from './stretch-rule';

const TURNS_BETWEEN_REPORTS = 256;

/**
 * The greedy spanner: take pairs from short to long, and join those that the graph so far leaves
 * too far apart. Each node waits in a queue under its nearest such partner. Witnesses are nodes
 * that the graph already reaches, so their cones spare the look at most pairs.
 */
export function* greedyEdges(
  layout: Layout,
  stretch: number,
  { onProgress }: RunOptions,
): Steps<Int32Array> {
  const { instance, nodes } = layout;
  const length = lengthFunction(instance);
  const graph = new GrowingRows(instance.nodeCount);
  const nearestUnserved = unservedFinder(layout, stretch, graph);
  const edges: number[] = [];
  const queue = new FlatQueue<number>();
  nodes.forEach((_, slot) => queue.push(slot, 0));

  for (let slot, turn = 0; (slot = queue.pop()) !== undefined; turn++) {
    if (turn % TURNS_BETWEEN_REPORTS === 0) {
      const done = nodes.length - queue.length - 1;
      onProgress?.({ stage: 'greedy', done, total: nodes.length, edges: edges.length / 2 });
    }
    yield;
    // Edges are only ever added, so a node with no such partner is finished.
    const partner = yield* nearestUnserved(slot);
    if (partner < 0) continue;
    const direct = length(nodes[slot], partner);
    if (direct <= (queue.peekValue() ?? Infinity)) {
      graph.addArc(nodes[slot], partner, direct);
      if (instance.symmetric) graph.addArc(partner, nodes[slot], direct);
      edges.push(nodes[slot], partner);
    }
    queue.push(slot, direct);
  }
  return new Int32Array(edges);
}

function unservedFinder(
  layout: Layout,
  stretch: number,
  graph: Rows,
): (slot: number) => Steps<number> {
  const length = lengthFunction(layout.instance);
  const search = createSearch(layout, stretch);
  const perStep = nodesPerStep(layout.nodes.length);
  const paths = new PathFinder(graph);
  return function* (slot) {
    const origin = layout.nodes[slot];
    search.start(slot);
    paths.start(origin);
    for (let node, count = 1; (node = search.next()) !== DONE; count++) {
      if (node === BUSY || count % perStep === 0) yield;
      if (node === BUSY) continue;
      const direct = length(origin, node);
      const cost = paths.distanceTo(node, stretch * direct);
      if (cost > direct && requiredGain(cost, stretch) > direct) return node;
      search.addWitness(cost);
    }
    return -1;
  };
}

/** A full row moves to the end of the arrays, with twice the room. */
class GrowingRows implements Rows {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  targets = new Int32Array(0);
  lengths = new Float64Array(0);
  private readonly limits: Int32Array;
  private used = 0;

  constructor(nodeCount: number) {
    this.starts = new Int32Array(nodeCount);
    this.ends = new Int32Array(nodeCount);
    this.limits = new Int32Array(nodeCount);
  }

  addArc(from: number, to: number, length: number): void {
    if (this.ends[from] === this.limits[from]) this.moveRow(from);
    this.targets[this.ends[from]] = to;
    this.lengths[this.ends[from]++] = length;
  }

  private moveRow(node: number): void {
    const start = this.starts[node];
    const end = this.ends[node];
    const room = Math.max(8, 2 * (end - start));
    if (this.used + room > this.targets.length) {
      const { targets, lengths } = this;
      this.targets = new Int32Array(2 * (this.used + room));
      this.lengths = new Float64Array(this.targets.length);
      this.targets.set(targets);
      this.lengths.set(lengths);
    }
    this.targets.copyWithin(this.used, start, end);
    this.lengths.copyWithin(this.used, start, end);
    this.starts[node] = this.used;
    this.ends[node] = this.used + end - start;
    this.limits[node] = this.used += room;
  }
}
