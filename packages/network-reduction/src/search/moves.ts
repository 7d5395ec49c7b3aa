import { NONE } from '../graph/mutable-graph';
import type { Editor } from './editor';

/** Edits the design around its link from `u` to `v`. A move that does not apply edits nothing. */
export type Move = (editor: Editor, u: number, v: number) => void;

export const drop: Move = (editor, u, v) => editor.cut(u, v);

/** Merges a junction into its neighbour. */
export const merge: Move = (editor, u, v) => {
  if (editor.design.isOptional(u)) editor.transfer(u, v);
};

/** Merges two neighbouring junctions at a third place. */
const mergeBetween: Move = (editor, u, v) => {
  if (!editor.design.isOptional(u) || !editor.design.isOptional(v)) return;
  const outer = (nodes: number[]): number[] => nodes.filter((node) => node !== u && node !== v);
  const entries = editor.directed ? outer([...editor.before(u), ...editor.before(v)]) : [];
  const exits = outer([...editor.after(u), ...editor.after(v)]);
  const place = editor.median(editor.stroll(u, 2), entries, exits);
  for (const node of [u, v]) if (node !== place) editor.transfer(node, place);
};

/** Moves a junction a little way along the roads. */
const relocate: Move = (editor, u) => {
  if (!editor.design.isOptional(u)) return;
  let place = editor.stroll(u, 1 + Math.floor(8 * editor.random() ** 2));
  if (editor.random() < 0.5) {
    place = editor.median(place, editor.directed ? editor.before(u) : [], editor.after(u));
  }
  if (place !== u) editor.transfer(u, place);
};

/** Turns a junction of three roads into a triangle, and may leave out a side. */
const bypass: Move = (editor, u, v) => {
  const neighbours = editor.before(u);
  if (!editor.design.isOptional(u) || neighbours.length > 3 || editor.after(u).length > 3) return;
  editor.bypass(u);
  if (editor.random() < 0.3) editor.cut(editor.pick(neighbours), v);
};

/** Moves one end of a link. */
const reattach: Move = (editor, u, v) => {
  const end = editor.nearby(editor.random() < 0.75 ? v : u);
  if (end === u || end === v) return;
  editor.cut(u, v);
  editor.join(u, end);
};

const add: Move = (editor, u, v) => editor.join(u, editor.nearby(v));

/** Drops a link and adds another close by. */
const swap: Move = (editor, u, v) => {
  const [from, to] = [editor.nearby(u), editor.nearby(v)];
  if (from === to || editor.design.has(from, to)) return;
  editor.cut(u, v);
  editor.join(from, to);
};

/** Joins a nearby node to a link by a new junction, or leads the link through that node. */
const graft: Move = (editor, u, v) => {
  const branch = editor.nearby(u);
  if (branch === u || branch === v) return;
  const place = editor.random() < 0.15 ? branch : editor.median(u, [u, branch], [v]);
  const other = editor.pick(editor.after(branch));
  if (place === u || place === v) return;
  editor.cut(u, v);
  if (editor.random() < 0.8) {
    editor.cut(branch, u);
    editor.cut(branch, v);
  }
  if (other !== NONE && editor.random() < 0.4) editor.cut(branch, other);
  editor.join(u, place);
  editor.join(place, v);
  editor.join(branch, place);
};

/** Leads the links from two nodes to two others through one new crossing. */
const cross: Move = (editor, u, v) => {
  const entries = [u, editor.pick(editor.before(v))];
  const exits = [v, editor.pick(editor.after(u))];
  if (entries[1] === u || exits[1] === v) return;
  const place = editor.median(u, entries, exits);
  for (const from of entries) for (const to of exits) editor.cut(from, to);
  for (const from of entries) editor.join(from, place);
  for (const to of exits) editor.join(place, to);
};

const SHARES: [Move, number][] = [
  [drop, 2],
  [merge, 2],
  [mergeBetween, 1],
  [relocate, 3],
  [bypass, 2],
  [reattach, 5],
  [add, 1],
  [swap, 1],
  [graft, 4],
  [cross, 1],
];

/** Each move as often as it should be drawn. */
export const MOVES = SHARES.flatMap(([move, share]) => new Array<Move>(share).fill(move));

/** The moves that need no place for a junction. They are cheap, and do most of the early work. */
export const PLAIN_MOVES = [drop, merge, merge, bypass, bypass, reattach, reattach, reattach];
