import type { Instance, LengthFunction, Tour } from '@tsp/core-geometry';
import { checkInstance, checkNode, finish, refuseIfCutOff, type Steps } from '@tsp/internal';
import { avoidClosedLegs, notFound, usesClosedLeg } from './closed-legs';
import { symmetricForm } from './given';
import { greedyCycle, joinLooseEnds } from './greedy';
import { Paths } from './paths';
import { toProblem, type Problem } from './problem';

const SAVINGS_NEIGHBOURS = 20;

/**
 * The greedy tour: takes the shortest edge that still fits into a tour, again and again. If that
 * leaves only closed legs to choose from, a search takes them out again.
 */
export function greedyTour(instance: Instance): Tour {
  checkInstance(instance);
  return construct(instance, greedyCycle, 0);
}

/**
 * The Clarke-Wright tour: merges round trips from `depot` by greatest saving. It begins at the
 * depot, unless the instance has a route. The depot is by default the route's start, or node 0.
 */
export function savingsTour(instance: Instance, depot?: number): Tour {
  checkInstance(instance);
  const hub = depot ?? instance.route?.start ?? 0;
  checkNode(hub, instance.nodeCount, 'depot');
  return construct(instance, (problem) => savingsCycle(problem, hub), hub);
}

function construct(
  instance: Instance,
  build: (problem: Problem) => Steps<Int32Array>,
  start: number,
): Tour {
  if (instance.nodeCount === 0) return new Int32Array(0);
  refuseIfCutOff(instance);
  const problem = toProblem(instance);
  const cycle = finish(avoidClosedLegs(problem, finish(build(problem)), 1));
  if (usesClosedLeg(problem, cycle)) throw notFound(problem);
  return symmetricForm(instance, start).tourBack(cycle);
}

function* savingsCycle(problem: Problem, depot: number): Steps<Int32Array> {
  const { length, doubled, plain } = problem;
  const toDepot = new Float64Array(problem.nodeCount).map((_, node) =>
    length(node, doubled ? 2 * depot + 1 - (node & 1) : depot),
  );
  const loss: LengthFunction = (u, v) =>
    (length(u, v) === plain.closedLength ? 4 : 1) * length(u, v) - toDepot[u] - toDepot[v];

  // The depot, and whatever is fixed to it, waits until the rest is one path.
  const paths = new Paths(problem);
  const home = new Set(paths.through(doubled ? 2 * depot : depot));
  const away = (): Int32Array => paths.looseEnds().filter((end) => !home.has(end));
  yield* joinLooseEnds(problem, paths, { ends: away, neighbours: SAVINGS_NEIGHBOURS, weigh: loss });
  return paths.count === 2 ? paths.close(length) : yield* greedyCycle(problem, [], paths);
}
