import { findArc, type Graph } from '@tsp/core-geometry';
import type { Steps } from '@tsp/internal';

/** Another round is worth it while one removes this share of the nodes. */
const LEAST_SHRINKING = 0.05;
const NODES_PER_STEP = 1 << 14;

/** A network without its dead ends and bends. Distances between the nodes that stay are the same. */
export interface Junctions {
  readonly graph: Graph;
  /** The old number of each node. */
  readonly nodes: Int32Array;
  /** The old nodes of a path of new ones. */
  expand(path: readonly number[]): number[];
}

/** Removing a loop, or the longer of two parallel roads, makes new dead ends and bends. */
export function* findJunctions(graph: Graph, keep: Uint8Array): Steps<Junctions> {
  const outer = yield* contractChains(graph, keep);
  if (outer.nodes.length >= (1 - LEAST_SHRINKING) * graph.nodeCount) return outer;
  const inner = yield* findJunctions(
    outer.graph,
    Uint8Array.from(outer.nodes, (node) => keep[node]),
  );
  return {
    graph: inner.graph,
    nodes: inner.nodes.map((node) => outer.nodes[node]),
    expand: (path) => outer.expand(inner.expand(path)),
  };
}

/**
 * For each node, how many neighbours it has in either direction, and the exclusive or of their
 * numbers. That names the only neighbour of a dead end, and the way on from a bend.
 */
function* neighbourhoods(
  graph: Graph,
  keep: Uint8Array,
): Steps<{ degrees: Int32Array; sums: Int32Array }> {
  const { nodeCount, directed, offsets, targets } = graph;
  const [degrees, sums] = [new Int32Array(nodeCount), new Int32Array(nodeCount)];
  for (let from = 0; from < nodeCount; from++) {
    if (from % NODES_PER_STEP === 0) yield;
    for (let arc = offsets[from]; arc < offsets[from + 1]; arc++) {
      const to = targets[arc];
      degrees[from]++;
      sums[from] ^= to;
      if (!directed || findArc(graph, to, from) >= 0) continue;
      degrees[to]++;
      sums[to] ^= from;
    }
  }
  for (let start = 0; start < nodeCount; start++) {
    if (start % NODES_PER_STEP === 0) yield;
    for (let node = start; degrees[node] === 1 && !keep[node]; node = sums[node]) {
      degrees[node] = 0;
      degrees[sums[node]]--;
      sums[sums[node]] ^= node;
    }
  }
  return { degrees, sums };
}

function* contractChains(graph: Graph, keep: Uint8Array): Steps<Junctions> {
  const { degrees, sums } = yield* neighbourhoods(graph, keep);
  const numbers = new Int32Array(graph.nodeCount).fill(-1);
  let nodeCount = 0;
  let mostArcs = 0;
  for (let node = 0; node < graph.nodeCount; node++) {
    if (!keep[node] && degrees[node] <= 2) continue;
    numbers[node] = nodeCount++;
    mostArcs += degrees[node];
  }
  const nodes = new Int32Array(nodeCount);
  numbers.forEach((number, node) => number >= 0 && (nodes[number] = node));

  const offsets = new Int32Array(nodeCount + 1);
  const [targets, firstSteps] = [new Int32Array(mostArcs), new Int32Array(mostArcs)];
  const lengths = new Float64Array(mostArcs);
  let filled = 0;
  for (let number = 0; number < nodeCount; number++) {
    if (number % (NODES_PER_STEP >> 2) === 0) yield;
    const start = nodes[number];
    const row: Chain[] = [];
    for (let first = graph.offsets[start]; first < graph.offsets[start + 1]; first++) {
      const step = graph.targets[first];
      if (degrees[step] === 0) continue;
      let last = start;
      let node = step;
      let length = graph.lengths[first];
      while (numbers[node] < 0 && length < Infinity) {
        const next = sums[node] ^ last;
        const arc = findArc(graph, node, next);
        length += arc < 0 ? Infinity : graph.lengths[arc];
        last = node;
        node = next;
      }
      if (length < Infinity && node !== start) row.push({ to: numbers[node], length, step });
    }
    for (const { to, length, step } of row.sort(byEndThenLength)) {
      if (filled > offsets[number] && targets[filled - 1] === to) continue;
      targets[filled] = to;
      lengths[filled] = length;
      firstSteps[filled++] = step;
    }
    offsets[number + 1] = filled;
  }

  const { directed } = graph;
  const rows = { offsets, targets: targets.slice(0, filled), lengths: lengths.slice(0, filled) };
  const contracted = { nodeCount, edgeCount: directed ? filled : filled / 2, directed, ...rows };
  const expand = (path: readonly number[]): number[] => {
    const whole = [nodes[path[0]]];
    for (let at = 1; at < path.length; at++) {
      let node = firstSteps[findArc(contracted, path[at - 1], path[at])];
      for (; numbers[node] < 0; node = sums[node] ^ whole[whole.length - 2]) whole.push(node);
      whole.push(node);
    }
    return whole;
  };
  return { graph: contracted, nodes, expand };
}

interface Chain {
  readonly to: number;
  readonly length: number;
  /** The node after its start. */
  readonly step: number;
}

const byEndThenLength = (a: Chain, b: Chain): number => a.to - b.to || a.length - b.length;
