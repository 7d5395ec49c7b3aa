import type { Instance, RunOptions } from '@tsp/core-geometry';
import {
  orInline,
  asRoundTrip,
  checkOptions,
  finishUnlessStopped,
  isTimeUp,
  withDeadline,
  wrongArgument,
  type Running,
} from '@tsp/internal';
import {
  GRACE_SECONDS,
  lowerBoundOf,
  plainBound,
  tinyTourLength,
  type LowerBound,
} from '../lower-bound';
import { checkFor } from '../requirements';
import { Ascent, type Position, type Terrain } from './ascent';
import { ascentKernel, isOver, pack, unpack, type Parcel } from './kernel';

export interface HeldKarpOptions extends RunOptions {
  /** The work budget. Default: 100 to 1,000, by the size and the kind of the instance. */
  readonly iterations?: number;
  /** Seconds. Shortens the whole ascent to fit, which gives a far better bound than cutting it off. */
  readonly timeLimit?: number;
  /** Stop as soon as the bound is this high. */
  readonly target?: number;
}

export interface HeldKarpBound extends LowerBound {
  /**
   * With `penalties[u] + penalties[v]` added to each edge, the lightest 1-tree at node 0, less
   * twice their sum, is the bound. If asymmetric: `2v` for entering `v`, `2v + 1` for leaving it.
   * A path has one more node, at no length from all, and the 1-tree is at that one.
   */
  readonly penalties: Float64Array;
  /** The steps that were made. */
  readonly iterations: number;
}

/** About how many steps take as long as the first exact tree, set-up included, and as the last. */
const STEPS_PER_FIRST_TREE = 20;
const STEPS_PER_LAST_TREE = 5;
/** A round may have to wait for other work, so the ascent plans to leave this share of its time. */
const SPARE_SHARE = 0.1;
const STAGE_SECONDS = 0.15;

/**
 * The Held-Karp bound, by subgradient ascent on a sparse graph. Only 1-trees of the complete graph
 * count toward the result, so it is valid however early it is stopped. With an `executor`, the
 * steps run there as rounds of one chunk, which leaves its other threads to other work.
 */
export async function heldKarpBound(
  instance: Instance,
  options: HeldKarpOptions = {},
): Promise<HeldKarpBound> {
  checkFor('the Held-Karp bound', instance);
  checkOptions(options);
  const { iterations = usualIterations(instance), target = Infinity } = options;
  if (!Number.isInteger(iterations) || iterations < 0) {
    wrongArgument('iterations', 'a whole number, 0 or more', iterations);
  }
  if (typeof target !== 'number' || Number.isNaN(target))
    wrongArgument('target', 'a number', target);

  const roundTrip = asRoundTrip(instance).instance;
  const withoutAscent = (lowerBound: number, finished: boolean): HeldKarpBound => ({
    ...lowerBoundOf(instance, lowerBound, finished),
    penalties: new Float64Array(roundTrip.nodeCount * (instance.symmetric ? 1 : 2)),
    iterations: 0,
  });
  if (roundTrip.nodeCount < 3) return withoutAscent(tinyTourLength(roundTrip), true);

  return withDeadline({ ...options, iterations, target }, async (running, secondsLeft) => {
    const position = await climb(roundTrip, running, secondsLeft);
    if (!position) return withoutAscent(plainBound(instance), false);
    const bound = lowerBoundOf(instance, position.lowerBound, isOver(position, iterations, target));
    return { ...bound, penalties: position.best, iterations: position.done };
  });
}

function usualIterations({ nodeCount, symmetric }: Instance): number {
  // Doubled trees cost more and settle sooner. On the smallest, more steps cost next to nothing.
  const enough = symmetric ? Infinity : Math.max(25_000 / nodeCount, 20 * Math.sqrt(nodeCount));
  return Math.round(Math.max(100, Math.min(1000, enough, 3e6 / nodeCount)));
}

/** The last position reached, or `undefined` if stopped before the first 1-tree. */
async function climb(
  instance: Instance,
  options: Running<RunOptions & { iterations: number; target: number }>,
  secondsLeft: () => number,
): Promise<Position | undefined> {
  const { signal, onProgress, executor, iterations, target } = options;
  const atStart = secondsLeft();
  let ascent = await finishUnlessStopped(Ascent.begin(instance), signal, GRACE_SECONDS);
  if (!ascent) return undefined;
  const { terrain } = ascent;
  let { position } = ascent;
  if (!position.isTight) await finishUnlessStopped(ascent.prepare(), signal);

  const afterSetUp = secondsLeft();
  const affordable = (): number => {
    if (atStart === Infinity) return iterations;
    const spent = afterSetUp - secondsLeft() + (atStart - afterSetUp) / STEPS_PER_FIRST_TREE;
    const usable = secondsLeft() - (executor ? SPARE_SHARE * atStart : 0);
    const left = Math.floor((usable * (position.done + 1)) / spent) - STEPS_PER_LAST_TREE;
    // A begun ascent needs one more step, for its last proof.
    return Math.min(iterations, position.done + Math.max(left || 0, position.done > 0 ? 1 : 0));
  };

  let parcel = executor && pack(ascent);
  for (let total = affordable(); !isOver(position, total, target) && !signal.aborted;) {
    onProgress?.({ stage: 'held-karp', done: position.done, total });
    if (executor && parcel) {
      const seconds = Math.min(STAGE_SECONDS, secondsLeft() / 5);
      const results: (Parcel | false)[] = [];
      const round = { signal, onResult: (result: Parcel | false) => results.push(result) };
      await orInline(executor).run(
        ascentKernel,
        terrain,
        [{ ...parcel, total, target, seconds }],
        round,
      );
      if (signal.aborted) return lastPosition(terrain, results[0] || parcel, signal);
      if (!results[0]) ascent = unpack(terrain, parcel);
      parcel = results[0] || undefined;
    } else await finishUnlessStopped(ascent.step(total), signal, GRACE_SECONDS);
    position = (parcel ?? ascent).position;
    if (position.done < total) total = affordable();
  }
  return position;
}

/** The steps since the last proof count for nothing unless proved, which is worth a moment more. */
async function lastPosition(
  terrain: Terrain,
  parcel: Parcel,
  signal: AbortSignal,
): Promise<Position> {
  const { done, lastProof } = parcel.position;
  if (!isTimeUp(signal) || done <= lastProof + 1) return parcel.position;
  const ascent = unpack(terrain, parcel);
  await finishUnlessStopped(ascent.prove(done), signal, GRACE_SECONDS);
  return ascent.position;
}
