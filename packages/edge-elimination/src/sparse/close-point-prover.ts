import type { LengthFunction } from '@tsp/core-geometry';
import { MainTheorem } from '../main-theorem';
import type { Problem } from '../problem';
import { UNSET } from '../unset';
import { MetricExcess } from './metric-excess';
import { WitnessFinder, type WitnessSettings } from './witnesses';
import { arcBetween, type WorkingGraph } from './working-graph';

export interface DirectSettings extends WitnessSettings {
  /** How many neighbours and pairs one edge may look at. */
  readonly work: number;
  /** Which close point theorems thin out a witness's pairs. */
  readonly closePoints: 'none' | 'plain' | 'strong';
}

const SAMPLE_SIZE = 16;

/** The arcs by which a witness may be left, or entered, and what each gains in the main theorem. */
class Side {
  readonly arcs: Int32Array;
  readonly gains: Float64Array;
  size = 0;

  constructor(capacity: number) {
    this.arcs = new Int32Array(capacity);
    this.gains = new Float64Array(capacity);
  }

  add(arc: number, gain: number): void {
    this.arcs[this.size] = arc;
    this.gains[this.size++] = gain;
  }
}

/** Step 2: the main theorem over the pairs of edges that a witness can really have. */
export class ClosePointProver {
  private readonly finder: WitnessFinder;
  private readonly theorem: MainTheorem;
  private readonly excess: MetricExcess | undefined;
  private readonly successors: Side;
  private readonly predecessors: Side;
  /** For each witness heard, whether only a sample of its arcs has been read. */
  private readonly sampled: Uint8Array;
  private edge = 0;
  private p = 0;
  private q = 0;
  private credit = UNSET;
  private work = 0;

  constructor(
    private readonly problem: Problem,
    private readonly graph: WorkingGraph,
    private readonly length: LengthFunction,
    private readonly settings: DirectSettings,
  ) {
    this.finder = new WitnessFinder(problem, graph, length, settings);
    this.theorem = new MainTheorem(
      length,
      settings.witnesses,
      (from, to) => arcBetween(graph, from, to) >= 0,
    );
    this.excess =
      settings.closePoints === 'strong' ? new MetricExcess(problem, graph, length) : undefined;
    this.sampled = new Uint8Array(settings.witnesses);
    this.successors = new Side(problem.instance.nodeCount);
    this.predecessors = new Side(problem.instance.nodeCount);
  }

  /** Whether the edge of this arc is proved useless. It must not be fixed. */
  refutes(edge: number): boolean {
    const { offsets, targets, twins, lengths } = this.graph;
    const { theorem, sampled } = this;
    this.edge = edge;
    this.p = targets[twins[edge]];
    this.q = targets[edge];
    this.credit = lengths[edge] - this.problem.tolerance;
    this.work = this.settings.work;
    theorem.open(this.credit);

    const { nodes, size } = this.finder.find(this.p, this.q);
    for (let index = 0; index < size && this.work > 0; index++) {
      // A sample of a long row flatters the witness. Only if that looks like proof is all of it read.
      const r = nodes[index];
      sampled[index] =
        offsets[r + 1] - offsets[r] > 2 * SAMPLE_SIZE && this.assess(r, true) ? 1 : 0;
      if (!sampled[index] && !this.assess(r, false)) return true;
      theorem.note(r);
      for (
        let partner = theorem.partnerOf(index);
        partner >= 0;
        partner = theorem.partnerOf(index)
      ) {
        const doubtful = sampled[index] ? index : partner;
        if (!sampled[doubtful] || !this.assess(nodes[doubtful], false)) return true;
        sampled[doubtful] = 0;
        theorem.note(nodes[doubtful], doubtful);
      }
    }
    return false;
  }

  /**
   * Fills in the theorem's next witness. False if no way to pass r is left: read in full, that
   * refutes the edge, since every tour passes r (the test of Jonker and Volgenant is a case of this).
   */
  private assess(r: number, sample: boolean): boolean {
    const { successors, predecessors } = this;
    this.listSides(r, sample);
    const successor = this.worstWithPartner(r, successors, predecessors);
    if (successor < 0) return false;
    const predecessor = this.worstWithPartner(r, predecessors, successors);
    if (predecessor < 0) return false;
    this.theorem.next.successorGain = successors.gains[successor];
    this.theorem.next.predecessorGain = predecessors.gains[predecessor];
    return true;
  }

  /** Lists the arcs at r that no 2-opt move with p → q rules out. */
  private listSides(r: number, sample: boolean): void {
    const { offsets, targets, lengths, mates, twins } = this.graph;
    const { p, q, edge, credit, length, successors, predecessors } = this;
    const toP = (this.theorem.next.toP = length(p, r));
    const toQ = (this.theorem.next.toQ = length(q, r));
    successors.size = predecessors.size = 0;
    // A sample is the shortest arcs, then evenly spaced ones.
    const sparseFrom = sample ? offsets[r] + SAMPLE_SIZE / 2 : offsets[r + 1];
    const stride = Math.ceil((offsets[r + 1] - sparseFrom) / (SAMPLE_SIZE / 2));
    for (let arc = offsets[r]; arc < offsets[r + 1]; arc += arc < sparseFrom ? 1 : stride) {
      this.work--;
      if (mates[arc] === 0) continue;
      const node = targets[arc];
      // A witness just before p is never the first of two, nor one just after q the second.
      if (node === p) {
        if ((mates[edge] >>> (twins[arc] - offsets[p])) & 1) successors.add(arc, Infinity);
      } else if (node === q) {
        if ((mates[twins[edge]] >>> (twins[arc] - offsets[q])) & 1) predecessors.add(arc, Infinity);
      } else {
        const link = lengths[arc];
        const nodeToP = length(p, node);
        const nodeToQ = length(q, node);
        if (credit + link <= toP + nodeToQ) successors.add(arc, link - nodeToP);
        if (credit + link <= toQ + nodeToP) predecessors.add(arc, link - nodeToQ);
      }
    }
  }

  /** The entry of least gain that pairs with some entry of the other side, or -1. */
  private worstWithPartner(r: number, side: Side, otherSide: Side): number {
    const { arcs, gains } = side;
    const leaving = side === this.successors;
    let worst = -1;
    for (let index = side.size - 1; index >= 0; index--) {
      if (worst >= 0 && gains[index] >= gains[worst]) continue;
      for (let other = 0; other < otherSide.size; other++) {
        const partner = otherSide.arcs[other];
        // Out of budget, every pair counts as possible.
        if (
          this.work-- > 0 &&
          !(leaving ? this.allows(r, partner, arcs[index]) : this.allows(r, arcs[index], partner))
        )
          continue;
        worst = index;
        break;
      }
    }
    return worst;
  }

  /**
   * Whether the tour may run a → r → b along these two arcs of r. The close point theorem says no
   * if it gains by joining a to b and visiting r between p and q instead.
   */
  private allows(r: number, entry: number, exit: number): boolean {
    const { offsets, targets, lengths, mates } = this.graph;
    const { p, q, length, excess } = this;
    const a = targets[entry];
    const b = targets[exit];
    if (entry === exit || !((mates[entry] >>> (exit - offsets[r])) & 1) || (a === q && b === p))
      return false;
    if (this.settings.closePoints === 'none') return true;
    const { toP, toQ } = this.theorem.next;
    if (this.credit + lengths[entry] + lengths[exit] > toP + toQ + length(a, b)) return false;
    if (!excess) return true;
    if (b === p)
      return !excess.refutes(exit, a, q, lengths[this.edge] + lengths[entry] - length(a, q));
    if (a === q)
      return !excess.refutes(entry, p, b, lengths[this.edge] + lengths[exit] - length(p, b));
    return true;
  }
}
