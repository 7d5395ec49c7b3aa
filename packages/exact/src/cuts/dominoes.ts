import type { Steps } from '@tsp/internal';
import FlatQueue from 'flatqueue';
import { Marks } from '../marks';
import { scramble, type Cut } from './cut';
import type { Skeleton } from './support';
import { LOOSEST_BORDER, measureSet, seedSets, type NodeSet } from './tight-sets';

const LARGEST_SLACK = 0.7;
const SLACK_PER_NODE = 0.001;
const SETS_PER_NODE = 4;
const SETS_PER_EDGE_END = 16;
const SETS_PER_STEP = 256;

/** A domino on a skeleton. */
export interface Candidate {
  readonly half: NodeSet;
  /** The other half or, if `nested`, the whole tooth. */
  readonly other: NodeSet;
  readonly nested: boolean;
  /** How far the LP solution exceeds the 3 that a domino contributes to a cut. */
  readonly slack: number;
  /** Nodes in the tooth. */
  readonly size: number;
}

/** Of sets or dominoes that are equally tight, the smaller gives the sparser row. */
const rank = (slack: number, size: number): number => slack + SLACK_PER_NODE * size;

/**
 * Finds dominoes of little slack. Two light sets that share much of their borders form one,
 * whether they lie side by side or one within the other. The third set of that domino is then
 * light too, and joins the search.
 */
export function* findDominoes(skeleton: Skeleton, cuts: readonly Cut[]): Steps<Candidate[]> {
  const search = new DominoSearch(skeleton);
  for (let node = 0; node < skeleton.nodeCount; node++) search.offer([node]);
  for (const nodes of seedSets(skeleton, cuts)) search.offer(nodes);
  return yield* search.run();
}

class DominoSearch {
  private readonly marks = new Marks();
  private readonly waiting = new FlatQueue<NodeSet | Candidate>();
  private readonly offered = new Set<number>();
  private readonly sets: NodeSet[] = [];
  private readonly borderKeys: number[] = [];
  private readonly setsAtEnd: number[][];
  /** The best domino for each set of edges between the halves. */
  private readonly found = new Map<number, Candidate>();
  private readonly shared: Float64Array;
  private readonly sharedKey: Int32Array;

  constructor(private readonly skeleton: Skeleton) {
    this.setsAtEnd = Array.from(skeleton.ends, () => []);
    this.shared = new Float64Array(SETS_PER_NODE * skeleton.nodeCount + 200);
    this.sharedKey = new Int32Array(this.shared.length);
  }

  offer(nodes: number[]): void {
    const set = measureSet(nodes, this.skeleton, this.marks);
    if (set.crossing > LOOSEST_BORDER || this.offered.has(set.key)) return;
    this.offered.add(set.key);
    this.waiting.push(set, rank(set.crossing, nodes.length));
  }

  *run(): Steps<Candidate[]> {
    while (this.sets.length < this.shared.length) {
      if (this.sets.length % SETS_PER_STEP === 0) yield;
      const next = this.waiting.pop();
      if (!next) break;
      const set = 'half' in next ? this.thirdSet(next) : next;
      const roomy = set.border.filter((end) => this.setsAtEnd[end].length < SETS_PER_EDGE_END);
      if (roomy.length === 0) continue;
      for (const end of roomy) this.setsAtEnd[end].push(this.sets.length);
      this.borderKeys.push(set.border.reduce((key, end) => key ^ scramble(end >> 1), 0));
      this.sets.push(set);
      this.pairNewest(false);
      this.pairNewest(true);
    }
    return [...this.found.values()];
  }

  private thirdSet({ half, other, nested }: Candidate): NodeSet {
    const { marks, skeleton } = this;
    if (!nested) return measureSet(half.nodes.concat(other.nodes), skeleton, marks);
    marks.mark(half.nodes, skeleton.nodeCount);
    const rest = other.nodes.filter((node) => !marks.has(node));
    return measureSet(rest, skeleton, marks);
  }

  private pairNewest(nested: boolean): void {
    const { shared, sharedKey, sets } = this;
    const newest = sets.length - 1;
    const partners: number[] = [];
    for (const end of sets[newest].border) {
      const value = this.skeleton.x[end >> 1];
      const key = scramble(end >> 1);
      for (const partner of this.setsAtEnd[nested ? end : end ^ 1]) {
        if (shared[partner] === 0) partners.push(partner);
        shared[partner] += value;
        sharedKey[partner] ^= key;
      }
    }
    this.marks.mark(sets[newest].nodes, this.skeleton.nodeCount);
    for (const partner of partners) {
      if (partner !== newest) this.tryPair(partner, nested);
      shared[partner] = sharedKey[partner] = 0;
    }
  }

  private tryPair(partner: number, nested: boolean): void {
    const { sets, shared, marks } = this;
    const newest = sets.length - 1;
    const slack = sets[newest].crossing + sets[partner].crossing - shared[partner] - 3;
    if (slack > LARGEST_SLACK) return;
    const smaller = sets[partner].nodes.length < sets[newest].nodes.length ? partner : newest;
    const half = sets[smaller];
    const other = sets[partner ^ newest ^ smaller];
    const size = other.nodes.length + (nested ? 0 : half.nodes.length);
    if (size >= this.skeleton.nodeCount || (nested && half.nodes.length === size)) return;

    const key = this.sharedKey[partner] ^ (nested ? this.borderKeys[smaller] : 0);
    const rival = this.found.get(key);
    const isBetter = !rival || rank(slack, size) < rank(rival.slack, rival.size) - 1e-9;
    const thirdCrossing = slack + 3 - shared[partner];
    const isNew = thirdCrossing < LOOSEST_BORDER && !this.offered.has(half.key ^ other.key);
    if (!isBetter && !isNew) return;

    let common = 0;
    for (const node of sets[partner].nodes) if (marks.has(node)) common++;
    if (common !== (nested ? half.nodes.length : 0)) return;
    const candidate = { half, other, nested, slack, size };
    if (isBetter) this.found.set(key, candidate);
    if (!isNew) return;
    this.offered.add(half.key ^ other.key);
    this.waiting.push(candidate, rank(thirdCrossing, size - common));
  }
}
