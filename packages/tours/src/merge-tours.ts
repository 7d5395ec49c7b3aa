import { seededRandom, type Instance, type Tour } from '@tsp/core-geometry';
import { checkInstance, finish } from '@tsp/internal';
import { toCandidates } from './candidates';
import { Crossover } from './evolution/crossover';
import { Member, MOST_NODES } from './evolution/member';
import { checkGivenTour, symmetricForm } from './given';
import { cycleLength, hasChoice, toProblem } from './problem';

/**
 * A tour at least as short as either of two, by edge assembly crossover. Two good tours differ in
 * many separate places, and each place can take the better of its two forms if one cycle remains.
 */
export function mergeTours(
  instance: Instance,
  first: ArrayLike<number>,
  second: ArrayLike<number>,
): Tour {
  checkInstance(instance);
  checkGivenTour(instance, first, 'first');
  checkGivenTour(instance, second, 'second');
  if (instance.nodeCount === 0) return new Int32Array(0);
  const symmetric = symmetricForm(instance);
  const problem = toProblem(instance);
  const cycles = [first, second]
    .map((tour) => symmetric.tourThere(tour))
    .sort((a, b) => cycleLength(problem, a) - cycleLength(problem, b));
  if (!hasChoice(problem) || problem.nodeCount > MOST_NODES) return symmetric.tourBack(cycles[0]);

  const pairs = cycles.flatMap((cycle) =>
    [...cycle].flatMap((node, slot) => [node, cycle[(slot + 1) % cycle.length]]),
  );
  const crossover = new Crossover(problem, finish(toCandidates(problem, pairs)));
  const [base, donor] = cycles.map(
    (cycle) => new Member(Uint16Array.from(cycle), cycleLength(problem, cycle)),
  );
  for (const reach of ['local', 'global'] as const) {
    finish(crossover.absorb(base, donor, reach, seededRandom(1)));
  }
  const isShorter = cycleLength(problem, base.order) < cycleLength(problem, cycles[0]);
  return symmetric.tourBack(isShorter ? base.order : cycles[0]);
}
