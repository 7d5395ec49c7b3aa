import type { NetworkLinks, NodePositions } from '@tsp/core-geometry';
import { Growing, EARTH_RADIUS } from '@tsp/internal';

/** The points of a line, as x, y, x, y. */
export type Shape = readonly number[];

export const fitsDegrees = (coordinates: ArrayLike<number>): boolean => {
  for (let index = 0; index < coordinates.length; index++) {
    if (Math.abs(coordinates[index]) > (index % 2 === 0 ? 180 : 90)) return false;
  }
  return true;
};

/** Along its bends: in metres if it is geographic, and otherwise in the unit of its coordinates. */
export function shapeLength(shape: Shape, geographic: boolean): number {
  const radians = Math.PI / 180;
  let length = 0;
  for (let at = 2; at < shape.length; at += 2) {
    const [east, north] = [shape[at] - shape[at - 2], shape[at + 1] - shape[at - 1]];
    if (!geographic) {
      length += Math.hypot(east, north);
      continue;
    }
    const narrowing = Math.cos(radians * shape[at - 1]) * Math.cos(radians * shape[at + 1]);
    const haversine =
      Math.sin((radians * north) / 2) ** 2 + narrowing * Math.sin((radians * east) / 2) ** 2;
    length += 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }
  return length;
}

/** One line of several parts. A cut at the date line, as we write it, is mended. */
export function joined(parts: readonly Shape[]): Shape {
  if (parts.length === 1) return parts[0];
  const line: number[] = [];
  for (const part of parts) {
    const [x, y] = line.slice(-2);
    const isCut = y === part[1] && Math.abs(x) === 180 && x === -part[0];
    if (isCut) line.length -= 2;
    const repeats = isCut || (x === part[0] && y === part[1]);
    for (let at = repeats ? 2 : 0; at < part.length; at++) line.push(part[at]);
  }
  return line;
}

export function reversedShape(shape: Shape): Shape {
  return shape.map((_, index) => shape[shape.length - 2 - index + 2 * (index % 2)]);
}

/** The line of each link, ends included. A link without one has no points. */
export class Shapes {
  private readonly offsets = new Growing(Int32Array);
  private readonly coordinates = new Growing(Float64Array);

  constructor() {
    this.offsets.push(0);
  }

  get isEmpty(): boolean {
    return this.coordinates.length === 0;
  }

  get fitDegrees(): boolean {
    return fitsDegrees(this.coordinates.view());
  }

  add(shape: Shape): void {
    for (const value of shape) this.coordinates.push(value);
    this.offsets.push(this.coordinates.length);
  }

  /** Gives each open way in `lengths` the length of its line. */
  measure(lengths: Float64Array, geographic: boolean): void {
    for (let link = 0; 2 * link < lengths.length; link++) {
      const length = shapeLength(this.shapeOf(link), geographic);
      for (const side of [2 * link, 2 * link + 1])
        if (lengths[side] < Infinity) lengths[side] = length;
    }
  }

  /** Whether two links with the same ends take different courses. */
  differ(one: number, other: number): boolean {
    const [a, b] = [this.shapeOf(one), this.shapeOf(other)];
    if (a.length <= 4 && b.length <= 4) return false;
    const matches = (shape: Shape): boolean => shape.every((value, index) => value === a[index]);
    return a.length !== b.length || !(matches(b) || matches(reversedShape(b)));
  }

  /** Puts each node that has no position at the end of its first line. */
  place(ends: Int32Array, { coordinates }: NodePositions): void {
    const [offsets, points] = [this.offsets.view(), this.coordinates.view()];
    ends.forEach((node, side) => {
      const [start, end] = [offsets[side >> 1], offsets[(side >> 1) + 1]];
      if (start === end || !Number.isNaN(coordinates[2 * node])) return;
      const at = side & 1 ? end - 2 : start;
      coordinates[2 * node] = points[at];
      coordinates[2 * node + 1] = points[at + 1];
    });
  }

  /** The points between the ends of each link. A line that was drawn backwards is turned round. */
  bends(ends: Int32Array, { coordinates }: NodePositions): NetworkLinks['bends'] {
    const offsets = new Int32Array(ends.length / 2 + 1);
    const bends = new Growing(Float64Array);
    for (let link = 0; 2 * link < ends.length; link++) {
      let shape = this.shapeOf(link);
      const gap = (at: number, side: number): number => {
        const node = ends[2 * link + side];
        return Math.hypot(
          shape[at] - coordinates[2 * node],
          shape[at + 1] - coordinates[2 * node + 1],
        );
      };
      const last = shape.length - 2;
      if (gap(0, 1) + gap(last, 0) < gap(0, 0) + gap(last, 1)) shape = reversedShape(shape);
      const end = gap(last, 1) === 0 ? last : shape.length;
      for (let at = gap(0, 0) === 0 ? 2 : 0; at < end; at++) bends.push(shape[at]);
      offsets[link + 1] = bends.length / 2;
    }
    return bends.length === 0 ? undefined : { offsets, coordinates: bends.copy() };
  }

  private shapeOf(link: number): Shape {
    const offsets = this.offsets.view();
    return Array.from(this.coordinates.view().subarray(offsets[link], offsets[link + 1]));
  }
}
