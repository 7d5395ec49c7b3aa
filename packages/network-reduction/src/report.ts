import type { Progress } from '@tsp/core-geometry';

/** Hears how far a stage has come. */
export type Report = (stage: string, done: number, total: number) => void;

const MILLISECONDS_BETWEEN_REPORTS = 50;

export function reporter(onProgress: ((progress: Progress) => void) | undefined): Report {
  let last = -Infinity;
  return (stage, done, total) => {
    if (!onProgress || performance.now() - last < MILLISECONDS_BETWEEN_REPORTS) return;
    last = performance.now();
    onProgress({ stage, done, total });
  };
}
