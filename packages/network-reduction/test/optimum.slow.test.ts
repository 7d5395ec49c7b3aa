import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { integerProgram, reduceNetwork } from '../dist/index.js';
import { allPairs, distancesFrom, linksOf, randomNetwork } from './support';

const highs = await loadHighs();

async function optimum(graph, request) {
  const solution = highs.solve(await integerProgram(graph, request), { mip_rel_gap: 0 });
  return solution.Status === 'Optimal' ? solution.ObjectiveValue : undefined;
}

function totalOver(arcs, pairs) {
  return pairs.reduce(
    (sum, { from, to, weight = 1 }) => sum + weight * distancesFrom(from, arcs)(to),
    0,
  );
}

/** Every network on the nodes of a graph, each arc as long as the shortest path. */
function* everyNetwork(graph) {
  const nodes = [...Array(graph.nodeCount).keys()];
  const candidates = allPairs(nodes)
    .filter(({ from, to }) => graph.directed || from < to)
    .map(({ from, to }) => ({ from, to, length: distancesFrom(from, linksOf(graph))(to) }));
  for (let mask = 0; mask < 2 ** candidates.length; mask++) {
    const arcs = candidates.filter((_, index) => (mask >> index) & 1);
    yield graph.directed
      ? arcs
      : arcs.flatMap((arc) => [arc, { ...arc, from: arc.to, to: arc.from }]);
  }
}

describe.each([false, true])('directed: %s', (directed) => {
  test('the integer programs agree with trying every network', async () => {
    for (const seed of [5, 6]) {
      const { graph } = randomNetwork(seed, directed ? 4 : 5, directed);
      const pairs = allPairs([1, 2, 3]).map((pair, index) => ({ ...pair, weight: 1 + index }));
      const original = linksOf(graph);
      const shortest = pairs.map((pair) => totalOver(original, [pair]));
      const best = { stretch: Infinity, error: Infinity, total: Infinity };
      for (const arcs of everyNetwork(graph)) {
        const lengths = pairs.map((pair) => totalOver(arcs, [pair]));
        const total = lengths.reduce((a, b) => a + b);
        if (lengths.every((length, k) => length <= 1.21 * shortest[k]))
          best.stretch = Math.min(best.stretch, arcs.length);
        if (total <= 1.07 * shortest.reduce((a, b) => a + b))
          best.error = Math.min(best.error, arcs.length);
        if (arcs.length <= 4) best.total = Math.min(best.total, total);
      }
      expect(await optimum(graph, { pairs, maxStretch: 1.21 })).toBeCloseTo(best.stretch);
      expect(await optimum(graph, { pairs, maxError: 0.07 })).toBeCloseTo(best.error);
      expect(await optimum(graph, { pairs, maxArcs: 4 })).toBeCloseTo(best.total, 4);
      expect(await optimum(graph, { pairs, maxArcs: 1 })).toBeUndefined();
    }
  });

  test('on tiny networks the search finds the optimum, and the bound stays below it', async () => {
    let bounds = 0;
    for (const seed of [0, 1, 2, 5]) {
      const { graph } = randomNetwork(seed, 7, directed);
      const terminals = [0, 3, 5, 6];
      const total = totalOver(linksOf(graph), allPairs(terminals));
      for (const limit of [{}, { maxStretch: 1.31 }, { maxError: 0.041 }, { maxArcs: 6 }]) {
        const request = { terminals, ...limit };
        const { arcs, error, lowerBound } = await reduceNetwork(graph, request);
        const best = await optimum(graph, request);
        const found = limit.maxArcs ? total * (1 + error) : arcs.length;
        expect(found, `seed ${seed}, ${JSON.stringify(limit)}`).toBeCloseTo(best, 4);
        if (!lowerBound) continue;
        expect(lowerBound.candidates).toBe('all');
        expect(
          limit.maxArcs ? total * (1 + lowerBound.value) : lowerBound.value,
        ).toBeLessThanOrEqual(best + 1e-6);
        if (lowerBound.value > (limit.maxArcs ? 0 : directed ? 3 : 6)) bounds++;
      }
    }
    // These are the bounds above what joining four terminals takes anyway.
    expect(bounds).toBeGreaterThanOrEqual(3);
  });
});
