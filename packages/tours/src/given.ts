import { nodeId, type Instance } from '@tsp/core-geometry';
import { asSymmetricTour, checkTour, invalid, type Transformation } from '@tsp/internal';

/** The way to the symmetric problem and back. Without a route, tours come back from `start`. */
export function symmetricForm(instance: Instance, start = 0): Transformation {
  return asSymmetricTour({ ...instance, route: instance.route ?? { start, open: false } });
}

/** Refuses a tour that lacks a fixed edge, or a path between other ends than the route's. */
export function checkGivenTour(instance: Instance, tour: ArrayLike<number>, name: string): void {
  checkTour(instance, tour, name);
  const { nodeCount, fixedEdges, symmetric, route } = instance;
  const next = new Int32Array(nodeCount).fill(-1);
  for (let stop = 0; stop < nodeCount - (route?.open ? 1 : 0); stop++) {
    next[tour[stop]] = tour[(stop + 1) % nodeCount];
  }
  for (let index = 0; index < fixedEdges.length; index += 2) {
    const [u, v] = [fixedEdges[index], fixedEdges[index + 1]];
    if (next[u] === v || (symmetric && next[v] === u)) continue;
    const edge = `from ${nodeId(instance, u)} to ${nodeId(instance, v)}`;
    invalid(`the ${name} tour lacks the fixed edge ${edge}`);
  }
  if (!route?.open) return;
  for (const [verb, wanted, found] of [
    ['begin', route.start, tour[0]],
    ['end', route.end, tour[nodeCount - 1]],
  ] as const) {
    if (wanted === undefined || wanted === found) continue;
    const [right, wrong] = [nodeId(instance, wanted), nodeId(instance, found)];
    invalid(`the ${name} path must ${verb} at ${right}, not at ${wrong}`);
  }
}
