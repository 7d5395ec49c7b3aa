import type { Course, Network } from '@tsp/core-geometry';

/** A place on or near a network: a position, or the id of one of its nodes. */
export type Stop = { readonly id?: string } & (
  | { readonly lat: number; readonly lon: number }
  | { readonly x: number; readonly y: number }
  | { readonly node: string }
);

export interface SnapOptions {
  /**
   * Refuse a stop that is further than this from the network: metres on a map, or else the unit of
   * the positions. Default: only one that is plainly off the map.
   */
  readonly maxSnap?: number;
  /** The name that messages give the stops' file. */
  readonly file?: string;
  readonly onWarning?: (message: string) => void;
}

/** Stops that have become nodes of a network. */
export interface SnappedStops {
  /** The network, with its links cut at the stops, which are its terminals. Old nodes keep their numbers. */
  readonly network: Network;
  /** Each stop's node. */
  readonly nodes: Int32Array;
  /** Each stop's id. Absent if none has one. */
  readonly ids?: readonly string[];
  /** Where each stop was given, as in the network's positions; NaN where that is unknown. */
  readonly coordinates: Float64Array;
  /** Whether those are longitude and latitude, and so `distances` are metres. */
  readonly geographic: boolean;
  /** How far each stop lies from its node. This is no part of any length. */
  readonly distances: Float64Array;
  /** The stop that moved most. Absent if none was given by position. */
  readonly furthest?: { readonly id: string; readonly distance: number };
}

/** The shortest way from one stop to the next. Stops are numbered as they were given. */
export interface Leg extends Course {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}
