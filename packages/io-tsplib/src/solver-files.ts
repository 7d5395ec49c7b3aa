import { edgeList, subgraph, TspError, type Graph, type Instance } from '@tsp/core-geometry';
import {
  asSymmetricTour,
  checkGraph,
  checkInstance,
  checkObject,
  needsRestating,
} from '@tsp/internal';
import { writeCandidateFile, writeEdgeFile } from './graph-files';
import { asPlainMatrix, MOST_NODES_AS_MATRIX } from './solver-form';
import { warnOfLongEdges, warnOfLongTours } from './solver-limits';
import { writeSparseTsplib, writeTsplib } from './write-tsplib';

export interface SolverFilesOptions {
  /** For the COMMENT line of `tsp`. */
  readonly comment?: string;
  /** Hears of lengths that a solver cannot take as they are. */
  readonly onWarning?: (message: string) => void;
}

/** Each text is made when it is read. */
export interface SolverFiles {
  /** The symmetric TSPLIB instance to solve. */
  readonly tsp: string;
  /** Its edges, for Concorde, and for LKH as `EDGE_FILE`. */
  readonly edg: string;
  /** The same, as LKH's `CANDIDATE_FILE`. */
  readonly cand: string;
  /** Whether `tsp` restates the instance, for one-way lengths, a path or closed legs. */
  readonly restated: boolean;
  /** Take this from the length that a solver reports, to get the instance's own. */
  readonly offset: number;
}

/**
 * The files that hand some edges of an instance to Concorde or LKH. Both solve symmetric round
 * trips, so anything else is restated as one with the same optimal tours; `readTour` takes a
 * solver's answer back to the stops. Lengths must be whole: see `scaleToIntegers`.
 */
export function solverFiles(
  instance: Instance,
  edges: Graph,
  options: SolverFilesOptions = {},
): SolverFiles {
  checkInstance(instance);
  checkGraph(edges, 'edges', instance);
  checkObject(options, 'options');
  if (!instance.integral) {
    const reason =
      'Concorde and LKH take whole lengths only; apply scaleToIntegers before reducing';
    throw new TspError('unsupported', reason);
  }
  const restated = needsRestating(instance);
  const { graph, problem, offset } = (restated ? restate : asGiven)(instance, edges, options);
  return {
    get tsp() {
      return problem();
    },
    get edg() {
      return writeEdgeFile(graph);
    },
    get cand() {
      return writeCandidateFile(graph);
    },
    restated,
    offset,
  };
}

interface Form {
  readonly graph: Graph;
  readonly offset: number;
  problem(): string;
}

function asGiven(instance: Instance, graph: Graph, options: SolverFilesOptions): Form {
  warnOfLongEdges(graph.lengths, options);
  return { graph, offset: 0, problem: () => writeTsplib(instance, options) };
}

function restate(given: Instance, edges: Graph, options: SolverFilesOptions): Form {
  const there = asSymmetricTour(given);
  const note = (offset: number): { comment: string } => {
    const own = `restated as a symmetric round trip, whose optimum is longer by ${offset}`;
    return { comment: options.comment ? `${options.comment}; ${own}` : own };
  };
  if (given.dimensions > 0 && given.nodeCount > MOST_NODES_AS_MATRIX) {
    options.onWarning?.(
      `for a path through more than ${MOST_NODES_AS_MATRIX} points, the matching .tsp lists the edges kept, which LKH reads and Concorde does not`,
    );
    const graph = there.graphThere(edges);
    warnOfLongEdges(graph.lengths, options);
    return { graph, offset: 0, problem: () => writeSparseTsplib(there.instance, graph, note(0)) };
  }
  const { instance, offset } = asPlainMatrix(there, given.name);
  warnOfLongEdges(instance.matrix, options);
  warnOfLongTours(offset, options);
  const graph = subgraph(instance, there.graphEdgesThere(edgeList(edges)));
  return { graph, offset, problem: () => writeTsplib(instance, note(offset)) };
}
