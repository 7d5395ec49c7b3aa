import { lengthFunction, type Kernel } from '@tsp/core-geometry';
import { DirectedSearch, type DirectedSettings } from '../directed/search';
import type { Problem } from '../problem';
import type { Range } from '../ranges';
import { Search, type SearchSettings } from '../search/search';
import { ClosePointProver, type DirectSettings } from './close-point-prover';
import { PairStore } from './pair-store';
import { bitCount, lowestBit, PAIRED_DEGREE, type WorkingGraph } from './working-graph';

/** One way of trying every edge, or every pair of adjacent edges, of a sparse graph. */
export type Rule = (
  | ({ readonly kind: 'direct' } & DirectSettings)
  | ({ readonly kind: 'edge-search' | 'pair-search' } & SearchSettings)
  | ({ readonly kind: 'arc-search' } & DirectedSettings)
) & {
  /** Leaves out edges with fewer than this many shorter ones at their two ends: those seldom fall. */
  readonly leastRank?: number;
};

export interface SparseSnapshot {
  readonly problem: Problem;
  readonly graph: WorkingGraph;
  /** Only edges and pairs at these nodes are tried. */
  readonly active: Uint8Array;
  readonly rule: Rule;
}

/** Between nodes with more edges than this in all, a search is slow and seldom succeeds. */
const MOST_DEGREES_FOR_SEARCH = 300;

/** How many edges or pairs a round tries under this arc. Each is listed under one arc only. */
export function trialsAt({ problem, graph, active, rule }: SparseSnapshot, arc: number): number {
  const { offsets, targets, twins, mates, fixed } = graph;
  const node = targets[twins[arc]];
  if (rule.kind !== 'pair-search') {
    const other = targets[arc];
    if (other < node || fixed[arc] || !(active[node] || active[other])) return 0;
    // Any stop may end a path, for all that its surroundings can tell.
    if (other === problem.stopCount && rule.kind !== 'arc-search') return 0;
    const degrees = offsets[node + 1] - offsets[node] + offsets[other + 1] - offsets[other];
    if (rule.kind !== 'direct' && degrees > MOST_DEGREES_FOR_SEARCH) return 0;
    const rank = arc - offsets[node] + twins[arc] - offsets[other] - (problem.hasFreeEnd ? 2 : 0);
    return rank >= (rule.leastRank ?? -Infinity) ? 1 : 0;
  }
  if (!active[node] || offsets[node + 1] - offsets[node] > PAIRED_DEGREE) return 0;
  return bitCount(mates[arc] & ~(-1 << (arc - offsets[node])));
}

/** Steps 2 and 3. A chunk is a range of arcs; within it, each proof may use those before it. */
export const sparseKernel: Kernel<SparseSnapshot, Range, Int32Array> = {
  name: 'edge-elimination/sparse/2',
  prepare(snapshot) {
    const store = new PairStore(snapshot.graph);
    const { lengths, mates } = store.graph;
    const attempt = attempter(snapshot, store);
    return ({ start, end }) => {
      const arcs: number[] = [];
      for (let arc = start; arc < end; arc++) if (trialsAt(snapshot, arc) > 0) arcs.push(arc);
      // Long edges fall most easily, and their going helps with the rest.
      arcs.sort((a, b) => lengths[b] - lengths[a]);
      for (const arc of arcs) if (mates[arc] !== 0) attempt(arc);
      return store.takeChanges();
    };
  },
};

function attempter({ problem, rule }: SparseSnapshot, store: PairStore): (arc: number) => void {
  const { graph } = store;
  const length = lengthFunction(problem.instance);
  const remover =
    (prover: { refutes(arc: number): boolean }) =>
    (arc: number): void => {
      if (prover.refutes(arc)) store.removeEdge(arc);
    };
  if (rule.kind === 'direct') return remover(new ClosePointProver(problem, graph, length, rule));
  if (rule.kind === 'arc-search') return remover(new DirectedSearch(problem, graph, rule));
  const search = new Search(problem, graph, length, rule);
  if (rule.kind === 'edge-search') return remover(search);
  return (arc) => {
    const start = graph.offsets[graph.targets[graph.twins[arc]]];
    for (let bits = graph.mates[arc] & ~(-1 << (arc - start)); bits !== 0; bits &= bits - 1) {
      const mate = lowestBit(bits);
      if ((graph.mates[arc] >>> mate) & 1 && search.refutes(arc, start + mate))
        store.restrict(arc, ~(1 << mate));
    }
  };
}
