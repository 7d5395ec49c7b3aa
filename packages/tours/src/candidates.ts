import { createGraph } from '@tsp/core-geometry';
import { Paths } from './paths';
import type { Problem } from './problem';

/** The edges that a move may add at each node, in compressed rows, shortest first. */
export interface Candidates {
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
  readonly lengths: Float64Array;
}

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
export function toCandidates(problem: Problem, given: ArrayLike<number>): Candidates {
  const { nodeCount, firstHelper, length, plain } = problem;
  const widest = plain.instance.metric === 'EXPLICIT' ? WIDEST_ROW_IN_MATRIX : WIDEST_ROW;
  const pairs = Array.from(given);
  for (const end of firstHelper < nodeCount ? new Paths(problem).ends() : []) {
    for (let node = 0; end >= firstHelper && node < firstHelper; node++) pairs.push(node, end);
  }
  let count = 0;
  const pairLengths = new Float64Array(pairs.length / 2);
  for (let pair = 0; pair < pairLengths.length; pair++) {
    pairLengths[count] = length(pairs[2 * pair], pairs[2 * pair + 1]);
    pairs[2 * count] = pairs[2 * pair];
    pairs[2 * count + 1] = pairs[2 * pair + 1];
    if (pairLengths[count] < plain.closedLength) count++;
  }
  pairs.length = 2 * count;
  const graph = createGraph({ nodeCount, edges: pairs, lengths: pairLengths.subarray(0, count) });
  const offsets = new Int32Array(nodeCount + 1);
  const targets = new Int32Array(graph.targets.length + 1);
  const lengths = new Float64Array(targets.length);
  for (let node = 0; node < nodeCount; node++) {
    const start = offsets[node];
    let end = start;
    for (
      let arc = graph.offsets[node];
      node < firstHelper && arc < graph.offsets[node + 1];
      arc++
    ) {
      let slot = end;
      for (; slot > start && lengths[slot - 1] > graph.lengths[arc]; slot--) {
        targets[slot] = targets[slot - 1];
        lengths[slot] = lengths[slot - 1];
      }
      targets[slot] = graph.targets[arc];
      lengths[slot] = graph.lengths[arc];
      end = Math.min(end + 1, start + widest);
    }
    offsets[node + 1] = end;
  }
  return { offsets, targets, lengths };
}
