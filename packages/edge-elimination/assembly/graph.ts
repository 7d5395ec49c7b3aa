import { allocate, Bytes, Doubles, Ints } from './arrays';

/** The host's length function, and its copying of the rows of some nodes into the arrays below. */
declare function measure(u: i32, v: i32): f64;
declare function copyRows(firstNode: i32, endNode: i32): void;

// The host's `WorkingGraph`, and the `pinned` and `tolerance` of its `Problem`.
export let nodeCount: i32 = 0;
export let tolerance: f64 = 0;
export let offsets: Ints = changetype<Ints>(0);
export let targets: Ints = changetype<Ints>(0);
export let lengths: Doubles = changetype<Doubles>(0);
export let twins: Ints = changetype<Ints>(0);
export let mates: Ints = changetype<Ints>(0);
export let fixed: Bytes = changetype<Bytes>(0);
export let pinned: Bytes = changetype<Bytes>(0);

/** Rows are copied in blocks of 64 when first needed, so a thread holds only the patches that it works on. */
const BLOCK_BITS = 6;
let isCopied: Bytes = changetype<Bytes>(0);

/** A table of recent lengths, so that any metric costs the same. An entry is two nodes and a double. */
const MOST_CACHE_BITS = 15;
let cache: usize = 0;
let cacheShift: i32 = 0;

export function setUpGraph(nodes: i32, arcs: i32, doubt: f64): void {
  nodeCount = nodes;
  tolerance = doubt;
  offsets = allocate<i32>(nodes + 1);
  targets = allocate<i32>(arcs);
  lengths = allocate<f64>(arcs);
  twins = allocate<i32>(arcs);
  mates = allocate<i32>(arcs);
  fixed = allocate<i8>(arcs);
  pinned = allocate<i8>(nodes);
  isCopied = allocate<i8>((nodes >> BLOCK_BITS) + 1);
  const bits = min(MOST_CACHE_BITS, 2 * (32 - clz(nodes)));
  cache = heap.alloc(16 << bits);
  cacheShift = 32 - bits;
}

/** Call before reading the targets, lengths, twins or fixed marks of a node's arcs. */
export function needRow(node: i32): void {
  const block = node >> BLOCK_BITS;
  if (isCopied[block]) return;
  isCopied[block] = 1;
  copyRows(block << BLOCK_BITS, min(nodeCount, (block + 1) << BLOCK_BITS));
}

export function degree(node: i32): i32 {
  return offsets[node + 1] - offsets[node];
}

/** An entry never written reads as the length from node 0 to itself, which is 0 indeed. */
export function length(u: i32, v: i32): f64 {
  const low = min(u, v);
  const high = max(u, v);
  const key = ((<u64>low) << 32) | (<u32>high);
  const hash = <u32>low * 0x9e3779b1 + ((<u32>high) << cacheShift);
  const entry = cache + ((hash >> cacheShift) << 4);
  if (load<u64>(entry) != key) {
    store<u64>(entry, key);
    store<f64>(entry, measure(u, v), 8);
  }
  return load<f64>(entry, 8);
}

export function areMates(arc: i32, indexOfOther: i32): bool {
  return ((mates[arc] >>> indexOfOther) & 1) == 1;
}
