import type { Network, NetworkLinks } from '@tsp/core-geometry';
import { Growing, EARTH_RADIUS, graphOfLinks } from '@tsp/internal';
import { MISSING, type Collector } from './collector';
import { UNITS_PER_DEGREE } from './visitor';

const CREDIT = '© OpenStreetMap contributors, ODbL';
const RADIANS_PER_UNIT = Math.PI / 180 / UNITS_PER_DEGREE;
const KMH_PER_METRE_A_SECOND = 3.6;

const [BEND, JUNCTION, BARRIER] = [1, 2, 3];

interface BuildOptions {
  readonly inSeconds: boolean;
  readonly keepNodes: readonly string[];
}

/** Cuts the ways into links at junctions, dead ends and barriers. Other nodes become bends. */
export function buildNetwork(roads: Collector, { inSeconds, keepNodes }: BuildOptions): Network {
  const roles = nodeRoles(roads, keepNodes);
  const nodes = new GraphNodes(roads, roles);
  const [wayNodes, positions] = [roads.wayNodes.values, roads.positions.values];
  const ends = new Growing(Int32Array);
  const lengths = new Growing(Float64Array);
  const bendOffsets = new Growing(Int32Array);
  const bends = new Growing(Float64Array);
  const wayIds: string[] = [];
  bendOffsets.push(0);

  forEachStretch(roads, (way, first, last) => {
    const id = String(roads.wayIds.values[way]);
    let start = wayNodes[first];
    let metres = 0;
    for (let index = first + 1; index <= last; index++) {
      const node = wayNodes[index];
      metres += metresBetween(positions, wayNodes[index - 1], node);
      if (roles[node] === BEND) {
        bends.push(positions[2 * node] / UNITS_PER_DEGREE);
        bends.push(positions[2 * node + 1] / UNITS_PER_DEGREE);
        continue;
      }
      for (let side = 0; side < 2; side++) {
        const speed = roads.speeds.values[2 * way + side] / KMH_PER_METRE_A_SECOND;
        ends.push(nodes.numberOf(side === 0 ? start : node));
        lengths.push(speed === 0 ? Infinity : inSeconds ? metres / speed : metres);
      }
      bendOffsets.push(bends.length / 2);
      wayIds.push(id);
      start = node;
      metres = 0;
    }
  });

  const links: NetworkLinks = {
    ends: ends.copy(),
    lengths: lengths.copy(),
    bends: { offsets: bendOffsets.copy(), coordinates: bends.copy() },
    ids: { offsets: new Int32Array(wayIds.length + 1).map((_, link) => link), values: wayIds },
  };
  return {
    graph: graphOfLinks(links, { nodeCount: nodes.ids.length, ids: nodes.ids }),
    positions: { coordinates: nodes.coordinates.copy(), geographic: true },
    links,
    unit: inSeconds ? 's' : 'm',
    credit: CREDIT,
  };
}

/** Visits each run of two or more nodes of a way that the file holds: an extract cuts ways off. */
function forEachStretch(
  { wayEnds, wayNodes, positions }: Collector,
  visit: (way: number, first: number, last: number) => void,
): void {
  for (let way = 0, first = 0; way < wayEnds.length; first = wayEnds.values[way++]) {
    const end = wayEnds.values[way];
    for (let index = first; index <= end; index++) {
      if (index < end && positions.values[2 * wayNodes.values[index]] !== MISSING) continue;
      if (index - first >= 2) visit(way, first, index - 1);
      first = index + 1;
    }
  }
}

function nodeRoles(roads: Collector, keepNodes: readonly string[]): Uint8Array {
  const roles = new Uint8Array(roads.nodes.ids.length);
  const wayNodes = roads.wayNodes.values;
  forEachStretch(roads, (_, first, last) => {
    for (let index = first; index <= last; index++) {
      const isEnd = index === first || index === last;
      roles[wayNodes[index]] = isEnd || roles[wayNodes[index]] > 0 ? JUNCTION : BEND;
    }
  });
  const promote = (id: number, role: number): void => {
    const node = roads.nodes.find(id);
    if (node >= 0) roles[node] = role;
  };
  for (const id of keepNodes) promote(Number(id), JUNCTION);
  for (const id of roads.barriers.ids.copy()) promote(id, BARRIER);
  return roles;
}

/** Numbers the ends of links. Each link gets its own copy of a barrier, so none leads through it. */
class GraphNodes {
  readonly ids: string[] = [];
  readonly coordinates = new Growing(Float64Array);
  /** A junction's number plus one; how many copies a barrier has. */
  private readonly seen: Int32Array;

  constructor(
    private readonly roads: Collector,
    private readonly roles: Uint8Array,
  ) {
    this.seen = new Int32Array(roles.length);
  }

  numberOf(node: number): number {
    const { seen, ids, roads } = this;
    const isBarrier = this.roles[node] === BARRIER;
    if (!isBarrier && seen[node] > 0) return seen[node] - 1;
    seen[node] = 1 + (isBarrier ? seen[node] : ids.length);
    const id = String(roads.nodes.ids.values[node]);
    this.coordinates.push(roads.positions.values[2 * node] / UNITS_PER_DEGREE);
    this.coordinates.push(roads.positions.values[2 * node + 1] / UNITS_PER_DEGREE);
    return ids.push(isBarrier && seen[node] > 1 ? `${id}#${seen[node]}` : id) - 1;
  }
}

/** Along the great circle, by the haversine formula. */
function metresBetween(positions: Int32Array, from: number, to: number): number {
  const south = positions[2 * from + 1] * RADIANS_PER_UNIT;
  const north = positions[2 * to + 1] * RADIANS_PER_UNIT;
  const across = Math.sin(((positions[2 * to] - positions[2 * from]) * RADIANS_PER_UNIT) / 2);
  const up = Math.sin((north - south) / 2);
  const haversine = up * up + Math.cos(south) * Math.cos(north) * across * across;
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine)));
}
