import type { Tour } from '@tsp/core-geometry';

/** A tour, with proof of how good it is. */
export interface Solution {
  readonly tour: Tour;
  readonly length: number;
  /** No tour is shorter. */
  readonly lowerBound: number;
  /** `(length - lowerBound) / |lowerBound|`, so 0.01 is 1%. `Infinity` over a bound of 0. */
  readonly gap: number;
  /** True only with a proof. */
  readonly optimal: boolean;
  /** False if the signal or the time limit ended the work before it had a proof. */
  readonly finished: boolean;
  readonly guarantee: {
    readonly kind: 'optimal' | 'within-gap';
    /** What proved the lower bound. */
    readonly method: string;
    readonly sentence: string;
  };
}

interface Evidence extends Pick<Solution, 'tour' | 'length' | 'lowerBound'> {
  readonly method: string;
  readonly finished?: boolean;
  /** Whether the tour is a path. */
  readonly open?: boolean;
}

/** Works out what a tour and a lower bound prove together. */
export function toSolution(evidence: Evidence): Solution {
  const { tour, length, lowerBound, method, finished = true } = evidence;
  const what = evidence.open ? 'path' : 'tour';
  if (lowerBound >= length) {
    const sentence = `The ${what} is optimal: no ${what} is shorter.`;
    const guarantee = { kind: 'optimal', method, sentence } as const;
    return { tour, length, lowerBound: length, gap: 0, optimal: true, finished: true, guarantee };
  }
  const gap = (length - lowerBound) / Math.abs(lowerBound);
  // Rounded up, so that the sentence never claims more than the figures do.
  const excess =
    lowerBound > 0
      ? `${(Math.ceil(gap * 1e5) / 1e3).toFixed(3)}%`
      : String(Math.ceil((length - lowerBound) * 1e3) / 1e3);
  const sentence = `The ${what} is at most ${excess} longer than an optimal one.`;
  const guarantee = { kind: 'within-gap', method, sentence } as const;
  return { tour, length, lowerBound, gap, optimal: false, finished, guarantee };
}
