import type { Instance } from '@tsp/core-geometry';

/** A computed sum, and the sum of its terms' sizes, which limits its rounding error. */
export interface Sum {
  readonly value: number;
  readonly magnitude: number;
}

/**
 * Adding up k terms errs by under k·ε/2 times their magnitude. No sum here has more than 4n
 * terms, and comparing rounded weights costs a tree no more than that again.
 */
export function roundingMargin({ nodeCount }: Instance, magnitude: number): number {
  return 8 * (nodeCount + 2) * Number.EPSILON * magnitude;
}

/** The most that a sum proves about tours that cannot be shorter than its true value. */
export function provenBelow(instance: Instance, { value, magnitude }: Sum): number {
  const safe = value - roundingMargin(instance, magnitude);
  return (instance.integral ? Math.ceil(safe) : safe) + 0;
}
