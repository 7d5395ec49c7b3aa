import { checkGraph } from './checks';
import { TspError } from './error';
import { edgeList, findArc, type Graph } from './graph';
import { nodeId } from './instance';

export interface NodePositions {
  /** x and y, or longitude and latitude, for each node; NaN where they are unknown. */
  readonly coordinates: Float64Array;
  readonly geographic: boolean;
}

/**
 * The links of a network as its file has them. Unlike the graph, they include loops and the longer
 * of two parallel links, since a stop may lie on one. Every arc of the graph is one of these links.
 */
export interface NetworkLinks {
  /** Two nodes for each link: its start and its end. */
  readonly ends: Int32Array;
  /** Two for each link: from start to end, and back. `Infinity` where that way is closed. */
  readonly lengths: Float64Array;
  /**
   * The points between the ends of link `l`, from start to end, are numbers `offsets[l]` up to
   * `offsets[l + 1]`. Each takes two `coordinates`, as in the positions. Absent if all are straight.
   */
  readonly bends?: { readonly offsets: Int32Array; readonly coordinates: Float64Array };
  /** Link `l` stands for the ids `values[offsets[l]]` up to `offsets[l + 1]`, from start to end. */
  readonly ids?: { readonly offsets: Int32Array; readonly values: readonly string[] };
}

/** A graph, and what its file says about it. Plain, read-only data. */
export interface Network {
  readonly graph: Graph;
  /** Nodes that a route never passes through. */
  readonly zones?: readonly number[];
  /** The terminals that the file itself names. */
  readonly terminals?: readonly number[];
  readonly positions?: NodePositions;
  /** Absent if the links are just the graph's edges: straight, and without ids. */
  readonly links?: NetworkLinks;
  /** Of the lengths, where it is known: `m`, `km`, `s`. */
  readonly unit?: string;
  /** Whom to credit wherever the network, or anything drawn from it, is shown. */
  readonly credit?: string;
}

/** The course of a path on the ground. */
export interface Course {
  /** x and y, or longitude and latitude, of each node and bend; NaN where they are unknown. */
  readonly line: readonly (readonly [number, number])[];
  /** The ids of the links, in order. An id that consecutive links share is listed once. */
  readonly links: readonly string[];
}

const pointAt = (from: Float64Array | undefined, index: number): [number, number] =>
  from ? [from[2 * index], from[2 * index + 1]] : [NaN, NaN];

/** The line of every link, with its bends: all that there is to draw of a network. */
export function linkLines(network: Network): Course['line'][] {
  checkGraph(network?.graph, 'network.graph');
  const { graph, positions, links } = network;
  const ends = links?.ends ?? edgeList(graph);
  return Array.from({ length: ends.length / 2 }, (_, link) => [
    pointAt(positions?.coordinates, ends[2 * link]),
    ...along(links?.bends?.offsets, 2 * link).map((bend) =>
      pointAt(links?.bends?.coordinates, bend),
    ),
    pointAt(positions?.coordinates, ends[2 * link + 1]),
  ]);
}

/** Gives a function that follows a path of nodes along the shortest link between each two. */
export function courseFunction(network: Network): (path: ArrayLike<number>) => Course {
  checkGraph(network?.graph, 'network.graph');
  const { graph, positions, links } = network;
  const sides = links && shortestSides(graph, links);

  return (path) => {
    const line: [number, number][] = [];
    const ids: string[] = [];
    for (let step = 0; step < path.length; step++) {
      const node = path[step];
      if (!(Number.isInteger(node) && node >= 0 && node < graph.nodeCount)) {
        throw new TspError('invalid-input', `path names ${node}, which is not a node`);
      }
      if (step > 0 && sides) {
        const side = sides[findArc(graph, path[step - 1], node)] ?? -1;
        if (side < 0) {
          const [from, to] = [nodeId(graph, path[step - 1]), nodeId(graph, node)];
          throw new TspError('invalid-input', `no link leads from node ${from} to node ${to}`);
        }
        for (const bend of along(links.bends?.offsets, side)) {
          line.push(pointAt(links.bends?.coordinates, bend));
        }
        for (const index of along(links.ids?.offsets, side)) {
          const id = links.ids?.values[index];
          if (id !== undefined && id !== ids.at(-1)) ids.push(id);
        }
      }
      line.push(pointAt(positions?.coordinates, node));
    }
    return { line, links: ids };
  };
}

/** For each arc, the side of a link that it is: `2l` from start to end, `2l + 1` back. */
function shortestSides(graph: Graph, { ends, lengths }: NetworkLinks): Int32Array {
  const sides = new Int32Array(graph.targets.length).fill(-1);
  for (let side = 0; side < ends.length; side++) {
    const arc = lengths[side] < Infinity ? findArc(graph, ends[side], ends[side ^ 1]) : -1;
    if (arc >= 0 && (sides[arc] < 0 || lengths[side] < lengths[sides[arc]])) sides[arc] = side;
  }
  return sides;
}

/** The indices of a link's row, in the order in which this side meets them. */
function along(offsets: Int32Array | undefined, side: number): number[] {
  if (!offsets) return [];
  const row: number[] = [];
  for (let index = offsets[side >> 1]; index < offsets[(side >> 1) + 1]; index++) row.push(index);
  return side & 1 ? row.reverse() : row;
}
