import {
  lengthFunction,
  type Instance,
  type LengthFunction,
  type RunOptions,
} from '@tsp/core-geometry';
import { finishUnlessStopped, withDeadline, type Steps } from '@tsp/internal';
import { PAIRS_PER_STEP } from './complete-graph';
import { rootTree, totalLength, type RootedTree } from './forest';
import { GRACE_SECONDS, lowerBoundOf, plainBound, type LowerBound } from './lower-bound';
import { checkFor, refuseAsImpossible } from './requirements';
import { provenBelow } from './rounding';
import { leastTree } from './trees';

export interface DeletedNodeBound extends LowerBound {
  /** The node whose deletion gives `lowerBound`, DB_max. */
  readonly node: number;
  /** DB_i for every node. If stopped, those not reached hold a weaker bound instead. */
  readonly bounds: Float64Array;
}

/**
 * DB_i for every node i: the minimum spanning tree of the others, and i's two shortest edges.
 * Deleting i breaks the one minimum spanning tree into parts, which need only be joined again,
 * so all of them together take O(n²) time and O(n) memory.
 */
export async function deletedNodeBound(
  instance: Instance,
  options: RunOptions = {},
): Promise<DeletedNodeBound> {
  checkFor('the deleted-node bound', instance, 'symmetric lengths', 'a round trip');
  return withDeadline(options, async ({ signal, onProgress }) => {
    const { nodeCount } = instance;
    const least = await finishUnlessStopped(leastTree(instance, 'one-tree'), signal, GRACE_SECONDS);
    const bounds = new Float64Array(nodeCount).fill(least?.value ?? plainBound(instance));
    let left = nodeCount < 3 ? 0 : nodeCount;
    if (least && left > 0 && !signal.aborted) {
      const whole = totalLength(least.tree);
      const repairs = new Repairs(rootTree(least.tree), lengthFunction(instance));
      // In reverse order, a node's descendants have all been scanned before its own turn.
      for (; left > 0; left--) {
        onProgress?.({ stage: 'deleted-node', done: nodeCount - left, total: nodeCount });
        const node = repairs.tree.order[left - 1];
        const changes = await finishUnlessStopped(repairs.changesWithout(node), signal);
        if (!changes) break;
        bounds[node] = provenBelow(instance, {
          value: changes.reduce((sum, change) => sum + change, whole.value),
          magnitude: changes.reduce((sum, change) => sum + Math.abs(change), whole.magnitude),
        });
      }
    }
    const node = bounds.reduce((best, bound, other) => (bound > bounds[best] ? other : best), 0);
    return { ...lowerBoundOf(instance, bounds[node] ?? 0, left === 0), node, bounds };
  });
}

class Repairs {
  readonly tree: RootedTree;
  private readonly length: LengthFunction;
  /** The shortest edge from each node's subtree to the nodes outside its parent's subtree. */
  private readonly escapes: Float64Array;
  private readonly row: Float64Array;

  constructor(tree: RootedTree, length: LengthFunction) {
    this.tree = tree;
    this.length = length;
    this.escapes = new Float64Array(tree.order.length).fill(Infinity);
    this.row = new Float64Array(tree.order.length);
  }

  /** Offers a node's edges as escapes to it and its ancestors. Returns its two shortest. */
  private scan(node: number): number[] {
    const { row, escapes, length } = this;
    const { order, parents, starts, ends } = this.tree;
    let [shortest, second] = [Infinity, Infinity];
    for (let rank = 0; rank < row.length; rank++) {
      const edge = (row[rank] = order[rank] === node ? Infinity : length(node, order[rank]));
      if (edge >= second) continue;
      second = Math.max(shortest, edge);
      shortest = Math.min(shortest, edge);
    }
    // From the root down, subtrees shrink, so what lies outside them only grows.
    const line: number[] = [];
    for (let child = node; parents[child] >= 0; child = parents[child]) line.push(child);
    let [left, right, least] = [0, row.length, Infinity];
    for (const child of line.reverse()) {
      while (left < starts[parents[child]]) least = Math.min(least, row[left++]);
      while (right > ends[parents[child]]) least = Math.min(least, row[--right]);
      escapes[child] = Math.min(escapes[child], least);
    }
    return second < Infinity ? [shortest, second] : refuseAsImpossible();
  }

  /** The lengths that the tree gains and, negated, loses: a node's two edges, and Prim on its parts. */
  *changesWithout(node: number): Steps<number[]> {
    const own = this.scan(node);
    const { escapes } = this;
    const { order, parents, starts, ends } = this.tree;
    const parts: number[] = [];
    for (let rank = starts[node] + 1; rank < ends[node]; rank = ends[order[rank]]) {
      parts.push(order[rank]);
    }
    const changes = parts.map((child) => -this.length(node, child));
    if (parents[node] >= 0) changes.push(-this.length(node, parents[node]));
    for (let work = 0; parts.length > 0;) {
      const nearest = parts.reduce((one, other) => (escapes[other] < escapes[one] ? other : one));
      parts.splice(parts.indexOf(nearest), 1);
      // Above the root there is no part, so its first child joins for nothing.
      if (escapes[nearest] < Infinity) changes.push(escapes[nearest]);
      for (const part of parts) {
        for (let rank = starts[nearest]; rank < ends[nearest]; rank++) {
          escapes[part] = Math.min(escapes[part], this.gap(order[rank], part));
          if ((work += ends[part] - starts[part]) < PAIRS_PER_STEP) continue;
          work = 0;
          yield;
        }
      }
    }
    return own.concat(changes);
  }

  /** The shortest edge from a node into a subtree. Each pair of nodes is met once, at its fork. */
  private gap(node: number, part: number): number {
    const { order, starts, ends } = this.tree;
    let least = Infinity;
    for (let rank = starts[part]; rank < ends[part]; rank++) {
      least = Math.min(least, this.length(node, order[rank]));
    }
    return least;
  }
}
