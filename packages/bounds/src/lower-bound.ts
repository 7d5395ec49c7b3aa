import { lengthFunction, type Instance } from '@tsp/core-geometry';
import { provenBelow } from './rounding';

export interface LowerBound {
  /** Rounded up if all lengths are whole; otherwise lowered by the most that rounding can err. */
  readonly lowerBound: number;
  /** False if a signal or a time limit cut the work short: the bound is valid, but may be weaker. */
  readonly finished: boolean;
  readonly guarantee: { readonly kind: 'lower-bound'; readonly sentence: string };
}

/** How long a stopped call still works on the bound in hand, before it settles for less. */
export const GRACE_SECONDS = 0.6;

export function lowerBoundOf(instance: Instance, lowerBound: number, finished = true): LowerBound {
  const sentence = `No ${instance.route?.open ? 'path' : 'tour'} is shorter than ${lowerBound}.`;
  return { lowerBound, finished, guarantee: { kind: 'lower-bound', sentence } };
}

/** What is known with next to no work: every node but a path's last is left by some leg. */
export function plainBound(instance: Instance): number {
  const { matrix, nodeCount, metric, route } = instance;
  if (metric !== 'EXPLICIT' || nodeCount < 2) return 0;
  let [value, magnitude] = [0, 0];
  for (let from = 0; from < nodeCount; from++) {
    let least = route?.open ? 0 : Infinity;
    for (let to = 0; to < nodeCount; to++) {
      if (matrix[from * nodeCount + to] < least && to !== from)
        least = matrix[from * nodeCount + to];
    }
    value += least;
    magnitude += Math.abs(least);
  }
  return provenBelow(instance, { value, magnitude });
}

/** The length of the one round trip of up to two nodes, which holds no 1-tree. */
export function tinyTourLength(instance: Instance): number {
  const length = lengthFunction(instance);
  return instance.nodeCount < 2 ? 0 : length(0, 1) + length(1, 0);
}
