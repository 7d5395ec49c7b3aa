// Step 3: a backtrack search over path systems. It assumes that an optimal tour uses some edges,
// picks a node, and splits into every way that the tour can pass it.
//
// Sound because the cases leave out only what an improving move refutes, and the assumption falls
// only if every case does. Running out of depth or work proves nothing.
//
// This folder is AssemblyScript. One instance of the module is one search on one graph; its host
// is `src/sparse/search.ts`.
import { dropListsFrom, gapSets, items, setUpLists, top, WHOLE_ROW } from './arc-lists';
import { LARGEST_DEGREE } from './detached-nodes';
import { nodeCount, setUpGraph } from './graph';
import { findsShorter, setUpHeldKarp } from './held-karp';
import {
  bestArcs,
  bestDirection,
  bestOppositeArcs,
  bestSlot,
  bestWitness,
  hops,
  MOST_WITNESSES,
  restartLookahead,
  setCandidates,
  survey,
} from './lookahead';
import {
  BACKWARD,
  edgeCount,
  extend,
  FORWARD,
  next,
  pop,
  push,
  restart,
  retract,
  setUpSystem,
  size,
  SLOTS,
  work,
} from './path-system';
import { setUpShortMoves } from './short-moves';

export { fixed, lengths, mates, offsets, pinned, targets, twins } from './graph';
export { witnesses } from './lookahead';

/** More than the lists that one level makes: one for each path end, three for each side of a witness. */
const LISTS_PER_LEVEL = SLOTS + 6 * MOST_WITNESSES;
/** With fewer edges, the lookahead has already tried every move. */
const LEAST_EDGES_FOR_HELD_KARP = 4;
const ANY_GAP = -1;

// See the host's `SearchSettings`.
let depth = 0;
let mostWork = 0;
let cuts = 0;
let exactSize = 0;
/** Once the lists reach this far, another level might not fit. */
let fullAt = 0;
/** A level adds up to two nodes, and at least one node must be left to fill a gap. */
let largestSize = 0;

/** Call once, first. Memory grows only here. */
export function setUp(
  nodes: i32,
  arcs: i32,
  tolerance: f64,
  mostEdges: i32,
  budget: i32,
  mostCuts: i32,
  mostExact: i32,
): void {
  depth = mostEdges;
  mostWork = budget;
  cuts = mostCuts;
  exactSize = mostExact;
  setUpGraph(nodes, arcs, tolerance);
  const roomPerLevel = LISTS_PER_LEVEL * min(LARGEST_DEGREE + 1, nodeCount);
  fullAt = 2 * roomPerLevel;
  largestSize = min(SLOTS - 1, nodeCount) - 2;
  setUpLists(3 * roomPerLevel);
  setUpSystem();
  setUpShortMoves();
  setUpHeldKarp(exactSize);
}

/** Whether no optimal tour uses this arc of p or, if `mate` is another and not -1, both. */
export function refutes(p: i32, arc: i32, mate: i32, witnessCount: i32): bool {
  restart(p);
  extend(0, FORWARD, arc);
  if (mate >= 0) extend(0, BACKWARD, mate);
  restartLookahead(witnessCount);
  dropListsFrom(0);
  return refutesSystem(0);
}

function refutesSystem(newest: i32): bool {
  if (work > mostWork || size > largestSize || top > fullAt) return false;
  if (survey(newest, edgeCount < depth, cuts)) return true;
  if (size <= exactSize && edgeCount >= LEAST_EDGES_FOR_HELD_KARP && findsShorter()) return true;
  if (bestSlot >= 0) return refutesEachArc(bestSlot, bestDirection, bestArcs, ANY_GAP);
  return bestWitness >= 0 && refutesEachGap(bestWitness, bestDirection, bestArcs, bestOppositeArcs);
}

function refutesEachGap(witness: i32, direction: i32, arcs: i32, oppositeArcs: i32): bool {
  let gaps = 0;
  for (let at = arcs + 1; at <= arcs + items[arcs]; at++) gaps |= gapSets[at];
  for (; gaps != 0; gaps &= gaps - 1) {
    const slot = push(witness, ctz(gaps), FORWARD);
    hops[slot] = 0;
    setCandidates(edgeCount + 1, slot, direction ^ BACKWARD, oppositeArcs);
    const isRefuted = refutesEachArc(slot, direction, arcs, gaps & -gaps);
    pop();
    if (!isRefuted) return false;
  }
  return true;
}

/** Short arcs come first: they are the hardest to refute, so a doomed search ends soon. */
function refutesEachArc(slot: i32, direction: i32, arcs: i32, gap: i32): bool {
  const listsEnd = top;
  for (let at = arcs + 1; at <= arcs + items[arcs]; at++) {
    if (gap != ANY_GAP && (gapSets[at] & gap) == 0) continue;
    const broughtNode = extend(slot, direction, items[at]);
    if (broughtNode) {
      hops[size - 1] = hops[slot] + 1;
      setCandidates(edgeCount, size - 1, direction, WHOLE_ROW);
    }
    const isRefuted = refutesSystem(direction == FORWARD ? slot : next[BACKWARD + slot]);
    retract(slot, direction, broughtNode);
    dropListsFrom(listsEnd);
    if (!isRefuted) return false;
  }
  return true;
}
