import { shortestPaths, type Graph } from '@tsp/core-geometry';
import { PathFinder, type Steps } from '@tsp/internal';
import { originRuns, type Pairs } from '../commodities';
import { HubLabels } from './hub-labels';

const MOST_CACHE_BITS = 18;
/** What merging two labels costs, in nodes reached by a search. */
const WORK_PER_LABEL = 5;

/** Distances between any two nodes, with a cache of fixed size for those asked for lately. */
export class Distances {
  work = 0;
  private readonly shift: number;
  /** Key, then distance. */
  private readonly cache: Float64Array;

  private constructor(
    private readonly graph: Graph,
    private readonly source: HubLabels | PathFinder,
  ) {
    const bits = Math.min(MOST_CACHE_BITS, Math.ceil(2 * Math.log2(graph.nodeCount + 2)) + 1);
    this.shift = 32 - bits;
    this.cache = new Float64Array(2 << bits).fill(-1);
  }

  static *create(graph: Graph): Steps<Distances> {
    return new Distances(graph, (yield* HubLabels.create(graph)) ?? new PathFinder(graph));
  }

  between(from: number, to: number): number {
    if (from === to) return 0;
    const { nodeCount, directed } = this.graph;
    const key = directed || from < to ? from * nodeCount + to : to * nodeCount + from;
    const entry = 2 * (Math.imul(key, 0x9e3779b1) >>> this.shift);
    if (this.cache[entry] !== key) {
      this.cache[entry] = key;
      this.cache[entry + 1] = this.find(from, to);
    }
    return this.cache[entry + 1];
  }

  private find(from: number, to: number): number {
    const { source } = this;
    if (source instanceof HubLabels) {
      this.work += WORK_PER_LABEL;
      return source.between(from, to);
    }
    source.search(from, [to]);
    this.work = source.work;
    return source.distances[to];
  }
}

/** By Dijkstra's algorithm, once for each origin. */
export function* pairDistances(graph: Graph, pairs: Pairs): Steps<Float64Array> {
  const finder = new PathFinder(graph);
  const distances = new Float64Array(pairs.from.length);
  for (const [start, end] of originRuns(pairs)) {
    finder.start(pairs.from[start]);
    for (let index = start; index < end; index++)
      distances[index] = finder.distanceTo(pairs.to[index]);
    yield;
  }
  return distances;
}

/** Gives the distances from a node to all others, computing each row once. */
export function distanceRows(graph: Graph): (source: number) => Float64Array {
  const rows: Float64Array[] = new Array(graph.nodeCount);
  return (source) => (rows[source] ??= shortestPaths(graph, source).distances);
}
