import type { Problem } from './problem';
import type { Rule } from './sparse/kernel';
import type { Effort } from './types';

/** A few rules, one round each, run again and again while they pay. */
export interface Step {
  readonly stage: string;
  readonly effort: Effort;
  readonly rules: readonly Rule[];
  /** Run again if the last pass removed at least this share of the edges. */
  readonly repeatAbove: number;
  /** Edges or pairs in a chunk, at most. */
  readonly chunkSize: number;
}

export const FIRST_STAGE = 'main theorem';

export const EFFORTS: readonly Effort[] = ['fast', 'normal', 'deep'];

const NEVER = 1;
const direct = { kind: 'direct', closePoints: 'strong', centring: 0.1 } as const;
const shortSearch = { kind: 'edge-search', cuts: 2, exactSize: 0, centring: 0.1 } as const;
const fullSearch = { kind: 'edge-search', cuts: 4, exactSize: 9, centring: 0.1 } as const;

/**
 * What follows the first pass: cheap rules on the likeliest edges first, since each edge gone makes
 * every later proof cheaper. A higher effort only goes further down this list.
 */
export const SCHEDULE: readonly Step[] = [
  {
    // Skipped after the geometric pass, which has done this work.
    stage: FIRST_STAGE,
    effort: 'fast',
    rules: [{ ...direct, closePoints: 'none', witnesses: 6, work: 2000, leastRank: 14 }],
    repeatAbove: 0.5,
    chunkSize: 8000,
  },
  {
    stage: 'close points',
    effort: 'normal',
    rules: [{ ...direct, witnesses: 24, work: 4000, centring: 0.05, leastRank: 50 }],
    repeatAbove: 0.15,
    chunkSize: 4000,
  },
  {
    stage: 'close points',
    effort: 'normal',
    rules: [{ ...shortSearch, depth: 5, witnesses: 4, work: 10_000, leastRank: 6 }],
    repeatAbove: NEVER,
    chunkSize: 4000,
  },
  {
    stage: 'close points',
    effort: 'normal',
    rules: [
      { ...direct, witnesses: 32, work: 10_000, centring: 0.02, leastRank: 16 },
      { ...shortSearch, depth: 6, witnesses: 12, work: 50_000, leastRank: 4 },
    ],
    repeatAbove: 0.15,
    chunkSize: 1500,
  },
  {
    stage: 'crowded nodes',
    effort: 'normal',
    rules: [
      {
        ...shortSearch,
        depth: 10,
        witnesses: 16,
        work: 300_000,
        cuts: 3,
        centring: 0.02,
        leastRank: 14,
      },
    ],
    repeatAbove: 0.03,
    chunkSize: 300,
  },
  {
    stage: 'backtrack search',
    effort: 'deep',
    rules: [
      {
        ...fullSearch,
        depth: 10,
        witnesses: 16,
        work: 300_000,
        cuts: 3,
        exactSize: 0,
        leastRank: 3,
      },
    ],
    repeatAbove: 0.08,
    chunkSize: 300,
  },
  {
    stage: 'backtrack search',
    effort: 'deep',
    rules: [
      {
        ...fullSearch,
        kind: 'pair-search',
        depth: 7,
        witnesses: 8,
        work: 60_000,
        cuts: 3,
        exactSize: 0,
      },
      { ...fullSearch, depth: 14, witnesses: 20, work: 1_000_000, centring: 0.2, leastRank: 2 },
    ],
    repeatAbove: 0.05,
    chunkSize: 200,
  },
  {
    stage: 'backtrack search',
    effort: 'deep',
    rules: [
      { ...fullSearch, kind: 'pair-search', depth: 11, witnesses: 10, work: 300_000, exactSize: 0 },
      {
        ...fullSearch,
        depth: 18,
        witnesses: 16,
        work: 2_000_000,
        cuts: 5,
        centring: 0.02,
        leastRank: 1,
      },
    ],
    repeatAbove: 0.05,
    chunkSize: 100,
  },
];

const arcSearch = { kind: 'arc-search' } as const;

/** The same for asymmetric lengths, which have no first pass. */
export const DIRECTED_SCHEDULE: readonly Step[] = [
  {
    stage: 'exchanges',
    effort: 'fast',
    rules: [{ ...arcSearch, depth: 8, witnesses: 8, work: 10_000 }],
    repeatAbove: 0.1,
    chunkSize: 2000,
  },
  {
    stage: 'short search',
    effort: 'normal',
    rules: [{ ...arcSearch, depth: 14, witnesses: 16, work: 150_000 }],
    repeatAbove: 0.05,
    chunkSize: 200,
  },
  {
    stage: 'backtrack search',
    effort: 'deep',
    rules: [{ ...arcSearch, depth: 22, witnesses: 24, work: 1_500_000 }],
    repeatAbove: 0.03,
    chunkSize: 30,
  },
];

export function scheduleFor({ instance }: Problem): readonly Step[] {
  return instance.symmetric ? SCHEDULE : DIRECTED_SCHEDULE;
}
