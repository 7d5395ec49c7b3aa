import type { Instance } from '@tsp/core-geometry';
import type { ReadInstanceOptions } from './options';

/** What a file says of its stops besides id and position: a row for each node. */
export interface OtherColumns {
  readonly names: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** How an instance was read. */
export interface InstanceSource {
  /** Such as `GPX` or `table of pairs`. */
  readonly format: string;
  /** The columns or keys that were used. */
  readonly columns?: readonly string[];
  /** Set if the lengths are shortest paths on a network. */
  readonly isOnNetwork?: boolean;
  /** Reads the rest of each stop's row. It keeps the file's text in memory. */
  readonly otherColumns?: () => OtherColumns;
}

export type Reading = { readonly instance: Instance } & Omit<InstanceSource, 'format'>;

/** One way to write an instance. `Content` is the file, split as far as its syntax allows. */
export interface Format<Content, Found = unknown> {
  readonly name: string;
  /** The options that it heeds. Any other gets a warning. */
  readonly takes: readonly (keyof ReadInstanceOptions)[];
  /** Something for `read` if the content is in this format, and otherwise nothing. */
  recognise(content: Content, options: ReadInstanceOptions): Found | undefined | false;
  read(found: Found, options: ReadInstanceOptions): Reading;
}

export const POINT_OPTIONS = ['metric', 'columns'] as const;
export const TABLE_OPTIONS = ['delimiter', 'decimal'] as const;
export const REPLY_OPTIONS = ['matrix', 'noRoute', 'mirror'] as const;
