import { finish } from '@tsp/internal';
import { describe, expect, test } from 'vitest';
import { mergeCommodities, risingOrder } from '../src/commodities';
import { Frontier } from '../src/frontier';
import { Distances } from '../src/graph/distances';
import { Coarsening } from '../src/min-length/coarsen';
import { findJunctions } from '../src/preprocess/chains';
import { bothWays, limitOf, linksOf as edgesOf, shortestTotal, toGraph } from '../src/problem';
import { allPairs, columnsOf, distancesFrom, graphOf, linksOf, randomNetwork } from './support';

const isNear = (a, b) => a === b || Math.abs(a - b) <= 1e-12 * b;

/** Some links are taken out, so that not every node reaches every other. */
function brokenNetwork(seed, directed) {
  const { graph, random } = randomNetwork(seed, 30, directed);
  const links = edgesOf(graph).filter(() => random() < 0.9);
  return graphOf(
    30,
    links.map(({ from, to, length }) => [from, to, length]),
    directed,
  );
}

test('values are ordered, ties and zeros included', () => {
  const values = Float64Array.of(3, 0, 1e14, 0.25, 3, 1e-9, 70000);
  expect([...risingOrder(values)]).toEqual([1, 5, 3, 0, 4, 6, 2]);
});

describe.each([false, true])('directed: %s', (directed) => {
  test("hub labels give Dijkstra's distances", () => {
    for (let seed = 0; seed < 15; seed++) {
      const graph = brokenNetwork(seed, directed);
      const distances = finish(Distances.create(graph));
      const nodes = [...Array(30).keys()];
      const rows = nodes.map((from) => distancesFrom(from, linksOf(graph)));
      const wrong = allPairs(nodes).filter(
        ({ from, to }) => !isNear(distances.between(from, to), rows[from](to)),
      );
      expect(wrong).toEqual([]);
    }
  });

  test('junctions keep their distances, and their arcs expand to paths', () => {
    let removed = 0;
    for (let seed = 0; seed < 30; seed++) {
      const graph = brokenNetwork(seed, directed);
      const keep = Uint8Array.from({ length: 30 }, (_, node) => Number(node % 7 === 0));
      const { graph: small, nodes, expand } = finish(findJunctions(graph, keep));
      removed += 30 - nodes.length;
      expect([...nodes].filter((node) => keep[node])).toEqual([0, 7, 14, 21, 28]);
      const [before, after] = [linksOf(graph), linksOf(small)];
      nodes.forEach((node, from) => {
        const [old, kept] = [distancesFrom(node, before), distancesFrom(from, after)];
        expect(nodes.every((other, to) => isNear(kept(to), old(other)))).toBe(true);
      });
      const lengths = new Map(before.map(({ from, to, length }) => [`${from} ${to}`, length]));
      const driven = (path) =>
        path.slice(1).reduce((sum, node, at) => sum + lengths.get(`${path[at]} ${node}`), 0);
      expect(
        after.filter(({ from, to, length }) => !isNear(driven(expand([from, to])), length)),
      ).toEqual([]);
    }
    expect(removed).toBeGreaterThan(150);
  });

  test('coarsening thins a network, within half the error and every stretch limit', () => {
    let [before, after] = [0, 0];
    for (let seed = 0; seed < 20; seed++) {
      const { graph, random, node } = randomNetwork(seed, 40, directed);
      const rows = [...Array(10).keys()].map((from) => distancesFrom(from, linksOf(graph)));
      const pairs = allPairs([...rows.keys()]).map(({ from, to }) => {
        const shortest = rows[from](to);
        return {
          from,
          to,
          weight: node(3),
          shortest,
          limit: limitOf(shortest, seed % 2 ? 1.5 : Infinity),
        };
      });
      const commodities = mergeCommodities(columnsOf(pairs), graph).merged;
      const problem = { nodeCount: 40, directed, links: edgesOf(graph), commodities };
      const frontier = new Frontier(problem, { maxExcess: 0.2 * shortestTotal(problem) });
      const terrain = {
        distances: finish(Distances.create(graph)),
        roads: toGraph({ ...problem, directed: false }),
        random,
      };
      const { links } = finish(
        new Coarsening({ frontier, terrain, report() {}, effort: 1, large: true }).approachGoal(),
      );

      const left = rows.map((_, from) => distancesFrom(from, directed ? links : bothWays(links)));
      expect(pairs.filter(({ from, to, limit }) => !(left[from](to) <= limit))).toEqual([]);
      const total = pairs.reduce((sum, { from, to, weight }) => sum + weight * left[from](to), 0);
      expect(total).toBeLessThanOrEqual(1.100001 * shortestTotal(problem));
      before += problem.links.length;
      after += links.length;
    }
    expect(after).toBeLessThan(before / 2.5);
  });
});
