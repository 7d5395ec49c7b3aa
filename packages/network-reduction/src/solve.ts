import { seededRandom } from '@tsp/core-geometry';
import type { Steps } from '@tsp/internal';
import { Frontier } from './frontier';
import { Distances } from './graph/distances';
import { Coarsening } from './min-length/coarsen';
import { followSchedule, priceRange } from './min-length/schedule';
import { spanningForest, sparsestNetwork } from './min-length/sparsest';
import { minSize } from './min-size/min-size';
import { condense } from './preprocess/condense';
import { twoWayProblem } from './preprocess/two-way';
import { bothWays, limitOf, toGraph, withPartners, type Link, type Problem } from './problem';
import type { Report } from './report';
import { isLarge } from './search/budget';
import type { Terrain } from './search/editor';
import {
  descend,
  searchMinLength,
  searchMinSize,
  type Setting,
  type Start,
} from './search/strategies';

/** Above this, the schedule of dual ascents runs only where there is no local search to replace it. */
const MOST_COMMODITIES_FOR_SCHEDULE = 10_000;
/** The share of the search that Min-Length spends on its exact starting network. */
const EXACT_SHARE = 0.1;
/** The share of the search for one-way arcs, after a two-way network has been found. */
const ONE_WAY_SHARE = 0.3;

export interface Context {
  readonly report: Report;
  readonly seed: number;
  /** 0 for no local search, 1 for the normal amount. */
  readonly effort: number;
  /** Called with the number of links after each stage. */
  readonly onStage: (name: string, size: number) => void;
  /** Called under Min-Length with the network that keeps every distance. */
  readonly onExact: (links: readonly Link[]) => void;
  /** The same links with their lengths in the whole network, which may have roads that no candidate is. */
  readonly remeasure: (links: readonly Link[]) => Steps<Link[]>;
}

type Task = Context & Setting;

/** Shows the frontier ever better networks. It may be dropped at any step. */
export function* solve(frontier: Frontier, byStretch: boolean, context: Context): Steps<void> {
  const { problem } = frontier;
  const whole = withPartners(problem, problem.links);
  frontier.offer(whole.length, 0, () => whole);
  const twoWay = twoWayProblem(problem);
  const graph = toGraph(twoWay ?? problem);
  const terrain: Terrain = {
    distances: yield* Distances.create(graph),
    roads: graph.directed ? toGraph({ ...problem, directed: false }) : graph,
    random: seededRandom(context.seed),
  };
  const task = { ...context, terrain, frontier, large: isLarge(twoWay ?? problem) };
  if (byStretch) yield* solveMinSize(task, twoWay);
  else yield* solveMinLength(task, twoWay);
}

const withShare = (task: Task, share: number): Task => ({ ...task, effort: share * task.effort });

/** The task on the undirected form of its problem. */
function undirectedTask(task: Task, twoWay: Problem): Task {
  const { maxSize, maxExcess } = task.frontier.goal;
  const goal = { maxExcess, maxSize: maxSize === undefined ? undefined : Math.floor(maxSize / 2) };
  return {
    ...task,
    frontier: new Frontier(twoWay, goal, task.frontier),
    onStage: (name, size) => task.onStage(name, 2 * size),
    onExact: (links) => task.onExact(bothWays(links)),
  };
}

function noteStage({ frontier, onStage }: Task, name: string): void {
  if (frontier.best) onStage(name, frontier.best.links.length);
}

/** Few links that keep every commodity within its limit. */
function* solveMinSize(task: Task, twoWay: Problem | undefined): Steps<void> {
  const { frontier, effort } = task;
  if (twoWay) yield* solveMinSize(undirectedTask(task, twoWay), undefined);
  else yield* paperMinSize(task);
  if (effort === 0 || !frontier.best) return;
  const start = { ...frontier.problem, links: frontier.best.links };
  if (twoWay && task.large) return;
  yield* searchMinSize(start, twoWay ? withShare(task, ONE_WAY_SHARE) : task);
  noteStage(task, twoWay ? 'one-way search' : 'min-size search');
}

function* paperMinSize({ frontier, report, onStage }: Task): Steps<void> {
  const { problem, spurs } = yield* condense(frontier.problem);
  onStage('preprocessing', problem.links.length + spurs.length);
  // Until a network is measured, its limits bound its excess.
  const { weight, shortest, limit } = frontier.problem.commodities;
  const room = weight.reduce(
    (sum, each, index) => sum + each * (limit[index] - shortest[index]),
    0,
  );
  const links = yield* minSize(problem, report, (some) => {
    const all = withPartners(frontier.problem, [...some, ...spurs]);
    frontier.offer(all.length, room <= 2 * frontier.noise ? 0 : room, () => all);
  });
  yield* frontier.measure([...links, ...spurs]);
  onStage('min-size', links.length + spurs.length);
}

/** The frontier has no `best` if the goal could not be met. Returns the price of a link near the goal. */
function* solveMinLength(task: Task, twoWay: Problem | undefined): Steps<number | undefined> {
  const { frontier, effort, terrain } = task;
  const { problem, goal } = frontier;
  if (twoWay && 2 * spanningForest(twoWay).forest.length <= (goal.maxSize ?? Infinity)) {
    const undirected = undirectedTask(task, twoWay);
    const price = yield* solveMinLength(undirected, undefined);
    if (undirected.frontier.best && price === undefined) return undefined;
    if (undirected.frontier.best && price !== undefined) {
      const links = bothWays(yield* task.remeasure(undirected.frontier.best.links));
      yield* searchMinLength(
        problem,
        { links, price: price / 2 },
        { ...withShare(task, ONE_WAY_SHARE), cold: task.large },
      );
      noteStage(task, 'one-way search');
      return undefined;
    }
  }

  const coarsening =
    task.large && effort > 0 && goal.maxExcess > 0 ? new Coarsening(task) : undefined;
  let start = coarsening ? yield* startCoarse(task, coarsening) : yield* startExact(task, twoWay);
  const reached = Boolean(frontier.best);
  yield* frontier.measure(sparsestNetwork(problem, terrain.distances));
  if (!reached && frontier.best) start &&= { ...frontier.best, price: priceRange(problem).last };
  if (!start) return undefined;
  const price = yield* searchMinLength(problem, start, task);
  noteStage(task, 'min-length search');
  if (coarsening && frontier.best) yield* coarsening.traceOn({ links: frontier.best.links, price });
  return price;
}

/** Works down from a small exact network. Gives no start if there is nothing to search for. */
function* startExact(task: Task, twoWay: Problem | undefined): Steps<Start | undefined> {
  const { frontier, effort, report } = task;
  const { problem, goal } = frontier;
  const tighten = (loose: Problem): Problem => {
    const limit = loose.commodities.shortest.map((shortest) => limitOf(shortest, 1));
    return { ...loose, commodities: { ...loose.commodities, limit } };
  };
  const exacts = new Frontier(tighten(problem), { maxExcess: Infinity }, frontier);
  const whole = withPartners(problem, problem.links);
  exacts.offer(whole.length, 0, () => whole);
  const exactTask = withShare(
    { ...task, frontier: exacts },
    goal.maxExcess === 0 ? 1 : EXACT_SHARE,
  );
  yield* solveMinSize(exactTask, twoWay && tighten(twoWay));
  const exact = { ...problem, links: exacts.best?.links ?? whole };
  task.onExact(exact.links);

  const settled = goal.maxSize !== undefined && exact.links.length <= goal.maxSize;
  if (
    !settled &&
    (effort === 0 || problem.commodities.from.length <= MOST_COMMODITIES_FOR_SCHEDULE)
  ) {
    yield* followSchedule(exact, frontier, report);
    noteStage(task, 'dual ascent');
  }
  if (effort === 0) return undefined;
  const start = yield* descend(
    { links: exact.links, price: priceRange(exact).first },
    task,
    'whole curve',
  );
  return settled ? undefined : start;
}

function* startCoarse(task: Task, coarsening: Coarsening): Steps<Start> {
  const coarse = yield* coarsening.approachGoal();
  task.onStage('coarsening', coarse.links.length);
  return yield* descend(coarse, task, 'goal');
}
