import { quote } from '../source';
import { decimalAt, type Place } from './lines';
import type { Shape } from './shapes';

const HEAD = /^\s*(?:SRID=(\d+)\s*;\s*)?(?:MULTI)?LINESTRING\s*(?:ZM|Z|M)?\s*/i;

export const isWktLine = (text: string): boolean => HEAD.test(text);

/** Whether a line names a system outside 4000 to 4999, where EPSG has the geographic ones. */
export const isProjectedWkt = (text: string): boolean =>
  !/^4\d{3}$/.test(HEAD.exec(text)?.[1] ?? '4326');

/** The parts of a LINESTRING or MULTILINESTRING, without heights. An empty text has none. */
export function readWktLines(text: string, place: Place): Shape[] {
  const body = text.replace(HEAD, '').trim();
  if (/^(empty|null|none|nan|)$/i.test(body)) return [];
  const depth = /^\s*(SRID=\d+\s*;\s*)?MULTI/i.test(text) ? 2 : 1;
  let inner = body;
  for (let level = 0; level < depth; level++) {
    if (!isWktLine(text) || inner[0] !== '(' || !inner.endsWith(')')) {
      place.fail(`the geometry is ${quote(text)}, which is not a whole LINESTRING`);
    }
    inner = inner.slice(1, -1).trim();
  }
  return inner.split(/\)\s*,\s*\(/).map((part) =>
    part.split(',').flatMap((point) => {
      const [x, y] = point.trim().split(/\s+/);
      return [
        decimalAt(place, x, 'an x of the geometry'),
        decimalAt(place, y, 'a y of the geometry'),
      ];
    }),
  );
}

export const writeWktLine = (line: readonly (readonly number[])[]): string =>
  `LINESTRING (${line.map((point) => point.join(' ')).join(', ')})`;
