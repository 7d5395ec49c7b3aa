import { findArc, type Network } from '@tsp/core-geometry';
import type { Pace } from '@tsp/internal';
import type { Arcs } from './search';

/** What is left of a network: enough for the distances between the stops, which come first in it. */
export interface Core extends Arcs {
  readonly zones: Int32Array;
}

/** Dead ends and chains go first, then ever busier junctions. */
const DEGREES = [2, 3, 4, 6, 8, 12, 16, 24];
/** Removing a node costs about its degree squared, once; keeping it costs a step for each stop. */
const WORK_PER_STOP = 4;

/**
 * Removes nodes that are not stops, and joins the neighbours of each by arcs as long as the way
 * through it. So every distance between the nodes that remain is what it was. Road networks fall
 * apart along small cuts, so few arcs are added. Gives `undefined` if it is stopped.
 */
export async function contract(
  { graph, zones = [] }: Network,
  stops: readonly number[],
  pace: Pace,
): Promise<Core | undefined> {
  const { nodeCount, offsets, targets, lengths } = graph;
  const isStop = new Uint8Array(nodeCount);
  const isZone = new Uint8Array(nodeCount);
  for (const node of stops) isStop[node] = 1;
  for (const node of zones) isZone[node] = 1;
  const rows = new Rows(nodeCount, 2 * targets.length);
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const target = targets[arc];
      if (isZone[node] > isStop[node] || isZone[target] > isStop[target]) continue;
      const back = findArc(graph, target, node);
      rows.append(node, target, lengths[arc], back < 0 ? Infinity : lengths[back]);
      if (back < 0) rows.append(target, node, Infinity, lengths[arc]);
    }
  }

  let left = Int32Array.from(isStop.keys()).filter((node) => !isStop[node]);
  const isGone = new Uint8Array(nodeCount);
  for (const most of DEGREES.filter((degree) => degree ** 2 <= WORK_PER_STOP * stops.length)) {
    // A sweep lowers the degrees of some nodes that it has passed, so sweep until little changes.
    for (
      let before = Infinity;
      left.length < 0.98 * before;
      left = left.filter((node) => !isGone[node])
    ) {
      before = left.length;
      for (let index = 0; index < left.length; index++) {
        const progress = index % 4096 === 0 && {
          stage: 'simplifying the network',
          done: nodeCount - before,
          total: nodeCount,
        };
        if (progress && !(await pace.proceed(progress))) return undefined;
        if (rows.sizes[left[index]] > most) continue;
        rows.remove(left[index]);
        isGone[left[index]] = 1;
      }
    }
  }
  const kept = Int32Array.from([...stops, ...left]);
  return {
    ...rows.arcsAmong(kept),
    zones: Int32Array.from(stops.keys()).filter((stop) => isZone[stops[stop]]),
  };
}

/** Each node's neighbours, with the lengths to and from each, in rows that move when they outgrow their room. */
class Rows {
  readonly sizes: Int32Array;
  private readonly starts: Int32Array;
  private readonly rooms: Int32Array;
  /** While a row is being changed: where in it each neighbour is, plus one. */
  private readonly places: Int32Array;
  private neighbours: Int32Array;
  /** Two for each neighbour: to it, and from it. */
  private lengths: Float64Array;
  private used = 0;

  constructor(nodeCount: number, capacity: number) {
    [this.sizes, this.starts, this.rooms, this.places] = Array.from(
      { length: 4 },
      () => new Int32Array(nodeCount),
    );
    this.neighbours = new Int32Array(capacity);
    this.lengths = new Float64Array(2 * capacity);
  }

  append(node: number, neighbour: number, to: number, from: number): void {
    if (this.sizes[node] === this.rooms[node]) this.move(node);
    const entry = this.starts[node] + this.sizes[node]++;
    this.neighbours[entry] = neighbour;
    this.lengths[2 * entry] = to;
    this.lengths[2 * entry + 1] = from;
  }

  remove(node: number): void {
    const { starts, sizes, places } = this;
    const [first, end] = [starts[node], starts[node] + sizes[node]];
    for (let near = first; near < end; near++) {
      const neighbour = this.neighbours[near];
      this.drop(neighbour, node);
      this.mark(neighbour, 1);
      for (let far = first; far < end; far++) {
        const { lengths } = this;
        const to = lengths[2 * near + 1] + lengths[2 * far];
        const from = lengths[2 * far + 1] + lengths[2 * near];
        if (far === near || (to === Infinity && from === Infinity)) continue;
        const place = places[this.neighbours[far]];
        const entry = 2 * (starts[neighbour] + place - 1);
        if (place === 0) this.append(neighbour, this.neighbours[far], to, from);
        if (place > 0 && to < lengths[entry]) lengths[entry] = to;
        if (place > 0 && from < lengths[entry + 1]) lengths[entry + 1] = from;
      }
      this.mark(neighbour, 0);
    }
    sizes[node] = 0;
  }

  /** The open arcs, with nodes numbered as in `kept`, which holds all that remain. */
  arcsAmong(kept: Int32Array): Arcs {
    const numbers = new Int32Array(this.sizes.length);
    kept.forEach((node, number) => (numbers[node] = number));
    const offsets = new Int32Array(kept.length + 1);
    const [targets, lengths]: number[][] = [[], []];
    kept.forEach((node, number) => {
      for (let entry = this.starts[node]; entry < this.starts[node] + this.sizes[node]; entry++) {
        if (this.lengths[2 * entry] === Infinity) continue;
        targets.push(numbers[this.neighbours[entry]]);
        lengths.push(this.lengths[2 * entry]);
      }
      offsets[number + 1] = targets.length;
    });
    return { offsets, targets: Int32Array.from(targets), lengths: Float64Array.from(lengths) };
  }

  private mark(node: number, on: 0 | 1): void {
    const { neighbours, places } = this;
    const start = this.starts[node];
    for (let place = this.sizes[node]; place > 0; place--)
      places[neighbours[start + place - 1]] = on * place;
  }

  private drop(node: number, neighbour: number): void {
    const { neighbours, lengths } = this;
    const last = this.starts[node] + --this.sizes[node];
    let entry = last;
    while (neighbours[entry] !== neighbour) entry--;
    neighbours[entry] = neighbours[last];
    lengths[2 * entry] = lengths[2 * last];
    lengths[2 * entry + 1] = lengths[2 * last + 1];
  }

  private move(node: number): void {
    const [start, size] = [this.starts[node], this.sizes[node]];
    const room = Math.max(3, 2 * size);
    if (this.used + room > this.neighbours.length) {
      const { neighbours, lengths } = this;
      this.neighbours = new Int32Array(2 * (this.used + room));
      this.lengths = new Float64Array(2 * this.neighbours.length);
      this.neighbours.set(neighbours);
      this.lengths.set(lengths);
    }
    if (size > 0) {
      this.neighbours.copyWithin(this.used, start, start + size);
      this.lengths.copyWithin(2 * this.used, 2 * start, 2 * (start + size));
    }
    this.starts[node] = this.used;
    this.rooms[node] = room;
    this.used += room;
  }
}
