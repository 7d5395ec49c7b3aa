import { quote } from '../source';
import { plainName } from '../table/table';
import { LENGTH } from './columns';
import { DIRECTION_FIELDS, looksLikeDirection, type DirectionKind } from './direction-words';
import type { Spot } from './lines';
import type { ReadNetworkOptions } from './types';

/** What a file says about each link: a table's columns, GraphML's attributes or GeoJSON's properties. */
export interface Fields extends Spot {
  readonly noun: 'column' | 'attribute' | 'property';
  /** As the file spells them. */
  readonly names: readonly string[];
  /** The first few values of a field, if they are at hand. */
  sample?(field: number): string[];
}

/** One field of lengths, or one for each way. */
export interface Measure {
  /** The plain name without the mark of a way. */
  readonly stem: string;
  readonly there: number;
  readonly back?: number;
}

/** Which field plays which role. */
export interface Roles {
  /** Without it, links are measured along their lines. */
  readonly length?: Measure;
  /** Other lengths by direction, which say which ways are open. */
  readonly gate?: Measure;
  readonly direction?: { readonly field: number; readonly kind: DirectionKind };
  readonly id?: number;
}

/** How the names of the two ways differ: pgRouting, AequilibraE, TransCAD, Esri and others. */
const WAYS: readonly (readonly [there: string, back: string])[] = [
  ['*', 'reverse*'],
  ['*', '*reverse'],
  ['*', 'rev*'],
  ['*', '*rev'],
  ['*', 'r*'],
  ['*', '*back'],
  ...[
    ['ab', 'ba'],
    ['ft', 'tf'],
    ['forward', 'backward'],
    ['forward', 'reverse'],
    ['fwd', 'bwd'],
    ['fwd', 'rev'],
  ].flatMap(([there, back]) => [
    [`*${there}`, `*${back}`] as const,
    [`${there}*`, `${back}*`] as const,
  ]),
];
const LINK_ID = [
  ...['links', 'linkid', 'edgeid', 'arcid', 'segmentid', 'id', 'osmid', 'wayid', 'osmwayid'],
  ...['roadid', 'gid', 'fid', 'objectid'],
];

/** The first of some plain names that a field has, or -1. */
export function fieldNamed(plain: readonly string[], wanted: readonly string[]): number {
  return wanted.map((name) => plain.indexOf(name)).find((field) => field >= 0) ?? -1;
}

/** The pairs of fields that give something for each way. */
function pairsIn(plain: readonly string[]): Measure[] {
  return WAYS.flatMap(([there, back]) => {
    const [before, after] = there.split('*');
    return plain.flatMap((name, field) => {
      const stem = name.slice(before.length, name.length - after.length);
      const other = plain.indexOf(back.replace('*', stem));
      const fits = stem !== '' && name === before + stem + after && other >= 0;
      return fits && (back !== 'r*' || LENGTH.includes(stem))
        ? { stem, there: field, back: other }
        : [];
    });
  });
}

const nameOf = ({ names }: Fields, { there, back }: Measure): string =>
  back === undefined ? quote(names[there]) : `${quote(names[there])} with ${quote(names[back])}`;

/**
 * Gives the fields their roles, and warns where it had to choose. `taken` are the fields that the
 * format has used, and `length` a field of lengths that it has settled itself.
 */
export function assignRoles(
  fields: Fields,
  options: ReadNetworkOptions,
  { taken, length: settled }: { taken: readonly number[]; length?: number },
): Roles {
  const plain = fields.names.map((name, field) => (taken.includes(field) ? '' : plainName(name)));
  const pairs = pairsIn(plain);
  const measureAt = (field: number): Measure =>
    pairs.find(({ there, back }) => there === field || back === field) ?? {
      stem: plain[field],
      there: field,
    };
  const candidates = LENGTH.flatMap((stem) => [
    ...pairs.filter((pair) => pair.stem === stem),
    ...plain.flatMap((name, field) =>
      name === stem && measureAt(field).back === undefined ? measureAt(field) : [],
    ),
  ]);

  let length: Measure | undefined = settled === undefined ? candidates[0] : measureAt(settled);
  if (settled === undefined && options.length !== undefined) {
    const wanted = `${options.length}`;
    const field = fields.names.includes(wanted)
      ? fields.names.indexOf(wanted)
      : plain.indexOf(plainName(wanted) || wanted);
    length = field >= 0 ? measureAt(field) : pairs.find(({ stem }) => stem === plainName(wanted));
    if (!length) fields.fail(`no ${fields.noun} is named ${quote(wanted)} (--length)`);
  } else if (settled === undefined && candidates.length > 1) {
    const others = candidates.slice(1).map((other) => nameOf(fields, other));
    const chosen = `the ${fields.noun} ${nameOf(fields, candidates[0])}`;
    fields.warn(
      `the lengths are read from ${chosen}, not ${others.join(' or ')}; --length chooses`,
    );
  }

  if (length?.back !== undefined && plainName(`${options.length}`) === plain[length.back]) {
    fields.warn(`the lengths are read from ${nameOf(fields, length)}, one for each way`);
  }

  const [direction] = Object.entries(DIRECTION_FIELDS).flatMap(([kind, names]) => {
    const field = fieldNamed(plain, names);
    return field < 0 || field === length?.there ? [] : { field, kind: kind as DirectionKind };
  }) as Roles['direction'][];
  // pgRouting closes a way by a negative cost, whichever column holds the lengths.
  const gates = candidates.filter(
    ({ stem, back }) => back !== undefined && (stem === 'cost' || !direction),
  );
  const gate = length?.back === undefined ? gates[0] : gates.find(({ stem }) => stem === 'cost');
  const id = fieldNamed(plain, LINK_ID);
  const roles = { length, gate, direction, id: id < 0 || id === length?.there ? undefined : id };
  if (!options.undirected) warnOfUnread(fields, plain, { roles, pairs, candidates });
  return roles;
}

function warnOfUnread(
  fields: Fields,
  plain: readonly string[],
  { roles, pairs, candidates }: { roles: Roles; pairs: Measure[]; candidates: Measure[] },
): void {
  const { length, gate, direction } = roles;
  const decided = direction !== undefined || gate !== undefined || length?.back !== undefined;
  const known = [...candidates, ...(decided ? pairs : [])].flatMap(({ there, back }) => [
    there,
    back,
  ]);
  const unread = plain.findIndex((name, field) => {
    if (name === '' || [direction?.field, length?.there, ...known].includes(field)) return false;
    // OSMnx and GMNS say with these how a line is drawn.
    if (decided && (name === 'reversed' || name === 'dirflag')) return false;
    const isWayBack = pairs.some(({ back }) => back === field);
    return isWayBack || looksLikeDirection(name, fields.sample?.(field) ?? []);
  });
  if (unread < 0) return;
  const advice = direction
    ? `${quote(fields.names[direction.field])} is`
    : 'call it oneway if it says which way a link is open';
  const subject = `the ${fields.noun} ${quote(fields.names[unread])}`;
  fields.warn(`${subject} looks like direction, but is not read; ${advice}`);
}
