import type { Tags } from './rules';

/** Positions are whole numbers of this many to a degree, as OpenStreetMap stores them. */
export const UNITS_PER_DEGREE = 1e7;

export const HISTORY =
  'this file holds the history of a map; take one moment of it with "osmium time-filter"';

/** What one pass over a file reports. Tags and lists are reused: copy what is to be kept. */
export interface Visitor {
  /** The tag keys worth reporting. */
  readonly keys: ReadonlySet<string>;
  /** Where one is false, a reader may skip that kind of element. */
  readonly wantsNodes: boolean;
  readonly wantsWays: boolean;
  node(id: number, longitude: number, latitude: number): void;
  /** A position that the last way itself gives for one of its nodes. */
  wayNode(id: number, longitude: number, latitude: number): void;
  /** Called at least for each node with a `barrier` tag. */
  nodeTags(id: number, tags: Tags): void;
  /** Called at least for each way with a `highway` or `route` tag. Returns whether it was kept. */
  way(id: number, nodes: readonly number[], tags: Tags): boolean;
}

export interface Pass {
  readonly visitor: Visitor;
  readonly file: string | undefined;
  /** Awaited between pieces of the file. It throws when the reading is to stop. */
  readonly breathe: () => Promise<void>;
}
