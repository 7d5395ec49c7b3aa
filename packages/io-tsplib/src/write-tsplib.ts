import { edgeList, findArc, TspError, type Graph, type Instance } from '@tsp/core-geometry';
import { checkInstance, wrongArgument } from '@tsp/internal';
import { oneLine } from './keywords';

interface WriteTsplibOptions {
  readonly comment?: string;
  /** The number that stands for a closed leg. Needed if there are any. */
  readonly noRoute?: number;
}

/**
 * Writes an instance whose lengths are whole numbers; `scaleToIntegers` makes one of any other.
 * Nodes are numbered from 1 by position, which is all that Concorde and LKH accept.
 */
export function writeTsplib(
  instance: Instance,
  { comment, noRoute }: WriteTsplibOptions = {},
): string {
  checkInstance(instance);
  if (noRoute !== undefined && !Number.isSafeInteger(noRoute))
    wrongArgument('noRoute', 'a whole number', noRoute);
  if (instance.route?.open) {
    throw new TspError(
      'unsupported',
      'TSPLIB files hold round trips only; solverFiles restates a path as one',
    );
  }
  if (instance.closedLegs && noRoute === undefined) {
    throw new TspError(
      'unsupported',
      'TSPLIB files have no closed legs; give noRoute, the number to write for them',
    );
  }
  if (!instance.integral) {
    const reason = 'TSPLIB files hold whole lengths only; apply scaleToIntegers first';
    throw new TspError('unsupported', reason);
  }
  const { coordinates, dimensions, display, fixedEdges, symmetric, vehicleRouting } = instance;
  const explicit = instance.metric === 'EXPLICIT';
  const fields = {
    NAME: oneLine(instance.name) || 'unnamed',
    COMMENT: comment && oneLine(comment),
    TYPE: vehicleRouting ? 'CVRP' : symmetric ? 'TSP' : 'ATSP',
    DIMENSION: instance.nodeCount,
    CAPACITY: vehicleRouting?.capacity,
    EDGE_WEIGHT_TYPE: instance.metric,
    EDGE_WEIGHT_FORMAT: explicit ? (symmetric ? 'LOWER_DIAG_ROW' : 'FULL_MATRIX') : undefined,
    NODE_COORD_TYPE: dimensions === 3 ? 'THREED_COORDS' : undefined,
    DISPLAY_DATA_TYPE: display && 'TWOD_DISPLAY',
  };
  const lines = [
    Object.entries(fields).flatMap(([key, value]) =>
      value === undefined ? [] : `${key} : ${value}`,
    ),
    explicit
      ? matrixSection(instance, noRoute)
      : nodeTable('NODE_COORD_SECTION', coordinates, dimensions),
    fixedEdges.length > 0 ? nodeList('FIXED_EDGES_SECTION', fixedEdges, 2) : [],
    display ? nodeTable('DISPLAY_DATA_SECTION', display, 2) : [],
    vehicleRouting?.demands ? nodeTable('DEMAND_SECTION', vehicleRouting.demands, 1) : [],
    vehicleRouting ? nodeList('DEPOT_SECTION', vehicleRouting.depots, 1) : [],
    'EOF\n',
  ];
  return lines.flat().join('\n');
}

/** An instance that has only the edges of `graph`, with their lengths, in LKH's dialect. */
export function writeSparseTsplib(
  instance: Instance,
  graph: Graph,
  { comment }: { comment: string },
): string {
  const { name, nodeCount, fixedEdges } = instance;
  const edges = edgeList(graph);
  const lines = Array.from({ length: graph.edgeCount }, (_, edge) => {
    const [u, v] = [edges[2 * edge], edges[2 * edge + 1]];
    return `${u + 1} ${v + 1} ${graph.lengths[findArc(graph, u, v)]}`;
  });
  return [
    `NAME : ${oneLine(name) || 'unnamed'}`,
    `COMMENT : ${oneLine(comment)}`,
    'TYPE : TSP',
    `DIMENSION : ${nodeCount}`,
    'EDGE_WEIGHT_TYPE : SPECIAL',
    'EDGE_DATA_FORMAT : EDGE_LIST',
    fixedEdges.length > 0 ? nodeList('FIXED_EDGES_SECTION', fixedEdges, 2) : [],
    'EDGE_DATA_SECTION',
    lines,
    '-1',
    'EOF\n',
  ]
    .flat()
    .join('\n');
}

function matrixSection({ matrix, nodeCount, symmetric }: Instance, noRoute = Infinity): string[] {
  const lines = ['EDGE_WEIGHT_SECTION'];
  for (let row = 0; row < nodeCount; row++) {
    const start = row * nodeCount;
    const lengths = matrix.slice(start, start + (symmetric ? row + 1 : nodeCount));
    lengths[row] = 0;
    lines.push(lengths.map((length) => (length < Infinity ? length : noRoute)).join(' '));
  }
  return lines;
}

function nodeTable(name: string, values: Float64Array, width: number): string[] {
  const lines = [name];
  for (let start = 0; start < values.length; start += width) {
    lines.push(`${start / width + 1} ${values.subarray(start, start + width).join(' ')}`);
  }
  return lines;
}

function nodeList(name: string, nodes: Int32Array, width: number): string[] {
  const numbers = nodes.map((node) => node + 1);
  const lines = [name];
  for (let start = 0; start < numbers.length; start += width) {
    lines.push(numbers.subarray(start, start + width).join(' '));
  }
  return [...lines, '-1'];
}
