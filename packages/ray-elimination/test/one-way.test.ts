import { describe, expect, it } from 'vitest';
import { createInstance, edgeList, missingEdges, subgraph, withRoute } from '@tsp/core-geometry';
import { eliminateRays, expandRoute, measureDetours } from '@tsp/ray-elimination';
import { allOptimalTours } from '../../core-geometry/test/support/brute-force';
import {
  randomMatrixInstance,
  routesFor,
  shapedInstance,
} from '../../core-geometry/test/support/instances';
import { brokenPairs } from './support';

describe('one-way lengths and closed legs', () => {
  it('keep the promise in each direction, with ties and zeros, on open legs only', async () => {
    for (let seed = 0; seed < 240; seed++) {
      const symmetric = seed % 4 === 0;
      const settings = { symmetric, limit: [2, 3, 6, 30, 1000][seed % 5], closed: (seed % 3) / 3 };
      const instance = randomMatrixInstance(3 + (seed % 17), seed, settings);
      const percent = [0, 1, 5, 20, 50, 100, 150][seed % 7];
      for (const greedy of [false, true]) {
        const { graph } = await eliminateRays(instance, {
          deviation: { share: percent / 100 },
          greedy,
        });
        expect([graph.directed, graph.lengths.includes(Infinity)]).toEqual([
          !instance.symmetric,
          false,
        ]);
        expect(brokenPairs(instance, graph, percent), `seed ${seed}`).toEqual([]);
        const { worstStretch } = await measureDetours(instance, graph);
        expect(worstStretch).toBeLessThanOrEqual(1 + percent / 100);
      }
    }
  });

  it('leave a one-way ring as just that', async () => {
    const matrix = Array.from({ length: 25 }, (_, at) => (5 + (at % 5) - Math.floor(at / 5)) % 5);
    const { graph, guarantee } = await eliminateRays(createInstance({ matrix }), {
      deviation: { share: 0 },
    });
    expect([...edgeList(graph)]).toEqual([0, 1, 1, 2, 2, 3, 3, 4, 4, 0]);
    expect(guarantee.sentence).toMatch(/in each direction, .* kept arcs/);
    expect([...expandRoute(graph, [1, 0]).nodes]).toEqual([1, 2, 3, 4, 0]);
  });

  it('leave the greedy pass no arc that the promise does not need', async () => {
    const instance = randomMatrixInstance(14, 3, { symmetric: false, limit: 1e6, closed: 0.2 });
    const { graph } = await eliminateRays(instance, { deviation: { share: 0.1 }, greedy: true });
    const arcs = [...edgeList(graph)];
    for (let at = 0; at < arcs.length; at += 2) {
      expect(brokenPairs(instance, subgraph(instance, arcs.toSpliced(at, 2)), 10)).not.toEqual([]);
    }
  });

  it('refuse a tour on a closed leg, and a length with no route to measure by', async () => {
    const instance = createInstance({ matrix: [0, 1, Infinity, 1, 0, 1, Infinity, 1, 0] });
    const withTour = eliminateRays(instance, { deviation: { share: 0 }, tour: [0, 1, 2] });
    await expect(withTour).rejects.toThrow('closed leg');
    const inLength = eliminateRays(instance, { deviation: { length: 1 } });
    await expect(inLength).rejects.toMatchObject({ code: 'not-found' });
  });
});

describe('a route on the instance', () => {
  it('is measured by one that follows its ends and fixed arcs', async () => {
    for (let seed = 0; seed < 90; seed++) {
      const fixedEdges = seed % 5 < 2 ? [] : [8, 7, 7, 6];
      const { matrix } = randomMatrixInstance(9, seed, { symmetric: seed % 3 === 1 });
      const { coordinates } = shapedInstance('random', 9, seed);
      const plain = createInstance(seed % 3 ? { matrix, fixedEdges } : { coordinates, fixedEdges });
      const instance = withRoute(plain, routesFor(6, seed)[Math.floor(seed / 3) % 6]);
      const { guarantee } = await eliminateRays(instance, { deviation: { length: 9 } });
      expect(guarantee.routeLength! + 1e-9).toBeGreaterThanOrEqual(
        allOptimalTours(instance).optimum,
      );
    }
  });

  it('adds a path without its leg back', async () => {
    const line = withRoute(createInstance({ coordinates: [0, 0, 1, 0, 2, 0, 3, 0] }), {
      open: true,
    });
    const tour = [0, 2, 1, 3];
    const { graph, guarantee } = await eliminateRays(line, { deviation: { length: 1 }, tour });
    expect([missingEdges(graph, tour), guarantee.routeLength]).toEqual([[[3, 0]], 5]);
    expect(guarantee.sentence).toContain('holds a path');
  });
});
