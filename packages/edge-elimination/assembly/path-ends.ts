import { closeList, items, openList, WHOLE_ROW } from './arc-lists';
import { Doubles, from } from './arrays';
import { areMates, degree, lengths, mates, offsets, targets, tolerance } from './graph';
import { filterChoices, MOST_CHOICES, setChoice } from './long-moves';
import {
  arcs,
  BACKWARD,
  gapBeside,
  lengthsFrom,
  mayClose,
  nodes,
  savingOf,
  size,
  slotOf,
  SLOTS,
  spend,
  table,
} from './path-system';
import { findGains, someMoveGains } from './short-moves';

const gains = changetype<Doubles>(memory.data(8 * SLOTS, 16));

/**
 * A list of the arcs in `candidates` by which an optimal tour could go on from the end of a path.
 * Once it is sure to hold more than `enough`, the rest go in untested. A move may cut `cuts` known edges.
 */
export function waysOn(slot: i32, direction: i32, candidates: i32, enough: i32, cuts: i32): i32 {
  const rowStart = offsets[nodes[slot]];
  const count = candidates == WHOLE_ROW ? degree(nodes[slot]) : items[candidates];
  const arrival = arcs[(direction ^ BACKWARD) + slot];
  findGains(from(table, SLOTS * slot), gapBeside(slot, direction), direction, gains);
  spend(4 * size);

  const list = openList();
  const tested = cuts > 2 ? enough + MOST_CHOICES : enough;
  let passed = 0;
  for (let index = 0; index < count; index++) {
    const arc = candidates == WHOLE_ROW ? rowStart + index : items[candidates + 1 + index];
    const w = targets[arc];
    if (!areMates(arrival, arc - rowStart) || mates[arc] == 0) continue;
    if (slotOf(w) >= 0 && !mayClose(slot, direction, arc)) continue;
    items[list + 1 + passed] = arc;
    if (passed > tested) passed++;
    else {
      spend(size);
      passed += i32(!someMoveGains(gains, lengthsFrom(w), savingOf(slot, arc) - tolerance));
    }
  }
  if (passed == 0 || passed > MOST_CHOICES || cuts <= 2) return closeList(list, list + 1 + passed);

  for (let choice = 0; choice < passed; choice++) {
    const arc = items[list + 1 + choice];
    setChoice(choice, lengthsFrom(targets[arc]), savingOf(slot, arc) - tolerance);
  }
  let end = list + 1;
  const longest = lengths[items[list + passed]];
  for (
    let bits = filterChoices(slot, direction, passed, longest, cuts);
    bits != 0;
    bits &= bits - 1
  )
    items[end++] = items[list + 1 + ctz(bits)];
  return closeList(list, end);
}
