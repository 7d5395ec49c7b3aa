import type { RunOptions } from '@tsp/core-geometry';

/** Two nodes whose distance matters: a commodity, in the paper's words. */
export interface TerminalPair {
  readonly from: number;
  readonly to: number;
  /** Its weight in the total length. Default: 1. */
  readonly weight?: number;
  /** Its own stretch limit. It replaces `maxStretch`, and holds under the other two limits too. */
  readonly maxStretch?: number;
}

/** Which distances matter, and the limit. `maxStretch` may join one of the others; alone it is 1. */
export interface NetworkRequest {
  /** Nodes that stay. Unless `pairs` are given, every ordered pair of them counts once. */
  readonly terminals?: ArrayLike<number>;
  readonly pairs?: readonly TerminalPair[];
  /** Nodes where a route may start or end, but which it never passes through. */
  readonly zones?: ArrayLike<number>;
  /** Lets the reduction of an undirected network keep just one direction of a road. */
  readonly oneWay?: boolean;
  /** Gives every arc whose links all go both ways its way back, in a directed network and with zones too. */
  readonly twoWay?: boolean;
  /** Fewest arcs, with no distance over this many times its original. */
  readonly maxStretch?: number;
  /** Least error, with at most this many directed arcs. An undirected edge counts as two. */
  readonly maxArcs?: number;
  /** Fewest arcs, with the weighted total of distances at most this share longer: 0.02 for 2%. */
  readonly maxError?: number;
}

/** `paper` runs the published heuristics alone; the others add ever more local search. */
export type NetworkEffort = 'paper' | 'fast' | 'normal' | 'deep';

export interface NetworkOptions extends NetworkRequest, RunOptions {
  /** Default: `normal`. */
  readonly effort?: NetworkEffort;
  /** Default: 1. */
  readonly seed?: number;
}

/** A directed arc that stands for a shortest path of the original network. */
export interface ReducedArc {
  readonly from: number;
  readonly to: number;
  readonly length: number;
  /** The original nodes strictly between the two ends, in order. */
  readonly via: readonly number[];
}

export interface TradeoffPoint {
  readonly arcs: number;
  readonly error: number;
}

/** What no network made of the candidate arcs can beat under the same limit. */
export interface NetworkBound {
  /** `arcs` under `maxError`; `error` under `maxArcs`. */
  readonly on: 'arcs' | 'error';
  readonly value: number;
  /** `all`: any arc between two nodes. `found`: the arcs of this result and of the exact network. */
  readonly candidates: 'all' | 'found';
  readonly candidateArcs: number;
  readonly sentence: string;
}

export interface NetworkGuarantee {
  readonly kind: 'stretch' | 'error' | 'arcs';
  /** The limit that was asked for. */
  readonly limit: number;
  /** The stretch limit, where it was given beside one of the others. */
  readonly maxStretch?: number;
  /** How many ordered pairs it covers. */
  readonly pairs: number;
  readonly sentence: string;
}

export interface NetworkStage {
  readonly name: string;
  /** The directed arcs that were left after it. */
  readonly arcs: number;
}

/** Nodes are numbered as in the original graph. */
export interface ReducedNetwork {
  /** Every terminal, and the junctions that stay, in rising order. */
  readonly nodes: readonly number[];
  /** Sorted by `from`, then `to`. An undirected edge appears once in each direction. */
  readonly arcs: readonly ReducedArc[];
  /** By what share the weighted total of distances grew: the paper's ρ. */
  readonly error: number;
  /** The largest ratio of a pair's distance to its original; `Infinity` if a distance of 0 grew. */
  readonly worstStretch: number;
  /** The least error met at each size, smallest network first. Under `maxStretch`, one point. */
  readonly tradeoff: readonly TradeoffPoint[];
  /** Under `maxArcs` and `maxError`. */
  readonly lowerBound?: NetworkBound;
  readonly stages: readonly NetworkStage[];
  /** False if the signal or the time limit cut the work short. The guarantee holds either way. */
  readonly finished: boolean;
  /** @deprecated The opposite of `finished`. */
  readonly stopped: boolean;
  readonly guarantee: NetworkGuarantee;
}
