import {
  createGraph,
  lengthFunction,
  subgraph,
  TspError,
  type Graph,
  type Instance,
} from '@tsp/core-geometry';
import { checkGraph, needsRestating, type Transformation } from '@tsp/internal';
import type { ReadForInstanceOptions } from './options';
import { Scanner } from './scanner';
import { pathHint, restatedAs } from './solver-form';

/** With the transformation behind the file, if `solverFiles` gave it more nodes than the instance. */
function readNodeCount(
  scanner: Scanner,
  instance: Instance | undefined,
): { nodeCount: number; restated?: Transformation } {
  if (!scanner.hasWord()) scanner.fail('the file is empty');
  const nodeCount = scanner.nodeCount('the node count');
  const restated = restatedAs(instance, nodeCount);
  if (instance && instance.nodeCount !== nodeCount && !restated) {
    scanner.fail(
      `this file is for ${nodeCount} nodes, but the instance has ${instance.nodeCount}${pathHint(instance, nodeCount)}`,
    );
  }
  return { nodeCount, restated };
}

const EOF = /EOF\b/iy;

/**
 * Reads a Concorde edge file: `n m`, then `u v length` with nodes counted from 0. Lengths are the
 * instance's if it is given; otherwise the file's, or 0 in a file without them.
 */
export function readEdgeFile(text: string, options: ReadForInstanceOptions = {}): Graph {
  const scanner: Scanner = new Scanner(text, options);
  const { instance } = options;
  const { nodeCount, restated } = readNodeCount(scanner, instance);
  if (!scanner.hasWordOnLine()) scanner.fail('the first line needs a node count and an edge count');
  const edgeCount = scanner.integer('the edge count', 0, Number.MAX_SAFE_INTEGER);
  if (scanner.hasWordOnLine()) scanner.fail('the first line has more than its two counts');
  // An edge takes four characters or more, so a false count allocates little.
  const lengths = new Float64Array(Math.min(edgeCount, Math.ceil(text.length / 4)));
  const edges = new Int32Array(2 * lengths.length);
  const hasOwnLengths = instance && options.onWarning && !needsRestating(instance);
  let expectedLength = hasOwnLengths ? lengthFunction(instance) : undefined;
  let withLengths = true;
  for (let edge = 0; edge < edgeCount; edge++) {
    if (!scanner.hasWordBefore(EOF)) {
      scanner.fail(`the file ends after ${edge} of its ${edgeCount} edges; is it cut short?`);
    }
    const u = (edges[2 * edge] = scanner.integer('the node', 0, nodeCount - 1));
    if (!scanner.hasWordOnLine()) scanner.fail('an edge needs two nodes');
    const v = (edges[2 * edge + 1] = scanner.integer('the node', 0, nodeCount - 1));
    if (edge === 0) withLengths = scanner.hasWordOnLine();
    if (withLengths && !scanner.hasWordOnLine()) scanner.fail('this edge lacks its length');
    if (withLengths) lengths[edge] = scanner.number('the length');
    if (scanner.hasWordOnLine()) scanner.fail('this line has more numbers than an edge takes');
    if (withLengths && expectedLength && expectedLength(u, v) !== lengths[edge]) {
      scanner.warn(
        `edge ${u} ${v} has length ${lengths[edge]} here but ${expectedLength(u, v)} in the instance, whose lengths are used; was the file made for another instance or scale?`,
      );
      expectedLength = undefined;
    }
  }
  if (scanner.hasWordBefore(EOF)) {
    scanner.fail(`there are more than the ${edgeCount} edges that line 1 states`, scanner.position);
  }
  return instance
    ? subgraph(instance, restated?.edgesBack(edges) ?? edges)
    : createGraph({ nodeCount, edges, lengths });
}

/**
 * Reads an LKH candidate file. An edge counts if either end lists it. The format holds no
 * lengths: they are the instance's if it is given, and otherwise 0.
 */
export function readCandidateFile(text: string, options: ReadForInstanceOptions = {}): Graph {
  const scanner: Scanner = new Scanner(text, options);
  const { instance } = options;
  const { nodeCount, restated } = readNodeCount(scanner, instance);
  const edges: number[] = [];
  while (!(scanner.hasWord() && scanner.take(/-1(?!\S)/y))) {
    const from = scanner.integer('the node', 1, nodeCount);
    scanner.integer('the parent', 0, nodeCount);
    for (let left = scanner.integer('the candidate count', 0, nodeCount - 1); left > 0; left--) {
      edges.push(from - 1, scanner.integer('the candidate', 1, nodeCount) - 1);
      scanner.integer('the alpha value', -(2 ** 31), 2 ** 31);
    }
  }
  if (scanner.hasWordBefore(EOF)) scanner.fail('more follows the closing -1', scanner.position);
  if (instance) return subgraph(instance, restated?.edgesBack(edges) ?? edges);
  return createGraph({ nodeCount, edges, lengths: new Float64Array(edges.length / 2) });
}

function requireUndirected(graph: Graph, format: string): void {
  checkGraph(graph, 'graph');
  if (graph.directed) {
    throw new TspError(
      'unsupported',
      `${format} holds undirected edges; this graph is directed, so use solverFiles`,
    );
  }
}

/** Writes a Concorde edge file, which LKH reads as its EDGE_FILE. Lengths must be whole numbers. */
export function writeEdgeFile(graph: Graph): string {
  requireUndirected(graph, 'an edge file');
  const { nodeCount, offsets, targets, lengths } = graph;
  if (!lengths.every(Number.isInteger)) {
    const reason = 'an edge file holds whole lengths only; apply scaleToIntegers before reducing';
    throw new TspError('unsupported', reason);
  }
  const blocks = [`${nodeCount} ${graph.edgeCount}\n`];
  for (let u = 0; u < nodeCount; u++) {
    const lines: string[] = [];
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      if (targets[arc] > u) lines.push(`${u} ${targets[arc]} ${lengths[arc]}\n`);
    }
    blocks.push(lines.join(''));
  }
  return blocks.join('');
}

/** Writes an LKH CANDIDATE_FILE. Parents and alpha values are 0, so LKH ranks by length. */
export function writeCandidateFile(graph: Graph): string {
  requireUndirected(graph, 'a candidate file');
  const { nodeCount, offsets, targets, lengths } = graph;
  const lines = [String(nodeCount)];
  for (let u = 0; u < nodeCount; u++) {
    const arcs = Array.from({ length: offsets[u + 1] - offsets[u] }, (_, i) => offsets[u] + i);
    arcs.sort((a, b) => lengths[a] - lengths[b]);
    lines.push([u + 1, 0, arcs.length, ...arcs.map((arc) => `${targets[arc] + 1} 0`)].join(' '));
  }
  return `${lines.join('\n')}\n-1\nEOF\n`;
}
