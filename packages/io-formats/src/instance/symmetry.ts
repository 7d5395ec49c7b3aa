import { createInstance, TspError, type Instance } from '@tsp/core-geometry';
import { checkInstance } from '@tsp/internal';

export interface Asymmetry {
  readonly from: number;
  readonly to: number;
  /** The length from `from` to `to`, and the length back. */
  readonly there: number;
  readonly back: number;
}

/** The pair of nodes whose two directions differ most, or `undefined` if none differ. */
export function worstAsymmetry(instance: Instance): Asymmetry | undefined {
  checkInstance(instance);
  const { symmetric, matrix, nodeCount } = instance;
  if (symmetric) return undefined;
  let worst: Asymmetry | undefined;
  let widest = 0;
  for (let from = 0; from < nodeCount; from++) {
    for (let to = from + 1; to < nodeCount; to++) {
      const there = matrix[from * nodeCount + to];
      const back = matrix[to * nodeCount + from];
      if (there === back || Math.abs(there - back) <= widest) continue;
      widest = Math.abs(there - back);
      worst = { from, to, there, back };
    }
  }
  return worst;
}

const RULES = { mean: (a: number, b: number) => (a + b) / 2, min: Math.min, max: Math.max };

/**
 * The instance in which both directions between two nodes have their mean, lesser or greater
 * length. A leg closed one way is closed both ways, or a tour could be driven against it.
 */
export function symmetrize(instance: Instance, rule: 'mean' | 'min' | 'max' = 'mean'): Instance {
  checkInstance(instance);
  if (!Object.hasOwn(RULES, rule)) {
    throw new TspError('invalid-input', `the rule must be mean, min or max, not ${rule}`);
  }
  if (instance.symmetric) return instance;
  const { nodeCount, matrix: given } = instance;
  const combine = RULES[rule];
  const matrix = new Float64Array(given.length);
  for (let from = 0; from < nodeCount; from++) {
    for (let to = from + 1; to < nodeCount; to++) {
      const [there, back] = [from * nodeCount + to, to * nodeCount + from];
      const isClosed = given[there] === Infinity || given[back] === Infinity;
      matrix[there] = matrix[back] = isClosed ? Infinity : combine(given[there], given[back]);
    }
  }
  const { route } = instance;
  return { ...createInstance({ ...instance, matrix }), ...(route && { route }) };
}
