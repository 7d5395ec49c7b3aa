import type { Shortlist } from '../shortlist';
import { UNSET } from '../unset';
import { WHOLE_ROW, type ArcLists } from './arc-lists';
import { DetachedNodes } from './detached-nodes';
import { PathEnds } from './path-ends';
import { BACKWARD, FORWARD, SLOTS, type PathSystem } from './path-system';

/** Nodes with more edges than this are never branched on. */
export const LARGEST_DEGREE = 1024;
export const MOST_WITNESSES = SLOTS;

/** A frame holds a list for each direction at each slot, then the same for each witness. */
const FRAME = 4 * SLOTS;
const WITNESS_LISTS = 2 * SLOTS;

// A branching's cost is its number of cases, weighted. The weights were tuned across TSPLIB.
const HIGHEST_COST = 40;
/** Growing a path ever further from where it began seldom leads to a refutation. */
const WEIGHT_PER_HOP = 0.7;
const BARE_EDGE_WEIGHT = 3;
const WITNESS_WEIGHT = 0.25;
const WEIGHT_PER_WITNESS_RANK = 0.03;
/** Counting pairs is dear, so it is done only for this share of the witnesses: the most confined. */
const SHARE_COUNTED = 0.3;

/** What to split into cases next: the arc at a path's end, or how a witness is passed. */
export interface Branching {
  cost: number;
  /** The end of a path, or -1. */
  slot: number;
  /** A node outside the path system, or -1. */
  witness: number;
  direction: number;
  arcs: number;
  /** For a witness, the arcs on its other side. */
  oppositeArcs: number;
}

/**
 * Looks one step ahead at every path end and witness. An arc once refuted stays refuted deeper
 * down, so each level starts from the lists that the level above left in its frame.
 *
 *               slots: arcs at path ends      witnesses: arcs that pass them
 *               forward      backward         exits        entries
 *   frame 0   [ whole row  | whole row      | whole row  | whole row ]
 *                   ↓ less what the first edge refutes         ↓
 *   frame 1   [ 9 arcs     | 7 arcs         | 5 arcs     | 4 arcs    ]
 *                   ↓ less what the second edge refutes        ↓
 *   frame 2   [ 6 arcs     | 2 arcs: `best` | 3 arcs     | 4 arcs    ]
 *
 * A frame's number is the system's count of edges. Its cells name lists in `ArcLists`.
 */
export class Lookahead {
  /** The cheapest branching that the last `survey` found; neither slot nor witness if none is cheap enough. */
  readonly best: Branching = {
    cost: UNSET,
    slot: -1,
    witness: -1,
    direction: 0,
    arcs: 0,
    oppositeArcs: 0,
  };
  /** For each slot, how many edges lie between it and the first edge or a witness. */
  readonly hops = new Int32Array(SLOTS);
  private readonly frames = new Int32Array((SLOTS + 1) * FRAME);
  private readonly pairBounds = new Float64Array(MOST_WITNESSES);
  private readonly ends: PathEnds;
  private readonly detached: DetachedNodes;

  constructor(
    private readonly system: PathSystem,
    private readonly lists: ArcLists,
    private readonly witnesses: Shortlist,
    cuts: number,
  ) {
    this.ends = new PathEnds(system, lists, cuts);
    this.detached = new DetachedNodes(system, lists, LARGEST_DEGREE);
  }

  /** Call once the first edges are in place. */
  restart(): void {
    const end = this.system.edgeCount * FRAME;
    this.frames.fill(WHOLE_ROW, end - FRAME, end);
    this.hops.fill(0, 0, this.system.size);
  }

  /** Gives a new slot its candidates, for the system of `edgeCount` edges and those below it. */
  setCandidates(edgeCount: number, slot: number, direction: number, list: number): void {
    this.frames[(edgeCount - 1) * FRAME + direction + slot] = list;
  }

  /**
   * True if some path end or witness has no way left, which refutes the system. Otherwise, if
   * `choose` is set, fills in `best`. The newest edge runs forward from slot `newest`.
   */
  survey(newest: number, choose: boolean): boolean {
    const { best } = this;
    best.cost = choose ? HIGHEST_COST : 0;
    best.slot = best.witness = -1;
    return this.surveyEnds() || this.narrowWitnesses(newest) || this.surveyWitnesses();
  }

  private degree(node: number): number {
    const { offsets } = this.system.graph;
    return offsets[node + 1] - offsets[node];
  }

  private surveyEnds(): boolean {
    const { frames, best, system } = this;
    const { nodes, arcs, edgeCount } = system;
    for (let slot = system.size - 1; slot >= 0; slot--) {
      const direction = arcs[FORWARD + slot] < 0 ? FORWARD : BACKWARD;
      if (arcs[direction + slot] >= 0 || this.degree(nodes[slot]) > LARGEST_DEGREE) continue;
      const entry = edgeCount * FRAME + direction + slot;
      const weight = edgeCount === 1 ? BARE_EDGE_WEIGHT : 1 + WEIGHT_PER_HOP * this.hops[slot];
      const list = (frames[entry] = this.ends.waysOn(
        slot,
        direction,
        frames[entry - FRAME],
        (best.cost / weight) | 0,
      ));
      const cost = this.lists.items[list] * weight;
      if (cost === 0) return true;
      if (cost >= best.cost) continue;
      best.cost = cost;
      best.slot = slot;
      best.direction = direction;
      best.arcs = list;
    }
    return false;
  }

  /** The cheap part, for every witness: 2-opt moves with the newest edge. */
  private narrowWitnesses(newest: number): boolean {
    const { frames, system, detached, witnesses, pairBounds } = this;
    const { items } = this.lists;
    const newestEnd = system.next[FORWARD + newest];
    for (let rank = 0; rank < witnesses.size; rank++) {
      const r = witnesses.nodes[rank];
      pairBounds[rank] = Infinity;
      if (system.slotOf[r] >= 0 || this.degree(r) > LARGEST_DEGREE) continue;
      const exits = system.edgeCount * FRAME + WITNESS_LISTS + FORWARD + rank;
      const entries = exits + BACKWARD;
      frames[exits] = detached.compatible(r, FORWARD, frames[exits - FRAME], newest);
      frames[entries] = detached.compatible(r, BACKWARD, frames[entries - FRAME], newestEnd);
      pairBounds[rank] =
        items[frames[exits]] * items[frames[entries]] * (1 + WEIGHT_PER_WITNESS_RANK * rank);
      if (pairBounds[rank] === 0) return true;
    }
    return false;
  }

  private surveyWitnesses(): boolean {
    const { frames, best, detached, witnesses, pairBounds } = this;
    const { items } = this.lists;
    for (let counted = 0; counted < SHARE_COUNTED * witnesses.size; counted++) {
      let rank = 0;
      for (let other = 1; other < witnesses.size; other++)
        if (pairBounds[other] < pairBounds[rank]) rank = other;
      if (pairBounds[rank] === Infinity) break;
      pairBounds[rank] = Infinity;

      const entry = this.system.edgeCount * FRAME + WITNESS_LISTS + rank;
      const weight = WITNESS_WEIGHT * (1 + WEIGHT_PER_WITNESS_RANK * rank);
      const r = witnesses.nodes[rank];
      const ways = detached.countWays(
        r,
        frames[entry + FORWARD],
        frames[entry + BACKWARD],
        (best.cost / weight) | 0,
      );
      if (ways === 0) return true;
      if (ways < 0) continue;
      const exits = (frames[entry + FORWARD] = detached.exits);
      const entries = (frames[entry + BACKWARD] = detached.entries);
      if (ways * weight >= best.cost) continue;
      const forward = items[exits] <= items[entries];
      best.cost = ways * weight;
      best.slot = -1;
      best.witness = r;
      best.direction = forward ? FORWARD : BACKWARD;
      best.arcs = forward ? exits : entries;
      best.oppositeArcs = forward ? entries : exits;
    }
    return false;
  }
}
