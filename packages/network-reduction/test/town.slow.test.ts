import { seededRandom } from '@tsp/core-geometry';
import { expect, test } from 'vitest';
import { reduceNetwork } from '../dist/index.js';
import { expectSound, graphOf } from './support';

/** A grid. Uphill is slower, and some inner streets are one-way. */
function town(side, directed) {
  const random = seededRandom(1);
  const links = [];
  for (let node = 0; node < side * side; node++) {
    for (const next of [
      (node + 1) % side > 0 && node + 1,
      node + side < side * side && node + side,
    ]) {
      if (!next) continue;
      const length = 1 + Math.floor(4 * random());
      links.push([node, next, length]);
      if (directed && (next === node + side || node < side || random() < 0.9))
        links.push([next, node, 1.25 * length]);
    }
  }
  return graphOf(side * side, links, directed);
}

const scattered = (count, side) =>
  Array.from({ length: count }, (_, index) => (index * 1237) % side ** 2);
const terminals = scattered(85, 36);

test.each([
  [false, { maxError: 0.02, maxStretch: 1.3, oneWay: true }],
  [true, { maxArcs: 600, twoWay: true, zones: terminals.slice(3, 8) }],
])('a large problem is coarsened soundly (directed: %s, %j)', async (directed, limit) => {
  const graph = town(36, directed);
  const result = await reduceNetwork(graph, { terminals, effort: 'fast', ...limit });
  expect(result.stages.map(({ name }) => name)).toContain('coarsening');
  expectSound(graph, { terminals, ...limit }, result);
  expect(result.arcs.length).toBeLessThan(result.stages[0].arcs / 3);
  expect(result.tradeoff.length).toBeGreaterThan(20);
});

test('ways back are kept where only the roads between terminals are candidates', async () => {
  const graph = town(58, true);
  for (const limit of [{}, { maxArcs: 24 }, { maxArcs: 30 }]) {
    const request = { terminals: scattered(9, 58), twoWay: true, ...limit };
    expectSound(graph, request, await reduceNetwork(graph, { ...request, effort: 'fast' }));
  }
});
