import { edgeList, subgraph, type Graph, type Instance } from '@tsp/core-geometry';
import { asRoundTrip, doubleNodes, type Transformation } from '@tsp/internal';
import { inverse, prepareProblem, renumber, type Problem } from './problem';
import { concatenate } from './ranges';
import { buildWorkingGraph, type WorkingGraph } from './sparse/working-graph';

/**
 * The caller's instance as the rules work on it: a path gains its helper node, points are put in
 * kd order, and with asymmetric lengths each node becomes two ports. Edges cross over only here.
 */
export class Restatement {
  readonly problem: Problem;
  readonly originalOf: Int32Array;
  private readonly numberOf: Int32Array;
  private readonly trip: Transformation;
  private readonly ports: Transformation | undefined;
  /** The working nodes from here on are not the caller's. */
  private readonly firstAdded: number;

  constructor(private readonly instance: Instance) {
    this.trip = asRoundTrip(instance);
    ({ problem: this.problem, originalOf: this.originalOf } = prepareProblem(this.trip.instance));
    this.numberOf = inverse(this.originalOf);
    this.ports = instance.symmetric ? undefined : doubleNodes(this.problem.instance);
    this.firstAdded = (this.ports ? 2 : 1) * instance.nodeCount;
  }

  /** From the caller's edges, and those known to be fixed. */
  graphOf(edges: ArrayLike<number>, fixedEdges: ArrayLike<number>): WorkingGraph {
    const { trip, ports, numberOf, problem } = this;
    const fixed = concatenate([problem.instance.fixedEdges, renumber(fixedEdges, numberOf)]);
    const all = concatenate([renumber(trip.graphEdgesThere(edges), numberOf), fixed]);
    const graph = subgraph(problem.instance, all);
    return ports
      ? buildWorkingGraph(ports.graphThere(graph), ports.graphEdgesThere(fixed))
      : buildWorkingGraph(graph, fixed);
  }

  /** What the first pass left, as the caller's edges. It tries none at a helper node. */
  afterFirstPass(edges: Int32Array): Int32Array {
    const { helperNode } = this.instance;
    const toHelper = new Int32Array(2 * (helperNode ?? 0)).map((_, index) =>
      index & 1 ? (helperNode ?? 0) : index >> 1,
    );
    return concatenate([renumber(edges, this.originalOf), toHelper]);
  }

  /** Whether an edge of the working graph is one of the caller's. */
  isShown(u: number, v: number): boolean {
    return u < this.firstAdded && v < this.firstAdded && !(this.ports && u >> 1 === v >> 1);
  }

  edgeCountOf({ offsets, targets }: WorkingGraph): number {
    let arcs = 0;
    for (let node = 0; node < this.firstAdded; node++) {
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++)
        if (this.isShown(node, targets[arc])) arcs++;
    }
    return arcs / 2;
  }

  edgesBack(edges: Int32Array): Int32Array {
    const { trip, ports, originalOf } = this;
    return trip.edgesBack(renumber(ports ? ports.edgesBack(edges) : edges, originalOf));
  }
}

/** A graph's edges as an instance reads them: where direction counts, an edge is two arcs. */
export function edgesFor({ symmetric }: Instance, graph: Graph): Int32Array {
  if (symmetric || graph.directed) return edgeList(graph);
  return edgeList({ ...graph, directed: true, edgeCount: graph.targets.length });
}
