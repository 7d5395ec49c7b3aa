import { seededRandom, type Kernel } from '@tsp/core-geometry';
import type { Candidates } from '../candidates';
import { cycleLength, fromPlain, type PlainProblem } from '../problem';
import { Crossover, type Reach } from './crossover';
import { EdgeCounts, type PlainCounts } from './edge-counts';
import { founderCycle, shuffle } from './founders';
import { Member } from './member';

export interface Habitat {
  readonly problem: PlainProblem;
  readonly candidates: Candidates;
}

/** Some tours, laid end to end. */
export interface Tours {
  readonly orders: Uint16Array;
  readonly lengths: Float64Array;
}

interface Generation extends Habitat, Tours {
  readonly counts: PlainCounts;
  readonly reach: Reach;
  readonly generations: number;
}

export interface Bred extends Tours {
  /** Each removed edge and an added one, in turn. */
  readonly exchanges: Int32Array;
  readonly births: number;
}

export const foundKernel: Kernel<Habitat, { count: number; seed: number }, Tours> = {
  name: 'tours/found',
  prepare({ problem: plain, candidates }) {
    const problem = fromPlain(plain);
    return ({ count, seed }) => {
      const random = seededRandom(seed);
      const orders = new Uint16Array(count * problem.nodeCount);
      const lengths = new Float64Array(count).map((_, index) => {
        const cycle = founderCycle(problem, candidates, random);
        orders.set(cycle, index * problem.nodeCount);
        return cycleLength(problem, cycle);
      });
      return { orders, lengths };
    };
  },
};

/**
 * A group of members breeds among itself for some generations. It sees its own changes to the
 * population's edges at once, and those of the other groups in the next round.
 */
export const breedKernel: Kernel<Generation, { group: Int32Array; seed: number }, Bred> = {
  name: 'tours/breed',
  prepare({ problem: plain, candidates, orders, lengths, counts, reach, generations }) {
    const problem = fromPlain(plain);
    const { nodeCount } = problem;
    const crossover = new Crossover(problem, candidates);
    const entropies = new Float64Array(lengths.length + 2).map((_, users) =>
      users === 0 ? 0 : -users * Math.log(users / lengths.length),
    );
    return ({ group, seed }) => {
      const random = seededRandom(seed);
      const bred = new Uint16Array(group.length * nodeCount);
      const members = Array.from(group, (member, index) => {
        bred.set(orders.subarray(member * nodeCount, (member + 1) * nodeCount), index * nodeCount);
        return new Member(
          bred.subarray(index * nodeCount, (index + 1) * nodeCount),
          lengths[member],
        );
      });
      const diversity = { counts: new EdgeCounts(counts), entropies, exchanges: [] };
      const ring = Int32Array.from(members.keys());
      let births = 0;
      for (let generation = 0; generation < generations; generation++) {
        shuffle(ring, random).forEach((base, place) => {
          const donor = members[ring[(place + 1) % ring.length]];
          if (crossover.improve(members[base], donor, reach, random, diversity)) births++;
        });
      }
      return {
        orders: bred,
        lengths: Float64Array.from(members, ({ length }) => length),
        exchanges: Int32Array.from(diversity.exchanges),
        births,
      };
    };
  },
};

/** What an executor's threads need for `findTour`. */
export const kernels: readonly Kernel[] = [foundKernel, breedKernel];
