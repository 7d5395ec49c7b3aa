import { createInstance, lengthFunction, type Instance } from '@tsp/core-geometry';

interface Optima {
  optimum: number;
  used: [number, number][];
  always: [number, number][];
}

/** Written apart from the packages' own transformation, which it is there to check. */
function allOptimalPaths(instance: Instance): Optima {
  const { nodeCount: n, route, symmetric } = instance;
  const length = lengthFunction(instance);
  const row = (u: number) => Array.from({ length: n }, (_, v) => length(u, v));
  const matrix = [...Array.from({ length: n }, (_, u) => [...row(u), 0]), Array(n + 1).fill(0)];
  const fixedEdges = [...instance.fixedEdges];
  if (route!.start !== undefined) fixedEdges.push(n, route!.start);
  if (route!.end !== undefined) fixedEdges.push(route!.end, n);
  const closed = {
    ...createInstance({ matrix, fixedEdges }),
    symmetric,
    integral: instance.integral,
  };
  const { optimum, used, always } = allOptimalTours(closed);
  const real = (edge: number[]) => !edge.includes(n);
  return { optimum, used: used.filter(real), always: always.filter(real) };
}

/**
 * The optimum under the instance's fixed edges, and every edge that some optimal tour uses
 * (`used`) or that all do (`always`), by dynamic programming over subsets. From 3 to about 16 nodes.
 * Unrounded tours within 10⁻¹² of the best count as optimal. For an open route these are
 * paths. Where closed legs leave no tour, the optimum is `Infinity` and the lists are empty.
 */
export function allOptimalTours(instance: Instance): Optima {
  if (instance.route?.open) return allOptimalPaths(instance);
  const { nodeCount: n, fixedEdges, symmetric } = instance;
  const length = lengthFunction(instance);
  const cost = Float64Array.from({ length: n * n }, (_, i) => length(Math.floor(i / n), i % n));
  const fixed = new Uint8Array(n * n);
  for (let i = 0; i < fixedEdges.length; i += 2) {
    fixed[fixedEdges[i] * n + fixedEdges[i + 1]] = 1;
    if (symmetric) fixed[fixedEdges[i + 1] * n + fixedEdges[i]] = 1;
  }

  // For a path that has visited `set` and stands at v: the most fixed edges still to be had on
  // the way home to node 0, and the least length that gets them.
  const full = (1 << n) - 1;
  const rest = new Float64Array((full + 1) * n).fill(Infinity);
  const restFixed = new Int8Array((full + 1) * n).fill(-1);
  for (let v = 1; v < n; v++) {
    rest[full * n + v] = cost[v * n];
    restFixed[full * n + v] = fixed[v * n];
  }
  for (let set = full - 2; set > 0; set -= 2) {
    for (let v = 0; v < n; v++) {
      if (!(set & (1 << v)) || (v === 0 && set !== 1)) continue;
      const state = set * n + v;
      for (let w = 1; w < n; w++) {
        if (set & (1 << w)) continue;
        const next = (set | (1 << w)) * n + w;
        const count = restFixed[next] + fixed[v * n + w];
        const total = rest[next] + cost[v * n + w];
        if (count > restFixed[state] || (count === restFixed[state] && total < rest[state])) {
          restFixed[state] = count;
          rest[state] = total;
        }
      }
    }
  }
  const optimum = rest[n];
  if (optimum === Infinity) return { optimum, used: [], always: [] };
  const tolerance = instance.integral ? 0 : 1e-12 * Math.abs(optimum);

  // Count the optimal ways into each state and home from it, and so the tours through each edge.
  const steps: [number, number, number][] = [];
  const waysIn = new Float64Array(rest.length);
  waysIn[n] = 1;
  const key = (u: number, v: number) => (symmetric && u > v ? v * n + u : u * n + v);
  for (let state = n; state < full * n; state++) {
    if (waysIn[state] === 0) continue;
    const [set, v] = [Math.floor(state / n), state % n];
    for (let w = 1; w < n; w++) {
      const next = (set | (1 << w)) * n + w;
      if (set & (1 << w) || restFixed[next] + fixed[v * n + w] !== restFixed[state]) continue;
      if (rest[next] + cost[v * n + w] > rest[state] + tolerance) continue;
      waysIn[next] += waysIn[state];
      steps.push([state, next, key(v, w)]);
    }
  }
  const waysHome = new Float64Array(rest.length).fill(1, full * n);
  const through = new Float64Array(n * n);
  for (let v = 1; v < n; v++) through[key(v, 0)] += waysIn[full * n + v];
  for (const [state, next, edge] of steps.reverse()) {
    waysHome[state] += waysHome[next];
    through[edge] += waysIn[state] * waysHome[next];
  }

  const edges = (wanted: (tours: number) => boolean) =>
    [...through.keys()]
      .filter((i) => wanted(through[i]))
      .map((i): [number, number] => [Math.floor(i / n), i % n]);
  return {
    optimum,
    used: edges((tours) => tours > 0),
    always: edges((tours) => tours === waysHome[n]),
  };
}
