import { describe, expect, it } from 'vitest';
import { createInstance, edgeList, lengthFunction, subgraph } from '@tsp/core-geometry';
import { eliminateRays, measureDetours, type PaperGuarantee } from '@tsp/ray-elimination';
import { shapedPoints, SHAPES } from '../../core-geometry/test/support/instances';
import { allDistances, generate, SCATTERED } from './support';

/** The nine steps as printed, with a plain list and angles. */
function nineSteps(points: number[][], E: number) {
  const e = E / points.length;
  return points.flatMap(([x0, y0], x) => {
    let list = points
      .map(([px, py], node) => ({
        node,
        b: Math.hypot(px - x0, py - y0),
        bearing: Math.atan2(py - y0, px - x0),
        d: e / 2,
      }))
      .filter(({ node }) => node !== x)
      .sort((p, q) => p.b - q.b);
    const chosen: typeof list = [];
    while (list.length > 0) {
      const nearest = list.shift()!;
      const r = nearest.b;
      for (const y of chosen) {
        const cosine = 1 - e ** 2 / (2 * y.b * r) + e / r - e / y.b;
        y.d = cosine > 0 ? y.b * Math.sin(Math.acos(cosine)) : y.b;
      }
      chosen.push(nearest);
      const between = (z: typeof nearest, y: typeof nearest) =>
        Math.acos(Math.cos(z.bearing - y.bearing)) < Math.asin(Math.min(1, y.d / y.b));
      list = list.filter((z) => !chosen.some((y) => between(z, y)));
    }
    return chosen.flatMap(({ node }) => [x, node]);
  });
}

async function byPaper(coordinates: number[][], length: number) {
  const instance = createInstance({ coordinates });
  const result = await eliminateRays(instance, {
    rule: 'paper',
    deviation: { length },
    conesOf: 0,
  });
  return { ...result, instance, guarantee: result.guarantee as PaperGuarantee };
}

describe("the paper's rule", () => {
  it.each([0.1, 1, 5, 50])('keeps what the nine steps keep, with E = %d', async (E) => {
    const points = generate(150, 2, (r, i) => [r() + (i % 2) * 3, r() ** 2]);
    const { instance, graph } = await byPaper(points, E);
    expect(edgeList(graph).join()).toBe(edgeList(subgraph(instance, nineSteps(points, E))).join());
  });

  it('widens a cone until a node on its ray would use up E/N', async () => {
    const { cones } = await byPaper(
      [
        [0, 0],
        [10, 0],
        [-30, 0],
      ],
      3,
    );
    const { halfAngle } = cones[0];
    const fromWitness = Math.hypot(30 * Math.cos(halfAngle) - 10, 30 * Math.sin(halfAngle));
    expect(10 + fromWitness - 30).toBeCloseTo(1, 10);
    expect(cones[1].halfAngle).toBeCloseTo(Math.asin(0.5 / 30), 10);
  });

  it.each(SHAPES)('reports the true worst detour on %s points', async (shape) => {
    const { instance, graph, guarantee } = await byPaper(shapedPoints(shape, 50, 8), 200);
    const length = lengthFunction(instance);
    const detours = allDistances(graph).map((d, i) => d - length(Math.floor(i / 50), i % 50));
    expect(guarantee.worstDetour).toBeCloseTo(Math.max(...detours), 8);
    expect(guarantee).toMatchObject({ kind: 'measured', sources: 50, allowedDetour: 4 });
    expect(guarantee.sentence).toMatch(/promises nothing: measured over all pairs/);
  });

  it('keeps the same edges when the stops are turned across the date line', async () => {
    const stops = generate(150, 1, SCATTERED['in a city']);
    const edgesAt = async (turn: number) => {
      const coordinates = stops.map(([lat, lon]) => [lat, ((lon + turn + 180) % 360) - 180]);
      const instance = createInstance({ coordinates, metric: 'GREAT_CIRCLE' });
      const options = { rule: 'paper', deviation: { length: 9000 } } as const;
      return edgeList((await eliminateRays(instance, options)).graph);
    };
    const edges = await edgesAt(0);
    expect(edges.length / 2).toBeLessThan(150 * 20);
    expect((await edgesAt(168.9)).join()).toBe(edges.join());
  });
});

describe("counterexamples to the paper's promise", () => {
  it('detours add up, because the arc from Y to Z may be gone too', async () => {
    // Each single detour is within E/N = 1, but a long leg becomes a chain of them.
    const zigzag = generate(40, 0, (_, i) => [10 * i, 3 * (i % 2)]);
    const { guarantee } = await byPaper(zigzag, 40);
    expect(guarantee.allowedDetour).toBe(1);
    expect(guarantee.worstDetour).toBeCloseTo(4.83, 2);
  });

  it('points on a line become a path, which holds no tour', async () => {
    const { graph } = await byPaper(
      generate(6, 0, (_, i) => [i * i, 0]),
      0.01,
    );
    expect([...edgeList(graph)]).toEqual([0, 1, 1, 2, 2, 3, 3, 4, 4, 5]);
  });
});

describe('measureDetours', () => {
  const square = createInstance({ coordinates: [0, 0, 1, 0, 1, 1, 0, 1] });

  it('measures any graph, from all nodes or from some', async () => {
    const path = subgraph(square, [1, 0, 0, 3, 3, 2]);
    expect(await measureDetours(square, path)).toEqual({
      finished: true,
      worstStretch: 3,
      worstDetour: 2,
      sources: 4,
    });
    expect((await measureDetours(square, path, { sources: 1 })).worstStretch).toBeCloseTo(
      Math.SQRT2,
    );
    expect((await measureDetours(square, subgraph(square, [0, 1]))).worstDetour).toBe(Infinity);
  });

  it('refuses a graph of other nodes, and no sources', async () => {
    const other = subgraph(createInstance({ coordinates: [0, 0] }), []);
    const signal = AbortSignal.abort();
    await expect(measureDetours(square, subgraph(square, []), { signal })).rejects.toMatchObject({
      code: 'stopped',
    });
    await expect(measureDetours(square, other)).rejects.toThrow(
      /graph has 1 nodes, and the instance has 4/,
    );
    await expect(measureDetours(square, subgraph(square, []), { sources: 0 })).rejects.toThrow(
      /sources must be 1 or more, not 0/,
    );
  });
});
