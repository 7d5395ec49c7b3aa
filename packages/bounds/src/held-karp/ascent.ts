import type { Instance } from '@tsp/core-geometry';
import { lengthsOnly, type KdTree, type Steps } from '@tsp/internal';
import { assignmentPenalties } from '../assignment';
import { boxesOf } from '../complete-graph';
import { totalLength, type Forest } from '../forest';
import { provenBelow, roundingMargin } from '../rounding';
import { branchesOf, damp, pullBranches, type Branches } from './branches';
import { nearEdges } from './near-edges';
import { OneTrees } from './one-trees';

/** What stays the same throughout an ascent. Plain data. */
export interface Terrain {
  /** A round trip. */
  readonly instance: Instance;
  readonly boxes?: KdTree;
  readonly branches: Branches;
  /** The length that steps are measured in. */
  readonly unit: number;
  /** The value without penalties. */
  readonly firstValue: number;
}

/** Where an ascent stands. Plain data. */
export interface Position {
  /** The steps made. */
  done: number;
  lowerBound: number;
  /** The penalties that prove `lowerBound`, and its value before it is rounded up. */
  readonly best: Float64Array;
  bestValue: number;
  /** Whether an exact 1-tree was a tour, so that no bound is higher. */
  isTight: boolean;
  readonly penalties: Float64Array;
  readonly momentum: Float64Array;
  /** Each node's degree in the last 1-tree, less two. */
  readonly excess: Int32Array;
  stepsBetweenProofs: number;
  lastProof: number;
}

/** At the full penalties, nearly all edges along a line tie, and the kd-tree rules none out. */
const SAVINGS_SHARE = 0.99;
/** A node can suddenly become the hub of a whole cluster; a step to match would fling it far off. */
const MOST_EXCESS = 3;
/** The mean squared excess of a tree with hubs. On roads it is about 0.5. */
const HUBS_FROM = 2;

const SYMMETRIC = {
  /** Scales the steps. Short runs take smaller ones, down to a share of `leastSize`. */
  size: 1,
  leastSize: 0.4,
  /** Scales the share of a new slope in the momentum. */
  freshness: 1.6,
  branchWeight: 0.3,
  fewWaysOut: 6,
  /** Proofs come this many steps apart while they add edges for over a `lacking` share of nodes. */
  closestProofs: 5,
  lacking: 0.002,
};
/** Half of a doubled tree's edges have no length, and each of its proofs looks at every pair. */
const DOUBLED: typeof SYMMETRIC = {
  size: 2,
  leastSize: 1,
  freshness: 0.8,
  branchWeight: 0.2,
  fewWaysOut: 40,
  closestProofs: 12,
  lacking: 0.01,
};

/** Raises the penalties of nodes with too many edges, and lowers those of nodes with too few. */
export class Ascent {
  private readonly habits: typeof SYMMETRIC;
  private readonly totals: Float64Array;
  private readonly pull: Float64Array;

  constructor(
    readonly terrain: Terrain,
    readonly position: Position,
    readonly trees: OneTrees,
  ) {
    this.habits = terrain.instance.symmetric ? SYMMETRIC : DOUBLED;
    this.totals = new Float64Array(position.excess.length);
    this.pull = new Float64Array(position.excess.length);
  }

  /** An ascent that has its first bound, the 1-tree without penalties. */
  static *begin(instance: Instance): Steps<Ascent> {
    const boxes = yield* boxesOf(instance);
    const trees = new OneTrees(instance, boxes);
    const { nodeCount, length } = trees.complete;
    const position = standstill(nodeCount);
    const tree = yield* trees.exact(position.penalties);
    const terrain = {
      instance: lengthsOnly(instance),
      ...(boxes && { boxes }),
      branches: branchesOf(tree, length),
      unit: totalLength(tree).magnitude / nodeCount || meanSize(trees.toSpecial) || 1,
      firstValue: trees.close(tree, position.penalties, position.excess).value,
    };
    const ascent = new Ascent(terrain, position, trees);
    ascent.record(tree);
    return ascent;
  }

  /** Seeds the sparse graph, and chooses the penalties to start from. */
  *prepare(): Steps<void> {
    const { terrain, position, trees } = this;
    const { instance, boxes, branches } = terrain;
    for (const edges of nearEdges(instance, boxes)) yield* trees.addEdges(edges);
    yield* damp(branches, trees.sparse.lists.ends, this.habits.fewWaysOut);

    const start = instance.symmetric ? this.savingsStart() : yield* this.assignmentStart();
    if (!start) return;
    position.penalties.set(start);
    this.record(yield* trees.exact(position.penalties));
    yield* this.returnToBest();
  }

  /**
   * Along a line a tree goes one way only, and steps take long to find the way back. The penalties
   * of the savings bound, with the special node as depot, have it at once.
   */
  private savingsStart(): Float64Array | undefined {
    const { instance, firstValue } = this.terrain;
    const { toSpecial, complete } = this.trees;
    if (instance.closedLegs || instance.helperNode !== undefined) return undefined;
    const spokes = toSpecial.map((length) => (length < Infinity ? length : 0));
    const far = spokes.indexOf(spokes.reduce((most, length) => Math.max(most, length)));
    const isLong = spokes.some((_, node) => 2 * complete.length(far, node) > firstValue);
    return isLong ? spokes.map((length) => -SAVINGS_SHARE * length) : undefined;
  }

  /** Where a few nodes are cheap to reach from all, as in scheduling, the first tree is no guide. */
  private *assignmentStart(): Steps<Float64Array | undefined> {
    const { excess } = this.position;
    const spread = excess.reduce((sum, degree) => sum + degree * degree, 0) / excess.length;
    return spread > HUBS_FROM ? yield* assignmentPenalties(this.terrain.instance) : undefined;
  }

  /** The next step of `total`. The last is always proved. */
  *step(total: number): Steps<void> {
    const { position, trees } = this;
    const { penalties, excess, done, lastProof, stepsBetweenProofs } = position;
    this.move(done / total, total);
    const isDue = done + 1 >= total || done - lastProof >= Math.max(4, stepsBetweenProofs);
    if (!isDue) trees.close(yield* trees.estimate(penalties), penalties, excess);
    if (isDue || excess.every((degree) => degree === 0)) yield* this.prove(total);
    position.done++;
  }

  /** Finds the exact 1-tree under the present penalties. */
  *prove(total: number): Steps<void> {
    const { position, trees } = this;
    const { penalties, excess, done } = position;
    const known = trees.sparse.count;
    const value = this.record(yield* trees.exact(penalties));

    // Prove often while exact trees keep finding edges that the sparse graph lacks.
    const lacking = trees.sparse.count - known > excess.length * this.habits.lacking;
    const steps = position.stepsBetweenProofs * (lacking ? 1 / 1.5 : 2);
    position.stepsBetweenProofs = Math.min(total / 8, Math.max(this.habits.closestProofs, steps));
    position.lastProof = done;

    // Steps are short by now, so an ascent that has strayed would not find its way back.
    const hasStrayed = 2 * done >= total && value < this.terrain.firstValue;
    if (hasStrayed && !position.isTight) yield* this.returnToBest();
  }

  private *returnToBest(): Steps<void> {
    const { penalties, momentum, best, excess } = this.position;
    penalties.set(best);
    for (const node of this.trees.special) penalties[node] = 0;
    momentum.fill(0);
    this.trees.close(yield* this.trees.estimate(penalties), penalties, excess);
  }

  /** Long runs can afford bolder steps and a longer memory. Steps shrink to nothing at the end. */
  private move(progress: number, total: number): void {
    const { penalties, momentum, excess } = this.position;
    const { unit, branches } = this.terrain;
    const { pull, trees, habits } = this;
    pullBranches(branches, excess, trees.special.length, this.totals, pull);
    const size =
      habits.size * Math.max(habits.leastSize, Math.min(1, total / 600)) * (1 - progress) ** 3;
    const fresh = Math.min(1, habits.freshness / Math.sqrt(total));
    for (let node = 0; node < penalties.length; node++) {
      const slope = unit * Math.min(MOST_EXCESS, excess[node]) + habits.branchWeight * pull[node];
      momentum[node] += fresh * (slope - momentum[node]);
      penalties[node] += size * (momentum[node] + fresh * slope);
    }
  }

  /** Takes the bound of an exact tree if it is the best so far, and returns its value. */
  private record(tree: Forest): number {
    const { position, trees } = this;
    const { instance } = this.terrain;
    const sum = trees.close(tree, position.penalties, position.excess);
    position.isTight = position.excess.every((degree) => degree === 0);
    const safe = sum.value - roundingMargin(instance, sum.magnitude);
    if (safe > position.bestValue) {
      position.bestValue = safe;
      position.lowerBound = provenBelow(instance, sum);
      position.best.set(position.penalties);
      const [, exit] = trees.special;
      if (exit) position.best[exit] = trees.exitPenalty(tree, position.penalties);
    }
    return sum.value;
  }
}

function standstill(nodeCount: number): Position {
  return {
    done: 0,
    lowerBound: -Infinity,
    best: new Float64Array(nodeCount),
    bestValue: -Infinity,
    isTight: false,
    penalties: new Float64Array(nodeCount),
    momentum: new Float64Array(nodeCount),
    excess: new Int32Array(nodeCount),
    stepsBetweenProofs: 0,
    lastProof: 0,
  };
}

function meanSize(all: Float64Array): number {
  const lengths = all.filter(Number.isFinite);
  return lengths.reduce((sum, length) => sum + Math.abs(length), 0) / lengths.length;
}
