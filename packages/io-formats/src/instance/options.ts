import type { PointsInput } from '@tsp/core-geometry';
import type { DialectOptions } from '../table/table';

/** `latlon` and `lonlat` are a whole position in one cell. The last three are a table of pairs. */
export type Role =
  'id' | 'x' | 'y' | 'z' | 'lat' | 'lon' | 'latlon' | 'lonlat' | 'from' | 'to' | 'length';

/** The column of each role: its name in the header, or its number counted from 1. */
export type PointColumns = Readonly<Partial<Record<Role, string | number>>>;

export type MatrixLabels = 'both' | 'top' | 'left' | 'none';

/** Each option but `name` settles something that is otherwise detected. */
export interface ReadInstanceOptions extends DialectOptions {
  /** The instance's name. */
  readonly name?: string;
  /** For points. Default: `GREAT_CIRCLE` for latitude and longitude, otherwise `EUCLIDEAN`. */
  readonly metric?: PointsInput['metric'];
  /** What a table or a JSON list holds. `pairs` is a row for each origin and destination. */
  readonly input?: 'points' | 'matrix' | 'pairs';
  readonly columns?: PointColumns;
  /** Where a table's matrix has labels. */
  readonly labels?: MatrixLabels;
  /** The key of the matrix or of the list of stops in JSON, or the column of lengths of pairs. */
  readonly matrix?: string;
  /** Numbers or words that mark a closed leg in a matrix, besides the usual ones. */
  readonly noRoute?: number | string | readonly (number | string)[];
  /** With `false`, lengths given for one direction only are not used for the other. */
  readonly mirror?: boolean;
}
