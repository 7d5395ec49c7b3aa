import { finish } from '@tsp/internal';
import { describe, expect, test } from 'vitest';
import { commodityAt } from '../src/commodities';
import { Design } from '../src/graph/design';
import { DualAscent } from '../src/min-length/dual-ascent';
import { addArcs, routeCommodities } from '../src/min-size/constructions';
import { Eligibility } from '../src/min-size/eligibility';
import { essentialLinks } from '../src/min-size/min-size';
import { bypassOptionalNodes } from '../src/preprocess/bypass';
import { condense } from '../src/preprocess/condense';
import { bothWays, limitOf, linksOf, shortestTotal } from '../src/problem';
import { allPairs, columnsOf, distancesFrom, graphOf, randomNetwork } from './support';

const distance = ({ directed }, links, { from, to }) =>
  distancesFrom(from, directed ? links : bothWays(links))(to);
const rowsOf = ({ commodities }) =>
  Array.from(commodities.from, (_, index) => commodityAt(commodities, index));
const quiet = () => {};
const feasible = (problem, links) =>
  rowsOf(problem).every((pair) => distance(problem, links, pair) <= pair.limit);

function problemOf(graph, pairs, stretch = 1) {
  const links = linksOf(graph);
  const commodities = pairs.map(({ from, to, weight = 1 }) => {
    const shortest = distance(graph, links, { from, to });
    return { from, to, weight, shortest, limit: limitOf(shortest, stretch) };
  });
  return {
    nodeCount: graph.nodeCount,
    directed: graph.directed,
    links,
    commodities: columnsOf(commodities),
  };
}

function randomProblem(seed, { nodeCount, directed, stretch = 1 }) {
  const { graph, random, node } = randomNetwork(seed, nodeCount, directed);
  const pairs = Array.from({ length: 6 }, () => ({ from: node(), to: node(), weight: node(4) }));
  return {
    problem: problemOf(
      graph,
      pairs.filter(({ from, to }) => from !== to),
      stretch,
    ),
    random,
    node,
  };
}

describe('preprocessing', () => {
  const star = (leaves) =>
    graphOf(
      leaves + 1,
      [...Array(leaves).keys()].map((leaf) => [leaf, leaves, 1]),
    );

  test('Proposition 2 bypasses a junction of three roads, but not one of four', () => {
    const lengths = (leaves) =>
      finish(bypassOptionalNodes(problemOf(star(leaves), allPairs([...Array(leaves).keys()])))).map(
        (link) => link.length,
      );
    expect(lengths(3)).toEqual([2, 2, 2]);
    expect(lengths(4)).toEqual([1, 1, 1, 1]);
  });

  test('an origin with one way out hands its commodities on, and they merge', () => {
    const graph = graphOf(
      4,
      [
        [0, 1, 5],
        [1, 2, 10],
        [1, 3, 10],
        [2, 3, 1],
        [3, 2, 1],
      ],
      true,
    );
    const pairs = [
      { from: 0, to: 2, weight: 2 },
      { from: 1, to: 2, weight: 3 },
      { from: 1, to: 3 },
    ];
    const { problem, spurs } = finish(condense(problemOf(graph, pairs, 2)));
    expect(spurs).toEqual([{ from: 0, to: 1, length: 5 }]);
    expect(rowsOf(problem)).toHaveLength(2);
    expect(rowsOf(problem)[0]).toMatchObject({ from: 1, to: 2, weight: 5, shortest: 10 });
    expect(rowsOf(problem)[0].limit).toBeCloseTo(20);
  });

  test.each([false, true])(
    'keeps distances, adds no links and ends at a fixed point (directed: %s)',
    (directed) => {
      for (let seed = 0; seed < 100; seed++) {
        const whole = randomProblem(seed, { nodeCount: 20, directed }).problem;
        const { problem, spurs } = finish(condense(whole));
        expect(feasible(whole, [...problem.links, ...spurs])).toBe(true);
        expect(problem.links.length + spurs.length).toBeLessThanOrEqual(whole.links.length);
        const again = finish(condense(problem));
        expect([again.problem.links.length, again.spurs]).toEqual([problem.links.length, []]);
      }
    },
  );
});

describe.each([false, true])('directed: %s', (directed) => {
  test('essential links are those that cannot be left out, and both constructions are feasible', () => {
    for (let seed = 0; seed < 30; seed++) {
      const { problem } = randomProblem(seed, {
        nodeCount: 12,
        directed,
        stretch: 1 + (seed % 3) / 4,
      });
      const essential = finish(essentialLinks(problem, quiet));
      const expected = problem.links.filter(
        (link) =>
          !feasible(
            problem,
            problem.links.filter((other) => other !== link),
          ),
      );
      expect(essential).toHaveLength(expected.length);
      expect(essential).toEqual(expect.arrayContaining(expected));
      for (const construct of [addArcs, routeCommodities]) {
        const links = finish(
          construct({ ...problem, links: essential }, new Eligibility(problem), quiet),
        );
        expect(feasible(problem, links)).toBe(true);
      }
    }
  });

  test('the dual ascent bounds every choice of links, closely, and its own links connect', () => {
    const ratios = [];
    for (let seed = 0; seed < 20; seed++) {
      const { problem } = randomProblem(seed, {
        nodeCount: directed ? 5 : 7,
        directed,
        stretch: Infinity,
      });
      const [{ links }, commodities] = [problem, rowsOf(problem)];
      const choices = Array.from({ length: 2 ** links.length }, (_, mask) =>
        links.filter((_, bit) => (mask >> bit) & 1),
      )
        .filter((choice) => feasible(problem, choice))
        .map((choice) => [
          choice.length,
          commodities.reduce((sum, pair) => sum + pair.weight * distance(problem, choice, pair), 0),
        ]);
      for (const price of [0.3, 5, 400]) {
        const best = Math.min(...choices.map(([size, total]) => price * size + total));
        const ascent = finish(new DualAscent(problem).solve(price));
        expect(ascent.bound).toBeLessThanOrEqual(best * (1 + 1e-12));
        expect(finish(new DualAscent(problem).solve(price, 3)).bound).toBeLessThanOrEqual(
          ascent.bound,
        );
        expect(feasible(problem, ascent.links)).toBe(true);
        const trivial = shortestTotal(problem);
        ratios.push((ascent.bound - trivial) / (best - trivial));
      }
    }
    // Without any ascent, each ratio would be 0.
    expect(ratios.reduce((a, b) => a + b) / ratios.length).toBeGreaterThan(0.75);
  });

  test('repaired trees equal fresh ones after any edits, kept or undone', () => {
    for (let seed = 0; seed < 40; seed++) {
      const { problem, random, node } = randomProblem(seed, {
        nodeCount: 14,
        directed,
        stretch: Infinity,
      });
      const design = finish(Design.create(problem, Infinity));
      for (let edit = 0; edit < 60; edit++) {
        for (const { from, to } of design.links()) if (random() < 0.1) design.disconnect(from, to);
        for (let count = node(5); count > 0; count--) design.connect(node(), node(), node(4));
        if (edit % 2 === 0) design.tryCommit();
        else design.probe();
        const links = design.links();
        const wrong = rowsOf(problem).filter((pair) => {
          const fresh = distance(problem, links, pair);
          return !(Math.abs(design.distance(pair.from, pair.to) - fresh) <= 1e-12 * fresh);
        });
        expect(wrong).toEqual([]);
      }
    }
  });
});
