import type { Gaps } from './gaps';
import type { Shade } from './sweep';
import type { View } from './view';

/** The gaps lag behind the newest cones, so boxes are also tested against this many of them. */
const NEWEST = 3;

/**
 * The shade of the stretch rule. A witness Y at distance d shades the points Z with
 * |XZ| − |YZ| ≥ m, its margin: the inside of a hyperbola around Y.
 *
 * At a tiny deviation m is almost d, and a cosine would lose the whole cone to rounding. So every
 * test is written in distances or in 1 − cos α. It then errs as if a point had moved by a few
 * roundings, and the margin has room for far more than that.
 */
export class Hyperbolas implements Shade {
  count = 0;
  readonly witnesses: number[] = [];
  private readonly bearings: number[] = [];
  /** For each witness: its x and y, m and d. */
  private readonly terms: number[] = [];

  /** Adds the point that the view last located. It must be farther away than its margin. */
  add(witness: number, { x, y, distance }: View, margin: number): void {
    const at = 4 * this.count;
    this.witnesses[this.count] = witness;
    this.bearings[this.count++] = Math.atan2(y, x);
    this.terms[at] = x;
    this.terms[at + 1] = y;
    this.terms[at + 2] = margin;
    this.terms[at + 3] = distance;
  }

  covers({ x, y, distance }: View): boolean {
    for (let index = 0; index < this.count; index++) {
      if (this.shades(index, x, y, distance)) return true;
    }
    return false;
  }

  /** The inside of a hyperbola is convex, so it holds a rectangle if it holds the corners. */
  hides(rectangle: Float64Array): boolean {
    for (let index = Math.max(0, this.count - NEWEST); index < this.count; index++) {
      let corner = 0;
      for (; corner < 4; corner++) {
        const x = rectangle[2 * (corner & 1)];
        const y = rectangle[1 + (corner & 2)];
        if (!this.shades(index, x, y, Math.sqrt(x * x + y * y))) break;
      }
      if (corner === 4) return true;
    }
    return false;
  }

  close(gaps: Gaps, distance: number): void {
    for (let index = 0; index < this.count; index++) {
      const halfAngle = this.halfAngle(index, distance);
      if (halfAngle > 0) gaps.shade(this.bearings[index], halfAngle);
    }
  }

  /** The law of cosines, at distance r: 1 − cos α = (1 − m/d)(1 − (d + m) / 2r). It grows with r. */
  halfAngle(index: number, distance: number): number {
    const m = this.terms[4 * index + 2];
    const d = this.terms[4 * index + 3];
    const versine = ((d - m) / d) * (1 - (d + m) / (2 * distance));
    return versine > 0 ? 2 * Math.asin(Math.sqrt(versine / 2)) : 0;
  }

  private shades(index: number, x: number, y: number, distance: number): boolean {
    const { terms } = this;
    const dx = x - terms[4 * index];
    const dy = y - terms[4 * index + 1];
    const room = distance - terms[4 * index + 2];
    return dx * dx + dy * dy <= room * room && room > 0;
  }
}
