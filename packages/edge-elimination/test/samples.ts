import { edgeList, withRoute, type Executor, type Instance } from '@tsp/core-geometry';
import { shapedInstance } from '../../core-geometry/test/support/instances';
import { eliminateEdges, type EliminationOptions } from '../dist/index.js';
import { asMatrix } from './cases';

export async function edgesOf(instance: Instance, options: EliminationOptions) {
  const { graph, fixedEdges } = await eliminateEdges(instance, options);
  return { edges: edgeList(graph), fixedEdges };
}

export const points = shapedInstance('random', 70, 1);
export const SAMPLES = {
  points,
  matrix: asMatrix(points),
  'a path': withRoute(shapedInstance('random', 30, 1), { start: 3, open: true }),
  'one-way streets': withRoute(
    asMatrix(shapedInstance('random', 26, 1), (length, u, v) =>
      length > 330 && v !== u + 1 ? Infinity : length + ((7 * u + v) % 5) * 20,
    ),
    { open: true },
  ),
};

/** Two workers, each with its own copy of the snapshot, take the chunks from last to first. */
export const backward: Executor = {
  async run(kernel, snapshot, chunks, { onResult }) {
    const workers = [0, 1].map(() => kernel.prepare(structuredClone(snapshot)));
    for (let index = chunks.length - 1; index >= 0; index--)
      onResult(workers[index % 2](chunks[index]), index);
  },
};
