import {
  createInstance,
  inlineExecutor,
  TspError,
  type Instance,
  type Kernel,
  type RunOptions,
} from '@tsp/core-geometry';
import { Pace, SUM_ROUNDING, withDeadline } from '@tsp/internal';
import { checkSnapped } from './checks';
import { contract, type Core } from './contract';
import { searchFunction } from './search';
import type { SnappedStops } from './types';

const MOST_STOPS = 20_000;
const ARCS_PER_CHUNK = 2_000_000;

interface Snapshot extends Core {
  readonly stopCount: number;
}

/** The rows of the sources `first` up to `end`. */
export const rowsKernel: Kernel<Snapshot, readonly [first: number, end: number], Float64Array> = {
  name: 'roads/rows',
  prepare(snapshot) {
    const { stopCount } = snapshot;
    const search = searchFunction(snapshot, snapshot.zones);
    const stops = Array.from({ length: stopCount }, (_, stop) => stop);
    return ([first, end]) => {
      const rows = new Float64Array((end - first) * stopCount);
      for (let source = first; source < end; source++) {
        const { distances } = search(source, stops);
        rows.set(distances.subarray(0, stopCount), (source - first) * stopCount);
      }
      return rows;
    };
  },
};

export interface StopMatrixOptions extends RunOptions {
  /** Of the instance. */
  readonly name?: string;
}

export interface StopMatrix {
  /** The stops, with the lengths of the shortest paths between them. A pair without one is a closed leg. */
  readonly instance: Instance;
  /** Always true: half a matrix is of no use, so a call that is stopped rejects. */
  readonly finished: boolean;
}

/** Finds the length of the shortest path from each stop to each other. */
export async function stopMatrix(
  stops: SnappedStops,
  options: StopMatrixOptions = {},
): Promise<StopMatrix> {
  checkSnapped(stops);
  const { network, nodes, ids, coordinates, geographic } = stops;
  if (nodes.length > MOST_STOPS) {
    throw new TspError(
      'unsupported',
      `${nodes.length} stops are over the limit of ${MOST_STOPS} for a matrix`,
    );
  }
  const matrix = await withDeadline(options, (running) => lengthsBetween(stops, running));
  if (!matrix)
    throw new TspError('stopped', 'stopped before the lengths between the stops were known');
  evenOutRounding(matrix, nodes.length);
  const instance = createInstance({
    matrix,
    name: options.name,
    ids,
    ...(coordinates.every(Number.isFinite) && { display: coordinates, geographic }),
    unit: network.unit,
    credit: network.credit,
  });
  return { instance, finished: true };
}

async function lengthsBetween(
  { network, nodes }: SnappedStops,
  options: RunOptions,
): Promise<Float64Array | undefined> {
  const { executor = inlineExecutor, signal, onProgress } = options;
  // Several stops may be the same node.
  const stopsAt = new Map<number, number[]>();
  nodes.forEach((node, stop) => stopsAt.set(node, [...(stopsAt.get(node) ?? []), stop]));
  const groups = [...stopsAt.values()];
  const columns = new Int32Array(nodes.length);
  groups.forEach((group, column) => group.forEach((stop) => (columns[stop] = column)));
  const total = groups.length;
  const core = await contract(network, [...stopsAt.keys()], new Pace(options));
  if (!core) return undefined;

  const size = Math.ceil(ARCS_PER_CHUNK / (core.targets.length + total));
  const chunks = Array.from(
    { length: Math.ceil(total / size) },
    (_, chunk) => [chunk * size, Math.min(total, (chunk + 1) * size)] as const,
  );
  const matrix = new Float64Array(nodes.length ** 2);
  let done = 0;
  await executor.run(rowsKernel, { ...core, stopCount: total }, chunks, {
    signal,
    onResult(rows, chunk) {
      const [first, end] = chunks[chunk];
      groups.slice(first, end).forEach((group, row) => {
        for (const from of group) {
          for (let to = 0; to < nodes.length; to++)
            matrix[from * nodes.length + to] = rows[row * total + columns[to]];
        }
      });
      done += end - first;
      onProgress?.({ stage: 'lengths between stops', done, total });
    },
  });
  return done === total ? matrix : undefined;
}

/** The same links summed from the other end can differ in the last digit, which is no one-way street. */
function evenOutRounding(matrix: Float64Array, size: number): void {
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < from; to++) {
      const [there, back] = [matrix[from * size + to], matrix[to * size + from]];
      if (Math.abs(there - back) <= SUM_ROUNDING * Math.min(there, back))
        matrix[from * size + to] = back;
    }
  }
}
