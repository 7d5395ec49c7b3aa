import type { Instance, Tour } from '@tsp/core-geometry';
import type { Scene } from './types';

/** Splits the edges of a tour by whether a graph has them. Without a graph, it has them all. */
export function splitTour(
  { symmetric, route }: Instance,
  tour: Tour,
  edges: Int32Array | undefined,
): Required<Pick<Scene, 'tourEdges' | 'lackingEdges'>> {
  const next = new Int32Array(tour.length);
  tour.forEach((node, index) => (next[node] = tour[(index + 1) % tour.length]));
  if (route?.open) next[tour[tour.length - 1]] = tour[tour.length - 1];
  const leavesOnGraph = new Uint8Array(tour.length).fill(edges ? 0 : 1);
  for (let index = 0; edges && index < edges.length; index += symmetric ? 1 : 2) {
    if (next[edges[index]] === edges[index ^ 1]) leavesOnGraph[edges[index]] = 1;
  }
  const [lacking, present]: number[][] = [[], []];
  next.forEach(
    (to, from) => from !== to && (leavesOnGraph[from] ? present : lacking).push(from, to),
  );
  return { tourEdges: Int32Array.from(present), lackingEdges: Int32Array.from(lacking) };
}
