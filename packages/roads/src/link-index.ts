import Flatbush from 'flatbush';
import { pointAlong, type Point, type Shapes } from './shapes';

/** A place on a link, as `pointAlong` counts it. */
export interface Cut {
  readonly link: number;
  readonly place: number;
}

/** The point of a link that is nearest to a stop. */
export interface Foot extends Cut {
  readonly point: Point;
  readonly distance: number;
}

type LinkTest = (link: number) => boolean;

/** Finds the nearest links to a point. Links with an end of unknown position are left out. */
export class LinkIndex {
  /** Across the box around all links. */
  readonly diagonal: number;
  /** The mean distance between the ends of a link. */
  readonly meanSpan: number;
  /** Points this close are the same point. */
  readonly tolerance: number;
  private readonly tree: Flatbush;

  static of(shapes: Shapes): LinkIndex | undefined {
    const { ends } = shapes.links;
    const isPlaced = (node: number): boolean => shapes.nodeAt(node).every(Number.isFinite);
    const placed = new Int32Array(shapes.linkCount)
      .map((_, link) => link)
      .filter((link) => isPlaced(ends[2 * link]) && isPlaced(ends[2 * link + 1]));
    return placed.length > 0 ? new LinkIndex(shapes, placed) : undefined;
  }

  private constructor(
    readonly shapes: Shapes,
    private readonly placed: Int32Array,
  ) {
    const tree = (this.tree = new Flatbush(placed.length));
    let spans = 0;
    for (const link of placed) {
      const line = shapes.lineOf(link);
      let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
      for (const point of line) {
        west = Math.min(west, point[0]);
        east = Math.max(east, point[0]);
        south = Math.min(south, point[1]);
        north = Math.max(north, point[1]);
      }
      tree.add(west, south, east, north);
      spans += shapes.distance(line[0], line[line.length - 1]);
    }
    tree.finish();
    this.meanSpan = spans / placed.length;
    this.diagonal = shapes.distance([tree.minX, tree.minY], [tree.maxX, tree.maxY]);
    this.tolerance = shapes.geographic ? 0.01 : 1e-9 * this.diagonal;
  }

  isInBox([x, y]: Point): boolean {
    const { minX, minY, maxX, maxY } = this.tree;
    return x >= minX && x <= maxX && y >= minY && y <= maxY;
  }

  /** The nearest point of the links that pass a test. Of equals, the end of a link comes first. */
  nearest(point: Point, isUsable: LinkTest = () => true): Foot | undefined {
    // The nearest box gives an upper bound; only boxes within it can hold anything nearer.
    const [first] = this.tree.neighbors(...point, 1, Infinity, (item) =>
      isUsable(this.placed[item]),
    );
    if (first === undefined) return undefined;
    const reach = this.footOn(this.placed[first], point).distance + this.tolerance;
    const feet = this.near(point, reach, isUsable).map((link) => this.footOn(link, point));
    const best = feet.reduce((least, foot) => (foot.distance < least.distance ? foot : least));
    const isSamePoint = (foot: Foot): boolean =>
      this.shapes.distance(foot.point, best.point) <= this.tolerance;
    return feet.find((foot) => isSamePoint(foot) && this.nodeOf(foot) !== undefined) ?? best;
  }

  /** The node at a foot, if it is at an end of its link. */
  nodeOf({ link, point }: Foot): number | undefined {
    const { shapes, tolerance } = this;
    return shapes.links.ends
      .subarray(2 * link, 2 * link + 2)
      .find((node) => shapes.distance(point, shapes.nodeAt(node)) <= tolerance);
  }

  /**
   * The same place on every link that runs over the same segment, the foot's own included. Many
   * files have a link for each direction of a street, and a stop must be served from both.
   */
  cutsAt({ link, place, point }: Foot, isUsable: LinkTest): Cut[] {
    const own = this.shapes.lineOf(link);
    const segment = Math.min(Math.floor(place), own.length - 2);
    const share = place - segment;
    const isSame = (a: Point, b: Point): boolean => this.shapes.distance(a, b) <= this.tolerance;
    const [from, to] = [own[segment], own[segment + 1]];
    return this.near(point, 2 * this.tolerance, isUsable).flatMap((other): Cut[] => {
      if (other === link) return [{ link, place }];
      const line = this.shapes.lineOf(other);
      for (let index = 0; index + 1 < line.length; index++) {
        const [start, end] = [line[index], line[index + 1]];
        if (isSame(start, from) && isSame(end, to)) return [{ link: other, place: index + share }];
        if (isSame(start, to) && isSame(end, from))
          return [{ link: other, place: index + 1 - share }];
      }
      return [];
    });
  }

  private near([x, y]: Point, reach: number, isUsable: LinkTest): number[] {
    const [across, up] = this.shapes.scaleAt(y).map((scale) => (reach * (1 + 1e-9)) / scale);
    return this.tree
      .search(x - across, y - up, x + across, y + up)
      .map((item) => this.placed[item])
      .filter(isUsable)
      .sort((a, b) => a - b);
  }

  private footOn(link: number, [x, y]: Point): Foot {
    const line = this.shapes.lineOf(link);
    const [xScale, yScale] = this.shapes.scaleAt(y);
    let [place, least] = [0, Infinity];
    for (let segment = 0; segment + 1 < line.length; segment++) {
      const [start, end] = [line[segment], line[segment + 1]];
      const [toX, toY] = [(x - start[0]) * xScale, (y - start[1]) * yScale];
      const [alongX, alongY] = [(end[0] - start[0]) * xScale, (end[1] - start[1]) * yScale];
      const projected = (toX * alongX + toY * alongY) / (alongX ** 2 + alongY ** 2) || 0;
      const share = Math.max(0, Math.min(1, projected));
      const squared = (toX - share * alongX) ** 2 + (toY - share * alongY) ** 2;
      if (squared < least) [place, least] = [segment + share, squared];
    }
    return { link, place, point: pointAlong(line, place), distance: Math.sqrt(least) };
  }
}
