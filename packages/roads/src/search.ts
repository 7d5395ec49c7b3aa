import type { Graph } from '@tsp/core-geometry';
import { PathFinder } from '@tsp/internal';

export type Arcs = Pick<Graph, 'offsets' | 'targets' | 'lengths'>;

/** Gives a search from a source to some goals that may start or end at a zone, but passes through none. */
export function searchFunction(
  { offsets, targets, lengths }: Arcs,
  zones: Iterable<number>,
): (source: number, goals: Iterable<number>) => PathFinder {
  const ends = offsets.slice(1);
  for (const zone of zones) ends[zone] = offsets[zone];
  const finder = new PathFinder({ starts: offsets, ends, targets, lengths });
  return (source, goals) => {
    const end = ends[source];
    ends[source] = offsets[source + 1];
    finder.search(source, goals);
    ends[source] = end;
    return finder;
  };
}
