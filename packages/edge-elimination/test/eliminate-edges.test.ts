import {
  createInstance,
  edgeList,
  inlineExecutor,
  withRoute,
  subgraph,
  type Executor,
  type Instance,
} from '@tsp/core-geometry';
import { describe, expect, it } from 'vitest';
import { allOptimalTours } from '../../core-geometry/test/support/brute-force';
import {
  routesFor,
  shapedInstance,
  shapedPoints,
} from '../../core-geometry/test/support/instances';
import { eliminateEdges, type EliminationState } from '../dist/index.js';
import { arcKeyOf, asMatrix, completeEdges, faults, keyOf, keysOf } from './cases';
import { backward, edgesOf, points, SAMPLES } from './samples';

describe.each(Object.entries(SAMPLES))('a run on %s', (_, instance) => {
  it('leaves a few edges a node', async () => {
    const { graph, stages, finished } = await eliminateEdges(instance);
    expect(graph.edgeCount).toBeLessThan((graph.directed ? 7 : 5) * instance.nodeCount);
    expect(stages.at(-1)!.edges).toBe(graph.edgeCount);
    expect(finished).toBe(true);
  });

  it('gives the same edges whichever worker runs which chunk, in whatever order', async () => {
    expect(await edgesOf(instance, { executor: backward })).toEqual(await edgesOf(instance, {}));
  });

  it('can be stopped after any chunk with a valid result, and resumed to the same end', async () => {
    let total = 0;
    const whole = await edgesOf(instance, { onState: () => total++ });
    for (const chunks of [1, 7, 20, 36, 60, 90].filter((count) => count < total - 1)) {
      const controller = new AbortController();
      let [count, state] = [0, undefined as EliminationState | undefined];
      const stopped = await eliminateEdges(instance, {
        signal: controller.signal,
        onState(capture) {
          if (++count !== chunks) return;
          state = structuredClone(capture());
          controller.abort();
        },
      });
      expect(stopped.finished).toBe(false);
      const kept = keysOf(edgeList(stopped.graph));
      expect([...keysOf(whole.edges)].filter((key) => !kept.has(key))).toEqual([]);
      const resume = chunks % 20 ? state : JSON.parse(JSON.stringify(state));
      expect(await edgesOf(instance, { resume })).toEqual(whole);
    }
  });

  it('continues at a higher effort, even from a cursor that it cannot read', async () => {
    let state!: EliminationState;
    const fast = await edgesOf(instance, {
      effort: 'fast',
      onState: (capture) => (state = capture()),
    });
    expect(await edgesOf(instance, { resume: state })).toEqual(await edgesOf(instance, {}));
    const fromEdges = await eliminateEdges(instance, {
      resume: { ...state, cursor: { method: 'of another release' } },
    });
    expect(fromEdges.graph.edgeCount).toBeLessThan(fast.edges.length / 2);
    expect(fromEdges.guarantee.assumesStartEdges).toBe(false);
  });

  it('keeps the work of a higher effort, and says so', async () => {
    const controller = new AbortController();
    let capture!: () => EliminationState;
    const stopped = await eliminateEdges(instance, {
      signal: controller.signal,
      onState: (latest) => (capture = latest),
      onProgress({ stage, done }) {
        if (/close points|short search/.test(stage) && done === 9) controller.abort();
      },
    });
    const lower = await eliminateEdges(instance, { effort: 'fast', resume: capture() });
    expect(lower).toMatchObject({ graph: stopped.graph, finished: true, savedEffort: 'normal' });
    expect(lower.stages.at(-1)!.edges).toBe(lower.graph.edgeCount);
    expect(stopped.savedEffort).toBeUndefined();
  });

  it('returns the complete graph if stopped before it starts', async () => {
    const all = completeEdges(instance.nodeCount);
    expect((await edgesOf(instance, { signal: AbortSignal.abort() })).edges).toEqual(
      edgeList(subgraph(instance, [...all, ...all.toReversed()])),
    );
  });
});

describe('special instances', () => {
  it.each([0, 1, 2, 3])('%i nodes have one tour', async (count) => {
    const { edges, fixedEdges } = await edgesOf(shapedInstance('random', count, 1), {});
    expect(edges).toEqual(completeEdges(count));
    expect(fixedEdges).toEqual(edges);
  });

  it.each([1, 2, 3])('%i stops in every kind of route, in one direction too', async (count) => {
    const instance = shapedInstance('random', count, 1);
    for (const lengths of [instance, asMatrix(instance, (length, u) => length + u)]) {
      for (const route of count > 1 ? routesFor(count) : [{ open: true }]) {
        const routed = withRoute(lengths, route);
        const { edges, fixedEdges } = await edgesOf(routed, {});
        if (count === 1) expect(edges).toHaveLength(0);
        else if (count === 2 && !routed.route?.open)
          expect(fixedEdges).toHaveLength(lengths.symmetric ? 2 : 4);
        else
          expect(
            faults(
              allOptimalTours(routed),
              edges,
              fixedEdges,
              lengths.symmetric ? keyOf : arcKeyOf,
            ),
          ).toEqual([]);
      }
    }
  });

  it('a length within rounding of a whole metre does not change with the numbering', async () => {
    const coordinates = [
      [119e-6, 127e-6],
      [8e-6, 0.000022125753074917973],
      [44e-6, 108e-6],
      [25e-6, 198e-6],
      [13e-6, 66e-6],
      [3e-6, 28e-6],
      [50e-6, 111e-6],
    ];
    for (let shift = 0; shift < 7; shift++) {
      const turned = coordinates.map((_, index) => coordinates[(index + shift) % 7]);
      const instance = createInstance({ coordinates: turned, metric: 'GEOM' });
      const { edges, fixedEdges } = await edgesOf(instance, { effort: 'deep' });
      expect(faults(allOptimalTours(instance), edges, fixedEdges)).toEqual([]);
    }
  });

  it('a path through many points builds no matrix, and keeps about as few edges as the tour', async () => {
    const instance = shapedInstance('random', 600, 1, 'EUCLIDEAN');
    const executor: Executor = {
      run(kernel, snapshot: any, chunks, options) {
        expect(snapshot.problem.instance.matrix).toHaveLength(0);
        return inlineExecutor.run(kernel, snapshot, chunks, options);
      },
    };
    const tour = await eliminateEdges(instance, { effort: 'fast' });
    const path = await eliminateEdges(withRoute(instance, { open: true }), {
      effort: 'fast',
      executor,
    });
    expect(path.graph.nodeCount).toBe(600);
    expect(path.graph.edgeCount).toBeLessThan(1.1 * tour.graph.edgeCount);
    expect(path.guarantee.sentence).toBe('Every optimal path uses only the edges kept.');
  });

  it('three roads between two stops hold a path, and no tour', async () => {
    const open = keysOf([0, 2, 2, 3, 3, 1, 0, 4, 4, 5, 5, 1, 0, 6, 6, 7, 7, 1]);
    const instance = asMatrix(shapedInstance('random', 8, 1), (length, u, v) =>
      open.has(keyOf(u, v)) ? length : Infinity,
    );
    await expect(eliminateEdges(instance, { effort: 'deep' })).rejects.toMatchObject({
      code: 'infeasible',
    });
    const path = withRoute(instance, { open: true });
    expect(faults(allOptimalTours(path), (await edgesOf(path, {})).edges)).toEqual([]);
  });

  it('an undirected graph stands for both directions of asymmetric lengths', async () => {
    const instance = asMatrix(
      shapedInstance('random', 9, 1),
      (length, u, v) => length + (u < v ? 0 : 90),
    );
    const edges = subgraph(shapedInstance('random', 9, 1), completeEdges(9));
    expect(await edgesOf(instance, { edges })).toEqual(await edgesOf(instance, {}));
  });

  it('the state of a tour does not resume a path', async () => {
    let resume!: EliminationState;
    await eliminateEdges(points, { effort: 'fast', onState: (capture) => (resume = capture()) });
    await expect(eliminateEdges(withRoute(points, { open: true }), { resume })).rejects.toThrow(
      /state of a round trip.*is a path/,
    );
  });

  it('nodes all at one place lose nothing', async () => {
    const instance = createInstance({ coordinates: Array(40).fill([3, 4]) });
    expect((await edgesOf(instance, {})).edges).toEqual(completeEdges(40));
  });

  it('a large instance stopped at once still finishes its first pass', async () => {
    const { graph, finished } = await eliminateEdges(shapedInstance('random', 1200, 1), {
      signal: AbortSignal.abort(),
    });
    expect(graph.edgeCount).toBeLessThan(20 * 1200);
    expect(finished).toBe(false);
  });

  it('the guarantee names what it rests on', async () => {
    const instance = createInstance({
      coordinates: shapedPoints('random', 10, 1),
      fixedEdges: [0, 1],
    });
    const { guarantee } = await eliminateEdges(instance, {
      startEdges: subgraph(instance, completeEdges(10)),
    });
    expect(guarantee).toMatchObject({
      kind: 'all-optimal-tours',
      keeps: 'all-optimal-tours',
      underFixedEdges: true,
      assumesStartEdges: true,
    });
    expect(guarantee.sentence).toMatch(/fixed edges.*provided that/);
  });

  it('edges known to be fixed help to remove others', async () => {
    const instance = shapedInstance('random', 12, 4);
    const truth = allOptimalTours(instance);
    const { edges } = await edgesOf(instance, {
      effort: 'fast',
      knownFixedEdges: truth.always.flat(),
    });
    expect(keysOf(edges)).toEqual(keysOf(truth.used.flat()));
  });
});

describe('refusals', () => {
  const vehicleRouting = { capacity: 3, depots: Int32Array.of(0) };
  it.each<[string, Instance, object, RegExp]>([
    ['coordinates for an instance', [[0, 0]] as never, {}, /instance must be/],
    ['the capture function for a state', points, { resume: () => 1 }, /resume must be/],
    ['a list for a graph', points, { edges: [0, 1] }, /edges must be a graph/],
    ['a negative time limit', points, { timeLimit: -1 }, /timeLimit/],
    ['a controller for a signal', points, { interrupt: new AbortController() }, /interrupt/],
    [
      'two different graphs',
      points,
      { edges: subgraph(points, [0, 1]), startEdges: subgraph(points, [0, 2]) },
      /differ/,
    ],
    [
      'a fixed leg that is closed',
      asMatrix(points, (length, u, v) => (u + v === 1 ? Infinity : length)),
      { knownFixedEdges: [0, 1] },
      /closed leg from 1 to 2/,
    ],
    [
      'a stop that is cut off',
      asMatrix(points, (length, u, v) => (u * v === 0 ? Infinity : length)),
      {},
      /no tour exists.*stop 1$/,
    ],
    ['vehicle routing', { ...points, vehicleRouting }, {}, /vehicle-routing.*tsp rays/],
    ['an unknown effort', points, { effort: 'huge' }, /fast, normal, deep/],
    [
      'start edges of another size',
      points,
      { startEdges: subgraph(shapedInstance('grid', 5, 1), []) },
      /edges has 5 nodes/,
    ],
    [
      'start edges with no tour',
      points,
      { startEdges: subgraph(points, [0, 1]) },
      /hold no optimal tour/,
    ],
    [
      'a fixed edge to nowhere',
      points,
      { knownFixedEdges: [0, 70] },
      /knownFixedEdges\[1\] names node 70/,
    ],
  ])('%s', async (_, instance, options, message) => {
    await expect(eliminateEdges(instance, options)).rejects.toThrow(message);
  });
});
