import type { LengthFunction } from '@tsp/core-geometry';
import type { Steps } from '@tsp/internal';
import type { Sum } from './rounding';

/** Nodes that Edmonds' method has contracted into one. */
interface Group {
  readonly members: number[];
  /** From each node outside, the least weight of an arc into the group, less the prices paid. */
  readonly entries: Float64Array;
  /** The most that the prices of nested groups add up to around any one member. */
  deepest: number;
}

/**
 * The weight of the lightest arborescence with any root on nodes `0..count-1`, in O(count²). Each
 * group pays the price of its lightest way in, and cycles of such arcs contract until one group is
 * left. An arborescence must enter every group but those around its root, and can at just that price.
 */
export function* lightestArborescence(count: number, weigh: LengthFunction): Steps<Sum> {
  const single = (node: number): Group => ({
    members: [node],
    entries: new Float64Array(count).map((_, from) =>
      from === node ? Infinity : weigh(from, node),
    ),
    deepest: 0,
  });
  const path = [single(0)];
  const placeOf = new Int32Array(count).fill(-1).fill(0, 0, 1);
  let [total, magnitude] = [0, 0];
  for (let turn = 1; path[0].members.length < count; turn++) {
    if (turn % 64 === 0) yield;
    const group = path[path.length - 1];
    const { entries } = group;
    let source = 0;
    for (let from = 1; from < count; from++) if (entries[from] < entries[source]) source = from;
    const price = entries[source];
    for (let from = 0; from < count; from++) entries[from] -= price;
    group.deepest += price;
    total += price;
    magnitude += 2 * Math.abs(price);

    if (placeOf[source] < 0) placeOf[source] = path.push(single(source)) - 1;
    else {
      const place = placeOf[source];
      contract(path[place], path.splice(place + 1));
      for (const member of path[place].members) placeOf[member] = place;
    }
  }
  return { value: total - path[0].deepest, magnitude };
}

function contract(group: Group, others: readonly Group[]): void {
  const { entries, members } = group;
  for (const other of others) {
    for (let from = 0; from < entries.length; from++) {
      entries[from] = Math.min(entries[from], other.entries[from]);
    }
    for (const member of other.members) members.push(member);
    group.deepest = Math.max(group.deepest, other.deepest);
  }
  for (const member of members) entries[member] = Infinity;
}
