// Sequential k-opt moves through an edge v → w about to be added, for all choices of w at once.
// From the loose end v, a step joins the loose end to an end of a known edge and cuts that edge;
// joining the last loose end to w closes the move. Ends are numbered as in `listEdges`.
import { Doubles, from, Ints } from './arrays';
import { arcs, BACKWARD, FORWARD, gapBeside, next, size, SLOTS, spend, table } from './path-system';
import { edgeSavings, ends, listEdges } from './short-moves';

/** With more ways on than this, longer moves seldom refute enough of them to pay. */
export const MOST_CHOICES = 3;
const STEPS_PER_CALL = 300;
/** A move is followed while it is no further behind than this many times the longest choice. */
const CREDIT_FACTOR = 1.2;

/** For each choice and slot, the gain that a move must beat there to refute it. */
const hurdles = changetype<Doubles>(memory.data(8 * MOST_CHOICES * SLOTS));
const lowestHurdles = changetype<Doubles>(memory.data(8 * SLOTS));
const joinedTo = changetype<Ints>(memory.data(8 * SLOTS + 8));
const ENDS = 2 * SLOTS;
/** The slots that `describe` has filled in the next three tables for. */
let described = 0;
/** For each slot and end, the gain and credit that a step needs to join them. Rounding only steers the search. */
const tolls = changetype<StaticArray<f32>>(memory.data(4 * SLOTS * ENDS, 16));
/** For each slot, the least gain with which one more step could refute a choice: any step, or one that spares the edge on trial. */
const leastToFinish = changetype<Doubles>(memory.data(8 * SLOTS));
const leastToFinishElsewhere = changetype<Doubles>(memory.data(8 * SLOTS));
/** The ends of the edge that the search began with, between slots 0 and 1. */
let endsOnTrial: u64 = 0;
let count = 0;
let choices = 0;
let credit: f64 = 0;
let steps = 0;

/** `saving` is the length of v → w less the tolerance. */
export function setChoice(choice: i32, fromW: Doubles, saving: f64): void {
  for (let slot = 0; slot < size; slot++) hurdles[SLOTS * choice + slot] = fromW[slot] - saving;
}

/** The set of choices that no move of up to `cuts` known edges refutes. `longest` is the longest of them. */
export function filterChoices(
  v: i32,
  direction: i32,
  choiceCount: i32,
  longest: f64,
  cuts: i32,
): i32 {
  choices = (1 << choiceCount) - 1;
  count = listEdges(gapBeside(v, direction), direction);
  if (count <= 2) return choices;
  credit = CREDIT_FACTOR * longest;
  lowerHurdles();
  endsOnTrial = 0;
  for (let edge = 0; edge < count; edge++)
    if (ends[2 * edge] + ends[2 * edge + 1] == 1) endsOnTrial = (<u64>3) << (2 * edge);
  described = 0;
  describe(v);
  steps = STEPS_PER_CALL;
  step(v, 2 * count, 0, 1 << count, ((<u64>1) << (2 * count)) - 1, cuts);
  spend((STEPS_PER_CALL - steps) * count);
  return choices;
}

function describe(slot: i32): void {
  described |= 1 << slot;
  const ahead = arcs[FORWARD + slot] < 0 ? slot : next[FORWARD + slot];
  const behind = arcs[BACKWARD + slot] < 0 ? slot : next[BACKWARD + slot];
  const taken = (1 << slot) | (1 << ahead) | (1 << behind);
  let onTrial = f64x2.splat(Infinity);
  let elsewhere = onTrial;
  for (let end = 0; end < 2 * count; end++) {
    const join = (taken >> ends[end]) & 1 ? Infinity : table[SLOTS * slot + ends[end]];
    const saving = edgeSavings[end >> 1];
    const least = f64x2.splat(lowestHurdles[ends[end ^ 1]] + join - saving);
    if ((endsOnTrial >> end) & 1) {
      // The edge on trial tends to be long, so it is worth going further to cut it.
      tolls[ENDS * slot + end] = <f32>(join - saving);
      onTrial = f64x2.pmin(onTrial, least);
    } else {
      tolls[ENDS * slot + end] = <f32>join;
      elsewhere = f64x2.pmin(elsewhere, least);
    }
  }
  leastToFinish[slot] = f64x2.extract_lane(f64x2.pmin(onTrial, elsewhere), 0);
  leastToFinishElsewhere[slot] = f64x2.extract_lane(elsewhere, 0);
}

function endsInReach(slot: i32, allowance: f64): u64 {
  const reach = f32x4.splat(<f32>allowance);
  let found: u64 = 0;
  for (let end = 0; end < 2 * count; end += 4) {
    const four = v128.load(changetype<usize>(tolls) + 4 * (ENDS * slot + end));
    found |= (<u64>i32x4.bitmask(f32x4.lt(four, reach))) << end;
  }
  return found;
}

function lowerHurdles(): void {
  for (let slot = 0; slot < size; slot++) lowestHurdles[slot] = Infinity;
  for (let bits = choices; bits != 0; bits &= bits - 1) {
    const row = from(hurdles, SLOTS * ctz(bits));
    for (let slot = 0; slot < size; slot++) {
      const lower = f64x2.pmin(f64x2.splat(lowestHurdles[slot]), f64x2.splat(row[slot]));
      lowestHurdles[slot] = f64x2.extract_lane(lower, 0);
    }
  }
}

/** `cut` is the set of edges cut so far, and `uncut` the set of the ends of the others. */
function step(slot: i32, looseEnd: i32, gain: f64, cut: i32, uncut: u64, cutsLeft: i32): void {
  if (steps-- <= 0) return;
  const joins = from(table, SLOTS * slot);
  // A last step is taken only where it may succeed, so it can afford to try every end.
  const inReach = endsInReach(slot, cutsLeft == 1 ? Infinity : gain + credit);
  for (let bits = inReach & uncut; bits != 0 && choices != 0; bits &= bits - 1) {
    const end = <i32>ctz(bits);
    const newGain = gain - joins[ends[end]] + edgeSavings[end >> 1];
    const newCut = cut | (1 << (end >> 1));
    const loose = ends[end ^ 1];
    joinedTo[looseEnd] = end;
    joinedTo[end] = looseEnd;
    if (newGain > lowestHurdles[loose] && closesTour(end ^ 1, newCut)) refute(loose, newGain);
    if (cutsLeft == 1) continue;
    if (!((described >> loose) & 1)) describe(loose);
    const stillUncut = uncut & ~((<u64>3) << (end & ~1));
    const least = select(leastToFinish, leastToFinishElsewhere, (stillUncut & endsOnTrial) != 0);
    if (cutsLeft > 2 || newGain > least[loose])
      step(loose, end ^ 1, newGain, newCut, stillUncut, cutsLeft - 1);
  }
}

/** Whether joining this last end to w gives one cycle. Edge `count` is v → w. */
function closesTour(lastEnd: i32, cut: i32): bool {
  const w = 2 * count + 1;
  joinedTo[lastEnd] = w;
  // Walk each stretch between two cuts, and strike off the cut that it starts from.
  let unwalked = cut;
  let end = w;
  do {
    const edge = end >> 1;
    if (end & 1) {
      unwalked &= ~(1 << edge);
      end = joinedTo[2 * ctz(end == w ? cut : cut & (-2 << edge))];
    } else {
      // The walk set out along the first stretch, so it never enters that one backward.
      const previous = 31 - clz(cut & ((1 << edge) - 1));
      unwalked &= ~(1 << previous);
      end = joinedTo[2 * previous + 1];
    }
  } while (end != w);
  return unwalked == 0;
}

function refute(slot: i32, gain: f64): void {
  for (let bits = choices; bits != 0; bits &= bits - 1) {
    if (gain > hurdles[SLOTS * ctz(bits) + slot]) choices &= ~(bits & -bits);
  }
  lowerHurdles();
}
