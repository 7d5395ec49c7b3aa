import { finish, type Steps } from '@tsp/internal';
import type { Candidates } from './candidates';
import { LinKernighan } from './lin-kernighan';
import { Paths } from './paths';
import type { Problem } from './problem';
import { MOST_SEGMENTS } from './segmented-tour';

const NODES_PER_STEP = 64;
const WALK_STEPS = 50;
const TRIES_FOR_A_KICK = 12;
/** After this many fruitless kicks for each node, a few are kept whatever they cost. */
const PATIENCE_PER_NODE = 2;
const FORCED_KICKS = 4;

export interface Setup {
  readonly candidates: Candidates;
  readonly cycle: Int32Array;
  readonly random: () => number;
  /** The most steps in a chain. */
  readonly deepest?: number;
}

/** Chained Lin-Kernighan: kick the tour, improve it near the kick, and keep it unless it is longer. */
export class ChainedSearch {
  private readonly problem: Problem;
  private readonly search: LinKernighan;
  private readonly candidates: Candidates;
  private readonly random: () => number;
  private readonly openNodes: Int32Array;
  private readonly compactAbove: number;
  /** A ring of the nodes still to be looked at. */
  private readonly queue: Int32Array;
  private readonly queued: Uint8Array;
  private head = 0;
  private waiting = 0;
  /** How much shorter the present tour is than the first. */
  private presentGain = 0;
  private fruitlessKicks = 0;
  /** The best tour that was left behind by forced kicks. */
  private record: { readonly gain: number; readonly cycle: Int32Array } | undefined;

  constructor(problem: Problem, { candidates, cycle, random, deepest }: Setup) {
    this.problem = problem;
    this.search = new LinKernighan(problem, candidates, cycle, deepest);
    this.candidates = candidates;
    this.random = random;
    this.openNodes = new Paths(problem).ends();
    this.compactAbove = Math.sqrt(problem.nodeCount) / 4;
    this.queue = new Int32Array(problem.nodeCount);
    this.queued = new Uint8Array(problem.nodeCount);
    for (const node of cycle) this.enqueue(node);
  }

  /** How much shorter the best tour is than the first. */
  get gained(): number {
    return Math.max(this.presentGain, this.record?.gain ?? 0);
  }

  /** The best tour so far. */
  toCycle(): Int32Array {
    const { record } = this;
    return record && record.gain > this.presentGain ? record.cycle : this.search.tour.toCycle();
  }

  /** Goes down to a local optimum. */
  *descent(): Steps<void> {
    while (this.descend(NODES_PER_STEP)) yield;
  }

  /** One kick, at `centre` or else anywhere. */
  kick(centre = this.anyOpenNode()): void {
    const { search } = this;
    if (this.openNodes.length < 4) return;
    const cuts = this.chooseCuts(centre);
    if (cuts.length < 4) return;
    const overdue = ++this.fruitlessKicks - PATIENCE_PER_NODE * this.problem.nodeCount;
    if (overdue > 0) return this.forceKick(cuts, overdue);
    let gain = this.doubleBridge(cuts);
    const tolerance = search.doubtAbout(gain);
    while (this.waiting > 0) {
      const node = this.dequeue();
      if (search.tour.segmentCount > MOST_SEGMENTS / 2) continue;
      const step = this.improveAt(node);
      gain += step;
      // Most kicks are simply undone, and the tour they came from has been searched already.
      if (step > 0 && Math.abs(gain) <= tolerance) while (this.waiting > 0) this.dequeue();
    }
    if (gain > tolerance) this.fruitlessKicks = 0;
    if (gain >= -tolerance) this.keep(gain);
    else search.undo(0);
  }

  /** Looks at up to `count` nodes. False once none is waiting. */
  private descend(count: number): boolean {
    for (; count > 0 && this.waiting > 0; count--) {
      const gain = this.improveAt(this.dequeue());
      if (gain > 0) this.keep(gain);
    }
    return this.waiting > 0;
  }

  /** Leaves a tour that kicks no longer improve. Several are made before any is repaired. */
  private forceKick(cuts: readonly number[], count: number): void {
    this.record = { gain: this.gained, cycle: this.toCycle() };
    this.keep(this.doubleBridge(cuts));
    if (count < FORCED_KICKS) return;
    finish(this.descent());
    this.fruitlessKicks = 0;
  }

  private keep(gain: number): void {
    const { journal, tour } = this.search;
    this.presentGain += gain;
    journal.length = 0;
    if (tour.segmentCount > this.compactAbove) tour.compact();
  }

  private improveAt(node: number): number {
    const { search } = this;
    const mark = search.journal.length;
    for (let link = 2 * node; link < 2 * node + 2; link++) {
      const gain = search.improve(link);
      if (gain === 0) continue;
      this.enqueueJournal(mark);
      return gain;
    }
    return 0;
  }

  /** Four nodes near each other whose forward edges are free to go, in tour order. */
  private chooseCuts(centre: number): number[] {
    const { tour } = this.search;
    const cuts: number[] = [];
    for (let tries = 0; tries < 2 * TRIES_FOR_A_KICK && cuts.length < 4; tries++) {
      let node = centre;
      if (tries > 0) node = tries < TRIES_FOR_A_KICK ? this.walkFrom(centre) : this.anyOpenNode();
      if (tour.linkLengths[tour.forwardLink(node)] === -Infinity) {
        node = tour.links[tour.forwardLink(node) ^ 1];
      }
      const free = tour.linkLengths[tour.forwardLink(node)] > -Infinity;
      if (free && !cuts.includes(node)) cuts.push(node);
    }
    return cuts.sort((u, v) => tour.rank(u) - tour.rank(v));
  }

  private walkFrom(start: number): number {
    const { offsets, targets } = this.candidates;
    let node = start;
    for (let step = 0; step < WALK_STEPS && offsets[node + 1] > offsets[node]; step++) {
      const degree = offsets[node + 1] - offsets[node];
      const next = targets[offsets[node] + Math.floor(this.random() * degree)];
      if (next < this.problem.firstHelper) node = next;
    }
    return node;
  }

  private anyOpenNode(): number {
    return this.openNodes[Math.floor(this.random() * this.openNodes.length)];
  }

  /** Turns the paths A B C D between the cuts into A D C B, none reversed. Returns the gain. */
  private doubleBridge(cuts: readonly number[]): number {
    const { search } = this;
    const { length } = this.problem;
    const [a, b, c, d] = cuts;
    const [afterA, afterB, afterC, afterD] = cuts.map(
      (node) => search.tour.links[search.tour.forwardLink(node)],
    );
    search.reverse(a, afterA, d, afterD);
    search.reverse(a, d, afterC, c);
    search.reverse(d, c, afterB, b);
    search.reverse(c, b, afterA, afterD);
    this.enqueueJournal(0);
    const removed = length(a, afterA) + length(b, afterB) + length(c, afterC) + length(d, afterD);
    const added = length(a, afterC) + length(d, afterB) + length(c, afterA) + length(b, afterD);
    return removed - added;
  }

  private enqueueJournal(mark: number): void {
    const { journal } = this.search;
    for (let index = mark; index < journal.length; index++) this.enqueue(journal[index]);
  }

  private enqueue(node: number): void {
    if (this.queued[node]) return;
    this.queued[node] = 1;
    this.queue[(this.head + this.waiting++) % this.queue.length] = node;
  }

  private dequeue(): number {
    const node = this.queue[this.head];
    this.head = (this.head + 1) % this.queue.length;
    this.waiting--;
    this.queued[node] = 0;
    return node;
  }
}
