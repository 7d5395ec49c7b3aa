import FlatQueue from 'flatqueue';
import { LEAF_SIZE, type Problem } from '../problem';
import { Shortlist } from '../shortlist';
import { buildCells, gapToCell, leafNear, type Cells } from './cells';
import { GeometricProver, MOST_WITNESSES } from './geometric-prover';
import type { Space } from './space';

const SECTORS = 32;
const SECTOR_ANGLE = (2 * Math.PI) / SECTORS;
/** Probes stand this far outside their sector, so that rounding cannot misplace a node. */
const ANGLE_DOUBT = 1e-6;
/** The segment between two probes comes this near, as a share of their distance. */
const NEAREST_SHARE = Math.cos(SECTOR_ANGLE / 2 + ANGLE_DOUBT);
/** From this size on, a sector left open costs enough to look for witnesses at so many stops. */
const LARGE_INSTANCE = 20_000;
const FRESH_STOPS = 12;
const SHADOW_WITNESSES = 6;
/** The nearest nodes of each sector are kept as witnesses for what lies behind them. */
const KEPT_PER_SECTOR = 5;
/** After a failed proof, a sector is tried again this many times further out. */
const RETRY_FACTOR = 1.4;
/** Nodes numbered before p matter only as witnesses, and only this many are looked for. */
const EARLIER_NODES_WANTED = 40;
/** A sector is first tried at this many times the distance of p's furthest listed neighbour. */
const FIRST_TRY_FACTOR = 1.5;
/** A witness's detour counts for less if it has room around it, or stands away from the ends. */
const ROOM_WEIGHT = 1.5;
const CENTRING = 0.05;

/** Cosine and sine of the left and the right probe of each sector. */
const probeDirections = Float64Array.from({ length: 4 * SECTORS }, (_, index) => {
  const sector = index >> 2;
  const angle =
    index & 2 ? (sector + 1) * SECTOR_ANGLE + ANGLE_DOUBT : sector * SECTOR_ANGLE - ANGLE_DOUBT;
  return index & 1 ? Math.sin(angle) : Math.cos(angle);
});

/**
 * Finds the edges from a node p to later nodes that step 1 cannot refute, without visiting all.
 * Cells are opened from near to far. One proof puts all of a sector beyond some distance in
 * shadow, and a cell that lies wholly in shadow is never opened.
 */
export class Sweep {
  /** The edges tried one by one so far. */
  tried = 0;
  private readonly cells: Cells;
  private readonly prover: GeometricProver;
  private readonly queue = new FlatQueue<number>();
  private readonly edgeWitnesses: Shortlist;
  private readonly shadowWitnesses: Shortlist;
  /** For each sector, the distance from which every edge is proved useless. */
  readonly shadowFrom = new Float64Array(SECTORS);
  private readonly retryFrom = new Float64Array(SECTORS);
  private readonly kept = new Int32Array(SECTORS * KEPT_PER_SECTOR);
  private readonly keptCounts = new Int32Array(SECTORS);
  private readonly lastWitnesses = new Int32Array(SECTORS);
  /** For each node, the distance to its second nearest. */
  private readonly room: Float64Array;
  private p = 0;
  private visited = 0;

  constructor(
    private readonly problem: Problem,
    private readonly space: Space,
    private readonly persists = problem.stopCount >= LARGE_INSTANCE,
  ) {
    const nodeCount = problem.stopCount;
    this.cells = buildCells(space, nodeCount);
    this.room = new Float64Array(nodeCount).map((_, node) =>
      space.distance(node, problem.nearest.nodes[node * problem.nearest.count + 1]),
    );
    this.prover = new GeometricProver(problem, space);
    this.edgeWitnesses = new Shortlist(MOST_WITNESSES, nodeCount);
    this.shadowWitnesses = new Shortlist(SHADOW_WITNESSES, nodeCount);
  }

  /** Appends p, q to `edges` for each surviving edge with q > p. */
  collect(p: number, edges: number[]): void {
    const { queue } = this;
    const { spans } = this.cells;
    this.p = p;
    this.visited = 0;
    this.space.standAt(p);
    this.shadowFrom.fill(Infinity);
    this.retryFrom.fill(
      this.space.isSurface ? this.distanceToKthNearest() * FIRST_TRY_FACTOR : Infinity,
    );
    this.keptCounts.fill(0);
    this.lastWitnesses.fill(-1);

    for (let cell: number | undefined = 1; cell !== undefined; cell = queue.pop()) {
      if (spans[2 * cell + 1] <= p && this.visited > EARLIER_NODES_WANTED) continue;
      if (this.isInShadow(cell)) continue;
      if (spans[2 * cell + 1] - spans[2 * cell] > LEAF_SIZE) {
        queue.push(2 * cell, this.gapTo(2 * cell));
        queue.push(2 * cell + 1, this.gapTo(2 * cell + 1));
        continue;
      }
      for (let q = spans[2 * cell]; q < spans[2 * cell + 1]; q++) {
        if (q !== p && this.visit(q)) edges.push(p, q);
      }
    }
  }

  private distanceToKthNearest(): number {
    const { count, nodes } = this.problem.nearest;
    return this.space.distance(this.p, nodes[(this.p + 1) * count - 1]) + this.space.doubt;
  }

  private gapTo(cell: number): number {
    return gapToCell(this.cells, cell, this.space.points, this.p);
  }

  /** How far the point at `start` in `coordinates` lies from p along the first or second axis. */
  private along(axis: 0 | 3, coordinates: Float64Array, start: number): number {
    const { points, axes } = this.space;
    return (
      (coordinates[start] - points[3 * this.p]) * axes[axis] +
      (coordinates[start + 1] - points[3 * this.p + 1]) * axes[axis + 1] +
      (coordinates[start + 2] - points[3 * this.p + 2]) * axes[axis + 2]
    );
  }

  private isInShadow(cell: number): boolean {
    const gap = this.gapTo(cell);
    if (gap <= 0) return false;
    const { balls } = this.cells;
    const x = this.along(0, balls, 4 * cell);
    const y = this.along(3, balls, 4 * cell);
    const sine = balls[4 * cell + 3] / Math.sqrt(x * x + y * y);
    const direction = Math.atan2(y, x);
    const halfWidth = sine < 1 ? Math.asin(sine) : Math.PI;
    const last = Math.floor((direction + halfWidth) / SECTOR_ANGLE);
    for (let turn = Math.floor((direction - halfWidth) / SECTOR_ANGLE); turn <= last; turn++) {
      const sector = turn & (SECTORS - 1);
      if (gap < this.shadowFrom[sector] && !this.castShadow(sector, gap)) return false;
    }
    return true;
  }

  private castShadow(sector: number, distance: number): boolean {
    const { p, space, shadowWitnesses } = this;
    if (distance <= this.retryFrom[sector] || (space.radius > 0 && distance > space.radius))
      return false;
    this.retryFrom[sector] = RETRY_FACTOR * distance;
    this.placeProbes(sector, distance);
    shadowWitnesses.clear();
    this.offerKnownNodes(shadowWitnesses, sector, -distance);
    if (shadowWitnesses.size > 0)
      this.offerNearest(shadowWitnesses, shadowWitnesses.nodes[0], -distance);
    const proved =
      this.prover.refutesShadow(p, NEAREST_SHARE * distance, shadowWitnesses) ||
      (this.persists && this.provesNearer(sector, distance));
    if (proved) this.shadowFrom[sector] = distance;
    return proved;
  }

  /**
   * Tries groups of witnesses at stops along a sector, each with probes just behind it. A sector
   * first met far out needs this: there the segment between the probes sags too much for any proof.
   */
  private provesNearer(sector: number, distance: number): boolean {
    const { p, shadowWitnesses } = this;
    const { spans } = this.cells;
    const stride = this.distanceToKthNearest();
    for (let stop = 1; stop <= FRESH_STOPS; stop++) {
      const reach = (2 + 3 * stop) * stride;
      if (reach > distance) break;
      this.placeProbes(sector, stop * stride);
      const leaf = leafNear(this.cells, this.space.points, this.space.leftProbe);
      this.placeProbes(sector, reach);
      shadowWitnesses.clear();
      for (let node = spans[2 * leaf]; node < spans[2 * leaf + 1]; node++)
        this.offer(shadowWitnesses, node, -reach);
      for (let index = 0; index < 2 && index < shadowWitnesses.size; index++)
        this.offerNearest(shadowWitnesses, shadowWitnesses.nodes[index], -reach);
      if (this.prover.refutesShadow(p, NEAREST_SHARE * reach, shadowWitnesses)) return true;
    }
    return false;
  }

  private placeProbes(sector: number, distance: number): void {
    const { p, space } = this;
    const start = 4 * sector;
    space.placeProbe(
      space.leftProbe,
      p,
      distance,
      probeDirections[start],
      probeDirections[start + 1],
    );
    space.placeProbe(
      space.rightProbe,
      p,
      distance,
      probeDirections[start + 2],
      probeDirections[start + 3],
    );
  }

  private toProbes(node: number): number {
    const { space } = this;
    return Math.max(space.distance(node, space.leftProbe), space.distance(node, space.rightProbe));
  }

  /** Whether the edge to q is p's to report, and survives. */
  private visit(q: number): boolean {
    const { p, space, edgeWitnesses: witnesses } = this;
    const direction = Math.atan2(
      this.along(3, space.points, 3 * q),
      this.along(0, space.points, 3 * q),
    );
    const sector = Math.floor(direction / SECTOR_ANGLE) & (SECTORS - 1);
    if (space.distance(p, q) >= this.shadowFrom[sector]) return false;
    this.visited++;
    if (this.keptCounts[sector] < KEPT_PER_SECTOR)
      this.kept[sector * KEPT_PER_SECTOR + this.keptCounts[sector]++] = q;
    if (q < p) return false;

    this.tried++;
    witnesses.clear();
    witnesses.isNew(q);
    this.offerKnownNodes(witnesses, sector, q);
    this.offerNearest(witnesses, q, q);
    if (witnesses.size > 0) this.offerNearest(witnesses, witnesses.nodes[0], q);
    if (!this.prover.refutesEdge(p, q, witnesses)) return true;
    this.lastWitnesses[sector] = this.prover.lastWitness;
    return false;
  }

  private offerKnownNodes(witnesses: Shortlist, sector: number, target: number): void {
    this.offerNearest(witnesses, this.p, target);
    if (this.lastWitnesses[sector] >= 0) this.offer(witnesses, this.lastWitnesses[sector], target);
    for (let turn = sector - 1; turn <= sector + 1; turn++) {
      const start = (turn & (SECTORS - 1)) * KEPT_PER_SECTOR;
      const end = start + this.keptCounts[turn & (SECTORS - 1)];
      for (let index = start; index < end; index++) this.offer(witnesses, this.kept[index], target);
    }
  }

  private offerNearest(witnesses: Shortlist, node: number, target: number): void {
    const { count, nodes } = this.problem.nearest;
    for (let index = node * count; index < (node + 1) * count; index++)
      this.offer(witnesses, nodes[index], target);
  }

  /** Ranks a witness by its detour. `target` is the far end, or minus the distance of the probes. */
  private offer(witnesses: Shortlist, r: number, target: number): void {
    const { p, space } = this;
    if (r === p || !witnesses.isNew(r) || this.problem.pinned[r]) return;
    const toP = space.distance(p, r);
    // A shadow's proof does not cover its own witnesses, so they must stand before it.
    if (target < 0 && toP > -0.9 * target) return;
    const toEnd = target >= 0 ? space.distance(r, target) : this.toProbes(r);
    witnesses.offer(r, toP + toEnd + CENTRING * Math.abs(toP - toEnd) - ROOM_WEIGHT * this.room[r]);
  }
}
