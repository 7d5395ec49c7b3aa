import {
  geometryOf,
  lengthFunction,
  tourLength,
  TspError,
  type Instance,
} from '@tsp/core-geometry';
import { asRoundTrip, isLeaf, type Steps } from '@tsp/internal';
import { capsuleTree, squaredGap, type CapsuleTree } from './capsules';
import { allNodes } from './layout';

/** The length of a feasible route, which bounds the best one from above. */
export function* feasibleRouteLength(instance: Instance, tour?: ArrayLike<number>): Steps<number> {
  const { instance: roundTrip, tourBack } = asRoundTrip(instance);
  const length = routeLength(instance, tour ?? tourBack(yield* nearestNeighbourTour(roundTrip)));
  if (length < Infinity) return length;
  const remedy = 'give the route length, or the deviation as a share';
  throw new TspError('not-found', `found no route on the open legs to measure by; ${remedy}`);
}

function routeLength(instance: Instance, tour: ArrayLike<number>): number {
  const closedTour = tourLength(instance, tour);
  const { capacity, demands, depots } = instance.vehicleRouting ?? {};
  if (capacity === undefined || !demands || !depots?.length) return closedTour;

  // Follow the tour, and go back to the depot whenever the next load would not fit.
  const length = lengthFunction(instance);
  const depot = depots[0];
  let [total, load, position] = [0, 0, depot];
  for (const customer of Array.from(tour).filter((node) => !depots.includes(node))) {
    if (load + demands[customer] > capacity) {
      total += length(position, depot);
      [load, position] = [0, depot];
    }
    total += length(position, customer);
    [load, position] = [load + demands[customer], customer];
  }
  return Math.max(closedTour, total + length(position, depot));
}

/** Enters each chain of fixed edges at an end, and follows it through. */
function* nearestNeighbourTour(instance: Instance): Steps<Int32Array> {
  const { nodeCount, fixedEdges, symmetric, helperNode = -1 } = instance;
  const partners = new Map<number, number[]>();
  const waysIn = new Uint8Array(nodeCount);
  for (let end = 0; end < fixedEdges.length; end += symmetric ? 1 : 2) {
    partners.set(fixedEdges[end], [...(partners.get(fixedEdges[end]) ?? []), fixedEdges[end ^ 1]]);
    waysIn[fixedEdges[end ^ 1]]++;
  }
  // A path's helper node lies nowhere, so it comes with its chain or last of all.
  const entries = allNodes(instance).filter(
    (node) => waysIn[node] < (symmetric ? 2 : 1) && node !== helperNode,
  );
  const visited = new Uint8Array(nodeCount);
  const nearest = yield* nearestUnvisited(instance, entries, visited);
  const tour = new Int32Array(nodeCount);
  for (let index = 0, node = entries[0] ?? 0; index < nodeCount; index++) {
    if (index % 100 === 0) yield;
    tour[index] = node;
    visited[node] = 1;
    node = partners.get(node)?.find((partner) => !visited[partner]) ?? nearest(node);
    if (node < 0) node = helperNode;
  }
  return tour;
}

function* nearestUnvisited(
  instance: Instance,
  candidates: Int32Array,
  visited: Uint8Array,
): Steps<(from: number) => number> {
  const geometry = geometryOf(instance);
  if (geometry) {
    const { dimensions, points } = geometry;
    const search = treeSearch(yield* capsuleTree(geometry, candidates), visited);
    return (from) => search(points.subarray(dimensions * from, dimensions * (from + 1)));
  }
  const length = lengthFunction(instance);
  return (from) =>
    candidates.reduce(
      (best, node) =>
        !visited[node] && (best < 0 || length(from, node) < length(from, best)) ? node : best,
      -1,
    );
}

function treeSearch(tree: CapsuleTree, visited: Uint8Array): (point: Float64Array) => number {
  const { nodes, points, spans, boxCount } = tree;
  const exhausted = new Uint8Array(boxCount);
  const query = new Float64Array(3);
  let [best, least] = [-1, Infinity];

  const descend = (box: number): void => {
    if (exhausted[box] || squaredGap(tree, box, query) >= least) return;
    if (!isLeaf(tree, box)) {
      const leftFirst = squaredGap(tree, 2 * box, query) <= squaredGap(tree, 2 * box + 1, query);
      descend(2 * box + Number(!leftFirst));
      descend(2 * box + Number(leftFirst));
      exhausted[box] = exhausted[2 * box] & exhausted[2 * box + 1];
      return;
    }
    exhausted[box] = 1;
    for (let slot = spans[2 * box]; slot < spans[2 * box + 1]; slot++) {
      if (visited[nodes[slot]]) continue;
      exhausted[box] = 0;
      let squared = 0;
      for (let axis = 0; axis < 3; axis++) squared += (points[3 * slot + axis] - query[axis]) ** 2;
      if (squared < least) [best, least] = [nodes[slot], squared];
    }
  };
  return (point) => {
    query.set(point);
    [best, least] = [-1, Infinity];
    descend(1);
    return best;
  };
}
