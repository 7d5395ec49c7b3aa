import type { Instance } from '@tsp/core-geometry';
import type { KdTree, Steps } from '@tsp/internal';
import { CompleteGraph } from '../complete-graph';
import { Forest, totalLength } from '../forest';
import { refuseAsImpossible } from '../requirements';
import type { Sum } from '../rounding';
import { SparseGraph } from '../sparse-graph';

/**
 * Lightest 1-trees under node penalties: a spanning tree of all nodes but a special one, and two
 * edges at that one. Every tour is such a 1-tree, and penalties add the same to every tour.
 */
export class OneTrees {
  readonly complete: CompleteGraph;
  readonly sparse: SparseGraph;
  /** The helper of a path, or else node 0. If it is doubled, its entrance and its exit. */
  readonly special: readonly number[];
  /** The length between each node and the special one. */
  readonly toSpecial: Float64Array;
  private readonly forest: Forest;
  /** For each of the special node's two edges, the node that it is fixed to, if any. */
  private readonly fixedEnds: (number | undefined)[];

  constructor(instance: Instance, boxes: KdTree | undefined) {
    this.complete = new CompleteGraph(instance, boxes);
    const { nodeCount, length, fixedEdges } = this.complete;
    const { symmetric, helperNode: stop = 0 } = instance;
    const special = (this.special = symmetric ? [stop] : [2 * stop, 2 * stop + 1]);
    this.sparse = new SparseGraph(nodeCount, length);
    this.forest = new Forest(nodeCount);
    this.toSpecial = new Float64Array(nodeCount).map((_, node) =>
      special.includes(node) ? Infinity : length(special[symmetric ? 0 : 1 - (node & 1)], node),
    );
    const fixed = fixedEdges.filter(
      (node, index) => special.includes(fixedEdges[index ^ 1]) && !special.includes(node),
    );
    this.fixedEnds = [0, 1].map((side) =>
      symmetric ? fixed[side] : fixed.find((node) => (node & 1) === side),
    );
  }

  /** The tree on the complete graph. The sparse graph gains its edges. */
  *exact(penalties: Float64Array): Steps<Forest> {
    const request = { penalties, without: this.special, withFixedEdges: true };
    const tree = yield* this.complete.spanningTree(request);
    yield* this.addEdges(tree.edges.subarray(0, 2 * tree.edgeCount));
    return tree;
  }

  /** The tree on the sparse graph, which proves nothing. An exact one must have come first. */
  *estimate(penalties: Float64Array): Steps<Forest> {
    this.complete.begin(this.forest, this.special, true);
    yield* this.sparse.span(this.forest, penalties);
    return this.forest;
  }

  /** Gives node pairs to the sparse graph. */
  *addEdges(edges: Int32Array): Steps<void> {
    const { toSpecial, special, sparse } = this;
    const isSpecial = (node: number): boolean =>
      toSpecial[node] === Infinity && special.includes(node);
    for (let end = 0; end < edges.length; end += 2) {
      if (end % 200_000 === 0) yield;
      if (!isSpecial(edges[end]) && !isSpecial(edges[end + 1]))
        sparse.add(edges[end], edges[end + 1]);
    }
  }

  /** The value of a tree with the special node's edges. `excess` gets each degree, less two. */
  close(tree: Forest, penalties: Float64Array, excess: Int32Array): Sum {
    const first = this.fixedEnds[0] ?? this.nearestToSpecial(penalties, 0, -1);
    const second = this.fixedEnds[1] ?? this.nearestToSpecial(penalties, 1, first);
    excess.fill(-2);
    for (const node of this.special) excess[node] = 0;
    for (let end = 0; end < 2 * tree.edgeCount; end++) excess[tree.edges[end]]++;
    let { value, magnitude } = totalLength(tree);
    for (const node of [first, second]) {
      excess[node]++;
      value += this.toSpecial[node];
      magnitude += Math.abs(this.toSpecial[node]);
    }
    for (let node = 0; node < excess.length; node++) {
      value += excess[node] * penalties[node];
      magnitude += (excess[node] + 4) * Math.abs(penalties[node]);
    }
    return { value, magnitude };
  }

  /**
   * A doubled special node leaves its exit out of the tree too. With this penalty, a 1-tree that
   * leaves out the entrance alone is the same: no edge of the exit can replace one of the tree.
   */
  exitPenalty({ edges, lengths, edgeCount }: Forest, penalties: Float64Array): number {
    let heaviest = -Infinity;
    for (let edge = 0; edge < edgeCount; edge++) {
      const weight = lengths[edge] + penalties[edges[2 * edge]] + penalties[edges[2 * edge + 1]];
      heaviest = Math.max(heaviest, weight);
    }
    const nearest = this.nearestToSpecial(penalties, 0, -1);
    return heaviest - this.toSpecial[nearest] - penalties[nearest];
  }

  /** If nodes are doubled, side 0 leads to an entrance and side 1 to an exit. */
  private nearestToSpecial(penalties: Float64Array, side: number, except: number): number {
    const { toSpecial } = this;
    const stride = this.special.length;
    let [nearest, least] = [-1, Infinity];
    for (let node = side % stride; node < toSpecial.length; node += stride) {
      if (toSpecial[node] + penalties[node] >= least || node === except) continue;
      least = toSpecial[node] + penalties[node];
      nearest = node;
    }
    return nearest >= 0 ? nearest : refuseAsImpossible();
  }
}
