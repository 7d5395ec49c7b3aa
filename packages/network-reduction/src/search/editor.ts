import type { Graph } from '@tsp/core-geometry';
import type { Design } from '../graph/design';
import type { Distances } from '../graph/distances';
import { NONE } from '../graph/mutable-graph';
import type { Problem } from '../problem';

const MOST_STEPS_TO_A_MEDIAN = 40;

export interface Terrain {
  readonly distances: Distances;
  /** The candidate network with directions ignored, for finding nodes near a node. */
  readonly roads: Graph;
  readonly random: () => number;
}

/** The steps that moves are made of. A new link is a shortest path between any two nodes. */
export class Editor {
  readonly directed: boolean;
  readonly random: () => number;
  /** Makes `join` and `cut` act against the direction given. */
  backward = false;
  /** Makes them act in both directions. */
  bothWays = false;
  private readonly weights: number[] = [];

  constructor(
    readonly design: Design,
    private readonly terrain: Terrain,
    private readonly problem: Pick<Problem, 'directed' | 'pairing'>,
  ) {
    this.directed = problem.directed;
    this.random = terrain.random;
  }

  pick(nodes: readonly number[]): number {
    return nodes.length === 0 ? NONE : nodes[Math.floor(this.random() * nodes.length)];
  }

  after(node: number): number[] {
    return this.backward ? this.design.predecessors(node) : this.design.successors(node);
  }

  before(node: number): number[] {
    return this.backward ? this.design.successors(node) : this.design.predecessors(node);
  }

  around(node: number): number[] {
    const successors = this.design.successors(node);
    return this.directed ? successors.concat(this.design.predecessors(node)) : successors;
  }

  join(from: number, to: number): void {
    if (this.bothWays || !this.backward) this.connect(from, to);
    if (this.bothWays || this.backward) this.connect(to, from);
  }

  cut(from: number, to: number): void {
    if (this.bothWays || !this.backward) this.disconnect(from, to);
    if (this.bothWays || this.backward) this.disconnect(to, from);
  }

  /** Moves every link of a node to another node, which may be in use or not. */
  transfer(node: number, target: number): void {
    const [entries, exits] = this.isolate(node);
    for (const from of entries) this.connect(from, target);
    for (const to of exits) this.connect(target, to);
  }

  bypass(node: number): void {
    const [entries, exits] = this.isolate(node);
    for (const from of entries) for (const to of exits) this.connect(from, to);
  }

  /** Bypasses the optional nodes that the pending edit has left as dead ends or mere bends. */
  tidy(): void {
    const pending = this.design.touchedNodes();
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (!this.design.isIdle(node)) continue;
      pending.push(...this.around(node));
      this.bypass(node);
    }
  }

  /** Where a walk of some steps over the candidate network ends. */
  stroll(start: number, steps: number): number {
    const { offsets, targets } = this.terrain.roads;
    let node = start;
    for (let step = 0, last = NONE; step < steps; step++) {
      const degree = offsets[node + 1] - offsets[node];
      const draw = Math.floor(this.random() * degree);
      const turn = targets[offsets[node] + draw] === last ? (draw + 1) % degree : draw;
      last = node;
      node = targets[offsets[node] + turn];
    }
    return node;
  }

  /** A node in use that is near by the links chosen so far, or near by road. */
  nearby(start: number): number {
    let node = start;
    if (this.random() < 0.7) {
      do node = this.pick(this.around(node));
      while (node !== NONE && this.random() < 0.5);
      return node === NONE ? start : node;
    }
    for (let tries = 0; tries < 8 && (node === start || !this.design.uses(node)); tries++) {
      node = this.stroll(node, 1 + (tries >> 1));
    }
    return this.design.uses(node) ? node : start;
  }

  /** Walks downhill to a place for a junction that is entered from some nodes and left for others. */
  median(start: number, entries: readonly number[], exits: readonly number[]): number {
    const { offsets, targets } = this.terrain.roads;
    const { distances } = this.terrain;
    const [into, outOf] = this.backward ? [exits, entries] : [entries, exits];
    // Random weights stand in for the unknown traffic on each branch.
    const { weights } = this;
    for (let branch = 0; branch < into.length + outOf.length; branch++) {
      weights[branch] = 1 + 2 * this.random() ** 2;
    }
    let [best, least] = [start, Infinity];
    const consider = (node: number): void => {
      let cost = 0;
      for (let at = 0; at < into.length; at++)
        cost += weights[at] * distances.between(into[at], node);
      for (let at = 0; at < outOf.length; at++) {
        cost += weights[into.length + at] * distances.between(node, outOf[at]);
      }
      if (cost >= least) return;
      least = cost;
      best = node;
    };
    consider(start);
    for (let step = 0, node = NONE; node !== best && step < MOST_STEPS_TO_A_MEDIAN; step++) {
      const last = node;
      node = best;
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (targets[arc] !== last) consider(targets[arc]);
      }
    }
    return best;
  }

  private connect(from: number, to: number): void {
    if (from === to || this.design.has(from, to)) return;
    this.design.connect(from, to, this.terrain.distances.between(from, to));
    const back = this.problem.pairing?.partner(from, to);
    if (back) this.design.connect(back.from, back.to, back.length);
  }

  private disconnect(from: number, to: number): void {
    this.design.disconnect(from, to);
    const back = this.problem.pairing?.partner(from, to);
    if (back) this.design.disconnect(back.from, back.to);
  }

  private isolate(node: number): [entries: number[], exits: number[]] {
    const entries = this.design.predecessors(node);
    const exits = this.design.successors(node);
    for (const from of entries) this.disconnect(from, node);
    for (const to of exits) this.disconnect(node, to);
    return [entries, exits];
  }
}
