/**
 * How lengths are computed. All but the first two give whole numbers; those not listed are TSPLIB's.
 *
 * - `EUCLIDEAN`: unrounded, in two or three dimensions.
 * - `GREAT_CIRCLE`: unrounded metres on a sphere of radius 6,371,008.8 m.
 * - `GEOM`: the whole great-circle metres of Concorde and LKH.
 * - `FLOOR_2D`: LKH's distance in the plane, rounded down.
 *
 * `GEO`, `GEOM` and `GREAT_CIRCLE` take latitude, then longitude: `GEO` as DDD.MM, the others in
 * decimal degrees.
 */
export type Metric =
  | 'EUC_2D'
  | 'EUC_3D'
  | 'CEIL_2D'
  | 'FLOOR_2D'
  | 'ATT'
  | 'MAN_2D'
  | 'MAN_3D'
  | 'MAX_2D'
  | 'MAX_3D'
  | 'GEO'
  | 'GEOM'
  | 'EUCLIDEAN'
  | 'GREAT_CIRCLE'
  | 'EXPLICIT';

/** What a capacitated vehicle-routing file adds to its lengths. */
export interface VehicleRouting {
  readonly capacity?: number;
  readonly demands?: Float64Array;
  readonly depots: Int32Array;
}

/** Where a tour begins, or that a path is wanted. See `withRoute`. */
export interface Route {
  /** The first stop. Free if absent. */
  readonly start?: number;
  /** The last stop of a path. Free if absent. */
  readonly end?: number;
  /** True for a path, which has no leg back to its start. */
  readonly open: boolean;
}

/** Nodes `0..nodeCount-1` and the length between any two. Plain, read-only data. */
export interface Instance {
  readonly name: string;
  readonly nodeCount: number;
  readonly metric: Metric;
  /** Numbers per node in `coordinates`; 0 for `EXPLICIT`. */
  readonly dimensions: 0 | 2 | 3;
  /** Node after node: x, y and, in three dimensions, z. Empty for `EXPLICIT`. */
  readonly coordinates: Float64Array;
  /** For `EXPLICIT`, the length from `u` to `v` at `u * nodeCount + v`. Otherwise empty. */
  readonly matrix: Float64Array;
  /** How many ordered pairs have the length `Infinity`: legs that no result uses. Absent if none. */
  readonly closedLegs?: number;
  readonly symmetric: boolean;
  /** Whether every length is a whole number, so that sums are exact. */
  readonly integral: boolean;
  /** Of lengths, where it is known: `m`, `km`, `s`. */
  readonly unit?: string;
  /** Edges that every tour must use, as node pairs laid end to end. */
  readonly fixedEdges: Int32Array;
  /** The user's own name for each node. Without it, node `v` is called `v + 1`. */
  readonly ids?: readonly string[];
  /** x, y for each node, for pictures only. */
  readonly display?: Float64Array;
  /** Set if `display` holds longitude and latitude, in decimal degrees. */
  readonly geographic?: boolean;
  /** Whom maps and pictures made from this instance must credit. */
  readonly credit?: string;
  readonly vehicleRouting?: VehicleRouting;
  /** Absent for a round trip that may be written from any stop. */
  readonly route?: Route;
  /**
   * Only on the round trip that stands for a path: its last node, at length 0 to and from every
   * other. It has no coordinates.
   */
  readonly helperNode?: number;
}

/** The user's name for a node of an instance or a graph. */
export function nodeId(owner: { readonly ids?: readonly string[] }, node: number): string {
  return owner.ids ? owner.ids[node] : String(node + 1);
}
