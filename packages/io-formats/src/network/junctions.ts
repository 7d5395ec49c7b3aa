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
  /** The ends of all lines, by x and then y, which spares most bends a string. */
  private readonly ends = new Map<number, number[]>();

  constructor(projected: boolean) {
    this.fitDegrees = !projected;
  }

  see(shape: Shape): void {
    this.fitDegrees &&= fitsDegrees(shape);
    for (const at of [0, shape.length - 2]) {
      const [x, y] = [rounded(shape[at]), rounded(shape[at + 1])];
      const column = this.ends.get(x);
      if (!column) this.ends.set(x, [y]);
      else if (!column.includes(y)) column.push(y);
    }
  }

  /** The line in pieces, cut at each bend where another ends. Lines that only cross stay apart. */
  cut(shape: Shape): Shape[] {
    const pieces: Shape[] = [];
    let start = 0;
    for (let at = 2; at < shape.length - 2; at += 2) {
      if (!this.ends.get(rounded(shape[at]))?.includes(rounded(shape[at + 1]))) continue;
      pieces.push(shape.slice(start, at + 2));
      start = at;
    }
    return [...pieces, shape.slice(start)];
  }
}
