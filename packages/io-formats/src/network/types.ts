import type { Graph, Network } from '@tsp/core-geometry';
import type { DialectOptions } from '../table/table';

export type { Network, NodePositions } from '@tsp/core-geometry';

/** What a network was read from. */
export interface NetworkSource {
  readonly format: string;
  /** The column, attribute or property that played each role, as the file spells it. */
  readonly columns: Readonly<
    Partial<
      Record<'from' | 'to' | 'length' | 'lengthBack' | 'direction' | 'id' | 'geometry', string>
    >
  >;
}

export interface SourcedNetwork extends Network {
  readonly source: NetworkSource;
}

/** A column's name, or its number counted from 1. */
export type NetworkColumn = string | number;

export interface ReadNetworkOptions extends DialectOptions {
  /** Makes every link two-way. */
  readonly undirected?: boolean;
  /** The column or attribute that holds the lengths. */
  readonly length?: NetworkColumn;
  /** The columns of a table that hold a link's start and end. */
  readonly ends?: readonly [NetworkColumn, NetworkColumn];
}

/** One way to store a network. */
export interface NetworkFormat {
  readonly name: string;
  /** Whether the option `ends` means something in it. */
  readonly takesEnds?: boolean;
  recognises(text: string): boolean;
  read(text: string, options: ReadNetworkOptions): FileNetwork;
}

export interface FileNetwork extends Network {
  readonly columns?: NetworkSource['columns'];
}

export interface ReadOnNetworkOptions extends DialectOptions {
  /** The graph whose ids the file uses. */
  readonly graph: Graph;
}

export interface NetworkPair {
  readonly from: number;
  readonly to: number;
  readonly weight?: number;
  readonly maxStretch?: number;
}

/** A reduced network, with nodes numbered as in the original. */
export interface Subnetwork {
  readonly nodes: readonly number[];
  readonly arcs: readonly {
    readonly from: number;
    readonly to: number;
    readonly length: number;
    readonly via: readonly number[];
  }[];
}
