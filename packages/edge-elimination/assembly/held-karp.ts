// The minimality test: an exact search over all ways to route a small path system's nodes.
import { allocate, Doubles, Ints } from './arrays';
import { tolerance } from './graph';
import { arcs, BACKWARD, FORWARD, next, savings, size, SLOTS, spend, table } from './path-system';

/** The shortest path through a set of slots to its last, at `set * size + last`. */
let shortest: Doubles = changetype<Doubles>(0);
/** For each slot, the slots that must stay next to it: across a gap or a fixed edge. */
const partners = changetype<Ints>(memory.data(4 * SLOTS));

export function setUpHeldKarp(largestSize: i32): void {
  shortest = allocate<f64>(largestSize << largestSize);
}

/**
 * Whether the known edges can be replaced by shorter ones on the same nodes.
 *
 * Sound because the new route is one cycle that crosses every gap, so with the unknown
 * stretches put back it is a tour, and it differs from the old one only in the known edges.
 */
export function findsShorter(): bool {
  // Open the cycle at a gap, and look for a path between its two sides.
  let last = 0;
  while (arcs[FORWARD + last] >= 0) last++;
  const first = next[FORWARD + last];
  let toBeat = -tolerance;
  for (let slot = 0; slot < size; slot++) {
    const ahead = savings[FORWARD + slot];
    const behind = savings[BACKWARD + slot];
    partners[slot] =
      (ahead == -Infinity && slot != last ? 1 << next[FORWARD + slot] : 0) |
      (behind == -Infinity && slot != first ? 1 << next[BACKWARD + slot] : 0);
    if (ahead != -Infinity) toBeat += ahead;
  }

  const all = (1 << size) - 1;
  const inner = all & ~(1 << first) & ~(1 << last);
  for (let state = 0; state < size << size; state++) shortest[state] = Infinity;
  shortest[(size << first) + first] = 0;
  spend(size << (size - 2));
  // Count upward through the subsets of the inner slots.
  let subset = 0;
  do {
    const set = subset | (1 << first);
    const open = subset == inner ? 1 << last : inner & ~subset;
    for (let members = set; members != 0; members &= members - 1) {
      const from = ctz(members);
      const soFar = shortest[set * size + from];
      const owed = partners[from] & ~set;
      if (soFar >= toBeat || (owed & (owed - 1)) != 0) continue;
      for (let bits = owed == 0 ? open : owed & open; bits != 0; bits &= bits - 1) {
        const to = ctz(bits);
        const state = (set | (1 << to)) * size + to;
        const total = owed == 0 ? soFar + table[SLOTS * from + to] : soFar;
        if (total < shortest[state]) shortest[state] = total;
      }
    }
    subset = (subset - inner) & inner;
  } while (subset != 0);
  return shortest[all * size + last] < toBeat;
}
