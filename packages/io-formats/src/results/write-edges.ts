import { nodeId, TspError, type Graph, type Instance } from '@tsp/core-geometry';
import { lineGeometry } from '../geojson/lines';
import { requirePlaces } from '../geojson/positions';
import { writeTable } from '../table/write';
import { featureCollection } from './feature-collection';

export interface WriteEdgesOptions {
  /** Edges to mark as `fixed`, as node pairs laid end to end. Without it there is no such field. */
  readonly fixedEdges?: ArrayLike<number>;
}

interface Edge {
  readonly from: number;
  readonly to: number;
  readonly length: number;
  readonly fixed: boolean | undefined;
}

function* edgesOf(graph: Graph, { fixedEdges }: WriteEdgesOptions): Generator<Edge> {
  const { nodeCount, directed, offsets, targets, lengths } = graph;
  const key = (u: number, v: number): number =>
    directed || u < v ? u * nodeCount + v : v * nodeCount + u;
  const fixed = new Set<number>();
  for (let index = 0; fixedEdges && index < fixedEdges.length; index += 2) {
    fixed.add(key(fixedEdges[index], fixedEdges[index + 1]));
  }
  for (let from = 0; from < nodeCount; from++) {
    for (let arc = offsets[from]; arc < offsets[from + 1]; arc++) {
      const to = targets[arc];
      if (!directed && to < from) continue;
      yield { from, to, length: lengths[arc], fixed: fixedEdges && fixed.has(key(from, to)) };
    }
  }
}

/** `from,to,length`: a row for each edge, or for each arc of a directed graph. */
export function writeEdgesCsv(graph: Graph, options: WriteEdgesOptions = {}): string {
  function* rows(): Generator<(string | number)[]> {
    for (const { from, to, length, fixed } of edgesOf(graph, options)) {
      const cells = [nodeId(graph, from), nodeId(graph, to), length];
      yield fixed === undefined ? cells : [...cells, String(fixed)];
    }
  }
  return writeTable(['from', 'to', 'length', ...(options.fixedEdges ? ['fixed'] : [])], rows());
}

/** A line for each edge, with the properties `from`, `to` and `length`. */
export function writeEdgesGeoJson(
  graph: Graph,
  { instance, ...options }: WriteEdgesOptions & { readonly instance: Instance },
): string {
  if (graph.nodeCount !== instance.nodeCount) {
    const reason = `the graph has ${graph.nodeCount} nodes, but the instance has ${instance.nodeCount}`;
    throw new TspError('invalid-input', reason);
  }
  const { positionOf, geographic } = requirePlaces(instance);
  function* features(): Generator<{ properties: object; geometry: object }> {
    for (const { from, to, length, fixed } of edgesOf(graph, options)) {
      yield {
        properties: { from: nodeId(instance, from), to: nodeId(instance, to), length, fixed },
        geometry: lineGeometry([positionOf(from), positionOf(to)], geographic),
      };
    }
  }
  return featureCollection('edges', features(), instance);
}
