import { inlineExecutor, type Graph, type Kernel, type RunOptions } from '@tsp/core-geometry';
import { PathFinder } from '@tsp/internal';
import { originRuns, type Pairs } from '../commodities';

interface Search {
  readonly origin: number;
  readonly goals: Int32Array;
}

interface Found {
  readonly distances: Float64Array;
  /** The arcs on the paths, each once. */
  readonly arcs: Int32Array;
}

/** Below this many arcs to scan, starting threads costs more than they save. */
const WORK_FOR_THREADS = 8e6;

export const corridorKernel: Kernel<Graph, Search, Found> = {
  name: 'network-reduction/corridor',
  prepare(graph) {
    const finder = new PathFinder(graph);
    const seenIn = new Int32Array(graph.nodeCount);
    let searches = 0;
    return ({ origin, goals }) => {
      finder.search(origin, goals);
      const distances = Float64Array.from(goals, (goal) => finder.distances[goal]);
      const arcs: number[] = [];
      seenIn[origin] = ++searches;
      for (const goal of goals) {
        if (finder.distances[goal] === Infinity) continue;
        for (let node = goal; seenIn[node] !== searches; node = finder.previous[node]) {
          seenIn[node] = searches;
          arcs.push(finder.arcs[node]);
        }
      }
      return { distances, arcs: new Int32Array(arcs) };
    };
  },
};

/** The distance of each pair, and a mark on the arcs of one shortest path for each. */
export async function findCorridor(
  graph: Graph,
  pairs: Pairs,
  { executor = inlineExecutor, signal, onProgress }: RunOptions,
): Promise<{ distances: Float64Array; used: Uint8Array }> {
  const runs = originRuns(pairs);
  const searches = runs.map(([start, end]) => ({
    origin: pairs.from[start],
    goals: pairs.to.slice(start, end),
  }));
  const distances = new Float64Array(pairs.from.length);
  const used = new Uint8Array(graph.targets.length);
  let done = 0;
  const runner = searches.length * used.length < WORK_FOR_THREADS ? inlineExecutor : executor;
  await runner.run(corridorKernel, graph, searches, {
    signal,
    onResult(found, chunk) {
      distances.set(found.distances, runs[chunk][0]);
      for (const arc of found.arcs) used[arc] = 1;
      onProgress?.({ stage: 'shortest paths', done: ++done, total: searches.length });
    },
  });
  return { distances, used };
}
