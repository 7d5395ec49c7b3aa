import type { Graph, RunOptions } from '@tsp/core-geometry';
import type { Detours } from './detours';

/** What a route may cost extra: a share of its length (ε; 0.05 is 5%), or a length (E). */
export type Deviation = { readonly share: number } | { readonly length: number };

export interface RayOptions extends RunOptions {
  readonly deviation: Deviation;
  /** `stretch` (the default) keeps a promise; `paper` only measures its detours. */
  readonly rule?: 'stretch' | 'paper';
  /** Keep only edges that the promise needs: the greedy spanner. Slower, and on one thread. */
  readonly greedy?: boolean;
  /** A tour whose edges are added to the graph. */
  readonly tour?: ArrayLike<number>;
  /**
   * The length of the route that converts between ε and E. Default: the length of `tour` or of a
   * nearest-neighbour tour, cut into trips where the instance has a vehicle capacity.
   */
  readonly routeLength?: number;
  /** A node whose cones the result should list. */
  readonly conesOf?: number;
}

/** The directions from `node` that its kept arc to `toward` shades, far from both. */
export interface Cone {
  readonly node: number;
  readonly toward: number;
  /** In radians. */
  readonly halfAngle: number;
}

interface CommonGuarantee {
  /** Whether a tour was added, so that the graph is sure to hold one. */
  readonly holdsTour: boolean;
  /** E, if it was given or the rule needs it. */
  readonly extraLength?: number;
  /** The route length that converted between ε and E, if one was given or needed. */
  readonly routeLength?: number;
  readonly sentence: string;
}

export interface StretchGuarantee extends CommonGuarantee {
  readonly kind: 'stretch';
  /** 1 + ε: no shortest path is longer than this many times the direct length. */
  readonly stretch: number;
}

export interface PaperGuarantee extends CommonGuarantee, Detours {
  readonly kind: 'measured';
  readonly extraLength: number;
  /** E/N: the longest detour that the paper expects. */
  readonly allowedDetour: number;
}

export interface RayResult {
  /** Directed if the lengths are asymmetric. Otherwise an edge stays if either end keeps it. */
  readonly graph: Graph;
  readonly guarantee: StretchGuarantee | PaperGuarantee;
  /** Those of `conesOf`; otherwise empty. */
  readonly cones: readonly Cone[];
  /** False only if a time limit cut short the measuring of the paper's detours. */
  readonly finished: boolean;
}
