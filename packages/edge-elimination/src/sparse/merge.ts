import { PairStore } from './pair-store';
import { arcBetween, compact, PAIRED_DEGREE, type WorkingGraph } from './working-graph';

/** No optimal tour is left in the graph. */
export class Contradiction extends Error {}

/** The graph after a round's changes and all that follows from them, and the nodes that changed. */
export function mergeChanges(
  before: WorkingGraph,
  results: readonly Int32Array[],
): { graph: WorkingGraph; changed: Uint8Array } {
  const store = new PairStore({ ...before, fixed: before.fixed.slice() });
  for (const changes of results) {
    for (let index = 0; index < changes.length; index += 2)
      store.restrict(changes[index], changes[index + 1]);
  }

  const nodeCount = before.offsets.length - 1;
  for (let again = true; again;) {
    again = false;
    for (let node = 0; node < nodeCount; node++) again = settleFixedEdges(store, node) || again;
    again ||= forbidShortCycles(store);
  }

  const changed = new Uint8Array(nodeCount);
  const { mates, targets, twins } = store.graph;
  for (let arc = 0; arc < mates.length; arc++) {
    if (mates[arc] !== before.mates[arc]) changed[targets[twins[arc]]] = 1;
  }
  return { graph: compact(store.graph), changed };
}

/**
 * Fixes the arcs that all of a node's pairs share, and drops the pairs that lack a fixed arc.
 * Sound because every optimal tour passes the node by one of its pairs. True if anything changed.
 */
function settleFixedEdges(store: PairStore, node: number): boolean {
  const { offsets, mates, twins, fixed } = store.graph;
  const start = offsets[node];
  const end = offsets[node + 1];
  const paired = end - start <= PAIRED_DEGREE;
  let live = 0;
  let liveBits = 0;
  let fixedCount = 0;
  let fixedBits = 0;
  for (let arc = start; arc < end; arc++) {
    if (mates[arc] === 0) {
      if (fixed[arc]) throw new Contradiction();
      continue;
    }
    live++;
    liveBits |= 1 << (arc - start);
    fixedCount += fixed[arc];
    fixedBits |= fixed[arc] << (arc - start);
  }
  if (live < 2 || fixedCount > 2) throw new Contradiction();

  let changed = false;
  let shared = liveBits;
  for (let arc = start; arc < end; arc++) {
    const bits = mates[arc];
    if (bits === 0) continue;
    // Each pair of this arc holds the arc itself, and all hold its mate if it has just one.
    shared &= (1 << (arc - start)) | ((bits & (bits - 1)) === 0 ? bits : 0);
    const allowed = fixed[arc]
      ? -1
      : fixedCount === 2
        ? 0
        : fixedCount === 1 && paired
          ? fixedBits
          : -1;
    if ((bits & ~allowed) === 0) continue;
    store.restrict(arc, allowed);
    changed = true;
  }
  if (changed || (!paired && live > 2)) return changed;

  for (let arc = start; arc < end; arc++) {
    if (mates[arc] === 0 || fixed[arc] || (paired && !((shared >>> (arc - start)) & 1))) continue;
    fixed[arc] = fixed[twins[arc]] = 1;
    changed = true;
  }
  return changed;
}

/**
 * Removes each edge that would close a path of fixed edges into a cycle that misses other nodes.
 * Sound because a tour is one cycle through them all. True if anything changed.
 */
function forbidShortCycles(store: PairStore): boolean {
  const { graph } = store;
  const { offsets, targets, fixed } = graph;
  const nodeCount = offsets.length - 1;
  const onward = (node: number, from: number): number => {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++)
      if (fixed[arc] && targets[arc] !== from) return targets[arc];
    return -1;
  };
  const isWalked = new Uint8Array(nodeCount);
  let changed = false;
  for (let start = 0; start < nodeCount; start++) {
    const first = isWalked[start] ? -1 : onward(start, -1);
    if (first < 0) continue;
    let size = 1;
    const walk = (step: number): number => {
      let node = start;
      for (let next = step; next >= 0; size++) {
        if (next === start) return -1;
        isWalked[next] = 1;
        [node, next] = [next, onward(next, node)];
      }
      return node;
    };
    const end = walk(first);
    if (end < 0 && size < nodeCount) throw new Contradiction();
    if (end < 0) continue;
    const closing = arcBetween(graph, walk(onward(start, first)), end);
    if (size < 3 || size === nodeCount || closing < 0 || graph.mates[closing] === 0) continue;
    store.removeEdge(closing);
    changed = true;
  }
  return changed;
}
