import type { Transformation } from '@tsp/internal';

type RoundTrip = Pick<Transformation, 'nodeCount' | 'length' | 'fixedEdges'>;

const TRIES = 8;

/**
 * A length that no optimal tour of a symmetric round trip exceeds, with `floor` taken off every
 * edge that is not fixed, and fixed edges counted as 0. In quadratic time.
 */
export function ceilingOfOptimum(problem: RoundTrip, floor = 0): number {
  const { nodeCount, length, fixedEdges } = problem;
  const partners = Array.from({ length: nodeCount }, (): number[] => []);
  fixedEdges.forEach((node, index) => partners[node].push(fixedEdges[index ^ 1]));
  const starts = [...partners.keys()].filter((node) => partners[node].length < 2);
  const cost = (u: number, v: number): number =>
    partners[u].includes(v) ? 0 : length(u, v) - floor;

  const nearestNeighbourTour = (start: number): number => {
    const visited = new Uint8Array(nodeCount);
    let [node, total] = [start, 0];
    for (let step = 1; step < nodeCount; step++) {
      visited[node] = 1;
      let next = partners[node].find((partner) => !visited[partner]);
      if (next === undefined) {
        let least = Infinity;
        for (const other of starts) {
          if (!visited[other] && length(node, other) < least)
            [next, least] = [other, length(node, other)];
        }
      }
      if (next === undefined) return Infinity;
      total += cost(node, next);
      node = next;
    }
    return total + cost(node, start);
  };

  // No tour costs more than the longest open edge at each node, were the greedy ones to get stuck.
  let best = 0;
  for (const u of starts) {
    let longest = 0;
    for (const v of starts) {
      if (u !== v && length(u, v) < Infinity) longest = Math.max(longest, length(u, v) - floor);
    }
    best += (longest * (2 - partners[u].length)) / 2;
  }
  for (let attempt = 0; attempt < Math.min(TRIES, starts.length); attempt++) {
    const start = starts[Math.floor((attempt * starts.length) / Math.min(TRIES, starts.length))];
    best = Math.min(best, nearestNeighbourTour(start));
  }
  return best;
}
