import type { Graph, Instance } from '@tsp/core-geometry';

/** Where nodes lie, when they are not those of an instance. */
export interface Positions {
  /** x, y for each node, with y upward. A node at NaN is left out, and so are its edges. */
  readonly coordinates: ArrayLike<number>;
  /** Whether x is longitude and y latitude, in degrees. */
  readonly geographic?: boolean;
  readonly ids?: readonly string[];
  /** Whom the picture credits. */
  readonly credit?: string;
}

/** A matrix without display data, or a graph, is laid out from its lengths. */
export type Nodes = Instance | Positions | Graph;

/** Pale grey, blue, thick orange and thick red. */
export type Tone = 'faint' | 'plain' | 'strong' | 'alert';

interface Styled {
  /** Default: `plain`. */
  readonly tone?: Tone;
  /** Its entry in the legend. */
  readonly label?: string;
}

/** x, y, or longitude and latitude if the nodes have those, for each bend in turn. */
export type Polyline = readonly (readonly number[])[];

/**
 * Edges, as a graph or as node pairs laid end to end; a tour, which is open if the instance's route
 * is; nodes to highlight; or lines such as streets. Faint lines are cut off at the picture's rim.
 */
export type Layer = Styled &
  (
    | { readonly edges: Graph | ArrayLike<number> }
    | {
        readonly tour: ArrayLike<number>;
        /** The way from each stop to the next. Default: straight. */
        readonly legs?: readonly Polyline[];
      }
    | { readonly nodes: ArrayLike<number> }
    | { readonly lines: readonly Polyline[] }
  );

/** A sector with its apex at `node`, shaded from the node `toward` outward. */
export interface Cone {
  readonly node: number;
  readonly toward: number;
  /** In radians, up to π. */
  readonly halfAngle: number;
}

export interface PictureOptions {
  readonly title?: string;
  /** Smaller text under the title. */
  readonly caption?: string;
  /** In pixels. Default: 960. */
  readonly width?: number;
}

export interface GraphPlotOptions extends PictureOptions {
  /** Later layers lie over earlier ones, and highlighted nodes over all lines. */
  readonly layers?: readonly Layer[];
  readonly cones?: readonly Cone[];
  /** Whether every node gets a dot and, where there is room, its name. Default: true. */
  readonly dots?: boolean;
}

export interface Series extends Styled {
  /** Default: 1, 2, 3 and so on. */
  readonly x?: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** Default: a line, with dots if it has few points. */
  readonly shape?: 'line' | 'dots';
}

export interface CurvePlotOptions extends PictureOptions {
  readonly xLabel?: string;
  readonly yLabel?: string;
}
