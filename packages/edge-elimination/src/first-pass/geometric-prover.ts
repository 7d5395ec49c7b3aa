import { lengthFunction, type LengthFunction } from '@tsp/core-geometry';
import { MainTheorem } from '../main-theorem';
import type { Problem } from '../problem';
import type { Shortlist } from '../shortlist';
import { UNSET } from '../unset';
import { cosineOpposite, farBound } from './far-bound';
import type { Space } from './space';

export const MOST_WITNESSES = 10;

/**
 * The main theorem in constant time. A witness's few nearest nodes are tried one by one, with
 * their exact lengths; all others lie beyond its clearance and are bounded by geometry.
 */
export class GeometricProver {
  private readonly length: LengthFunction;
  private readonly theorem: MainTheorem;
  private p = 0;
  /** The far end of the edge, or -1 for the whole shadow behind the probes. */
  private q = 0;
  private credit = UNSET;

  constructor(
    private readonly problem: Problem,
    private readonly space: Space,
  ) {
    // Only stops are measured here, and a test for the helper node would slow every length.
    this.length = lengthFunction({ ...problem.instance, helperNode: undefined });
    this.theorem = new MainTheorem(this.length, MOST_WITNESSES);
  }

  /** The witness that completed the last proof. */
  lastWitness = -1;

  /** Whether these witnesses prove pq useless. None may be p, q or pinned. */
  refutesEdge(p: number, q: number, witnesses: Shortlist): boolean {
    return this.refutes(p, q, this.length(p, q), witnesses);
  }

  /**
   * Whether these witnesses prove useless every edge from p that crosses the segment between the
   * probes and does not end at a witness. The segment comes no nearer to p than `nearest`.
   *
   * Sound because each move uses q only in l(pq) − l(qx). That difference can only grow as q moves
   * outward from the segment, and on the segment no point is further from x than both probes.
   */
  refutesShadow(p: number, nearest: number, witnesses: Shortlist): boolean {
    return this.refutes(p, -1, nearest - this.space.below, witnesses);
  }

  private refutes(p: number, q: number, edgeLength: number, witnesses: Shortlist): boolean {
    this.p = p;
    this.q = q;
    this.credit = edgeLength - this.problem.tolerance;
    this.theorem.open(this.credit);
    for (let index = 0; index < witnesses.size; index++) {
      const r = witnesses.nodes[index];
      if (!this.assess(r) || !this.theorem.hear(r)) continue;
      this.lastWitness = r;
      return true;
    }
    return false;
  }

  private toQ(node: number): number {
    if (this.q >= 0) return this.length(this.q, node);
    const { space } = this;
    return (
      Math.max(space.distance(space.leftProbe, node), space.distance(space.rightProbe, node)) +
      space.above
    );
  }

  /** Fills in the theorem's next witness; false if r cannot serve. */
  private assess(r: number): boolean {
    const { p, q, credit, length, space } = this;
    const { count, nodes } = this.problem.nearest;
    const { next } = this.theorem;
    const toP = (next.toP = length(p, r));
    const toQ = (next.toQ = this.toQ(r));
    next.successorGain = next.predecessorGain = Infinity;

    const last = (r + 1) * count - 1;
    const clearance = space.distance(r, nodes[last]) - space.doubt;
    if (q >= 0) this.boundFarNodes(r, q, clearance);
    else {
      // Balls on a sphere are convex only up to a quarter turn.
      if (space.radius > 0 && toQ + clearance > space.radius) return false;
      this.boundFarNodes(r, space.leftProbe, clearance);
      this.boundFarNodes(r, space.rightProbe, clearance);
    }

    let { successorGain, predecessorGain } = next;
    for (let index = r * count; index < last; index++) {
      const node = nodes[index];
      // After p comes q, and a witness just before p is never the first of the two. Likewise for q.
      if (node === p || node === q) continue;
      const link = length(r, node);
      const nodeToP = length(p, node);
      const nodeToQ = this.toQ(node);
      if (credit + link <= toP + nodeToQ) successorGain = Math.min(successorGain, link - nodeToP);
      if (credit + link <= toQ + nodeToP)
        predecessorGain = Math.min(predecessorGain, link - nodeToQ);
    }
    next.successorGain = successorGain;
    next.predecessorGain = predecessorGain;
    if (this.problem.hasFreeEnd) this.theorem.allowForEnd();
    return true;
  }

  private boundFarNodes(r: number, end: number, clearance: number): void {
    const { p, space, credit } = this;
    const { next } = this.theorem;
    // Each bound sets one length against another, so it loses the rounding of both.
    const rounding = space.below + space.above;
    const toP = space.distance(r, p);
    const toEnd = space.distance(r, end);
    const cosine = cosineOpposite(space.distance(p, end) - space.doubt, toP, toEnd);
    const radius = Math.max(0, clearance);
    const successorGain =
      farBound(toEnd, toP, cosine, radius, credit - next.toP - rounding) - rounding;
    const predecessorGain =
      farBound(toP, toEnd, cosine, radius, credit - next.toQ - rounding) - rounding;
    next.successorGain = Math.min(next.successorGain, successorGain);
    next.predecessorGain = Math.min(next.predecessorGain, predecessorGain);
  }
}
