// What a search has assumed about an optimal tour: some of its nodes, in the order that it visits
// them. Two that follow each other here are joined by a known edge or by a gap, which stands for
// a stretch of the tour that is not known. Each node has a slot; slots are freed last in, first out.
// A gap is named by the slot before it.
import { allocate, Bytes, Doubles, from, Ints } from './arrays';
import {
  areMates,
  fixed,
  length,
  lengths,
  needRow,
  nodeCount,
  offsets,
  pinned,
  targets,
  twins,
} from './graph';

/** Room for this many nodes, so that a set of them, or of their edges, fits in a word. */
export const SLOTS = 32;

/** Directions round the tour. They index the halves of the arrays below. */
export const FORWARD = 0;
export const BACKWARD = SLOTS;

export let size: i32 = 0;
export let edgeCount: i32 = 0;
/** Roughly the lengths looked at since the last restart. Budgets count this, not time. */
export let work: i32 = 0;
export const nodes = changetype<Ints>(memory.data(4 * SLOTS));
/** At `direction + slot`: the next slot that way, and the arc to it, or -1 across a gap. */
export const next = changetype<Ints>(memory.data(8 * SLOTS));
export const arcs = changetype<Ints>(memory.data(8 * SLOTS));
/** What cutting that arc saves; -Infinity for a gap, and for an edge that the instance fixes. */
export const savings = changetype<Doubles>(memory.data(16 * SLOTS));
/** The length between two slots, at `SLOTS * one + other`. */
export const table = changetype<Doubles>(memory.data(8 * SLOTS * SLOTS));
/** For each node, one more than its slot. */
let slotsByNode: Bytes = changetype<Bytes>(0);

/** For each slot, how many nodes had been pushed when it was. */
const pushedAt = changetype<Doubles>(memory.data(8 * SLOTS));
let pushCount: f64 = 0;
/** The last results of `lengthsFrom`: the lengths, then their node, and the `pushCount` at that time. */
const KEPT_ROWS = 1024;
const ROW_SIZE = SLOTS + 2;
let keptRows: Doubles = changetype<Doubles>(0);

export function setUpSystem(): void {
  slotsByNode = allocate<i8>(nodeCount);
  keptRows = allocate<f64>(min(KEPT_ROWS, nodeCount) * ROW_SIZE);
}

export function spend(steps: i32): void {
  work += steps;
}

/** The slot of a node, or -1. */
export function slotOf(node: i32): i32 {
  return <i32>slotsByNode[node] - 1;
}

/** The lengths from a node to all slots, good until the next call. Only new slots are measured. */
export function lengthsFrom(node: i32): Doubles {
  const row = from(keptRows, (node & (KEPT_ROWS - 1)) * ROW_SIZE);
  const filledAt = row[SLOTS] == <f64>node ? row[SLOTS + 1] : 0;
  for (let slot = size - 1; slot >= 0 && pushedAt[slot] > filledAt; slot--)
    row[slot] = length(node, nodes[slot]);
  row[SLOTS] = <f64>node;
  row[SLOTS + 1] = pushCount;
  return row;
}

/** Forgets everything, and puts this node in slot 0. */
export function restart(node: i32): void {
  for (let slot = 0; slot < size; slot++) slotsByNode[nodes[slot]] = 0;
  size = edgeCount = work = 0;
  next[FORWARD] = next[BACKWARD] = 0;
  push(node, 0, FORWARD);
}

/** Puts a new node into the gap next to a slot, and returns its own slot. */
export function push(node: i32, beside: i32, direction: i32): i32 {
  needRow(node);
  const row = lengthsFrom(node);
  const slot = size++;
  nodes[slot] = node;
  slotsByNode[node] = <i8>size;
  pushedAt[slot] = ++pushCount;
  for (let other = 0; other < slot; other++) {
    table[SLOTS * slot + other] = row[other];
    table[SLOTS * other + slot] = row[other];
  }
  arcs[FORWARD + slot] = arcs[BACKWARD + slot] = -1;
  savings[FORWARD + slot] = savings[BACKWARD + slot] = -Infinity;

  const beyond = next[direction + beside];
  next[direction + beside] = next[(direction ^ BACKWARD) + beyond] = slot;
  next[direction + slot] = beyond;
  next[(direction ^ BACKWARD) + slot] = beside;
  return slot;
}

/** Takes out the newest node, which must have no edges. */
export function pop(): void {
  const slot = --size;
  slotsByNode[nodes[slot]] = 0;
  next[FORWARD + next[BACKWARD + slot]] = next[FORWARD + slot];
  next[BACKWARD + next[FORWARD + slot]] = next[BACKWARD + slot];
}

/**
 * Adds an arc at the end of a path. It must lead across the gap or to a new node.
 * Returns whether it brought a new node, which `retract` needs to know.
 */
export function extend(slot: i32, direction: i32, arc: i32): bool {
  const node = targets[arc];
  const isNew = slotOf(node) < 0;
  const back = (direction ^ BACKWARD) + (isNew ? push(node, slot, direction) : slotOf(node));
  arcs[direction + slot] = arc;
  arcs[back] = twins[arc];
  savings[direction + slot] = savings[back] = savingOf(slot, arc);
  edgeCount++;
  return isNew;
}

export function retract(slot: i32, direction: i32, broughtNode: bool): void {
  const back = (direction ^ BACKWARD) + next[direction + slot];
  arcs[direction + slot] = arcs[back] = -1;
  savings[direction + slot] = savings[back] = -Infinity;
  edgeCount--;
  if (broughtNode) pop();
}

/** The gap that lies this way from the end of a path. */
export function gapBeside(slot: i32, direction: i32): i32 {
  return direction == FORWARD ? slot : next[BACKWARD + slot];
}

/** Whether a path may end with this arc to a node of the system: across its gap, and with a gap left. */
export function mayClose(slot: i32, direction: i32, arc: i32): bool {
  const across = nodes[next[direction + slot]];
  return targets[arc] == across && size - edgeCount > 1 && mayArrive(direction, arc);
}

/** Whether an arc into the end of a path pairs with the edge that goes on from there. */
export function mayArrive(direction: i32, arc: i32): bool {
  const onward = arcs[direction + slotOf(targets[arc])];
  return onward < 0 || areMates(onward, twins[arc] - offsets[targets[arc]]);
}

/** What cutting an arc of this slot would save. */
export function savingOf(slot: i32, arc: i32): f64 {
  return pinned[nodes[slot]] && pinned[targets[arc]] && fixed[arc] ? -Infinity : lengths[arc];
}
