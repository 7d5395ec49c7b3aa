import { inlineExecutor, seededRandom, TspError } from '@tsp/core-geometry';
import { finishUnlessStopped, type Running, type Steps } from '@tsp/internal';
import { toCandidates } from './candidates';
import { avoidClosedLegs, avoidHugeLegs, notFound, usesClosedLeg } from './closed-legs';
import { evolve } from './evolution/evolve';
import { MOST_NODES } from './evolution/member';
import { neighbourPairs } from './neighbours';
import type { FindTourOptions } from './options';
import type { Problem } from './problem';

/** How long the work toward a first valid tour goes on after a stop. */
const GRACE_SECONDS = 0.5;
const POPULATIONS = [30, 100, 300];

/** A cycle with no closed leg. Where the quick ways fail, ever larger populations look for one. */
export async function validCycle(
  problem: Problem,
  first: Int32Array,
  { signal, onProgress, executor = inlineExecutor, seed = 1 }: Running<FindTourOptions>,
): Promise<Int32Array> {
  const unlessStopped = async <Result>(steps: Steps<Result>): Promise<Result> => {
    const result = await finishUnlessStopped(steps, signal, GRACE_SECONDS);
    if (result) return result;
    throw stopped();
  };
  let cycle = await unlessStopped(avoidClosedLegs(problem, first, seed));
  if (usesClosedLeg(problem, cycle) && problem.nodeCount <= MOST_NODES) {
    const candidates = await unlessStopped(
      toCandidates(problem, await unlessStopped(neighbourPairs(problem))),
    );
    // Every tour of open legs is shorter than this, and every other is longer.
    const target = problem.plain.closedLength / 2;
    const breeding = { executor, signal, random: seededRandom(seed), target };
    for (const [done, size] of POPULATIONS.entries()) {
      const onRound = (share: number): void =>
        onProgress?.({ stage: 'closed legs', done: done + share, total: POPULATIONS.length });
      cycle = await evolve({ problem, candidates, cycle }, { ...breeding, size, onRound });
      if (signal.aborted || !usesClosedLeg(problem, cycle)) break;
    }
  }
  if (usesClosedLeg(problem, cycle)) throw signal.aborted ? stopped() : notFound(problem);
  const steps = avoidHugeLegs(problem, cycle, seed);
  return (await finishUnlessStopped(steps, signal, GRACE_SECONDS)) ?? cycle;
}

function stopped(): TspError {
  return new TspError('stopped', 'stopped before a way round the closed legs was found');
}
