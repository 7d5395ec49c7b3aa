// A stack of lists of arcs. A list is the index of its length in `items`; its arcs follow.
// `gapSets` holds a set of gaps beside each arc, where that is needed.
import { allocate, Ints } from './arrays';

/** In place of a list: every arc of the node's row. */
export const WHOLE_ROW = -1;

export let items: Ints = changetype<Ints>(0);
export let gapSets: Ints = changetype<Ints>(0);
export let top: i32 = 0;

export function setUpLists(capacity: i32): void {
  items = allocate<i32>(capacity);
  gapSets = allocate<i32>(capacity);
}

/** The next list, whose arcs the caller writes before it calls `closeList`. */
export function openList(): i32 {
  return top;
}

/** Ends the newest list before this index, and returns the list. */
export function closeList(list: i32, end: i32): i32 {
  items[list] = end - list - 1;
  top = end;
  return list;
}

export function dropListsFrom(index: i32): void {
  top = index;
}
