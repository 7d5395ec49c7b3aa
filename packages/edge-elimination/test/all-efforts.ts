import { edgeList, subgraph, type Instance } from '@tsp/core-geometry';
import { expect } from 'vitest';
import { allOptimalTours } from '../../core-geometry/test/support/brute-force';
import { eliminateEdges, type Effort, type EliminationState } from '../dist/index.js';
import { arcKeyOf, completeEdges, faults, keyOf } from './cases';

/**
 * Takes an instance through these efforts, each resumed from the last, and holds every result
 * against brute force. With `thin`, half of the useless edges are gone from the start.
 * Adds the edges that there were, that each effort left and that were fixed to `totals`.
 */
export async function checkEfforts(
  instance: Instance,
  efforts: readonly Effort[],
  label: string,
  { thin = false, totals = {} as Record<string, number> } = {},
) {
  const truth = allOptimalTours(instance);
  if (truth.optimum === Infinity) return;
  const count = (name: string, edges: number) => (totals[name] = (totals[name] ?? 0) + edges);
  const pairs = completeEdges(instance.nodeCount);
  const all = edgeList(subgraph(instance, [...pairs, ...pairs.toReversed()]));
  const half = all.filter((_, index) => (index >> 1) % 4 < 2);
  const edges = thin ? subgraph(instance, [...half, ...truth.used.flat()]) : undefined;
  count('start', edges?.edgeCount ?? all.length / 2);

  let capture: (() => EliminationState) | undefined;
  for (const effort of efforts) {
    const onState = (latest: () => EliminationState) => (capture = latest);
    const result = await eliminateEdges(instance, { effort, edges, resume: capture?.(), onState });
    const { graph, fixedEdges } = result;
    const key = instance.symmetric ? keyOf : arcKeyOf;
    expect(faults(truth, edgeList(graph), fixedEdges, key), `${effort}, ${label}`).toEqual([]);
    expect(graph.lengths.every(Number.isFinite)).toBe(true);
    expect(graph).toMatchObject({ nodeCount: instance.nodeCount, directed: !instance.symmetric });
    count(effort, graph.edgeCount);
    count('fixed', (fixedEdges.length - instance.fixedEdges.length) / 2);
  }
}
