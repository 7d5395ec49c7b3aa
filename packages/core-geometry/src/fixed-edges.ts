import { checkList, invalid } from './checks';
import { nodeId, type Instance } from './instance';

/** Drops repeats, and refuses edges that no tour can hold all at once. */
export function checkedFixedEdges(
  pairs: ArrayLike<number>,
  owner: Pick<Instance, 'nodeCount' | 'symmetric' | 'ids'>,
): Int32Array {
  const { nodeCount, symmetric } = owner;
  checkList(pairs, 'fixedEdges');
  if (pairs.length % 2 !== 0) invalid('each fixed edge needs two nodes');
  const kept: number[] = [];
  const seen = new Set<number>();
  const uses = new Map<number, number>();
  const otherEnd = new Map<number, number>();
  for (let index = 0; index < pairs.length; index += 2) {
    const [u, v] = [pairs[index], pairs[index + 1]];
    if (
      ![u, v].every((node) => Number.isInteger(node) && node >= 0 && node < nodeCount) ||
      u === v
    ) {
      invalid(`fixed edge ${index / 2 + 1} does not join two of the ${nodeCount} nodes`);
    }
    const key = symmetric && u > v ? v * nodeCount + u : u * nodeCount + v;
    if (seen.has(key)) continue;
    seen.add(key);
    kept.push(u, v);
    // A directed tour enters a node once and leaves it once; entries are counted under ~node.
    for (const slot of [u, symmetric ? v : ~v]) {
      uses.set(slot, (uses.get(slot) ?? 0) + 1);
      if ((uses.get(slot) ?? 0) > (symmetric ? 2 : 1)) {
        invalid(
          `node ${nodeId(owner, slot < 0 ? ~slot : slot)} has more fixed edges than a tour can use`,
        );
      }
    }
    const [farFromU, farFromV] = [otherEnd.get(u) ?? u, otherEnd.get(v) ?? v];
    if (farFromU === v && seen.size < nodeCount) {
      invalid(`the fixed edges close a cycle at node ${nodeId(owner, v)} that misses other nodes`);
    }
    otherEnd.set(farFromU, farFromV).set(farFromV, farFromU);
  }
  return Int32Array.from(kept);
}
