import type { KdTree } from '@tsp/internal';

/**
 * A flat map centred on one node, on which each point lies at its true distance and bearing.
 *
 * On a sphere this is the azimuthal equidistant map. It stretches the circle at angle θ from
 * length 2π·sin θ to 2π·θ and leaves radii alone, so no two points are nearer on the map than on
 * the sphere. A detour that is short enough on the map is therefore short enough in truth.
 */
export class View {
  /** Where the point last located lies on the map. */
  x = NaN;
  y = NaN;
  distance = NaN;
  /** In the tree's own units, and through the sphere rather than over it. */
  squaredChord = NaN;

  readonly origin = new Float64Array(3);
  private readonly east = Float64Array.of(1, 0, 0);
  private readonly north = Float64Array.of(0, 1, 0);

  /** `radius` is 0 for the plane. */
  constructor(
    private readonly tree: KdTree,
    private readonly radius: number,
  ) {}

  centreOn(slot: number): void {
    const { origin, east, north } = this;
    for (let axis = 0; axis < 3; axis++) origin[axis] = this.tree.points[3 * slot + axis];
    if (this.radius === 0) return;
    const longitude = Math.atan2(origin[1], origin[0]);
    east[0] = -Math.sin(longitude);
    east[1] = Math.cos(longitude);
    north[0] = -origin[2] * east[1];
    north[1] = origin[2] * east[0];
    north[2] = origin[0] * east[1] - origin[1] * east[0];
  }

  locate(slot: number): void {
    const { origin, east, north } = this;
    const { points } = this.tree;
    const dx = points[3 * slot] - origin[0];
    const dy = points[3 * slot + 1] - origin[1];
    if (this.radius === 0) {
      this.x = dx;
      this.y = dy;
      this.squaredChord = dx * dx + dy * dy;
      this.distance = Math.sqrt(this.squaredChord);
      return;
    }
    const dz = points[3 * slot + 2] - origin[2];
    const x = dx * east[0] + dy * east[1];
    const y = dx * north[0] + dy * north[1] + dz * north[2];
    const sine = Math.sqrt(x * x + y * y);
    this.squaredChord = dx * dx + dy * dy + dz * dz;
    this.distance = this.radius * Math.atan2(sine, 1 - this.squaredChord / 2);
    // Every bearing leads to the antipode.
    this.x = sine > 0 ? (x * this.distance) / sine : this.distance;
    this.y = sine > 0 ? (y * this.distance) / sine : 0;
  }

  /** At most the distance of any point with this squared chord or more. */
  leastDistance(squaredChord: number): number {
    return Math.sqrt(squaredChord) * (this.radius || 1);
  }

  /**
   * Writes the least x and y, then the greatest, of a rectangle around a box's shadow on the
   * tangent plane. A shadow has the bearing of its point, and is no farther away.
   */
  outline(box: number, rectangle: Float64Array): void {
    const { origin, east, north } = this;
    const { bounds } = this.tree;
    let left = 0;
    let bottom = 0;
    let right = 0;
    let top = 0;
    for (let axis = 0, axes = this.radius === 0 ? 2 : 3; axis < axes; axis++) {
      const low = bounds[6 * box + axis] - origin[axis];
      const high = bounds[6 * box + 3 + axis] - origin[axis];
      left += east[axis] * (east[axis] > 0 ? low : high);
      right += east[axis] * (east[axis] > 0 ? high : low);
      bottom += north[axis] * (north[axis] > 0 ? low : high);
      top += north[axis] * (north[axis] > 0 ? high : low);
    }
    const scale = this.radius || 1;
    rectangle[0] = scale * left;
    rectangle[1] = scale * bottom;
    rectangle[2] = scale * right;
    rectangle[3] = scale * top;
  }
}
