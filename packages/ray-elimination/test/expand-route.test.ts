import { describe, expect, it } from 'vitest';
import { createInstance, findArc, lengthFunction, subgraph } from '@tsp/core-geometry';
import { eliminateRays, expandRoute } from '@tsp/ray-elimination';
import { shapedInstance, SHAPES } from '../../core-geometry/test/support/instances';
import { generate } from './support';

describe('expandRoute', () => {
  it.each(SHAPES)('drives any route on kept arcs within the stretch: %s points', async (shape) => {
    const instance = shapedInstance(shape, 60, 2);
    const length = lengthFunction(instance);
    const cost = (route: number[]) =>
      route.slice(1).reduce((sum, v, i) => sum + length(route[i], v), 0);
    const { graph } = await eliminateRays(instance, { deviation: { share: 0.2 }, greedy: true });
    for (const closed of [false, true]) {
      const stops = generate(30, 1, (r) => [Math.floor(60 * r())]).flat();
      const wanted = (closed ? [...stops, stops[0]] : stops).filter(
        (v, i, all) => v !== all[i - 1],
      );
      const expanded = expandRoute(graph, stops, { closed });
      const nodes = [...expanded.nodes];

      expect(nodes.slice(1).filter((v, i) => findArc(graph, nodes[i], v) < 0)).toEqual([]);
      expect(nodes.reduce((met, v) => met + Number(v === wanted[met]), 0)).toBe(wanted.length);
      expect([nodes[0], nodes.at(-1)]).toEqual([wanted[0], wanted.at(-1)]);
      expect(expanded.length).toBe(cost(nodes));
      expect(expanded.length).toBeLessThanOrEqual(1.2 * cost(wanted));
    }
  });

  const line = createInstance({ coordinates: [0, 0, 1, 0, 2, 0, 3, 0] });
  const graph = subgraph(line, [0, 1, 1, 2]);

  it('passes through other nodes, and takes routes of one stop or none', () => {
    expect([...expandRoute(graph, [0, 2], { closed: true }).nodes]).toEqual([0, 1, 2, 1, 0]);
    expect(expandRoute(graph, [3], { closed: true })).toEqual({
      nodes: Int32Array.of(3),
      length: 0,
    });
    expect(expandRoute(graph, []).nodes).toHaveLength(0);
  });

  it('names a stop that is no node, and a leg that has no path', () => {
    expect(() => expandRoute(graph, [0, 4])).toThrow(
      /stops\[1\] must be a node from 0 to 3, not 4/,
    );
    expect(() => expandRoute(graph, [0, 3])).toThrow(/no path from node 1 to node 4/);
  });
});
