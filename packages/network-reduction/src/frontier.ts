import { SUM_ROUNDING, type Steps } from '@tsp/internal';
import { pairDistances } from './graph/distances';
import { bothWays, shortestTotal, toGraph, withPartners, type Link, type Problem } from './problem';

/** With `maxSize`, the least excess within it. Otherwise the fewest links within `maxExcess`. */
export interface Goal {
  readonly maxSize?: number;
  /** By how much the weighted total may exceed the original one. */
  readonly maxExcess: number;
}

export interface Solution {
  readonly links: readonly Link[];
  readonly excess: number;
}

/**
 * Remembers the least excess seen at each size, and the best network for the goal. It passes each
 * on to the frontier of the problem that it serves, so the work can be dropped at any moment.
 */
export class Frontier {
  readonly excessBySize = new Map<number, number>();
  /** An excess below this is rounding. */
  readonly noise: number;
  private leader: (Solution & { size: number; mirrored: boolean }) | undefined;

  constructor(
    readonly problem: Problem,
    readonly goal: Goal,
    private readonly parent?: Frontier,
  ) {
    this.noise = SUM_ROUNDING * shortestTotal(problem);
  }

  get best(): Solution | undefined {
    const { leader } = this;
    return leader?.mirrored ? { links: bothWays(leader.links), excess: leader.excess } : leader;
  }

  meets(size: number, excess: number): boolean {
    const { maxSize = Infinity, maxExcess } = this.goal;
    return size <= maxSize && excess <= Math.max(maxExcess, this.noise);
  }

  /** Notes a network that keeps every commodity within its limit. `links` is called now or never. */
  offer(size: number, excess: number, links: () => readonly Link[]): void {
    let copy: readonly Link[] | undefined;
    this.note(size, excess, () => (copy ??= links()), false);
  }

  /** `mirrored` links are the edges of the undirected form. Its commodities weigh as much as both directions. */
  private note(
    size: number,
    excess: number,
    links: () => readonly Link[],
    mirrored: boolean,
  ): void {
    if (excess < (this.excessBySize.get(size) ?? Infinity)) this.excessBySize.set(size, excess);
    if (this.meets(size, excess) && this.beatsBest(size, excess)) {
      this.leader = { size, excess, links: links(), mirrored };
    }
    const { parent } = this;
    const doubles = parent?.problem.directed !== this.problem.directed;
    parent?.note(doubles ? 2 * size : size, excess, links, mirrored || doubles);
  }

  /** Computes a network's excess, and offers it unless it breaks a limit. */
  *measure(some: readonly Link[]): Steps<number> {
    const links = withPartners(this.problem, some);
    const { commodities } = this.problem;
    const distances = yield* pairDistances(toGraph({ ...this.problem, links }), commodities);
    return this.judge(links, distances);
  }

  /** The same, for a network whose distances are known. */
  judge(links: readonly Link[], distances: Float64Array): number {
    const { weight, shortest, limit } = this.problem.commodities;
    let excess = 0;
    let feasible = true;
    for (let index = 0; index < distances.length; index++) {
      excess += weight[index] * (distances[index] - shortest[index]);
      feasible &&= distances[index] <= limit[index];
    }
    if (feasible) this.offer(links.length, excess, () => links);
    return excess;
  }

  private beatsBest(size: number, excess: number): boolean {
    if (!this.leader) return true;
    const saved = this.leader.size - size;
    const gained = this.leader.excess - excess;
    if (this.goal.maxSize === undefined) return saved > 0 || (saved === 0 && gained > this.noise);
    return gained > this.noise || (gained >= -this.noise && saved > 0);
  }
}
