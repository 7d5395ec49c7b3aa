import { PathFinder, type Steps } from '@tsp/internal';
import { toGraph } from '../problem';
import { NONE, type MutableGraph } from './mutable-graph';

/** Distances closer than this share count as equal, so that rounding starts no wave of updates. */
const NOISE = 1e-14;

export interface Edit {
  readonly removed: number[];
  readonly added: number[];
}

/**
 * A shortest-path tree for each source, repaired in place after an edit of the graph. Every change
 * is logged, so that an edit can be judged and then undone.
 *
 *     before             a–b is removed         after
 *     s ── a ── b ── c   s ── a    b ── c       s ── a    b ── c
 *      ╲            ·     ╲            ·         ╲            ╱
 *       d ··········       d ··········           d ─────────╯
 *
 * The dotted link is in the graph but not in the tree. b is an orphan. If no nearer neighbour can
 * `adopt` it at the same distance, `cutOff` forgets b and c, `rejoin` hangs c from d, and `spread`
 * carries the new distance on to b. The rest of the tree is never looked at.
 */
export class Trees {
  /** Row after row, `width` entries each. */
  readonly distances: Float64Array;
  /** The link by which each node is reached. */
  readonly parents: Int32Array;
  /** The entries that changed since `keep` or `undo`, and what they held. */
  loggedEntries: Int32Array;
  loggedDistances: Float64Array;
  logSize = 0;
  private loggedParents: Int32Array;
  private readonly loggedIn: Float64Array;
  private repairs = 0;
  private row = 0;
  private readonly orphans: Int32Array;
  private orphanCount = 0;
  private readonly queue: Int32Array;
  private readonly queued: Uint8Array;
  private queueEnd = 0;

  constructor(
    private readonly graph: MutableGraph,
    private readonly sources: readonly number[],
    readonly width: number,
  ) {
    this.distances = new Float64Array(sources.length * width).fill(Infinity);
    this.parents = new Int32Array(sources.length * width).fill(NONE);
    this.loggedEntries = new Int32Array(2 * width);
    this.loggedDistances = new Float64Array(2 * width);
    this.loggedParents = new Int32Array(2 * width);
    this.loggedIn = new Float64Array(width);
    this.orphans = new Int32Array(width);
    this.queue = new Int32Array(width + 1);
    this.queued = new Uint8Array(width);
  }

  /** Finds every tree afresh. Nothing else works before this. */
  *grow(): Steps<void> {
    const { graph, sources, width, distances, parents } = this;
    const rows = toGraph({ nodeCount: width, directed: graph.directed, links: graph.toLinks() });
    const links = new Int32Array(rows.targets.length);
    for (let from = 0; from < width; from++) {
      for (let arc = rows.offsets[from]; arc < rows.offsets[from + 1]; arc++) {
        links[arc] = graph.find(from, rows.targets[arc]);
      }
    }
    const finder = new PathFinder(rows);
    for (const [tree, source] of sources.entries()) {
      finder.start(source);
      for (let node; (node = finder.settleNext()) >= 0;) {
        if (node !== source) parents[tree * width + node] = links[finder.arcs[node]];
      }
      distances.set(finder.distances, tree * width);
      yield;
    }
  }

  /** Counts each goal on every link of its path, and names the tree at every node of that path. */
  addLoads(tree: number, goals: Int32Array, loads: Int32Array, users: Int32Array): void {
    const { ends } = this.graph;
    const row = tree * this.width;
    for (let index = 0; index < goals.length; index++) {
      let node = goals[index];
      for (let link; (link = this.parents[row + node]) !== NONE; loads[link]++) {
        users[node] = tree;
        node ^= ends[2 * link] ^ ends[2 * link + 1];
      }
    }
  }

  /** Brings one tree up to date with an edit that the graph already shows. */
  repair(tree: number, { removed, added }: Edit): void {
    this.begin(tree);
    const { row, parents, distances } = this;
    const { ends, lengths, directed } = this.graph;
    const firstHalf = directed ? 1 : 0;

    // Nodes that lost their parent look for an equally good one, nearest first, or are cut off.
    for (let index = 0; index < removed.length; index++) {
      const link = removed[index];
      for (let half = 2 * link + firstHalf; half <= 2 * link + 1; half++) {
        if (parents[row + ends[half]] === link) this.addOrphan(ends[half]);
      }
    }
    if (this.orphanCount > 0) {
      this.guessNewNodes(added);
      for (let index = 0; index < this.orphanCount; index++) {
        if (!this.adopt(this.orphans[index])) this.cutOff(this.orphans[index]);
      }
      for (let index = 0; index < this.queueEnd; index++) this.rejoin(this.queue[index]);
    }

    // New links may be short cuts.
    for (let index = 0; index < added.length; index++) {
      const link = added[index];
      for (let half = 2 * link + firstHalf; half <= 2 * link + 1; half++) {
        const distance = distances[row + ends[half ^ 1]] + lengths[link];
        if (!(distance < distances[row + ends[half]] * (1 - NOISE))) continue;
        this.set(ends[half], distance, link);
        this.enqueue(ends[half]);
      }
    }
    if (this.queueEnd > 0) this.spread();
  }

  keep(): void {
    this.logSize = 0;
  }

  undo(): void {
    for (let index = 0; index < this.logSize; index++) {
      this.distances[this.loggedEntries[index]] = this.loggedDistances[index];
      this.parents[this.loggedEntries[index]] = this.loggedParents[index];
    }
    this.logSize = 0;
  }

  private begin(tree: number): void {
    this.row = tree * this.width;
    this.repairs++;
    this.orphanCount = this.queueEnd = 0;
    if (this.logSize + this.width > this.loggedEntries.length) this.growLog();
  }

  private growLog(): void {
    const { loggedEntries, loggedDistances, loggedParents } = this;
    (this.loggedEntries = new Int32Array(2 * loggedEntries.length)).set(loggedEntries);
    (this.loggedDistances = new Float64Array(2 * loggedEntries.length)).set(loggedDistances);
    (this.loggedParents = new Int32Array(2 * loggedEntries.length)).set(loggedParents);
  }

  private set(node: number, distance: number, parent: number): void {
    const entry = this.row + node;
    if (this.loggedIn[node] !== this.repairs) {
      this.loggedIn[node] = this.repairs;
      this.loggedEntries[this.logSize] = entry;
      this.loggedDistances[this.logSize] = this.distances[entry];
      this.loggedParents[this.logSize++] = this.parents[entry];
    }
    this.distances[entry] = distance;
    this.parents[entry] = parent;
  }

  private enqueue(node: number): void {
    if (this.queued[node]) return;
    this.queued[node] = 1;
    this.queue[this.queueEnd] = node;
    this.queueEnd = this.queueEnd === this.width ? 0 : this.queueEnd + 1;
  }

  private addOrphan(node: number): void {
    const { orphans, distances, row } = this;
    let place = this.orphanCount++;
    for (; place > 0 && distances[row + orphans[place - 1]] > distances[row + node]; place--) {
      orphans[place] = orphans[place - 1];
    }
    orphans[place] = node;
  }

  /** Gives each node that has only new links a distance to confirm, so that it can adopt others. */
  private guessNewNodes(added: readonly number[]): void {
    const { ends } = this.graph;
    for (let index = 0; index < 2 * added.length; index++) {
      const node = ends[2 * added[index >> 1] + (index & 1)];
      if (this.distances[this.row + node] < Infinity) continue;
      this.rejoin(node);
      if (this.distances[this.row + node] === Infinity) continue;
      this.parents[this.row + node] = NONE;
      this.addOrphan(node);
    }
  }

  /** Only a strictly nearer node may adopt: it cannot hang from this orphan or from a later one. */
  private adopt(node: number): boolean {
    const { distances, row } = this;
    const { first, next, ends, lengths, inward } = this.graph;
    const distance = distances[row + node];
    for (let half = first[2 * node + inward]; half !== NONE; half = next[half]) {
      const before = distances[row + ends[half ^ 1]];
      const through = before + lengths[half >> 1];
      if (before >= distance || Math.abs(through - distance) > distance * NOISE) continue;
      const isNew = this.parents[row + node] === NONE;
      this.set(node, distance, half >> 1);
      if (isNew) this.enqueue(node);
      return true;
    }
    return false;
  }

  /** Forgets the distances of a node and its descendants, and queues them, parents first. */
  private cutOff(root: number): void {
    const { parents, row, queue } = this;
    const { first, next, ends } = this.graph;
    let index = this.queueEnd;
    for (this.enqueue(root); index < this.queueEnd; index++) {
      const node = queue[index];
      this.set(node, Infinity, NONE);
      for (let half = first[2 * node]; half !== NONE; half = next[half]) {
        if (parents[row + ends[half ^ 1]] === half >> 1) this.enqueue(ends[half ^ 1]);
      }
    }
  }

  private rejoin(node: number): void {
    const { distances, row } = this;
    const { first, next, ends, lengths, inward } = this.graph;
    let best = distances[row + node];
    let parent = NONE;
    for (let half = first[2 * node + inward]; half !== NONE; half = next[half]) {
      const distance = distances[row + ends[half ^ 1]] + lengths[half >> 1];
      if (distance >= best) continue;
      best = distance;
      parent = half >> 1;
    }
    if (parent !== NONE) this.set(node, best, parent);
  }

  /** Label correcting, first in first out: these graphs are nearly trees, so no heap is needed. */
  private spread(): void {
    const { distances, row, queue, queued, width } = this;
    const { first, next, ends, lengths } = this.graph;
    for (let index = 0; index !== this.queueEnd; index = index === width ? 0 : index + 1) {
      const node = queue[index];
      const distance = distances[row + node];
      queued[node] = 0;
      for (let half = first[2 * node]; half !== NONE; half = next[half]) {
        const target = ends[half ^ 1];
        const further = distance + lengths[half >> 1];
        if (!(further < distances[row + target] * (1 - NOISE))) continue;
        this.set(target, further, half >> 1);
        this.enqueue(target);
      }
    }
  }
}
