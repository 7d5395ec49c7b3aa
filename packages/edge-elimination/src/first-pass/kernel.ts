import type { Kernel } from '@tsp/core-geometry';
import type { Problem } from '../problem';
import type { Range } from '../ranges';
import { GeneralProver, type Settled } from './general-prover';
import { curvedOrFlatGeometry, Space } from './space';
import { Sweep } from './sweep';

export interface FirstPassSnapshot {
  readonly problem: Problem;
  /** The order in which nodes take their turn. Each decides its edges to those after it. */
  readonly turns: Int32Array;
  readonly settled: Settled;
  /** Whether the general prover may spend n steps on a witness. */
  readonly thorough: boolean;
}

/** A chunk ends early once it has tried this many edges, or looked at this many nodes: about 0.2 s. */
const EDGES_PER_CHUNK = 50_000;
const NODES_PER_CHUNK = 15_000_000;

/**
 * Step 1 on the complete graph. A chunk is a range of `Pairs`. Its result is the turn and the later
 * turn at which it ended, then the edges that survive.
 */
export const firstPassKernel: Kernel<FirstPassSnapshot, Range, Int32Array> = {
  name: 'edge-elimination/first-pass/2',
  prepare(snapshot) {
    const collect = collector(snapshot);
    const size = snapshot.turns.length;
    return (chunk) => {
      const result = [0, 0];
      const reached = collect(chunk, result);
      [result[0], result[1]] = [Math.floor(reached / size), reached % size];
      return Int32Array.from(result);
    };
  },
};

/** Gives a function that appends a chunk's survivors, and returns how far it came. */
function collector({
  problem,
  turns,
  settled,
  thorough,
}: FirstPassSnapshot): (chunk: Range, edges: number[]) => number {
  const size = turns.length;
  const geometry = curvedOrFlatGeometry(problem.instance);
  if (geometry) {
    // With geometry, the turns are the nodes in their own order, and a chunk has whole turns.
    const sweep = new Sweep(problem, new Space(geometry));
    return ({ start, end }, edges) => {
      sweep.tried = 0;
      let pair = start;
      for (; pair < end && sweep.tried < EDGES_PER_CHUNK; pair += size)
        sweep.collect((pair / size) | 0, edges);
      return pair;
    };
  }
  const prover = new GeneralProver(problem, settled);
  return ({ start, end }, edges) => {
    prover.work = 0;
    for (let turn = Math.floor(start / size); turn * size < end; turn++) {
      prover.startAt(turns[turn]);
      const last = Math.min(size, end - turn * size) | 0;
      for (let later = Math.max(turn + 1, start - turn * size) | 0; later < last; later++) {
        if (prover.work >= NODES_PER_CHUNK) return turn * size + later;
        if (!prover.refutes(turns[later], thorough)) edges.push(turns[turn], turns[later]);
      }
    }
    return end;
  };
}
