// Every 2-opt and 3-opt move that cuts an edge v → w about to be added in a gap. Such a move joins v
// to a slot x and a slot y to w, and the rest of it depends on neither v nor w. So that rest is
// tabulated once for each gap and direction, as a matrix over x and y, and all witnesses share it.
import { allocate, Doubles, from, Ints, loadTwo, raise, storeTwo } from './arrays';
import { FORWARD, next, savings, size, SLOTS, table } from './path-system';

/** The edges that may be cut, in tour order from beyond the gap: edge i runs from slot `ends[2i]` to `ends[2i + 1]`. */
export const ends = changetype<Ints>(memory.data(8 * SLOTS));
export const edgeSavings = changetype<Doubles>(memory.data(8 * SLOTS));

/** At `direction + gap`, where its matrix starts in `matrices`, if `tabulated` has that bit. */
const matrixAt = changetype<Ints>(memory.data(8 * SLOTS));
let matrices: Doubles = changetype<Doubles>(0);
let tabulated: u64 = 0;
let filled: i32 = 0;
/** The size of the system, rounded up to whole pairs of vectors. The padding never gains. */
let width: i32 = 0;

export function setUpShortMoves(): void {
  // A gap comes with a path, and a path has two slots, so there are at most `SLOTS` matrices.
  matrices = allocate<f64>(SLOTS * SLOTS * SLOTS);
}

/** Call when the system has changed. */
export function forgetMoves(): void {
  tabulated = 0;
  filled = 0;
  width = (size + 3) & ~3;
}

/** Fills in `ends` and `edgeSavings`, and returns the number of edges. */
export function listEdges(gap: i32, direction: i32): i32 {
  const last = direction == FORWARD ? gap : next[FORWARD + gap];
  let count = 0;
  for (let slot = next[direction + last]; slot != last; slot = next[direction + slot]) {
    ends[2 * count] = slot;
    ends[2 * count + 1] = next[direction + slot];
    edgeSavings[count] = savings[direction + slot];
    count += i32(savings[direction + slot] != -Infinity);
  }
  return count;
}

/** Sound because each formula reconnects the cut tour into one cycle, whatever fills the gaps. */
function matrixOf(gap: i32, direction: i32): Doubles {
  if ((tabulated >> (direction + gap)) & 1) return from(matrices, matrixAt[direction + gap]);
  tabulated |= (<u64>1) << (direction + gap);
  matrixAt[direction + gap] = filled;
  const matrix = from(matrices, filled);
  const stride = width;
  const cells = size * stride;
  filled += cells;
  for (let cell = 0; cell < cells; cell += 4) {
    storeTwo(matrix, cell, f64x2.splat(-Infinity));
    storeTwo(matrix, cell + 2, f64x2.splat(-Infinity));
  }

  // The tour runs a → b … c → d … v → w.
  const count = listEdges(gap, direction);
  for (let first = 0; first < count; first++) {
    const a = ends[2 * first];
    const b = ends[2 * first + 1];
    raise(matrix, stride * a + b, edgeSavings[first]);
    for (let second = first + 1; second < count; second++) {
      const c = ends[2 * second];
      const d = ends[2 * second + 1];
      const saving = edgeSavings[first] + edgeSavings[second];
      const withAd = saving - table[SLOTS * a + d];
      raise(matrix, stride * c + b, withAd);
      raise(matrix, stride * b + c, withAd);
      raise(matrix, stride * a + c, saving - table[SLOTS * b + d]);
      raise(matrix, stride * b + d, saving - table[SLOTS * a + c]);
    }
  }
  return matrix;
}

/**
 * Writes into `gains`, for each slot, the best gain of a move that ends by joining that slot to
 * w, not counting the two edges at w. `fromV` has the lengths from v to the slots.
 */
export function findGains(fromV: Doubles, gap: i32, direction: i32, gains: Doubles): void {
  const matrix = matrixOf(gap, direction);
  const stride = width;
  const count = size;
  for (let y = 0; y < stride; y += 4) {
    let low = f64x2.splat(-Infinity);
    let high = low;
    let cells = from(matrix, y);
    for (let x = 0; x < count; x++) {
      const join = f64x2.splat(fromV[x]);
      low = f64x2.pmax(low, f64x2.sub(loadTwo(cells, 0), join));
      high = f64x2.pmax(high, f64x2.sub(loadTwo(cells, 2), join));
      cells = from(cells, stride);
    }
    storeTwo(gains, y, low);
    storeTwo(gains, y + 2, high);
  }
}

/** Whether one of those moves gains, where `credit` is the length of v → w less the tolerance. */
export function someMoveGains(gains: Doubles, fromW: Doubles, credit: f64): bool {
  const credits = f64x2.splat(credit);
  let found = i64x2.splat(0);
  for (let y = 0; y < width; y += 4) {
    const low = f64x2.lt(f64x2.sub(loadTwo(fromW, y), credits), loadTwo(gains, y));
    const high = f64x2.lt(f64x2.sub(loadTwo(fromW, y + 2), credits), loadTwo(gains, y + 2));
    found = v128.or(found, v128.or(low, high));
  }
  return v128.any_true(found);
}
