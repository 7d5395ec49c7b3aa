// The ways in which a tour can pass a node r that is not yet in the path system: in which gap,
// entered by which arc and left by which.
import { closeList, gapSets, items, openList, WHOLE_ROW } from './arc-lists';
import { Doubles, from, Ints } from './arrays';
import { degree, length, lengths, mates, offsets, targets, tolerance } from './graph';
import {
  arcs,
  BACKWARD,
  edgeCount,
  FORWARD,
  gapBeside,
  lengthsFrom,
  mayArrive,
  next,
  nodes,
  savings,
  size,
  slotOf,
  SLOTS,
  spend,
} from './path-system';
import { findGains, someMoveGains } from './short-moves';

/** Nodes with more edges than this are never branched on. */
export const LARGEST_DEGREE = 1024;

/** The lists that the last `countWays` made. */
export let exits: i32 = 0;
export let entries: i32 = 0;
const gainsByGap = changetype<Doubles>(memory.data(8 * SLOTS * SLOTS, 16));
const usedGaps = changetype<Ints>(memory.data(4 * LARGEST_DEGREE));

/**
 * The candidates for r's arc in this direction that no 2-opt move with one known edge refutes.
 * That edge runs from `slot` in the same direction. Which gap r is in does not matter.
 */
export function compatibleArcs(r: i32, direction: i32, candidates: i32, slot: i32): i32 {
  const rowStart = offsets[r];
  const count = candidates == WHOLE_ROW ? degree(r) : items[candidates];
  const to = nodes[next[direction + slot]];
  const credit = savings[direction + slot] - length(nodes[slot], r) - tolerance;
  spend(count + 2);
  const list = openList();
  let end = list + 1;
  for (let index = 0; index < count; index++) {
    const arc = candidates == WHOLE_ROW ? rowStart + index : items[candidates + 1 + index];
    items[end] = arc;
    end += i32(mates[arc] != 0) & i32(credit + lengths[arc] <= length(to, targets[arc]));
  }
  return closeList(list, end);
}

/**
 * Counts the ways to pass r that no 3-opt move refutes, and leaves the arcs that they use, each
 * with its gaps, in `exits` and `entries`. Past `enough` ways, it stops and returns -1.
 */
export function countWays(r: i32, exitCandidates: i32, entryCandidates: i32, enough: i32): i32 {
  let allGaps = 0;
  for (let slot = 0; slot < size; slot++) allGaps |= i32(arcs[FORWARD + slot] < 0) << slot;
  exits = placeArcs(r, FORWARD, exitCandidates, allGaps);
  if (items[exits] == 0) return 0;
  entries = placeArcs(r, BACKWARD, entryCandidates, allGaps);
  return pairUp(r, enough);
}

/** Lists the candidates that fit in some gap, with the gaps in which they do. */
function placeArcs(r: i32, direction: i32, candidates: i32, allGaps: i32): i32 {
  const fromR = lengthsFrom(r);
  for (let bits = allGaps; bits != 0; bits &= bits - 1) {
    findGains(fromR, ctz(bits), direction, from(gainsByGap, SLOTS * ctz(bits)));
    spend(4 * (size + 1));
  }

  const list = openList();
  let end = list + 1;
  for (let index = 1; index <= items[candidates]; index++) {
    const arc = items[candidates + index];
    const w = targets[arc];
    let gaps = allGaps;
    if (slotOf(w) >= 0) {
      // Only the end of a path can be r's neighbour, and then r is in the gap at that end.
      if (arcs[(direction ^ BACKWARD) + slotOf(w)] >= 0 || !mayArrive(direction, arc)) continue;
      gaps = 1 << gapBeside(slotOf(w), direction ^ BACKWARD);
    }
    const fromW = lengthsFrom(w);
    const credit = lengths[arc] - tolerance;
    spend(size + 1);
    for (let bits = gaps; bits != 0; bits &= bits - 1)
      gaps ^= i32(someMoveGains(from(gainsByGap, SLOTS * ctz(bits)), fromW, credit)) << ctz(bits);
    items[end] = arc;
    gapSets[end] = gaps;
    end += i32(gaps != 0);
  }
  return closeList(list, end);
}

/** Counts the pairs that share a gap and outlast the close point theorem, and drops unpaired arcs. */
function pairUp(r: i32, enough: i32): i32 {
  const rowStart = offsets[r];
  const mostSaving = cheapestInsertion(r) + tolerance;
  const isOnePath = size - edgeCount == 1;
  const entryCount = items[entries];
  for (let index = 0; index < entryCount; index++) usedGaps[index] = 0;

  let ways = 0;
  for (let exitAt = exits + 1; exitAt <= exits + items[exits]; exitAt++) {
    const exit = items[exitAt];
    const b = targets[exit];
    const closes = isOnePath && slotOf(b) >= 0;
    let exitGaps = 0;
    for (let index = 0; index < entryCount; index++) {
      const entry = items[entries + 1 + index];
      const a = targets[entry];
      if (closes && slotOf(a) >= 0) continue;
      const stays =
        i32(entry != exit) & i32(lengths[entry] + lengths[exit] - length(a, b) <= mostSaving);
      const shared =
        gapSets[exitAt] &
        gapSets[entries + 1 + index] &
        -(stays & (mates[exit] >>> (entry - rowStart)));
      ways += popcnt(shared);
      exitGaps |= shared;
      usedGaps[index] |= shared;
    }
    spend(entryCount);
    if (ways > enough) return -1;
    gapSets[exitAt] = exitGaps;
  }
  for (let index = 0; index < entryCount; index++) gapSets[entries + 1 + index] = usedGaps[index];
  dropUnplaced(exits);
  dropUnplaced(entries);
  return ways;
}

function cheapestInsertion(r: i32): f64 {
  const fromR = lengthsFrom(r);
  let cheapest = f64x2.splat(Infinity);
  for (let slot = 0; slot < size; slot++) {
    const cost = fromR[slot] + fromR[next[FORWARD + slot]] - savings[FORWARD + slot];
    cheapest = f64x2.pmin(cheapest, f64x2.splat(cost));
  }
  return f64x2.extract_lane(cheapest, 0);
}

function dropUnplaced(list: i32): void {
  let end = list + 1;
  for (let at = list + 1; at <= list + items[list]; at++) {
    items[end] = items[at];
    gapSets[end] = gapSets[at];
    end += i32(gapSets[at] != 0);
  }
  items[list] = end - list - 1;
}
