import { heldKarpBound } from '@tsp/bounds';
import type { Graph, Instance, Progress, RunOptions } from '@tsp/core-geometry';
import { checkInstance, invalid, withDeadline } from '@tsp/internal';
import { findTour } from '@tsp/tours';
import { toSolution, type Solution } from './solution';

export type { Solution } from './solution';

export interface SolveOptions extends RunOptions {
  /** Without a time limit, the same seed gives the same tour on any executor. Default: 1. */
  readonly seed?: number;
  /** Search on this graph, and keep to it if a way is found. The bound covers all tours. */
  readonly edges?: Graph;
  /** Seconds to spend. The search then goes on past its usual budget, for as long as it gains. */
  readonly timeLimit?: number;
}

const BOUND_SHARE_OF_TIME = 0.5;
/** With fewer nodes, the bound is done before a thread has started. */
const LEAST_FOR_THREAD = 400;

/**
 * A short tour or path, and the Held-Karp bound, worked out side by side. When stopped, gives the
 * best so far.
 */
export async function solve(instance: Instance, options: SolveOptions = {}): Promise<Solution> {
  checkInstance(instance);
  return withDeadline(
    options,
    async ({ signal, seed, edges, executor, onProgress }, secondsLeft) => {
      if ('startEdges' in options) invalid('startEdges is not an option of solve; use edges');
      if ('start' in options)
        invalid('start is not an option; put it on the instance with withRoute');
      const isTimed = secondsLeft() < Infinity;
      const needless = new AbortController();
      const running = { executor, signal: AbortSignal.any([signal, needless.signal]) };
      const known = { lowerBound: -Infinity, length: Infinity, searching: true };
      const learn = (news: Partial<typeof known>): void => {
        Object.assign(known, news);
        // Where it falls depends on the clock, so only a run with a time limit takes this short cut.
        if (isTimed && known.length <= known.lowerBound) needless.abort();
      };

      const search = findTour(instance, {
        ...running,
        seed,
        edges,
        timeLimit: secondsLeft(),
        onProgress(progress: Progress) {
          // On given edges, the length shown may be that of a tour which leaves them.
          if (!edges) learn({ length: progress.length ?? Infinity });
          onProgress?.(progress);
        },
      }).finally(() => learn({ searching: false }));
      const ascent = heldKarpBound(instance, {
        ...running,
        executor: instance.nodeCount < LEAST_FOR_THREAD ? undefined : executor,
        timeLimit: BOUND_SHARE_OF_TIME * secondsLeft(),
        iterations: isTimed ? undefined : quickAscent(instance),
        onProgress: (progress) => known.searching || onProgress?.(progress),
      }).then((bound) => (learn({ lowerBound: bound.lowerBound }), bound));

      const [{ tour, length, finished }, { lowerBound, finished: boundFinished }] =
        await Promise.all([search, ascent]).catch(async (error: unknown) => {
          needless.abort();
          await Promise.allSettled([search, ascent]);
          throw error;
        });
      const found = { tour, length, open: instance.route?.open };
      return instance.symmetric && instance.nodeCount <= (found.open ? 2 : 3)
        ? toSolution({ ...found, lowerBound: length, method: 'only-tour' })
        : toSolution({
            ...found,
            lowerBound,
            method: 'held-karp',
            finished: finished && boundFinished,
          });
    },
  );
}

/** On symmetric lengths the last steps of a full ascent hardly move the gap, and take long. */
function quickAscent({ symmetric, nodeCount }: Instance): number | undefined {
  return symmetric ? Math.round(Math.max(100, Math.min(1000, 1.2e6 / nodeCount))) : undefined;
}
