// Looks one step ahead at every path end and witness. An arc once refuted stays refuted deeper
// down, so each level starts from the lists that the level above left in its frame.
//
//               slots: arcs at path ends      witnesses: arcs that pass them
//               forward      backward         exits        entries
//   frame 0   [ whole row  | whole row      | whole row  | whole row ]
//                   ↓ less what the first edge refutes         ↓
//   frame 1   [ 9 arcs     | 7 arcs         | 5 arcs     | 4 arcs    ]
//                   ↓ less what the second edge refutes        ↓
//   frame 2   [ 6 arcs     | 2 arcs: best   | 3 arcs     | 4 arcs    ]
//
// A frame's number is the system's count of edges. Its cells name lists of arcs.
import { items, WHOLE_ROW } from './arc-lists';
import { Doubles, Ints } from './arrays';
import { compatibleArcs, countWays, entries, exits, LARGEST_DEGREE } from './detached-nodes';
import { degree, needRow } from './graph';
import { waysOn } from './path-ends';
import {
  arcs,
  BACKWARD,
  edgeCount,
  FORWARD,
  next,
  nodes,
  size,
  slotOf,
  SLOTS,
} from './path-system';
import { forgetMoves } from './short-moves';

export const MOST_WITNESSES = SLOTS;

/** A frame holds a list for each direction at each slot, then the same for each witness. */
const FRAME = 4 * SLOTS;
const WITNESS_LISTS = 2 * SLOTS;

// A branching's cost is its number of cases, weighted. The weights were tuned across TSPLIB.
const HIGHEST_COST: f64 = 40;
/** A branching this cheap is taken without looking for a cheaper one. */
const CHEAP_ENOUGH: f64 = 1;
/** Growing a path ever further from where it began seldom leads to a refutation. */
const WEIGHT_PER_HOP = 0.7;
const BARE_EDGE_WEIGHT: f64 = 3;
const WITNESS_WEIGHT = 0.25;
const WEIGHT_PER_WITNESS_RANK = 0.03;
/** Counting pairs is dear, so it is done only for this share of the witnesses: the most confined. */
const SHARE_COUNTED = 0.3;

/** The host writes the witnesses here, best first. */
export const witnesses = changetype<Ints>(memory.data(4 * MOST_WITNESSES));
let witnessCount = 0;
/** For each slot, how many edges lie between it and the first edge or a witness. */
export const hops = changetype<Ints>(memory.data(4 * SLOTS));
const frames = changetype<Ints>(memory.data(4 * (SLOTS + 1) * FRAME));
const pairBounds = changetype<Doubles>(memory.data(8 * MOST_WITNESSES));

// The cheapest branching that the last `survey` found: the arc at the end of a path (a slot), or
// how a witness is passed, with the arcs on its other side too. Both are -1 if none is cheap enough.
let bestCost: f64 = 0;
export let bestSlot = -1;
export let bestWitness = -1;
export let bestDirection = 0;
export let bestArcs = 0;
export let bestOppositeArcs = 0;

/** Call once the first edges and the witnesses are in place. */
export function restartLookahead(count: i32): void {
  witnessCount = count;
  for (let rank = 0; rank < count; rank++) needRow(witnesses[rank]);
  for (let cell = (edgeCount - 1) * FRAME; cell < edgeCount * FRAME; cell++)
    frames[cell] = WHOLE_ROW;
  for (let slot = 0; slot < size; slot++) hops[slot] = 0;
}

/** Gives a new slot its candidates, for the system of `edges` edges and those below it. */
export function setCandidates(edges: i32, slot: i32, direction: i32, list: i32): void {
  frames[(edges - 1) * FRAME + direction + slot] = list;
}

/**
 * True if some path end or witness has no way left, which refutes the system. Otherwise, if
 * `choose` is set, finds the best branching. The newest edge runs forward from slot `newest`.
 */
export function survey(newest: i32, choose: bool, cuts: i32): bool {
  bestCost = choose ? HIGHEST_COST : 0;
  bestSlot = bestWitness = -1;
  forgetMoves();
  return surveyEnds(cuts) || narrowWitnesses(newest) || surveyWitnesses();
}

function surveyEnds(cuts: i32): bool {
  for (let slot = size - 1; slot >= 0; slot--) {
    const direction = arcs[FORWARD + slot] < 0 ? FORWARD : BACKWARD;
    if (arcs[direction + slot] >= 0 || degree(nodes[slot]) > LARGEST_DEGREE) continue;
    const cell = edgeCount * FRAME + direction + slot;
    const weight = edgeCount == 1 ? BARE_EDGE_WEIGHT : 1 + WEIGHT_PER_HOP * hops[slot];
    const list = waysOn(slot, direction, frames[cell - FRAME], <i32>(bestCost / weight), cuts);
    frames[cell] = list;
    const cost = items[list] * weight;
    if (cost == 0) return true;
    if (cost >= bestCost) continue;
    bestCost = cost;
    bestSlot = slot;
    bestDirection = direction;
    bestArcs = list;
  }
  return false;
}

/** The cheap part, for every witness: 2-opt moves with the newest edge. */
function narrowWitnesses(newest: i32): bool {
  const newestEnd = next[FORWARD + newest];
  for (let rank = 0; rank < witnessCount; rank++) {
    const r = witnesses[rank];
    pairBounds[rank] = Infinity;
    if (slotOf(r) >= 0 || degree(r) > LARGEST_DEGREE) continue;
    const cell = edgeCount * FRAME + WITNESS_LISTS + rank;
    const leaving = compatibleArcs(r, FORWARD, frames[cell + FORWARD - FRAME], newest);
    const entering = compatibleArcs(r, BACKWARD, frames[cell + BACKWARD - FRAME], newestEnd);
    frames[cell + FORWARD] = leaving;
    frames[cell + BACKWARD] = entering;
    const pairs = items[leaving] * items[entering];
    if (pairs == 0) return true;
    pairBounds[rank] = pairs * (1 + WEIGHT_PER_WITNESS_RANK * rank);
  }
  return false;
}

function surveyWitnesses(): bool {
  for (let counted = 0; <f64>counted < SHARE_COUNTED * witnessCount; counted++) {
    if (bestCost > 0 && bestCost <= CHEAP_ENOUGH) break;
    let rank = 0;
    for (let other = 1; other < witnessCount; other++)
      rank = select(other, rank, pairBounds[other] < pairBounds[rank]);
    if (pairBounds[rank] == Infinity) break;
    pairBounds[rank] = Infinity;

    const cell = edgeCount * FRAME + WITNESS_LISTS + rank;
    const weight = WITNESS_WEIGHT * (1 + WEIGHT_PER_WITNESS_RANK * rank);
    const r = witnesses[rank];
    const ways = countWays(
      r,
      frames[cell + FORWARD],
      frames[cell + BACKWARD],
      <i32>(bestCost / weight),
    );
    if (ways == 0) return true;
    if (ways < 0) continue;
    frames[cell + FORWARD] = exits;
    frames[cell + BACKWARD] = entries;
    if (ways * weight >= bestCost) continue;
    const isForward = items[exits] <= items[entries];
    bestCost = ways * weight;
    bestSlot = -1;
    bestWitness = r;
    bestDirection = isForward ? FORWARD : BACKWARD;
    bestArcs = isForward ? exits : entries;
    bestOppositeArcs = isForward ? entries : exits;
  }
  return false;
}
