import type { Steps } from '@tsp/internal';
import { Paths } from './paths';
import type { Problem } from './problem';
import { Shortlist } from './shortlist';
import { delaunayEdges, nearestInSketch } from './sketch';

const NEAREST_BESIDE_DELAUNAY = 5;
const NEAREST_IN_SPACE = 8;
const NEAREST_IN_MATRIX = 16;
const BRIDGES_IN_MATRIX = 5;

/** Pairs each of `nodes`, none of them a helper, with the `count` nearest of them. */
export function* nearPairs(problem: Problem, nodes: Int32Array, count: number): Steps<number[]> {
  if (problem.sketch) return yield* nearestInSketch(problem.sketch, nodes, count);
  const pairs: number[] = [];
  for (const [index, node] of nodes.entries()) {
    const nearest = new Shortlist(count);
    // Each scan starts from its own node, so that ties do not all fall on the same few.
    for (let step = 1; step < nodes.length; step++) {
      const other = nodes[(index + step) % nodes.length];
      nearest.offer(other, problem.length(node, other));
    }
    for (const other of nearest.nodes) pairs.push(node, other);
    yield;
  }
  return pairs;
}

/** The edges that are likely to be in a good tour, as node pairs. */
export function* neighbourPairs(problem: Problem): Steps<number[]> {
  const paths = new Paths(problem);
  if (!problem.sketch) return yield* matrixPairs(problem, paths);
  const bridges = delaunayEdges(problem.sketch);
  yield;
  const count = bridges.length > 0 ? NEAREST_BESIDE_DELAUNAY : NEAREST_IN_SPACE;
  return bridges.concat(yield* nearPairs(problem, paths.looseEnds(), count));
}

/**
 * Near neighbours alone would leave clusters unconnected. So each node also takes the edges that
 * would lengthen a minimum spanning tree least (Helsgaun's alpha-nearness, without penalties).
 */
function* matrixPairs(problem: Problem, paths: Paths): Steps<number[]> {
  const { length, plain } = problem;
  const { order, joinedBy } = yield* primOrder(problem, paths);
  const pairs: number[] = [];
  for (let index = 0; index < order.length; index++) {
    const node = order[index];
    const nearest = new Shortlist(NEAREST_IN_MATRIX);
    const bridges = new Shortlist(BRIDGES_IN_MATRIX);
    for (let step = -1; step <= 1; step += 2) {
      // The longest edge on the tree's path between two nodes is the longest that Prim's method
      // took between reaching the one and the other.
      let longest = -Infinity;
      for (let at = index + step; at >= 0 && at < order.length; at += step) {
        longest = Math.max(longest, joinedBy[step > 0 ? at : at + 1]);
        const distance = length(node, order[at]);
        if (distance >= plain.closedLength || longest === -Infinity) continue;
        nearest.offer(order[at], distance);
        bridges.offer(order[at], distance - longest + 1e-3 * distance);
      }
    }
    for (const other of [...nearest.nodes, ...bridges.nodes]) pairs.push(node, other);
    yield;
  }
  return pairs;
}

/** The loose ends as Prim's method reaches them, and the edge that reached each. A path is free. */
function* primOrder(
  { length }: Problem,
  paths: Paths,
): Steps<{ order: Int32Array; joinedBy: Float64Array }> {
  const order = paths.looseEnds();
  const joinedBy = new Float64Array(order.length).fill(Infinity);
  for (let done = 1; done < order.length; done++) {
    const latest = order[done - 1];
    const farEnd = paths.farEndOf(latest);
    let next = done;
    for (let at = done; at < order.length; at++) {
      const distance = order[at] === farEnd ? -Infinity : length(latest, order[at]);
      if (distance < joinedBy[at]) joinedBy[at] = distance;
      if (joinedBy[at] < joinedBy[next]) next = at;
    }
    [order[done], order[next]] = [order[next], order[done]];
    [joinedBy[done], joinedBy[next]] = [joinedBy[next], joinedBy[done]];
    yield;
  }
  return { order, joinedBy };
}
