import { heldKarpBound } from '@tsp/bounds';
import {
  missingEdges,
  TspError,
  type Graph,
  type Instance,
  type RunOptions,
  type Tour,
} from '@tsp/core-geometry';
import type { Effort } from '@tsp/edge-elimination';
import type { SearchOptions, SearchResult, TourHint, WasmSource } from '@tsp/exact';
import {
  checkGraph,
  checkInstance,
  checkOptions,
  invalid,
  MOST_LP_EDGES,
  openLegCount,
  withDeadline,
  wordsFor,
  type Running,
} from '@tsp/internal';
import { findTour, type FoundTour } from '@tsp/tours';
import { blameClosedLegs, failsWith } from './errors';
import { followHint } from './guided-tours';
import { reduce } from './reduce';
import { toSolution, type Solution } from './solution';
import { solve } from './solve';

export interface SolveExactOptions extends RunOptions {
  /** For the tour heuristic. Default: 1. */
  readonly seed?: number;
  /** Search these edges alone. The bound and the proof then cover this graph only. */
  readonly edges?: Graph;
  /** The reduction before the search, unless `edges` is given. Default: `fast`; `none` if asymmetric. */
  readonly effort?: Effort | 'none';
  /** Where HiGHS's `highs.wasm` is, if it cannot find it itself. */
  readonly wasm?: WasmSource;
}

export interface ExactSolution extends Solution {
  readonly guarantee: Solution['guarantee'] & {
    /** Whether `lowerBound`, `gap` and `optimal` speak only of tours on the caller's `edges`. */
    readonly onGivenEdges: boolean;
  };
}

type Settings = Running<SolveExactOptions>;
type Searched = Pick<SearchOptions, 'edges' | 'knownFixedEdges'>;

const EFFORTS = ['none', 'fast', 'normal', 'deep'];
/** Enough for a fair gap if the run stops before the LP has a bound. */
const ASCENT_STEPS = 100;
/** Under a short limit the tour gains most from the time, and the bound gets the rest. */
const TOUR_SHARE_OF_TIME = 0.75;

/**
 * Finds a tour or path, reduces the graph, and proves the optimum on what is left by
 * branch-and-cut. When stopped, or if the LP cannot hold the graph, gives the best so far and a
 * valid gap.
 */
export async function solveExact(
  instance: Instance,
  options: SolveExactOptions = {},
): Promise<ExactSolution> {
  checkInstance(instance);
  checkOptions(options);
  const { edges, effort = instance.symmetric ? 'fast' : 'none' } = options;
  if (!EFFORTS.includes(effort)) invalid(`the effort is ${effort}; use ${EFFORTS.join(', ')}`);
  if (edges !== undefined) checkGraph(edges, 'edges', instance);
  else if ('startEdges' in options) invalid('startEdges is not an option of solveExact; use edges');

  const isThinnedFirst = !edges && instance.symmetric && effort !== 'none';
  const size = edges?.edgeCount ?? openLegCount(instance);
  if (size > MOST_LP_EDGES && !isThinnedFirst) {
    const solution = await solve(instance, options);
    return onAllEdges(solution, solution.optimal ? '' : tooLarge(instance));
  }
  return withDeadline({ ...options, effort }, (running, left) => prove(instance, running, left));
}

async function prove(
  instance: Instance,
  settings: Settings,
  secondsLeft: () => number,
): Promise<ExactSolution> {
  const { signal, edges } = settings;
  const words = wordsFor(instance);
  const { first, quickBound } = await tourAndBound(instance, settings, secondsLeft);
  const open = instance.route?.open;
  const fallback = (remark = ''): ExactSolution => {
    const finished = !signal.aborted;
    if (!first) throw noTourYet(instance, finished);
    const found = toSolution({
      ...first,
      lowerBound: quickBound,
      method: 'held-karp',
      open,
      finished,
    });
    const stray = ` It leaves the given ${words.edge}s: no ${words.tour} on them was found in time.`;
    return onAllEdges(found, (first.outsideEdges > 0 ? stray : '') + remark);
  };
  if (signal.aborted || (first && !edges && first.length <= quickBound)) return fallback();

  const searched = edges ? { edges } : await reducedGraph(instance, settings);
  if (signal.aborted) return fallback();
  if (!searched) return fallback(tooLarge(instance));
  const start = first?.outsideEdges === 0 ? first.tour : undefined;
  const result = await search(instance, { ...searched, tour: start }, settings);
  const { tour, length, optimal, finished } = result;
  const remark = result.outOfMemory ? ' The proof ended early: the LP ran out of memory.' : '';
  if (!tour) return fallback(remark);

  const method = result.lowerBound >= quickBound || optimal ? 'branch-and-cut' : 'held-karp';
  const lowerBound = Math.max(result.lowerBound, quickBound);
  const solution = toSolution({ tour, length, lowerBound, method, open, finished });
  const proved = { ...solution, optimal: optimal || solution.optimal };
  return withScope(instance, proved, { onGivenEdges: edges !== undefined, remark });
}

/** Where closed legs defeat the heuristic there is no tour yet, and the LP must find one. */
async function tourAndBound(
  instance: Instance,
  { signal, onProgress, executor, seed, edges }: Settings,
  secondsLeft: () => number,
): Promise<{ first: FoundTour | undefined; quickBound: number }> {
  const improve = (stop: AbortSignal, start?: Tour): Promise<FoundTour | undefined> =>
    findTour(instance, { signal: stop, onProgress, executor, seed, edges, start }).catch(
      failsWith('not-found', 'stopped'),
    );
  const share: RunOptions = { signal, timeLimit: TOUR_SHARE_OF_TIME * secondsLeft() };
  let first = await withDeadline(share, (running) => improve(running.signal));
  const { lowerBound } = await heldKarpBound(instance, {
    signal,
    onProgress,
    iterations: ASCENT_STEPS,
    timeLimit: secondsLeft(),
    target: edges ? undefined : first?.length,
  });
  if (first && !first.finished && !signal.aborted) {
    first = (await improve(signal, first.tour)) ?? first;
  }
  return { first, quickBound: lowerBound };
}

/**
 * A reduction keeps every optimal tour, so a proof on its graph covers all tours. Gives nothing if
 * it was stopped, or left more edges than the LP takes.
 */
async function reducedGraph(
  instance: Instance,
  { effort, signal, onProgress, executor, wasm }: Settings,
): Promise<Searched | undefined> {
  if (effort === 'none') return {};
  const oneTour = { ...instance, vehicleRouting: undefined };
  const options = { effort, interrupt: signal, onProgress, executor, wasm };
  const reduced = await reduce(oneTour, options).catch(failsWith('stopped', 'unsupported'));
  if (!reduced || reduced.graph.edgeCount > MOST_LP_EDGES) return undefined;
  return { edges: reduced.graph, knownFixedEdges: reduced.fixedEdges };
}

async function search(
  instance: Instance,
  searched: Searched & { readonly tour: Tour | undefined },
  { signal, onProgress, executor, seed, edges, wasm }: Settings,
): Promise<SearchResult> {
  const { branchAndCut } = await import('@tsp/exact');
  const hinted = { signal, seed, executor };
  const improveTour = async (hint: TourHint): Promise<Tour | undefined> => {
    const tour = await followHint(instance, hint, hinted).catch(failsWith('not-found', 'stopped'));
    const strays = tour && edges && missingEdges(edges, tour, instance.route).length > 0;
    return strays ? undefined : tour;
  };
  const result = branchAndCut(instance, { ...searched, improveTour, signal, onProgress, wasm });
  return edges ? result : result.catch(blameClosedLegs(instance));
}

function noTourYet(instance: Instance, finished: boolean): TspError {
  const { tour } = wordsFor(instance);
  return finished
    ? new TspError(
        'not-found',
        `found no ${tour} that avoids the closed legs, though one may exist`,
      )
    : new TspError('stopped', `stopped before a ${tour} that avoids the closed legs was found`);
}

function tooLarge(instance: Instance): string {
  const most = MOST_LP_EDGES.toLocaleString('en-US');
  return ` No proof was tried: the LP takes at most ${most} ${wordsFor(instance).edge}s.`;
}

/** A solution whose bound came from the complete graph. */
function onAllEdges(solution: Solution, remark: string): ExactSolution {
  const sentence = solution.guarantee.sentence + remark;
  return { ...solution, guarantee: { ...solution.guarantee, sentence, onGivenEdges: false } };
}

function withScope(
  instance: Instance,
  solution: Solution,
  { onGivenEdges, remark }: { onGivenEdges: boolean; remark: string },
): ExactSolution {
  const { optimal, guarantee, lowerBound, length } = solution;
  const { tour, edge } = wordsFor(instance);
  const rivals = instance.fixedEdges.length > 0 ? `${tour} with the fixed ${edge}s` : tour;
  const margin = lowerBound < length ? ' by more than one part in ten billion' : '';
  const claim = optimal
    ? `The ${tour} is optimal: no ${rivals} is shorter${margin}`
    : guarantee.sentence.slice(0, -1);
  const scoped = onGivenEdges
    ? `On the given ${edge}s, t${claim.slice(1)}; the proof covers that graph only.`
    : `${claim}.`;
  const sentence = optimal ? scoped : scoped + remark;
  const kind = optimal ? 'optimal' : 'within-gap';
  return { ...solution, guarantee: { kind, method: guarantee.method, onGivenEdges, sentence } };
}
