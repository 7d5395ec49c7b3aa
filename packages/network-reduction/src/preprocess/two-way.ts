import { findArc } from '@tsp/core-geometry';
import { SUM_ROUNDING } from '@tsp/internal';
import { mergeCommodities } from '../commodities';
import { toGraph, type Problem } from '../problem';

const alike = (a: number, b: number): boolean => Math.abs(a - b) <= (SUM_ROUNDING / 4) * a;

/**
 * The undirected form of a directed problem whose every arc and commodity has a mirror image.
 * It is quicker to solve, and its solution is a better start than one found arc by arc.
 */
export function twoWayProblem(problem: Problem): Problem | undefined {
  if (!problem.directed) return undefined;
  const graph = toGraph(problem);
  const mirrored = problem.links.every(({ from, to, length }) =>
    alike(length, graph.lengths[findArc(graph, to, from)]),
  );
  if (!mirrored) return undefined;
  const commodities = mergeCommodities(problem.commodities, { ...problem, directed: false }).merged;
  if (2 * commodities.from.length !== problem.commodities.from.length) return undefined;
  const links = problem.links.filter(({ from, to }) => from < to);
  return { nodeCount: problem.nodeCount, directed: false, links, commodities };
}
