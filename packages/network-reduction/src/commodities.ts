/** A pair of nodes whose distance matters. */
export interface Commodity {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
  /** The distance in the original network: the paper's H. */
  readonly shortest: number;
  /** The longest distance allowed, the paper's L, with room for rounding. */
  readonly limit: number;
}

export interface Pairs {
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/** A column for each field of `Commodity`, since there may be a million. Best grouped by origin. */
export interface Commodities extends Pairs {
  readonly weight: Float64Array;
  readonly shortest: Float64Array;
  readonly limit: Float64Array;
}

export function blankCommodities(count: number): Commodities {
  const [from, to] = [new Int32Array(count), new Int32Array(count)];
  const [weight, shortest, limit] = [0, 1, 2].map(() => new Float64Array(count));
  return { from, to, weight, shortest, limit };
}

export function commodityAt(
  { from, to, weight, shortest, limit }: Commodities,
  index: number,
): Commodity {
  return {
    from: from[index],
    to: to[index],
    weight: weight[index],
    shortest: shortest[index],
    limit: limit[index],
  };
}

export function renumbered(
  commodities: Commodities,
  numberOf: (node: number) => number,
): Commodities {
  return { ...commodities, from: commodities.from.map(numberOf), to: commodities.to.map(numberOf) };
}

/** Where each run of pairs with one origin starts and ends. */
export function originRuns({ from }: Pairs): [start: number, end: number][] {
  const runs: [number, number][] = [];
  for (let start = 0, end = 0; start < from.length; start = end) {
    while (end < from.length && from[end] === from[start]) end++;
    runs.push([start, end]);
  }
  return runs;
}

/** The indices of values that are not negative, least first, up to seven digits. It takes linear time. */
export function risingOrder(values: Float64Array): Int32Array {
  const keys = new Uint32Array(Float32Array.from(values).buffer);
  let order = keys.map((_, index) => index);
  for (const shift of [0, 11, 22]) {
    const starts = new Int32Array(2049);
    for (const key of keys) starts[((key >>> shift) & 2047) + 1]++;
    for (let digit = 0; digit < 2048; digit++) starts[digit + 1] += starts[digit];
    const sorted = new Uint32Array(order.length);
    for (const index of order) sorted[starts[(keys[index] >>> shift) & 2047]++] = index;
    order = sorted;
  }
  return new Int32Array(order.buffer);
}

/**
 * Makes one commodity of those with the same ends: weights add up, and the tightest limit holds.
 * Those whose ends are one node go. `places` says where each went, or -1.
 */
export function mergeCommodities(
  commodities: Commodities,
  { nodeCount, directed }: { nodeCount: number; directed: boolean },
): { merged: Commodities; places: Int32Array } {
  const { from, to, weight, shortest, limit } = commodities;
  const originOf = (index: number): number =>
    directed ? from[index] : Math.min(from[index], to[index]);
  const starts = new Int32Array(nodeCount + 1);
  for (let index = 0; index < from.length; index++) starts[originOf(index) + 1]++;
  for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
  const order = new Int32Array(from.length);
  for (let index = 0; index < from.length; index++) order[starts[originOf(index)]++] = index;

  const all = blankCommodities(from.length);
  const places = new Int32Array(from.length).fill(-1);
  const lastPlace = new Int32Array(nodeCount).fill(-1);
  let count = 0;
  for (let rank = 0; rank < order.length; rank++) {
    const index = order[rank];
    const start = originOf(index);
    const end = from[index] + to[index] - start;
    if (start === end) continue;
    let place = lastPlace[end];
    if (place < 0 || all.from[place] !== start) {
      place = lastPlace[end] = count++;
      all.from[place] = start;
      all.to[place] = end;
      all.limit[place] = Infinity;
    }
    all.weight[place] += weight[index];
    all.shortest[place] = shortest[index];
    all.limit[place] = Math.min(all.limit[place], limit[index]);
    places[index] = place;
  }
  const merged = blankCommodities(count);
  for (const column of ['from', 'to', 'weight', 'shortest', 'limit'] as const) {
    merged[column].set(all[column].subarray(0, count));
  }
  return { merged, places };
}
