import { nearestNeighbours, type Instance } from '@tsp/core-geometry';
import { doubleNodes, type KdTree } from '@tsp/internal';

const NEIGHBOURS = 4;
const NODES_PER_PATCH = 50_000;

/** The edges to near neighbours, as lists of node pairs, each a short piece of work. */
export function* nearEdges(instance: Instance, boxes: KdTree | undefined): Generator<Int32Array> {
  const { coordinates, dimensions } = instance;
  if (!boxes || boxes.nodes.length <= NODES_PER_PATCH) {
    const pairs = neighbourPairs(instance);
    if (instance.symmetric) return yield pairs;
    const { edgesThere } = doubleNodes(instance);
    yield edgesThere(pairs);
    // A node is mostly entered from those that are near on the way out.
    return yield edgesThere(pairs.toReversed());
  }
  // The few edges between patches that matter come with the exact trees.
  for (let start = 0; start < boxes.nodes.length; start += NODES_PER_PATCH) {
    const nodes = boxes.nodes.subarray(start, start + NODES_PER_PATCH);
    const points = new Float64Array(dimensions * nodes.length).map(
      (_, at) => coordinates[dimensions * nodes[Math.floor(at / dimensions)] + (at % dimensions)],
    );
    const patch = { ...instance, nodeCount: nodes.length, coordinates: points };
    yield neighbourPairs({ ...patch, helperNode: undefined }).map((place) => nodes[place]);
  }
}

function neighbourPairs(instance: Instance): Int32Array {
  const { nodes, count } = nearestNeighbours(instance, NEIGHBOURS);
  return new Int32Array(2 * nodes.length).map((_, end) =>
    end & 1 ? nodes[end >> 1] : Math.floor(end / (2 * count)),
  );
}
