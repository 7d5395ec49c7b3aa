import { createGraph, seededRandom } from '@tsp/core-geometry';
import { expect } from 'vitest';

export const graphOf = (nodeCount, links, directed = false) =>
  createGraph({
    nodeCount,
    directed,
    edges: links.flatMap(([from, to]) => [from, to]),
    lengths: links.map((link) => link[2]),
  });

export function linksOf({ nodeCount, offsets, targets, lengths }) {
  const links = [];
  for (let from = 0; from < nodeCount; from++) {
    for (let arc = offsets[from]; arc < offsets[from + 1]; arc++) {
      links.push({ from, to: targets[arc], length: lengths[arc] });
    }
  }
  return links;
}

/** Dijkstra's algorithm without a heap, sharing no code with the package. */
export function distancesFrom(source, arcs, zones = []) {
  const exits = new Map();
  for (const arc of arcs) {
    if (!exits.has(arc.from)) exits.set(arc.from, []);
    exits.get(arc.from).push(arc);
  }
  const settled = new Map();
  const open = new Map([[source, 0]]);
  while (open.size > 0) {
    const [node, distance] = [...open].reduce((a, b) => (b[1] < a[1] ? b : a));
    open.delete(node);
    settled.set(node, distance);
    if (node !== source && zones.includes(node)) continue;
    for (const { to, length } of exits.get(node) ?? []) {
      if (!settled.has(to)) open.set(to, Math.min(open.get(to) ?? Infinity, distance + length));
    }
  }
  return (node) => settled.get(node) ?? Infinity;
}

const LENGTHS = [
  (random) => 1 + 99 * random(),
  (random) => Math.floor(4 * random()),
  () => 1,
  (random) => Math.ceil(5 * random()) / 10,
  (random) => 10 ** Math.floor(12 * random() - 4),
];

/** A strongly connected network. By seed, its lengths are generic, tied, zero, decimal or far apart. */
export function randomNetwork(seed, nodeCount, directed) {
  const random = seededRandom(seed);
  const length = () => LENGTHS[seed % LENGTHS.length](random);
  const node = (below = nodeCount) => Math.floor(below * random());
  const links = [];
  for (let next = 1; next < nodeCount; next++) {
    links.push([node(next), next, length()]);
    if (directed) links.push([next, random() < 0.6 ? links.at(-1)[0] : node(next), length()]);
  }
  for (let extra = node(); extra > 0; extra--) links.push([node(), node(), length()]);
  return { graph: graphOf(nodeCount, links, directed), random, node };
}

export const allPairs = (terminals) =>
  terminals.flatMap((from) => terminals.filter((to) => to !== from).map((to) => ({ from, to })));

export const columnsOf = (rows) =>
  Object.fromEntries(
    ['from', 'to', 'weight', 'shortest', 'limit'].map((name, column) => [
      name,
      (column < 2 ? Int32Array : Float64Array).from(rows, (row) => row[name] ?? 0),
    ]),
  );

const near = (a, b) => a === b || Math.abs(a - b) <= 1e-9 * Math.max(1, a);

/** Holds a result against everything that its request promises. */
export function expectSound(graph, request, result) {
  const original = linksOf(graph);
  const zones = request.zones ?? [];
  const lengths = new Map(original.map(({ from, to, length }) => [`${from} ${to}`, length]));
  const nodes = new Set(result.nodes);
  for (const { from, to, length, via } of result.arcs) {
    const path = [from, ...via, to];
    const driven = path
      .slice(1)
      .reduce((sum, node, step) => sum + lengths.get(`${path[step]} ${node}`), 0);
    expect(near(length, driven), `the arc from ${from} to ${to} is a path`).toBe(true);
    expect(nodes.has(from) && nodes.has(to) && !via.some((node) => zones.includes(node))).toBe(
      true,
    );
    if (
      request.twoWay &&
      path.slice(1).every((node, step) => lengths.has(`${node} ${path[step]}`))
    ) {
      const hasWayBack = result.arcs.some((arc) => arc.from === to && arc.to === from);
      expect(hasWayBack, `the arc from ${from} to ${to} has its way back`).toBe(true);
    }
  }
  expect(new Set(result.arcs.map(({ from, to }) => `${from} ${to}`)).size).toBe(result.arcs.length);

  const pairs = request.pairs ?? allPairs(request.terminals);
  const alone = request.maxArcs === undefined && request.maxError === undefined;
  const usual = request.maxStretch ?? (alone ? 1 : Infinity);
  const trees = new Map();
  let [before, after, worst] = [0, 0, 1];
  for (const { from, to, weight = 1, maxStretch = usual } of pairs) {
    if (!trees.has(from))
      trees.set(
        from,
        [original, result.arcs].map((arcs) => distancesFrom(from, arcs, zones)),
      );
    const [shortest, reduced] = trees.get(from).map((distanceTo) => distanceTo(to));
    const stretch = reduced === shortest ? 1 : reduced / shortest;
    const holds =
      nodes.has(from) &&
      nodes.has(to) &&
      reduced < Infinity &&
      stretch <= maxStretch + 1e-9 &&
      stretch >= 1 - 1e-9;
    if (!holds) expect.fail(`from ${from} to ${to}: ${reduced} for ${shortest}`);
    before += weight * shortest;
    after += weight * reduced;
    worst = Math.max(worst, stretch);
  }
  const error = after === before ? 0 : after / before - 1;
  expect(near(result.error, error), `error ${result.error}, really ${error}`).toBe(true);
  expect(near(result.worstStretch, worst), `stretch ${result.worstStretch}, really ${worst}`).toBe(
    true,
  );
  expect(result.error).toBeLessThanOrEqual(request.maxError ?? Infinity);
  expect(result.arcs.length).toBeLessThanOrEqual(request.maxArcs ?? Infinity);
  expect((request.terminals ?? []).every((terminal) => nodes.has(terminal))).toBe(true);

  expect(result.tradeoff).toContainEqual({ arcs: result.arcs.length, error: result.error });
  const falls = (point, index) =>
    point.arcs > result.tradeoff[index].arcs && point.error < result.tradeoff[index].error;
  expect(result.tradeoff.slice(1).every(falls)).toBe(true);
  const { on, value = 0 } = result.lowerBound ?? {};
  expect(value).toBeLessThanOrEqual(on === 'arcs' ? result.arcs.length : result.error);
}

/** A signal that aborts once it has been looked at so many times, which needs no clock. */
export const signalAfter = (looks) =>
  ({
    get aborted() {
      return looks-- <= 0;
    },
    addEventListener() {},
    removeEventListener() {},
  }) as unknown as AbortSignal;
