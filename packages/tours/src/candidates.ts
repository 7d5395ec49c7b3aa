import type { Steps } from '@tsp/internal';
import { Paths } from './paths';
import type { Problem } from './problem';

/** The edges that a move may add at each node, in compressed rows, shortest first. */
export interface Candidates {
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
  readonly lengths: Float64Array;
}

const PAIRS_PER_STEP = 2 ** 14;
const WIDEST_ROW = 12;
/** On roads, good tours use many more of a stop's neighbours than they do in the plane. */
const WIDEST_ROW_IN_MATRIX = 40;

/** Each candidate edge between two stops once. An edge that only its higher end lists is left out. */
export function candidatePairs(
  { firstHelper }: Problem,
  { offsets, targets }: Candidates,
): number[] {
  const pairs: number[] = [];
  for (let node = 0; node < firstHelper; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (node < targets[arc] && targets[arc] < firstHelper) pairs.push(node, targets[arc]);
    }
  }
  return pairs;
}

/**
 * Sorts node pairs into rows, and cuts long rows short. Where a path has a free end, every stop
 * lists the helper, so as to become that end. The helper lists none: a move may close there anyway.
 */
export function* toCandidates(problem: Problem, pairs: ArrayLike<number>): Steps<Candidates> {
  const { nodeCount, firstHelper, length, plain } = problem;
  const widest = plain.instance.metric === 'EXPLICIT' ? WIDEST_ROW_IN_MATRIX : WIDEST_ROW;
  const sizes = new Uint8Array(nodeCount);
  const targets = new Int32Array(widest * nodeCount + 1);
  const lengths = new Float64Array(targets.length);
  const list = (node: number, other: number, distance: number): void => {
    if (node >= firstHelper || node === other || distance >= plain.closedLength) return;
    const start = widest * node;
    let slot = start;
    for (; slot < start + sizes[node] && lengths[slot] <= distance; slot++) {
      if (targets[slot] === other) return;
      if (lengths[slot] === distance && targets[slot] > other) break;
    }
    if (slot === start + widest) return;
    if (sizes[node] < widest) sizes[node]++;
    for (let moved = start + sizes[node] - 1; moved > slot; moved--) {
      targets[moved] = targets[moved - 1];
      lengths[moved] = lengths[moved - 1];
    }
    targets[slot] = other;
    lengths[slot] = distance;
  };
  for (let index = 0; index < pairs.length; index += 2) {
    const distance = length(pairs[index], pairs[index + 1]);
    list(pairs[index], pairs[index + 1], distance);
    list(pairs[index + 1], pairs[index], distance);
    if (index % PAIRS_PER_STEP === 0) yield;
  }
  for (const end of firstHelper < nodeCount ? new Paths(problem).ends() : []) {
    if (end < firstHelper) continue;
    for (let node = 0; node < firstHelper; node++) list(node, end, length(node, end));
  }

  const offsets = new Int32Array(nodeCount + 1);
  let filled = 0;
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = widest * node; slot < widest * node + sizes[node]; slot++) {
      targets[filled] = targets[slot];
      lengths[filled++] = lengths[slot];
    }
    offsets[node + 1] = filled;
  }
  // The search reads the first length of a row even where the row is empty.
  lengths[filled] = 0;
  return { offsets, targets: targets.slice(0, filled), lengths: lengths.slice(0, filled + 1) };
}
