import type { LengthFunction } from '@tsp/core-geometry';
import type { Steps } from '@tsp/internal';
import type { Forest } from './forest';

/** A sparse graph as plain data. */
export interface EdgeLists {
  /** Node pairs laid end to end, in the order that they came. */
  readonly ends: Int32Array;
  readonly lengths: Float64Array;
  /** Each node's edges to higher nodes, as a linked list. */
  readonly firstEdge: Int32Array;
  readonly nextEdge: Int32Array;
}

/** A growing list of edges, on which spanning trees are cheap. */
export class SparseGraph {
  count = 0;
  private ends: Int32Array = new Int32Array(0);
  private lengths: Float64Array = new Float64Array(0);
  private readonly firstEdge: Int32Array;
  private nextEdge: Int32Array = new Int32Array(0);
  /** The edges that still join different sets, and their weights. */
  private live = new Int32Array(0);
  private weights = new Float64Array(0);
  private readonly lightest: Float64Array;
  private readonly chosen: Int32Array;
  private readonly length: LengthFunction;

  constructor(nodeCount: number, length: LengthFunction) {
    this.length = length;
    this.firstEdge = new Int32Array(nodeCount).fill(-1);
    this.lightest = new Float64Array(nodeCount).fill(Infinity);
    this.chosen = new Int32Array(nodeCount);
  }

  /** Views that hold until the next edge is added. */
  get lists(): EdgeLists {
    const { count, firstEdge } = this;
    const [lengths, nextEdge] = [this.lengths.subarray(0, count), this.nextEdge.subarray(0, count)];
    return { ends: this.ends.subarray(0, 2 * count), lengths, firstEdge, nextEdge };
  }

  /** Takes a copy of some edges in place of its own, with room for more. */
  load({ ends, lengths, firstEdge, nextEdge }: EdgeLists, growth = 1.1): void {
    this.count = lengths.length;
    const room = Math.ceil(growth * this.count) + 32;
    (this.ends = new Int32Array(2 * room)).set(ends);
    (this.lengths = new Float64Array(room)).set(lengths);
    (this.nextEdge = new Int32Array(room)).set(nextEdge);
    this.firstEdge.set(firstEdge);
    this.live = new Int32Array(room);
    this.weights = new Float64Array(room);
  }

  /** Adds an edge, unless it is there already. */
  add(u: number, v: number): void {
    if (u > v) return this.add(v, u);
    for (let edge = this.firstEdge[u]; edge >= 0; edge = this.nextEdge[edge]) {
      if (this.ends[2 * edge + 1] === v) return;
    }
    if (this.count === this.lengths.length) this.load(this.lists, 2);
    this.ends[2 * this.count] = u;
    this.ends[2 * this.count + 1] = v;
    this.lengths[this.count] = this.length(u, v);
    this.nextEdge[this.count] = this.firstEdge[u];
    this.firstEdge[u] = this.count++;
  }

  /** Completes a forest to a lightest one, by Borůvka's method. Endless weights are left out. */
  *span(forest: Forest, penalties: Float64Array): Steps<void> {
    for (let left = this.weigh(penalties); (left = this.offerEdges(forest.labels, left)) > 0;) {
      this.joinSets(forest);
      yield;
    }
  }

  /** Returns how many edges are usable. */
  private weigh(penalties: Float64Array): number {
    const { ends, lengths, live, weights } = this;
    let usable = 0;
    for (let edge = 0; edge < this.count; edge++) {
      weights[edge] = lengths[edge] + penalties[ends[2 * edge]] + penalties[ends[2 * edge + 1]];
      if (weights[edge] < Infinity) live[usable++] = edge;
    }
    return usable;
  }

  private joinSets(forest: Forest): void {
    const { ends, lengths, lightest, chosen } = this;
    for (let set = 0; set < lightest.length; set++) {
      if (lightest[set] === Infinity) continue;
      lightest[set] = Infinity;
      const edge = chosen[set];
      forest.join(ends[2 * edge], ends[2 * edge + 1], lengths[edge]);
    }
    forest.relabel();
  }

  /** Finds each set's lightest edge outward, and returns how many edges lead outward at all. */
  private offerEdges(labels: Int32Array, count: number): number {
    const { ends, live, weights, lightest, chosen } = this;
    let left = 0;
    for (let slot = 0; slot < count; slot++) {
      const edge = live[slot];
      live[left] = edge;
      left += Number(labels[ends[2 * edge]] !== labels[ends[2 * edge + 1]]);
    }
    for (let slot = 0; slot < left; slot++) {
      const edge = live[slot];
      const one = labels[ends[2 * edge]];
      const other = labels[ends[2 * edge + 1]];
      const weight = weights[edge];
      if (weight < lightest[one]) {
        lightest[one] = weight;
        chosen[one] = edge;
      }
      if (weight < lightest[other]) {
        lightest[other] = weight;
        chosen[other] = edge;
      }
    }
    return left;
  }
}
