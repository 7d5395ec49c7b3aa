import { createGraph, findArc } from '@tsp/core-geometry';
import type { Steps } from '@tsp/internal';
import { ChainedSearch, type Setup } from './chained-search';
import { cycleLength, fromPlain, nodesBefore, type Problem } from './problem';

/** An edge outside the graph costs this many of the graph's longest edges on top of its length. */
const TOLL_IN_EDGES = 8;
const KICKS_PER_LOOK = 16;

/**
 * Keeps the best tour that stays inside a graph. The main search may close a move with any edge,
 * as it would hardly move otherwise; here a second search, with a toll on such edges, removes them.
 */
export class Confinement {
  best: Int32Array | undefined;
  readonly tolled: Problem;

  private bestLength = Infinity;
  private readonly isOutside: (u: number, v: number) => boolean;
  private readonly setup: Setup;

  constructor(problem: Problem, pairs: ArrayLike<number>, setup: Setup) {
    const { nodeCount, fixedEdges, length, plain, sketch } = problem;
    const edges = new Int32Array(pairs.length + fixedEdges.length);
    edges.set(pairs);
    edges.set(fixedEdges, pairs.length);
    const graph = createGraph({ nodeCount, edges, lengths: new Uint8Array(edges.length / 2) });
    const longest = setup.candidates.lengths.reduce(
      (most, one) => Math.max(most, Math.abs(one)),
      0,
    );
    const toll = TOLL_IN_EDGES * (longest || 1);
    this.tolled = { ...fromPlain({ ...plain, confined: { graph, toll } }), sketch };
    this.isOutside = (u, v) => findArc(graph, u, v) < 0 || length(u, v) >= plain.closedLength;
    this.setup = setup;
    this.keepIfBest(setup.cycle);
  }

  /** Takes a cycle, and spends up to `kicks` on leading it back into the graph. */
  *offer(cycle: Int32Array, kicks: number): Steps<void> {
    if (this.keepIfBest(cycle)) return;
    const search = new ChainedSearch(this.tolled, { ...this.setup, cycle });
    yield* search.descent();
    let stray = nodesBefore(search.toCycle(), this.isOutside);
    for (let done = 1; done <= kicks; done++) {
      search.kick(stray[Math.floor(this.setup.random() * stray.length)]);
      yield;
      if (done % KICKS_PER_LOOK !== 0 || stray.length === 0) continue;
      stray = nodesBefore(search.toCycle(), this.isOutside);
      if (stray.length === 0) this.keepIfBest(search.toCycle());
    }
    this.keepIfBest(search.toCycle());
  }

  /** Returns whether the cycle is inside the graph. */
  keepIfBest(cycle: Int32Array): boolean {
    if (nodesBefore(cycle, this.isOutside).length > 0) return false;
    const length = cycleLength(this.tolled, cycle);
    if (length < this.bestLength) [this.best, this.bestLength] = [cycle, length];
    return true;
  }
}
