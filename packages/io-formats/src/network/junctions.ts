import { MOST_NODES } from '../source';
import { fitsDegrees, type Shape } from './shapes';

/** Seven decimals of a degree are a centimetre: finer than a map, coarser than rounding noise. */
const STEPS = 1e7;

const rounded = (value: number): number => Math.round(value * STEPS) / STEPS + 0;

/** The place of a point, as the id of a node that has no other. */
export const placeName = (shape: Shape, at: number): string =>
  `${rounded(shape[at])},${rounded(shape[at + 1])}`;

/** Where lines that do not name their ends meet. It must see every line before it cuts one. */
export class Junctions {
  fitDegrees: boolean;
  private readonly ends = new Set<string>();
  /** Their x alone, which spares most bends a string. */
  private readonly eastings = new Set<number>();

  constructor(projected: boolean) {
    this.fitDegrees = !projected;
  }

  see(shape: Shape): void {
    this.fitDegrees &&= fitsDegrees(shape);
    for (const at of [0, shape.length - 2]) {
      // Past the limit on nodes the file will be refused, and a set could hold little more.
      if (this.ends.size > MOST_NODES) return;
      this.ends.add(placeName(shape, at));
      this.eastings.add(rounded(shape[at]));
    }
  }

  /** The line in pieces, cut at each bend where another ends. Lines that only cross stay apart. */
  cut(shape: Shape): Shape[] {
    const pieces: Shape[] = [];
    let start = 0;
    for (let at = 2; at < shape.length - 2; at += 2) {
      if (!this.eastings.has(rounded(shape[at])) || !this.ends.has(placeName(shape, at))) continue;
      pieces.push(shape.slice(start, at + 2));
      start = at;
    }
    return [...pieces, shape.slice(start)];
  }
}
