import type { Cone } from './types';

/** What `Search.next` gives when no node is left, and when it has worked long and must be asked again. */
export const DONE = -1;
export const BUSY = -2;

/** How many nodes a search lists between pauses. Each can cost a look at all others. */
export function nodesPerStep(nodeCount: number): number {
  return Math.ceil(1e6 / (nodeCount + 1));
}

/**
 * Lists, nearest first, the nodes Z to which an origin X still lacks a short enough path. A
 * witness is a node Y that the graph reaches from X at a known cost.
 */
export interface Search {
  start(slot: number): void;
  /** The next node that no witness serves, or `DONE`, or `BUSY`. */
  next(): number;
  /** Makes a witness of the node that `next` just gave. */
  addWitness(cost: number): void;
  /** The cones of the witnesses so far. */
  cones(): Cone[];
}

/**
 * How much nearer to Z than X a witness must be: cost + t·l(YZ) ≤ t·l(XZ) holds when
 * l(XZ) − l(YZ) ≥ cost / t. It is rounded up, so that doubt keeps the edge.
 */
export function requiredGain(cost: number, stretch: number): number {
  return Math.min(cost, (cost / stretch) * (1 + 2 ** -50));
}

/**
 * Whether a witness that is `gain` nearer to Z serves it. Order all arcs by length, then by the
 * node they leave: YZ comes before XZ, so by induction the graph joins it within t·l(YZ), and
 * the way through Y is within t·l(XZ). No gain at all is enough only for a free, `earlier` witness.
 */
export function serves(gain: number, required: number, earlier: boolean): boolean {
  return gain >= required && (gain > 0 || earlier);
}
