import { lengthFunction, type Instance, type RunOptions } from '@tsp/core-geometry';
import { checkInstance, Pace, TIE_TOLERANCE, withDeadline } from '@tsp/internal';
import { deletedNodeBound } from './deleted-node';
import { roundingMargin } from './rounding';
import { checkSavings, savingFunction, spokesOf } from './savings';
import { savingsBound } from './savings-bound';

export interface RowSumBound {
  /** `Infinity` where row sums prove nothing; the guarantee then says why. */
  readonly upperBound: number;
  /** The node of least row and column sum. */
  readonly depot: number;
  /** What `upperBound` adds to R_d + K_d, because rounding makes some savings negative. */
  readonly allowance: number;
  readonly finished: boolean;
  readonly guarantee: { readonly kind: 'upper-bound' | 'none'; readonly sentence: string };
}

/** Three lengths, each rounded to a whole number, can break the triangle inequality by this much. */
const WHOLE_ROUNDING = 1;

/**
 * The upper bound 2·R_min, or the least R_d + K_d if asymmetric. A tour's length is that sum less
 * its savings, of which n − 2 avoid the depot; the least saving is measured, never assumed.
 */
export async function rowSumBound(
  instance: Instance,
  options: RunOptions = {},
): Promise<RowSumBound> {
  checkInstance(instance);
  return withDeadline(options, (running) => {
    if (instance.route?.open) return unproved(0, 'the route is a path');
    if (instance.closedLegs) return unproved(0, 'some legs are closed');
    return leastRowSum(instance, new Pace(running));
  });
}

async function leastRowSum(instance: Instance, pace: Pace): Promise<RowSumBound> {
  const { nodeCount, integral, symmetric } = instance;
  const length = lengthFunction(instance);
  const goesOn = (done: number): Promise<boolean> =>
    pace.proceed({ stage: 'row-sum', done, total: 2 * nodeCount });
  let [depot, spokes] = [0, spokesOf(instance, length, 0)];
  for (let node = 1; node < nodeCount && (await goesOn(node)); node++) {
    const other = spokesOf(instance, length, node);
    if (other.rowSum + other.columnSum >= spokes.rowSum + spokes.columnSum) continue;
    [depot, spokes] = [node, other];
  }

  const saving = savingFunction(length, spokes);
  let breach = 0;
  for (let from = 0; from < nodeCount; from++) {
    if (!(await goesOn(nodeCount + from))) return unproved(depot, 'it was stopped', false);
    for (let to = symmetric ? from + 1 : 0; to < nodeCount; to++) {
      if (to !== from) breach = Math.max(breach, -saving(from, to));
    }
  }
  const rounding = integral ? WHOLE_ROUNDING : (TIE_TOLERANCE * spokes.magnitude) / nodeCount;
  if (instance.metric === 'EXPLICIT' && breach > rounding) {
    return unproved(depot, 'the lengths break the triangle inequality');
  }
  const allowance = Math.max(0, nodeCount - 2) * breach;
  const margin = roundingMargin(instance, spokes.magnitude + allowance);
  const safe = spokes.rowSum + spokes.columnSum + allowance + margin;
  const upperBound = integral ? Math.floor(safe) : safe;
  const sentence = `No tour is longer than ${upperBound}.`;
  return {
    upperBound,
    depot,
    allowance,
    finished: true,
    guarantee: { kind: 'upper-bound', sentence },
  };
}

function unproved(depot: number, cause: string, finished = true): RowSumBound {
  const guarantee = { kind: 'none', sentence: `Row sums prove nothing: ${cause}.` } as const;
  return { upperBound: Infinity, depot, allowance: 0, finished, guarantee };
}

export interface SavingsIntervals {
  /** Holds H(C), the length of every tour. */
  readonly length: readonly [low: number, high: number];
  /** Holds H(S^d), the savings of every tour from the given depot. */
  readonly savings: readonly [low: number, high: number];
  readonly finished: boolean;
  readonly guarantee: { readonly kind: 'interval'; readonly sentence: string };
}

/** The intervals of the paper's lemma 3.2. An end that `rowSumBound` cannot prove is infinite. */
export async function savingsIntervals(
  instance: Instance,
  depot: number,
  options: RunOptions = {},
): Promise<SavingsIntervals> {
  checkSavings(instance, depot);
  const [own, best, deleted, most] = await withDeadline(options, async (running) => {
    const first = await savingsBound(instance, { ...running, depot });
    const goesOn = (): boolean => !running.signal.aborted;
    const second = goesOn()
      ? await savingsBound(instance, { ...running, depot: undefined })
      : first;
    const third =
      goesOn() && instance.symmetric ? await deletedNodeBound(instance, running) : first;
    return [first, second, third, await rowSumBound(instance, running)] as const;
  });
  const low = Math.max(own.lowerBound, best.lowerBound, deleted.lowerBound);
  const high = most.upperBound;
  const { rowSum, columnSum, magnitude } = spokesOf(instance, lengthFunction(instance), depot);
  const margin = roundingMargin(instance, magnitude);
  const slack = instance.integral ? Math.floor(margin) : margin;
  return {
    length: [low, high],
    savings: [rowSum + columnSum - high - slack, rowSum + columnSum - low + slack],
    finished: [own, best, deleted, most].every(({ finished }) => finished),
    guarantee: { kind: 'interval', sentence: `Every tour has a length from ${low} to ${high}.` },
  };
}
