import type { Graph, Network, NetworkLinks } from '@tsp/core-geometry';
import { EARTH_RADIUS } from '@tsp/internal';

export type Point = readonly [x: number, y: number];

const METRES_PER_DEGREE = (EARTH_RADIUS * Math.PI) / 180;

/** The links of a network as lines on the ground. */
export class Shapes {
  readonly links: NetworkLinks;
  readonly linkCount: number;
  private readonly nodes: Float64Array;
  /** Longitudes are taken within half a turn of this one, so a map may span the date line. */
  private readonly meridian: number;

  constructor(
    network: Network,
    readonly geographic: boolean,
  ) {
    this.links = network.links ?? linksOf(network.graph);
    this.linkCount = this.links.ends.length / 2;
    this.nodes = network.positions?.coordinates ?? new Float64Array(0);
    this.meridian = this.nodes.find(Number.isFinite) ?? 0;
  }

  unwrapped(x: number): number {
    return this.geographic ? x - 360 * Math.round((x - this.meridian) / 360) : x;
  }

  nodeAt(node: number): Point {
    return [this.unwrapped(this.nodes[2 * node]), this.nodes[2 * node + 1]];
  }

  /** The start of a link, its bends and its end. */
  lineOf(link: number): Point[] {
    const { ends, bends } = this.links;
    const line = [this.nodeAt(ends[2 * link])];
    for (let bend = bends?.offsets[link] ?? 0; bends && bend < bends.offsets[link + 1]; bend++) {
      line.push([this.unwrapped(bends.coordinates[2 * bend]), bends.coordinates[2 * bend + 1]]);
    }
    line.push(this.nodeAt(ends[2 * link + 1]));
    return line;
  }

  /** The length of one unit of x and of y, at this y. A map is flat over the length of a street. */
  scaleAt(y: number): Point {
    if (!this.geographic) return [1, 1];
    return [METRES_PER_DEGREE * Math.max(1e-9, Math.cos((y * Math.PI) / 180)), METRES_PER_DEGREE];
  }

  distance(from: Point, to: Point): number {
    const [xScale, yScale] = this.scaleAt((from[1] + to[1]) / 2);
    return Math.hypot((to[0] - from[0]) * xScale, (to[1] - from[1]) * yScale);
  }
}

function linksOf({
  nodeCount,
  edgeCount,
  directed,
  offsets,
  targets,
  lengths,
}: Graph): NetworkLinks {
  const links = { ends: new Int32Array(2 * edgeCount), lengths: new Float64Array(2 * edgeCount) };
  for (let node = 0, side = 0; node < nodeCount; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (!directed && targets[arc] < node) continue;
      links.ends[side] = node;
      links.lengths[side++] = lengths[arc];
      links.ends[side] = targets[arc];
      links.lengths[side++] = directed ? Infinity : lengths[arc];
    }
  }
  return links;
}

/** The point of a line at `place`: a segment's number, plus the share of it that lies behind. */
export function pointAlong(line: readonly Point[], place: number): Point {
  const segment = Math.floor(place);
  const share = place - segment;
  if (share === 0) return line[segment];
  const [[x0, y0], [x1, y1]] = [line[segment], line[segment + 1]];
  return [x0 + share * (x1 - x0), y0 + share * (y1 - y0)];
}
