import { createGraph, edgeList, findArc, seededRandom, type Graph } from '@tsp/core-geometry';
import { invalid } from '@tsp/internal';
import type { Layout } from './layout';
import { Pen } from './pen';
import { colourOf, element } from './svg';
import type { Layer, Polyline, Tone } from './types';

/** More edges than this make a file of megabytes and add only ink. */
const MOST_EDGES = 300_000;
const THICKNESS: Readonly<Record<Tone, number>> = { faint: 0.8, plain: 1, strong: 2, alert: 3 };

export interface DrawnLayer {
  readonly svg: string;
  readonly note?: string;
}

export function checkNodes(nodes: ArrayLike<number>, { nodeCount }: Layout): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (!Number.isInteger(node) || node < 0 || node >= nodeCount) {
      invalid(`cannot draw node ${node}: nodes run from 0 to ${nodeCount - 1}`);
    }
  }
}

export function drawDots(nodes: ArrayLike<number>, { points }: Layout): Pen {
  const pen = new Pen(nodes.length);
  for (let index = 0; index < nodes.length; index++) {
    const x = points[2 * nodes[index]];
    if (!Number.isNaN(x)) pen.dot(x, points[2 * nodes[index] + 1]);
  }
  return pen;
}

/** With `open`, a tour has no leg back to its start. */
export function drawLayer(layer: Layer, layout: Layout, open: boolean): DrawnLayer {
  const { tone = 'plain' } = layer;
  const colour = colourOf(tone);
  if ('nodes' in layer) {
    checkNodes(layer.nodes, layout);
    const pen = drawDots(layer.nodes, layout);
    const size = Math.max(2, Math.min(9, 130 / Math.sqrt(layer.nodes.length)));
    return { svg: pen.toSvg('#fff', 1.3 * size) + pen.toSvg(colour, size) };
  }
  if ('lines' in layer) return { svg: drawLines(layer.lines, layout, tone) };
  if ('tour' in layer && layer.legs) return { svg: drawLines(layer.legs, layout, tone, 1.6) };
  const whole = graphOf(layer, layout, open);
  const graph = 'tour' in layer ? whole : sampled(whole);
  // Lines thin out as they crowd, and a few on top of many stay easy to find.
  const crowding = Math.sqrt(graph.edgeCount / layout.nodeCount) / layout.spacing;
  const thickness = THICKNESS[tone] * Math.max(0.25, Math.min(1.2, 0.11 / crowding));
  const opacity = graph.edgeCount > 8 * layout.nodeCount ? 0.5 : 1;
  const [shown, all] = [graph, whole].map(({ edgeCount }) => edgeCount.toLocaleString('en-US'));
  return {
    svg: drawTrails(graph, layout).toSvg(colour, thickness, opacity),
    note: graph === whole ? undefined : `A random ${shown} of the ${all} edges are drawn.`,
  };
}

function drawLines(lines: readonly Polyline[], layout: Layout, tone: Tone, weight = 1): string {
  const { width, height, period = Infinity } = layout;
  const pen = new Pen(lines.length);
  for (const line of lines) {
    const bends = layout.lines.get(line) as Float64Array;
    for (let index = 2; index < bends.length; index += 2) {
      const [x, y, toX, toY] = bends.subarray(index - 2, index + 2);
      const isInSight =
        Math.max(x, toX) >= 0 &&
        Math.min(x, toX) <= width &&
        Math.max(y, toY) >= 0 &&
        Math.min(y, toY) <= height;
      if (!isInSight || Math.abs(toX - x) > period / 2) continue;
      pen.moveTo(x, y);
      pen.lineTo(toX, toY);
    }
  }
  // An inner viewport clips the lines to the drawing.
  return element('svg', { width, height }, pen.toSvg(colourOf(tone), weight * THICKNESS[tone]));
}

function undirected(edges: ArrayLike<number>, nodeCount: number): Graph {
  return createGraph({ nodeCount, edges, lengths: new Uint8Array(edges.length / 2) });
}

function graphOf(
  layer: Extract<Layer, { edges: unknown } | { tour: unknown }>,
  layout: Layout,
  open: boolean,
): Graph {
  const { nodeCount } = layout;
  if ('tour' in layer) {
    const { tour } = layer;
    checkNodes(tour, layout);
    const stop = (_: unknown, end: number): number => tour[((end + 1) >> 1) % tour.length];
    return undirected(
      Int32Array.from({ length: 2 * (tour.length - Number(open)) }, stop),
      nodeCount,
    );
  }
  const { edges } = layer;
  if (!edges) invalid('a layer needs edges, a tour, nodes or lines');
  if (!('offsets' in edges)) {
    if (edges.length % 2 !== 0) invalid('each edge needs two nodes');
    return undirected(edges, nodeCount);
  }
  if (edges.nodeCount !== nodeCount) {
    invalid(`cannot draw a graph of ${edges.nodeCount} nodes on ${nodeCount} positions`);
  }
  return edges.directed ? undirected(edgeList(edges), nodeCount) : edges;
}

function sampled(graph: Graph): Graph {
  if (graph.edgeCount <= MOST_EDGES) return graph;
  const random = seededRandom(1);
  const edges = edgeList(graph);
  let kept = 0;
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    if (random() * (graph.edgeCount - edge) >= MOST_EDGES - kept) continue;
    edges.copyWithin(2 * kept++, 2 * edge, 2 * edge + 2);
  }
  return undirected(edges.subarray(0, 2 * kept), graph.nodeCount);
}

/** Walks on along undrawn edges for as long as it can, so that most cost one pair of numbers. */
function drawTrails(graph: Graph, { points, period }: Layout): Pen {
  const { nodeCount, offsets, targets } = graph;
  const pen = new Pen(graph.edgeCount);
  const drawn = new Uint8Array(targets.length);
  const nextArc = offsets.slice();
  const takeEdge = (from: number): number => {
    while (nextArc[from] < offsets[from + 1]) {
      const arc = nextArc[from]++;
      if (drawn[arc]) continue;
      drawn[findArc(graph, targets[arc], from)] = 1;
      return targets[arc];
    }
    return -1;
  };
  const drawEdge = (from: number, to: number): void => {
    const [x, y] = [points[2 * from], points[2 * from + 1]];
    const [toX, toY] = [points[2 * to], points[2 * to + 1]];
    if (Number.isNaN(x + toX)) return;
    pen.moveTo(x, y);
    if (period && Math.abs(toX - x) > period / 2) {
      // The short way leaves the map on one side and comes back on the other.
      const turn = Math.sign(toX - x) * period;
      pen.lineTo(toX - turn, toY);
      pen.moveTo(x + turn, y);
    }
    pen.lineTo(toX, toY);
  };
  for (let start = 0; start < nodeCount; start++) {
    while (nextArc[start] < offsets[start + 1]) {
      for (let from = start, to; (to = takeEdge(from)) >= 0; from = to) drawEdge(from, to);
    }
  }
  return pen;
}
