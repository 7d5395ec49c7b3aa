import { checkGraph, checkInstance, checkList, checkNode, checkNodeOwner, invalid } from './checks';
import { TspError } from './error';
import { findArc, type Graph } from './graph';
import { nodeId, type Instance, type Route } from './instance';
import { lengthFunction } from './metrics';

/** Every node once, in the order visited. The last leads back to the first, except on a path. */
export type Tour = Int32Array;

export function checkTour(owner: Instance | Graph, tour: ArrayLike<number>, name = 'tour'): void {
  checkList(tour, name);
  const { nodeCount } = owner;
  if (tour.length !== nodeCount) invalid(`the ${name} has ${tour.length} nodes, not ${nodeCount}`);
  const visited = new Uint8Array(nodeCount);
  for (let index = 0; index < nodeCount; index++) {
    const node = tour[index];
    if (visited[node] === undefined) {
      invalid(
        `${name}[${index}] is not a node: it is ${node}, and nodes run from 0 to ${nodeCount - 1}`,
      );
    }
    if (visited[node]++) invalid(`the ${name} visits node ${nodeId(owner, node)} twice`);
  }
}

/** Says which end of a path is not the one that the instance's route asks for. */
export function wrongEnd(instance: Instance, path: ArrayLike<number>): string | undefined {
  if (!instance.route?.open) return undefined;
  for (const [verb, wanted, found] of [
    ['starts', instance.route.start, path[0]],
    ['ends', instance.route.end, path[path.length - 1]],
  ] as const) {
    if (wanted === undefined || wanted === found) continue;
    return `the path ${verb} at ${nodeId(instance, found)}, not at ${nodeId(instance, wanted)}`;
  }
  return undefined;
}

/**
 * The length of a tour, or of a path if the instance's route is open; `Infinity` if it uses a
 * closed leg. Throws unless it visits every node once, between the ends that a path must have.
 * Whole lengths add up exactly.
 */
export function tourLength(instance: Instance, tour: ArrayLike<number>): number {
  checkInstance(instance);
  checkTour(instance, tour);
  const { route } = instance;
  const fault = wrongEnd(instance, tour);
  if (fault) invalid(fault);
  const length = lengthFunction(instance);
  let total = 0;
  let isExact = true;
  for (let index = 0; index < tour.length - (route?.open ? 1 : 0); index++) {
    total += length(tour[index], tour[(index + 1) % tour.length]);
    isExact &&= Number.isSafeInteger(total);
  }
  if (instance.integral && !isExact && total < Infinity) {
    throw new TspError(
      'unsupported',
      'the tour is longer than 2^53, past which sums are not exact',
    );
  }
  return total;
}

/** The edges of a tour that a graph lacks, as node pairs. For a path, give the instance's `route`. */
export function missingEdges(
  graph: Graph,
  tour: ArrayLike<number>,
  route?: Route,
): [number, number][] {
  checkGraph(graph, 'graph');
  checkTour(graph, tour);
  const missing: [number, number][] = [];
  const hasLegBack = !route?.open && (tour.length !== 2 || graph.directed);
  for (let index = 0; index < tour.length - (hasLegBack ? 0 : 1); index++) {
    const from = tour[index];
    const to = tour[(index + 1) % tour.length];
    if (from !== to && findArc(graph, from, to) < 0) missing.push([from, to]);
  }
  return missing;
}

/** The user's own ids of some nodes of an instance or a graph, such as a tour's, in order. */
export function stopIds(owner: Instance | Graph, nodes: ArrayLike<number>): string[] {
  checkNodeOwner(owner, 'owner');
  checkList(nodes, 'nodes');
  return Array.from(nodes, (node, index) => {
    checkNode(node, owner.nodeCount, `nodes[${index}]`);
    return nodeId(owner, node);
  });
}
