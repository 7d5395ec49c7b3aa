import type { LengthFunction } from '@tsp/core-geometry';
import type { Problem } from '../problem';
import { Shortlist } from '../shortlist';
import { UNSET } from '../unset';
import type { WorkingGraph } from './working-graph';

export interface WitnessSettings {
  readonly witnesses: number;
  /** How much the middle of an edge is preferred to its ends. No one value wins, so rounds vary it. */
  readonly centring: number;
}

/** Of a longer row, an even sample is looked at: this many nodes for each witness wanted. */
const SAMPLE_PER_WITNESS = 4;
/**
 * Centring grows with an edge's length only up to this many times the room at its ends. Beyond,
 * it would outweigh the detour, and hide the good witnesses of an edge between clusters.
 */
const MOST_ROOMS_CENTRED = 4;

/** Picks nodes that lie nearly on the way from p to q and have room around them. */
export class WitnessFinder {
  readonly found: Shortlist;
  private p = 0;
  private q = 0;
  private centring = UNSET;

  constructor(
    private readonly problem: Problem,
    private readonly graph: WorkingGraph,
    private readonly length: LengthFunction,
    private readonly settings: WitnessSettings,
  ) {
    this.found = new Shortlist(settings.witnesses, problem.instance.nodeCount);
  }

  find(p: number, q: number): Shortlist {
    const { found } = this;
    this.p = p;
    this.q = q;
    const length = this.length(p, q);
    const mostCentred = Math.max(0, (MOST_ROOMS_CENTRED * (this.roomAt(p) + this.roomAt(q))) / 2);
    this.centring = this.settings.centring * (length > mostCentred ? mostCentred / length : 1);
    found.clear();
    found.isNew(p);
    found.isNew(q);
    this.offerRow(p);
    this.offerRow(q);
    // Witnesses work best in close pairs, so look around the best.
    const seeds = this.settings.witnesses >> 2;
    for (let index = 0; index < seeds && index < found.size; index++)
      this.offerNearest(found.nodes[index]);
    return found;
  }

  private offerRow(node: number): void {
    const { offsets, targets } = this.graph;
    const degree = offsets[node + 1] - offsets[node];
    const stride = Math.ceil(degree / (SAMPLE_PER_WITNESS * this.settings.witnesses));
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc += stride) this.offer(targets[arc]);
    if (stride > 1 || degree < this.settings.witnesses) this.offerNearest(node);
  }

  private offerNearest(node: number): void {
    const { count, nodes } = this.problem.nearest;
    for (let index = node * count; index < (node + 1) * count; index++) this.offer(nodes[index]);
  }

  private offer(r: number): void {
    if (!this.found.isNew(r) || this.problem.pinned[r]) return;
    const toP = this.length(this.p, r);
    const toQ = this.length(this.q, r);
    if (toP + toQ === Infinity) return;
    this.found.offer(r, toP + toQ + this.centring * Math.abs(toP - toQ) - this.roomAt(r));
  }

  /** The second shortest edge of a node. One to a path's helper node has no length, and does not count. */
  private roomAt(node: number): number {
    const { offsets, lengths } = this.graph;
    const skipsHelper = this.problem.hasFreeEnd && offsets[node + 1] - offsets[node] > 2;
    return lengths[offsets[node] + (skipsHelper ? 2 : 1)];
  }
}
