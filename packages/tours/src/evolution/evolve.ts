import { inlineExecutor } from '@tsp/core-geometry';
import { orInline, finishUnlessStopped, TIE_TOLERANCE, type Steps } from '@tsp/internal';
import type { Candidates } from '../candidates';
import { cycleLength, type Problem } from '../problem';
import { Crossover, type Reach } from './crossover';
import { Member } from './member';
import { Population, type Breeding } from './population';

/** Local crossover gives way to global once fewer than this share of its matings succeed. */
const LEAST_FERTILITY = 0.3;
/** Generations without a new best tour that end each of the two. */
const LOCAL_PATIENCE = 50;
const GLOBAL_PATIENCE = 20;
/** Below this many nodes in all members together, threads take longer to warm up than they save. */
const LEAST_FOR_THREADS = 55_000;
const DONORS = 5;
/** After a stop, the last crossing goes on for this long: it saves what the population has found. */
const GRACE_SECONDS = 0.03;

export interface Evolution extends Breeding {
  readonly size: number;
  /** It ends once a tour is this short. */
  readonly target: number;
  /** Called after each round, with a guess at the share that is done. */
  readonly onRound: (share: number, length: number) => void;
}

/** A problem with a tour to beat. */
export interface Standing {
  readonly problem: Problem;
  readonly candidates: Candidates;
  readonly cycle: Int32Array;
}

/**
 * Breeds a fresh population until it stalls, and crosses the result with the standing tour. That
 * tour is kept out until then, because it would draw the whole population to itself.
 */
export async function evolve(standing: Standing, evolution: Evolution): Promise<Int32Array> {
  const { problem, candidates, cycle } = standing;
  const { size, signal, target, random } = evolution;
  const executor =
    size * problem.nodeCount < LEAST_FOR_THREADS ? inlineExecutor : orInline(evolution.executor);
  const habitat = { problem: problem.plain, candidates };
  const population = new Population(habitat, size, { executor, signal, random });
  const holder = new Member(Uint16Array.from(cycle), cycleLength(problem, cycle));
  await population.found();

  const goesOn = (): boolean =>
    !signal.aborted &&
    population.shortest > target &&
    population.mean - population.shortest > TIE_TOLERANCE * Math.abs(population.shortest);
  const firstSpread = population.mean - population.shortest;
  let share = 0;
  for (const reach of ['local', 'global'] satisfies Reach[]) {
    const patience = reach === 'local' ? LOCAL_PATIENCE : GLOBAL_PATIENCE;
    for (let stale = 0; stale < patience && goesOn();) {
      const before = population.shortest;
      const { generations, fertility } = await population.breed(reach);
      stale = population.shortest < before ? 0 : stale + generations;
      share = Math.max(share, 1 - (population.mean - population.shortest) / firstSpread);
      evolution.onRound(Math.min(1, share), Math.min(holder.length, population.shortest));
      if (fertility <= (reach === 'local' ? LEAST_FERTILITY : 0)) break;
    }
  }

  const [best, ...donors] = [holder, ...population.best(DONORS)].sort(
    (a, b) => a.length - b.length,
  );
  const crossover = new Crossover(problem, candidates);
  function* crossing(): Steps<void> {
    for (const donor of donors) {
      yield* crossover.absorb(best, donor, 'local', random);
      yield* crossover.absorb(best, donor, 'global', random);
    }
  }
  await finishUnlessStopped(crossing(), signal, GRACE_SECONDS);
  return cycleLength(problem, best.order) < cycleLength(problem, cycle)
    ? Int32Array.from(best.order)
    : cycle;
}
