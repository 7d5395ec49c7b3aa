import { invalid } from '@tsp/internal';
import { createCut, type Cut, type Domino } from './cut';

const VERSION = 1;

/**
 * Cuts as one list: the version and the node count, then for each cut its number of dominoes, its
 * handle, and each domino's split and nodes. A node set is its size, then its nodes.
 */
export function packCuts(cuts: readonly Cut[], nodeCount: number): Int32Array {
  const packed = [VERSION, nodeCount];
  const addSet = (nodes: Int32Array): void => {
    packed.push(nodes.length);
    for (const node of nodes) packed.push(node);
  };
  for (const { handle, dominoes } of cuts) {
    packed.push(dominoes.length);
    addSet(handle);
    for (const { split, nodes } of dominoes) {
      packed.push(split);
      addSet(nodes);
    }
  }
  return Int32Array.from(packed);
}

/** Each cut is checked as a new one is, so no list can make a proof wrong. */
export function unpackCuts(list: ArrayLike<number>, nodeCount: number): Cut[] {
  const packed = Int32Array.from(list);
  const refuse = (): never => invalid('cuts must come from a search on the same instance');
  let at = 0;
  const next = (): number => (packed[at] >= 0 ? packed[at++] : refuse());
  const nextSet = (): Int32Array => {
    const size = next();
    return size <= nodeCount ? new Int32Array(size).map(next) : refuse();
  };
  // Cuts only save time, so those of another version are done without.
  if (packed.length === 0 || next() !== VERSION) return [];
  if (next() !== nodeCount) refuse();
  const cuts: Cut[] = [];
  while (at < packed.length) {
    const count = next();
    const handle = Array.from(nextSet());
    const dominoes: Domino[] = [];
    while (dominoes.length < count) dominoes.push({ split: next(), nodes: nextSet() });
    try {
      cuts.push(createCut(nodeCount, handle, dominoes));
    } catch {
      refuse();
    }
  }
  return cuts;
}
