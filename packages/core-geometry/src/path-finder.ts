import FlatQueue from 'flatqueue';
import { TspError } from './error';
import type { Graph } from './graph';

/** Adjacency whose rows need not touch: the arcs of `u` are `starts[u]` up to `ends[u]`. */
export interface Rows {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly targets: Int32Array;
  readonly lengths: Float64Array;
}

/** Dijkstra's algorithm, run only as far as each question needs. A search costs what it visits. */
export class PathFinder {
  /** `Infinity` where not reached. Final for the goals asked for, and the nodes on their paths. */
  readonly distances: Float64Array;
  /** For a reached node, the one before it and the arc from there; -1 at a source. */
  readonly previous: Int32Array;
  readonly arcs: Int32Array;
  /** Nodes reached, over all calls of `search`. */
  work = 0;
  private readonly rows: Rows;
  private readonly wanted: Uint8Array;
  private readonly reached: Int32Array;
  private reachedCount = 0;
  private readonly queue = new FlatQueue<number>();

  /** Rows may grow between searches. */
  constructor(graph: Graph | Rows) {
    this.rows = 'offsets' in graph ? rowsOf(graph) : graph;
    const nodeCount = this.rows.ends.length;
    this.distances = new Float64Array(nodeCount).fill(Infinity);
    this.previous = new Int32Array(nodeCount).fill(-1);
    this.arcs = new Int32Array(nodeCount);
    this.wanted = new Uint8Array(nodeCount);
    this.reached = new Int32Array(nodeCount);
  }

  /** Forgets the last search, and begins one that `distanceTo` or `settleNext` carries on. */
  start(source: number, distance = 0): void {
    const { distances, reached } = this;
    while (this.reachedCount > 0) distances[reached[--this.reachedCount]] = Infinity;
    this.queue.clear();
    this.addSource(source, distance);
  }

  /** A further source for the search just started. */
  addSource(source: number, distance = 0): void {
    if (distance < this.distances[source]) this.reach(source, distance, -1, -1);
  }

  /** The distance from the source, if it is at most `limit`; otherwise some greater number. */
  distanceTo(goal: number, limit = Infinity): number {
    const { queue, distances } = this;
    for (;;) {
      const frontier = queue.peekValue() ?? Infinity;
      if (frontier >= distances[goal] || frontier > limit) return distances[goal];
      const node = queue.pop() as number;
      if (frontier === distances[node]) this.relaxArcs(node);
    }
  }

  /** Starts anew, and settles every goal. `costs` replaces the lengths; `Infinity` closes an arc. */
  search(source: number, goals: Iterable<number>, costs?: (arc: number) => number): void {
    const { wanted } = this;
    let missing = 0;
    for (const goal of goals) {
      missing += 1 - wanted[goal];
      wanted[goal] = 1;
    }
    this.start(source);
    for (let node; missing > 0 && (node = this.settleNext(costs)) >= 0;) missing -= wanted[node];
    for (const goal of goals) wanted[goal] = 0;
    this.work += this.reachedCount;
  }

  /** Settles the nearest node that is not settled yet, and returns it; -1 if none is left. */
  settleNext(costs?: (arc: number) => number): number {
    const { queue, distances } = this;
    while (queue.length > 0) {
      const distance = queue.peekValue() as number;
      const node = queue.pop() as number;
      if (distance > distances[node]) continue;
      this.relaxArcs(node, costs);
      return node;
    }
    return -1;
  }

  /** The nodes from a source to a goal that the search has reached. */
  pathTo(goal: number): number[] {
    const path: number[] = [];
    for (let node = goal; node >= 0; node = this.previous[node]) path.push(node);
    return path.reverse();
  }

  private relaxArcs(node: number, costs?: (arc: number) => number): void {
    const { distances } = this;
    const { starts, ends, targets, lengths } = this.rows;
    const distance = distances[node];
    for (let arc = starts[node], end = ends[node]; arc < end; arc++) {
      const length = costs ? costs(arc) : lengths[arc];
      if (length < 0) throw new TspError('unsupported', 'shortest paths need lengths of 0 or more');
      const target = targets[arc];
      if (distance + length < distances[target]) this.reach(target, distance + length, node, arc);
    }
  }

  private reach(node: number, distance: number, from: number, arc: number): void {
    if (this.distances[node] === Infinity) this.reached[this.reachedCount++] = node;
    this.distances[node] = distance;
    this.previous[node] = from;
    this.arcs[node] = arc;
    this.queue.push(node, distance);
  }
}

function rowsOf({ offsets, targets, lengths }: Graph): Rows {
  return { starts: offsets, ends: offsets.subarray(1), targets, lengths };
}
