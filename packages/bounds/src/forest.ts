import { DisjointSets } from '@tsp/internal';
import type { Sum } from './rounding';

/** Edges that join nodes without closing a cycle, with the sets of nodes they have joined. */
export class Forest {
  /** Node pairs laid end to end. */
  readonly edges: Int32Array;
  readonly lengths: Float64Array;
  edgeCount = 0;
  /** Each node's set, as of the last `relabel`. */
  readonly labels: Int32Array;
  private readonly sets: DisjointSets;

  constructor(nodeCount: number) {
    this.edges = new Int32Array(2 * nodeCount);
    this.lengths = new Float64Array(nodeCount);
    this.labels = new Int32Array(nodeCount);
    this.sets = new DisjointSets(nodeCount);
  }

  clear(): void {
    this.edgeCount = 0;
    this.sets.reset();
  }

  /** Adds an edge unless it would close a cycle. */
  join(u: number, v: number, length: number): void {
    if (this.sets.join(u, v)) this.append(u, v, length);
  }

  /** Adds an edge and leaves the sets as they are. */
  append(u: number, v: number, length: number): void {
    this.edges[2 * this.edgeCount] = u;
    this.edges[2 * this.edgeCount + 1] = v;
    this.lengths[this.edgeCount++] = length;
  }

  relabel(): void {
    this.sets.leadersInto(this.labels);
  }
}

export function totalLength({ lengths, edgeCount }: Forest): Sum {
  let value = 0;
  let magnitude = 0;
  for (let edge = 0; edge < edgeCount; edge++) {
    value += lengths[edge];
    magnitude += Math.abs(lengths[edge]);
  }
  return { value, magnitude };
}

/** A tree hung from one of its nodes. A node's subtree is `order` from `starts[v]` up to `ends[v]`. */
export interface RootedTree {
  /** -1 for the root. */
  readonly parents: Int32Array;
  readonly order: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

export function rootTree({ edges, edgeCount, labels }: Forest, root = 0): RootedTree {
  const firstEnd = new Int32Array(labels.length).fill(-1);
  const nextEnd = new Int32Array(2 * edgeCount);
  for (let end = 0; end < 2 * edgeCount; end++) {
    nextEnd[end] = firstEnd[edges[end]];
    firstEnd[edges[end]] = end;
  }
  const parents = new Int32Array(labels.length).fill(-1);
  const order = new Int32Array(edgeCount + 1);
  const starts = new Int32Array(labels.length);
  const ends = new Int32Array(labels.length);
  const stack = [root];
  for (let rank = 0; rank < order.length; rank++) {
    const node = stack.pop() as number;
    order[rank] = node;
    starts[node] = rank;
    ends[node] = rank + 1;
    for (let end = firstEnd[node]; end >= 0; end = nextEnd[end]) {
      const child = edges[end ^ 1];
      if (child === parents[node]) continue;
      parents[child] = node;
      stack.push(child);
    }
  }
  for (let rank = edgeCount; rank > 0; rank--) {
    const node = order[rank];
    ends[parents[node]] = Math.max(ends[parents[node]], ends[node]);
  }
  return { parents, order, starts, ends };
}
