import type { Reading } from '../format';
import type { ReadInstanceOptions } from '../options';
import { keysOf, recordTable } from '../record-table';
import { readTablePoints } from './table-points';

/** A stop of an XML file, with `lat` and `lon` among its fields. */
export interface Place {
  readonly fields: Readonly<Record<string, string | undefined>>;
  readonly line: number;
}

export function readPlaces(places: readonly Place[], options: ReadInstanceOptions): Reading {
  const records = places.map(({ fields }) => fields);
  const lineOf = (index: number): number => places[index].line;
  const keys = keysOf(records);
  const table = recordTable(records, keys, { ...options, lineOf });
  const columns = { lat: 'lat', lon: 'lon', ...options.columns };
  return readTablePoints(table, { ...options, columns });
}
