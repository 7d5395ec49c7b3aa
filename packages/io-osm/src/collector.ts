import { Growing } from '@tsp/internal';
import { IdTable } from './id-table';
import type { Rules, Tags } from './rules';
import type { Visitor } from './visitor';

/** The longitude of a node that the file does not hold. */
export const MISSING = -(2 ** 31);

/**
 * Keeps the ways that a profile can use, and the positions of their nodes alone.
 *
 * Nodes come before the ways that say which of them matter. So the first pass holds up to
 * `mostHeld` nodes; if there are more it lets them go, and a second pass picks out the ones needed.
 */
export class Collector implements Visitor {
  readonly keys: ReadonlySet<string>;
  wantsNodes: boolean;
  wantsWays = true;

  readonly nodes = new IdTable();
  /** Longitude and latitude for each of `nodes`. */
  readonly positions = new Growing(Int32Array);
  readonly barriers = new IdTable();
  readonly wayIds = new Growing(Float64Array);
  /** Two for each way, as `Rules.speeds` gives them. */
  readonly speeds = new Growing(Float64Array);
  /** The nodes of all ways, and where each way's end. */
  readonly wayNodes = new Growing(Int32Array);
  readonly wayEnds = new Growing(Int32Array);

  private heldIds = new Growing(Float64Array);
  private heldPositions = new Growing(Int32Array);

  constructor(
    private readonly rules: Rules,
    private readonly mostHeld: number,
  ) {
    this.keys = rules.keys;
    this.wantsNodes = mostHeld > 0;
  }

  node(id: number, longitude: number, latitude: number): void {
    if (!this.wantsWays) return this.wayNode(id, longitude, latitude);
    if (!this.wantsNodes) return;
    this.heldIds.push(id);
    this.heldPositions.push(longitude);
    this.heldPositions.push(latitude);
    if (this.heldIds.length <= this.mostHeld) return;
    this.wantsNodes = false;
    this.letGo();
  }

  wayNode(id: number, longitude: number, latitude: number): void {
    const node = this.nodes.find(id);
    if (node < 0) return;
    this.positions.values[2 * node] = longitude;
    this.positions.values[2 * node + 1] = latitude;
  }

  nodeTags(id: number, tags: Tags): void {
    if (this.rules.blocks(tags)) this.barriers.add(id);
  }

  way(id: number, nodes: readonly number[], tags: Tags): boolean {
    const speeds = this.wantsWays && nodes.length > 1 && this.rules.speeds(tags);
    if (!speeds) return false;
    for (let index = 0; index < nodes.length; index++) {
      if (index > 0 && nodes[index] === nodes[index - 1]) continue;
      const node = this.nodes.add(nodes[index]);
      this.wayNodes.push(node);
      if (2 * node < this.positions.length) continue;
      this.positions.push(MISSING);
      this.positions.push(0);
    }
    this.wayEnds.push(this.wayNodes.length);
    this.wayIds.push(id);
    this.speeds.push(speeds[0]);
    this.speeds.push(speeds[1]);
    return true;
  }

  /** Ends the first pass, and says whether a second is needed. */
  endWays(): boolean {
    const heldAll = this.wantsNodes;
    const positions = this.heldPositions.values;
    for (let index = 0; index < this.heldIds.length; index++) {
      this.wayNode(this.heldIds.values[index], positions[2 * index], positions[2 * index + 1]);
    }
    this.letGo();
    this.wantsWays = false;
    this.wantsNodes = true;
    return !heldAll && this.wayIds.length > 0;
  }

  private letGo(): void {
    this.heldIds = new Growing(Float64Array);
    this.heldPositions = new Growing(Int32Array);
  }
}
