import { TspError, type Graph } from '@tsp/core-geometry';
import {
  finishUnlessStopped,
  isTimeUp,
  TIE_TOLERANCE,
  withDeadline,
  wrongArgument,
  type Running,
  type Steps,
} from '@tsp/internal';
import { renumbered } from './commodities';
import { Frontier, type Goal } from './frontier';
import { guaranteeOf } from './guarantee';
import { lowerBound } from './min-length/lower-bound';
import { findCandidates, type Candidates } from './preprocess/candidates';
import { moved, shortestTotal, type Link, type Problem } from './problem';
import { reporter } from './report';
import { arcsPerLink, checkRequest, type Request } from './request';
import { directedArcs, embed, measure, relativeExcess, remeasure, tradeoffCurve } from './result';
import { solve, type Context } from './solve';
import type {
  NetworkEffort,
  NetworkOptions,
  NetworkStage,
  ReducedArc,
  ReducedNetwork,
  TradeoffPoint,
} from './types';

const EFFORTS: Record<NetworkEffort, number> = { paper: 0, fast: 0.1, normal: 1, deep: 10 };

interface Outcome {
  /** In the numbers of the request. */
  readonly links: readonly ReducedArc[];
  /** Whether they are all the candidates, which keep every distance by construction. */
  readonly untouched: boolean;
  readonly curve: readonly TradeoffPoint[];
  /** The smallest network found that keeps every distance, in the numbers of the candidates. */
  readonly exact: readonly Link[];
  readonly stages: readonly NetworkStage[];
}

/** Shrinks a network to few arcs that keep the distances between its terminals within a limit. */
export async function reduceNetwork(
  graph: Graph,
  options: NetworkOptions,
): Promise<ReducedNetwork> {
  const request = checkRequest(graph, options);
  const { effort = 'normal', seed = 1 } = options;
  if (!Object.hasOwn(EFFORTS, effort))
    wrongArgument('effort', `one of ${Object.keys(EFFORTS).join(', ')}`, effort);
  if (!Number.isSafeInteger(seed)) wrongArgument('seed', 'a whole number', seed);
  return withDeadline({ ...options, effort, seed }, async (running) => {
    const candidates = await findCandidates(graph, request, running);
    if (!candidates) throw stoppedError(running, 'stopped before any network was found');
    return conclude(request, candidates, await search(request, candidates, running), running);
  });
}

type Settings = Running<NetworkOptions & Required<Pick<NetworkOptions, 'effort' | 'seed'>>>;

/** An aborted signal has always been answered with `infeasible`. */
function stoppedError({ signal }: Settings, reason: string): TspError {
  return new TspError(isTimeUp(signal) ? 'stopped' : 'infeasible', reason);
}

/** Work that a result cannot do without. It pauses for the event loop, but does not stop. */
const complete = async <Result>(steps: Steps<Result>): Promise<Result> =>
  (await finishUnlessStopped(steps, undefined)) as Result;

function goalOf(request: Request, problem: Problem): Goal {
  const { kind, limit } = request;
  if (kind === 'stretch') return { maxExcess: Infinity };
  if (kind === 'arcs')
    return { maxSize: Math.floor(limit / arcsPerLink(request)), maxExcess: Infinity };
  return { maxExcess: shortestTotal(problem) * Math.max(0, limit - TIE_TOLERANCE * (1 + limit)) };
}

async function search(
  request: Request,
  candidates: Candidates,
  settings: Settings,
  reserve = 0,
): Promise<Outcome> {
  const { problem, nodes, junctions } = candidates;
  const { kind, limit } = request;
  const stages: NetworkStage[] = [];
  let exact = problem.links;
  const context: Context = {
    effort: EFFORTS[settings.effort],
    seed: settings.seed,
    report: reporter(settings.onProgress),
    onStage: (name, size) => stages.push({ name, arcs: arcsPerLink(request) * size }),
    onExact: (links) => (exact = links),
    remeasure: (links) => remeasure(candidates, links),
  };
  context.onStage('junctions', problem.links.length);
  const frontier = new Frontier(problem, goalOf({ ...request, limit: limit - reserve }, problem));
  await finishUnlessStopped(solve(frontier, kind === 'stretch', context), settings.signal);

  const total = shortestTotal(problem);
  const curve = [...(kind === 'stretch' ? [] : frontier.excessBySize)].map(([size, excess]) => ({
    arcs: arcsPerLink(request) * size,
    error: relativeExcess(excess, total),
  }));
  // Before the first step, the candidates are the only network known.
  const best = frontier.best?.links ?? (kind === 'arcs' ? undefined : problem.links);
  if (!best) {
    const smallest = curve.reduce((least, { arcs }) => Math.min(least, arcs + reserve), Infinity);
    const found = smallest < Infinity ? `; the smallest found has ${smallest} arcs` : '';
    const within =
      request.maxStretch === undefined ? '' : ` and a stretch of at most ${request.maxStretch}`;
    const wanted = `network with at most ${limit} arcs${within}${found}`;
    if (settings.signal.aborted)
      throw stoppedError(settings, `stopped before it found a ${wanted}`);
    throw new TspError('infeasible', `found no ${wanted}`);
  }
  const links = await complete(
    embed(
      request,
      junctions,
      best.map((link) => moved(link, (node) => nodes[node])),
    ),
  );
  // The ways back that embedding adds may not fit; then the search leaves room for them.
  const surplus = kind === 'arcs' ? arcsPerLink(request) * links.length - limit : 0;
  if (surplus > 0) return search(request, candidates, settings, reserve + surplus);
  return { links, untouched: best === problem.links, curve, exact, stages };
}

async function conclude(
  request: Request,
  { problem, nodes, junctions }: Candidates,
  { links, untouched, curve, exact, stages }: Outcome,
  { signal, onProgress }: Settings,
): Promise<ReducedNetwork> {
  const restore = (node: number): number => junctions.nodes[nodes[node]];
  const { nodeCount } = request.graph;
  const commodities = renumbered(problem.commodities, restore);
  const network: Problem = { nodeCount, directed: problem.directed, links, commodities };
  const { error, worstStretch } =
    untouched && signal.aborted ? { error: 0, worstStretch: 1 } : await complete(measure(network));
  if (request.kind === 'error' && error > request.limit + TIE_TOLERANCE) {
    throw new Error(`an error of ${error} broke its limit of ${request.limit}; this is a bug`);
  }
  const found = { ...network, links: [...links, ...exact.map((link) => moved(link, restore))] };
  const bound =
    request.kind === 'stretch' ? undefined : lowerBound(request, found, reporter(onProgress));
  if (bound) await finishUnlessStopped(bound.climb, signal);

  const arcs = directedArcs(request, links);
  const kept = new Set([...request.terminals, ...arcs.flatMap(({ from, to }) => [from, to])]);
  return {
    nodes: [...kept].sort((a, b) => a - b),
    arcs,
    error,
    worstStretch,
    tradeoff: tradeoffCurve({ arcs: arcs.length, error }, curve),
    ...(bound && { lowerBound: bound.current() }),
    stages,
    finished: !signal.aborted,
    stopped: signal.aborted,
    guarantee: guaranteeOf(request, error),
  };
}
