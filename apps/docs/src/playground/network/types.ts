import type { Network } from '@tsp/core-geometry';
import type { Projection } from './projection';

export interface LoadedMap {
  readonly name: string;
  readonly network: Network;
  readonly projection: Projection;
  readonly streets: Float32Array;
  readonly notes: readonly string[];
}

/** Longitude and latitude on a map. */
export interface MapStop {
  readonly id: string;
  readonly x: number;
  readonly y: number;
}

/** A route or a reduced network. */
export interface MapResult {
  readonly strokes: Float32Array;
  readonly sentence: string;
  readonly notes: readonly string[];
  /** The text of each file that it can be saved as, by the ending of its name. */
  readonly files: Readonly<Record<string, string>>;
}

/** Lines are points of the unit square, with NaN after each line. */
export interface MapScene {
  readonly streets: Float32Array;
  readonly reduced?: Float32Array;
  readonly route?: Float32Array;
  /** The first is the start. */
  readonly stops: readonly MapStop[];
}
