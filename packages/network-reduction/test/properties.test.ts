import { describe, expect, test } from 'vitest';
import { reduceNetwork } from '../dist/index.js';
import { distancesFrom, expectSound, graphOf, linksOf, randomNetwork } from './support';

const CASES = Number(process.env.TSP_CASES ?? 40);

function randomCase(seed, directed) {
  const { graph, random, node } = randomNetwork(seed, 3 + (seed % 29), directed);
  const terminals = [...new Set(Array.from({ length: 2 + (seed % 9) }, () => node()))];
  const effort = seed % 4 === 0 ? 'paper' : 'fast';
  if (seed % 3 === 0)
    return {
      graph,
      request: { terminals, effort, oneWay: seed % 2 === 1, twoWay: seed % 2 === 0 },
    };
  const zones = seed % 7 === 1 ? [terminals[0], node()] : [];
  const pick = () => terminals[node(terminals.length)];
  const pairs = Array.from({ length: 2 * terminals.length }, () => ({
    from: pick(),
    to: pick(),
    weight: node(4) * random(),
    ...(seed % 3 === 1 && random() < 0.3 && { maxStretch: 1 + node(3) / 4 }),
  })).filter(({ from, to }) => distancesFrom(from, linksOf(graph), zones)(to) < Infinity);
  return { graph, request: { terminals, pairs, zones, effort, twoWay: seed % 5 < 2 } };
}

describe.each([false, true])('directed: %s', (directed) => {
  test.each([
    {},
    { maxStretch: 1.25 },
    { maxError: 0 },
    { maxError: 0.05 },
    { maxError: 0.1, maxStretch: 1.5 },
  ])('%j holds', async (limit) => {
    for (let seed = 0; seed < CASES; seed++) {
      const { graph, request } = randomCase(seed, directed);
      expectSound(
        graph,
        { ...request, ...limit },
        await reduceNetwork(graph, { ...request, ...limit }),
      );
    }
  });

  test('an arc limit holds, and the smallest size named by a refusal can be had', async () => {
    let refusals = 0;
    for (let seed = 0; seed < CASES; seed++) {
      const { graph, request } = randomCase(seed, directed);
      let maxArcs = seed % 17;
      const result = await reduceNetwork(graph, { ...request, maxArcs }).catch((error) => {
        expect(error.code, error.message).toBe('infeasible');
        refusals++;
        const smallest = Number(/smallest found has (\d+)/.exec(error.message)[1]);
        expect(smallest).toBeGreaterThan(maxArcs);
        maxArcs = smallest;
        return reduceNetwork(graph, { ...request, maxArcs });
      });
      expectSound(graph, { ...request, maxArcs }, result);
    }
    expect(refusals).toBeGreaterThan(5);
  });
});

test('a grid too large to use whole, where every path has ties', async () => {
  const side = 58;
  const links = [];
  for (let node = 0; node < side * side; node++) {
    if ((node + 1) % side > 0) links.push([node, node + 1, 1]);
    if (node + side < side * side) links.push([node, node + side, 1]);
  }
  const graph = graphOf(side * side, links);
  const terminals = [5, 700, 1234, 1800, 2500, 2931, 3333];
  for (const limit of [{}, { maxError: 0.03 }]) {
    const result = await reduceNetwork(graph, { terminals, effort: 'fast', ...limit });
    expectSound(graph, { terminals, ...limit }, result);
    expect(result.stages[0].arcs).toBeLessThan(graph.edgeCount / 10);
  }
});
