import {
  lengthFunction,
  type Instance,
  type LengthFunction,
  type RunOptions,
} from '@tsp/core-geometry';
import { checkOptions, finishUnlessStopped, withDeadline, type Steps } from '@tsp/internal';
import { lightestArborescence } from './arborescence';
import { CompleteGraph } from './complete-graph';
import { Forest, totalLength } from './forest';
import { GRACE_SECONDS, lowerBoundOf, plainBound, type LowerBound } from './lower-bound';
import { provenBelow, type Sum } from './rounding';
import { checkSavings, savingFunction, spokesOf, type Spokes } from './savings';
import { SparseGraph } from './sparse-graph';

const RECENT_EDGES_PER_NODE = 60;

export interface SavingsBoundOptions extends RunOptions {
  /** Gives SB_d for this depot. Default: SB_max, or if stopped the best depot so far. */
  readonly depot?: number;
}

export interface SavingsBound extends LowerBound {
  readonly depot: number;
  /** R_d and K_d: the lengths from the depot, and to it, added up. */
  readonly rowSum: number;
  readonly columnSum: number;
  /** MAST(S^d): the greatest savings of a tree, or arborescence, on the other nodes. If stopped, at least that. */
  readonly treeSavings: number;
}

/**
 * The savings bound SB_d = R_d + K_d − MAST(S^d). Without its depot a tour is a path, which saves
 * no more than the best tree. That holds for any lengths, with or without the triangle inequality.
 */
export async function savingsBound(
  instance: Instance,
  options: SavingsBoundOptions = {},
): Promise<SavingsBound> {
  checkOptions(options);
  checkSavings(instance, options.depot ?? 0);
  return withDeadline(options, async ({ signal, onProgress }) => {
    const { nodeCount } = instance;
    const depots = new Depots(instance, options.depot);
    await finishUnlessStopped(depots.tryNext(), signal, GRACE_SECONDS);
    while (depots.open.length > 0 && !signal.aborted) {
      onProgress?.({ stage: 'savings', done: nodeCount - depots.open.length, total: nodeCount });
      await finishUnlessStopped(depots.tryNext(), signal);
    }
    const { depot, sum } = depots.best;
    const lowerBound = sum ? provenBelow(instance, sum) : plainBound(instance);
    const { rowSum, columnSum } = spokesOf(instance, lengthFunction(instance), depot);
    const treeSavings = rowSum + columnSum - (sum?.value ?? lowerBound);
    const bound = lowerBoundOf(instance, lowerBound, depots.open.length === 0);
    return { ...bound, depot, rowSum, columnSum, treeSavings };
  });
}

/** No depot's bound is above its ceiling. They are tried highest first, until none can win. */
class Depots {
  open: Int32Array;
  best: { readonly depot: number; readonly sum?: Sum };
  private readonly length: LengthFunction;
  private readonly ceilings: Float64Array;
  private readonly trees: SavingsTrees | undefined;

  constructor(
    private readonly instance: Instance,
    only: number | undefined,
  ) {
    this.open = new Int32Array(only === undefined ? instance.nodeCount : 1).map(
      (_, v) => only ?? v,
    );
    this.best = { depot: this.open[0] };
    this.length = lengthFunction(instance);
    this.ceilings = new Float64Array(instance.nodeCount).fill(Infinity);
    this.trees = instance.symmetric ? new SavingsTrees(instance) : undefined;
  }

  *tryNext(): Steps<void> {
    const { instance, length, ceilings, trees, open } = this;
    const depot = open.reduce((one, other) => (ceilings[other] > ceilings[one] ? other : one));
    const spokes = spokesOf(instance, length, depot);
    const toBeat = (): number => this.best.sum?.value ?? -Infinity;
    if (!trees || (yield* trees.ceiling(depot, spokes)) > toBeat()) {
      const tree = trees && (yield* trees.exact(depot, spokes));
      const sum = tree ? treeValue(tree, spokes) : yield* arborescenceValue(length, spokes, depot);
      if (sum.value > toBeat()) this.best = { depot, sum };
      const ceilingAt = tree && reuse(tree, depot, length);
      for (let index = 0; ceilingAt && index < open.length; index++) {
        ceilings[open[index]] = Math.min(ceilings[open[index]], ceilingAt(open[index]));
        if (index % 32 === 31) yield;
      }
    }
    this.open = open.filter((other) => other !== depot && ceilings[other] > toBeat());
  }
}

/** Trees of greatest savings: exact ones, and quick ones from the edges of the last exact ones. */
class SavingsTrees {
  private readonly complete: CompleteGraph;
  private readonly forest: Forest;
  private recent: SparseGraph;

  constructor(instance: Instance) {
    // A kd-tree does not pay where penalties cancel lengths over long distances, as savings do.
    this.complete = new CompleteGraph(instance);
    this.forest = new Forest(instance.nodeCount);
    this.recent = new SparseGraph(instance.nodeCount, this.complete.length);
  }

  *exact(depot: number, { outward }: Spokes): Steps<Forest> {
    const { nodeCount, length } = this.complete;
    const penalties = outward.map((x) => -x);
    const tree = yield* this.complete.spanningTree({ penalties, without: [depot] });
    if (this.recent.count > RECENT_EDGES_PER_NODE * nodeCount) {
      this.recent = new SparseGraph(nodeCount, length);
    }
    for (let edge = 0; edge < tree.edgeCount; edge++) {
      this.recent.add(tree.edges[2 * edge], tree.edges[2 * edge + 1]);
    }
    return tree;
  }

  /** SB_d is no higher than this, since the best tree saves at least as much as any other. */
  *ceiling(depot: number, spokes: Spokes): Steps<number> {
    const { complete, forest } = this;
    const penalties = spokes.outward.map((x) => -x);
    penalties[depot] = Infinity;
    complete.begin(forest, [depot]);
    yield* this.recent.span(forest, penalties);
    const spans = forest.edgeCount > 0 && forest.edgeCount === complete.nodeCount - 2;
    return spans ? treeValue(forest, spokes).value : Infinity;
  }
}

/** 2 − degree for each node; the depot's entry does not matter, as its spoke has no length. */
function missingDegrees({ edges, edgeCount }: Forest): Int32Array {
  const missing = new Int32Array(edges.length / 2).fill(2);
  for (let end = 0; end < 2 * edgeCount; end++) missing[edges[end]]--;
  return missing;
}

/** 2·R_d less a tree's savings is its length, and each spoke once for each edge a node lacks. */
function treeValue(tree: Forest, spokes: Spokes): Sum {
  let { value, magnitude } = totalLength(tree);
  missingDegrees(tree).forEach((missing, node) => {
    value += missing * spokes.outward[node];
    magnitude += (4 - missing) * Math.abs(spokes.outward[node]);
  });
  return { value, magnitude };
}

/**
 * Any tree puts a ceiling on SB_d, since the best tree saves at least as much. The tree of one
 * depot serves another when the two change places.
 */
function reuse(tree: Forest, depot: number, length: LengthFunction): (other: number) => number {
  const missing = missingDegrees(tree);
  const uneven = missing.map((_, node) => node).filter((v) => missing[v] !== 0 && v !== depot);
  const totals = new Float64Array(missing.length).fill(totalLength(tree).value);
  for (let end = 0; end < 2 * tree.edgeCount; end++) {
    totals[tree.edges[end]] += length(depot, tree.edges[end ^ 1]) - tree.lengths[end >> 1];
  }
  return (other) => {
    let total = totals[other] + missing[other] * length(other, depot);
    for (let index = 0; index < uneven.length; index++) {
      total += missing[uneven[index]] * length(other, uneven[index]);
    }
    return total;
  };
}

/** A directed path is an arborescence both away from its start and toward its end. */
function* arborescenceValue(length: LengthFunction, spokes: Spokes, depot: number): Steps<Sum> {
  const count = spokes.outward.length - 1;
  const saving = savingFunction(length, spokes);
  const loss: LengthFunction = (u, v) => -saving(u < depot ? u : u + 1, v < depot ? v : v + 1);
  const away = yield* lightestArborescence(count, loss);
  const toward = yield* lightestArborescence(count, (u, v) => loss(v, u));
  const largest = [spokes.inward, spokes.outward].map((lengths) =>
    lengths.reduce((most, one) => Math.max(most, Math.abs(one))),
  );
  return {
    value: spokes.rowSum + spokes.columnSum + Math.max(away.value, toward.value),
    magnitude: spokes.magnitude + away.magnitude + toward.magnitude + largest[0] + largest[1],
  };
}
