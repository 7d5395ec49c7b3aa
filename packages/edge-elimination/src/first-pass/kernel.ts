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
  /** Whether the general test may spend n steps on a witness. */
  readonly thorough: boolean;
}

/** Step 1 on the complete graph. A chunk is a range of turns; its result, the edges that survive. */
export const firstPassKernel: Kernel<FirstPassSnapshot, Range, Int32Array> = {
  name: 'edge-elimination/first-pass',
  prepare(snapshot) {
    const collect = collector(snapshot);
    return ({ start, end }) => {
      const edges: number[] = [];
      for (let turn = start; turn < end; turn++) collect(turn, edges);
      return Int32Array.from(edges);
    };
  },
};

function collector({
  problem,
  turns,
  settled,
  thorough,
}: FirstPassSnapshot): (turn: number, edges: number[]) => void {
  const geometry = curvedOrFlatGeometry(problem.instance);
  if (geometry) {
    // With geometry, the turns are the nodes in their own order.
    const sweep = new Sweep(problem, new Space(geometry));
    return (turn, edges) => sweep.collect(turn, edges);
  }
  const prover = new GeneralProver(problem, settled);
  return (turn, edges) => {
    prover.startAt(turns[turn]);
    for (let later = turn + 1; later < turns.length; later++) {
      if (!prover.refutes(turns[later], thorough)) edges.push(turns[turn], turns[later]);
    }
  };
}
