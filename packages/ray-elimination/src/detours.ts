import {
  inlineExecutor,
  lengthFunction,
  shortestPaths,
  TspError,
  type Graph,
  type Instance,
  type Kernel,
  type RunOptions,
} from '@tsp/core-geometry';
import {
  checkGraph,
  checkInstance,
  checkOptions,
  lengthsOnly,
  withDeadline,
  wrongArgument,
} from '@tsp/internal';
import { ranges, type Range } from './ranges';

interface Worst {
  /** The largest ratio of a shortest path to the direct length; `Infinity` if a pair has no path. */
  readonly worstStretch: number;
  /** The largest excess of a shortest path over the direct length. */
  readonly worstDetour: number;
}

export interface Detours extends Worst {
  /** How many nodes the paths were measured from. If fewer than all, worse ones may exist. */
  readonly sources: number;
}

interface Snapshot {
  readonly instance: Instance;
  readonly graph: Graph;
  readonly sources: number;
}

/** Work is counted in arcs looked at; settling a node costs about this many. */
const WORK_PER_NODE = 40;
const DEFAULT_WORK = 4e8;
const WORK_PER_CHUNK = 4e6;

export const detourKernel: Kernel<Snapshot, Range, Worst> = {
  name: 'ray-elimination/detours',
  prepare({ instance, graph, sources }) {
    const length = lengthFunction(instance);
    return ([start, end]) => {
      let worstStretch = 1;
      let worstDetour = 0;
      for (let index = start; index < end; index++) {
        const source = Math.floor((index * graph.nodeCount) / sources);
        const { distances } = shortestPaths(graph, source);
        for (let node = 0; node < graph.nodeCount; node++) {
          const direct = length(source, node);
          if (distances[node] <= direct) continue;
          worstStretch = Math.max(worstStretch, distances[node] / direct);
          worstDetour = Math.max(worstDetour, distances[node] - direct);
        }
      }
      return { worstStretch, worstDetour };
    };
  },
};

/**
 * Compares a graph's shortest paths with the instance's direct lengths, from `sources` evenly
 * spaced nodes to all others. Default: all nodes, or as many as a few seconds' work allows.
 * If stopped, it reports the sources that it has measured.
 */
export async function measureDetours(
  instance: Instance,
  graph: Graph,
  options: RunOptions & { readonly sources?: number } = {},
): Promise<Detours & { readonly finished: boolean }> {
  checkInstance(instance);
  checkGraph(graph, 'graph', instance);
  checkOptions(options);
  const { nodeCount, edgeCount, directed, offsets, targets, lengths } = graph;
  const work = 1 + targets.length + WORK_PER_NODE * nodeCount;
  const wanted = options.sources ?? Math.max(8, DEFAULT_WORK / work);
  if (!(wanted >= 1)) wrongArgument('sources', '1 or more', wanted);
  const total = Math.min(nodeCount, Math.floor(wanted));

  const bareGraph = { nodeCount, edgeCount, directed, offsets, targets, lengths };
  const snapshot = { instance: lengthsOnly(instance), graph: bareGraph, sources: total };
  const chunks = ranges(0, total, WORK_PER_CHUNK / work);
  let [worstStretch, worstDetour, sources] = [1, 0, 0];
  await withDeadline(options, ({ executor = inlineExecutor, signal, onProgress }) =>
    executor.run(detourKernel, snapshot, chunks, {
      signal,
      onResult(part, index) {
        worstStretch = Math.max(worstStretch, part.worstStretch);
        worstDetour = Math.max(worstDetour, part.worstDetour);
        sources += chunks[index][1] - chunks[index][0];
        onProgress?.({ stage: 'detours', done: sources, total });
      },
    }),
  );
  if (sources === 0 && total > 0)
    throw new TspError('stopped', 'stopped before any detour was measured');
  return { worstStretch, worstDetour, sources, finished: sources === total };
}
