import { nodeId } from '@tsp/core-geometry';
import type { Layout } from './layout';
import { element, SOFT_INK, text, textWidth } from './svg';
import type { Nodes } from './types';

const MOST_NUMBERED_NODES = 40;
const MOST_NAMED_NODES = 500;
const LONGEST_NAME = 24;
const SIZE = 11;
const GAP = 6;

type Box = readonly [left: number, top: number, right: number, bottom: number];

const overlap = (a: Box, b: Box): boolean =>
  a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

export function nameOf(nodes: Nodes, node: number): string {
  const id = nodeId(nodes, node) ?? '';
  return id.length > LONGEST_NAME ? `${id.slice(0, LONGEST_NAME - 1)}…` : id;
}

/** Names each node at the first of its corners where that hides no other name. `first` go first. */
export function drawNames(nodes: Nodes, layout: Layout, first: readonly number[]): string {
  const { nodeCount, points, width } = layout;
  const hasNames = nodes.ids?.some((id) => !/^\d+$/.test(id));
  if (nodeCount > (hasNames ? MOST_NAMED_NODES : MOST_NUMBERED_NODES)) return '';
  const order = new Set([...first, ...Array(nodeCount).keys()]);
  const taken = [...order].map((node): Box => {
    const [x, y] = [points[2 * node], points[2 * node + 1]];
    return [x - 2, y - 2, x + 2, y + 2];
  });
  const names = [...order].map((node) => {
    const [x, y] = [points[2 * node], points[2 * node + 1]];
    const name = nameOf(nodes, node);
    const room = textWidth(name, SIZE);
    const gap = first.includes(node) ? GAP + 3 : GAP;
    for (const baseline of [y - gap, y + gap + SIZE - 3]) {
      for (const side of x < width / 2 ? [1, -1] : [-1, 1]) {
        const left = side > 0 ? x + gap : x - gap - room;
        const box: Box = [left, baseline - SIZE + 1, left + room, baseline + 2];
        if (!(left >= 0 && left + room <= width) || taken.some((other) => overlap(box, other)))
          continue;
        taken.push(box);
        return text(name, {
          x: x + side * gap,
          y: baseline,
          'text-anchor': side > 0 ? 'start' : 'end',
        });
      }
    }
    return '';
  });
  const halo = { stroke: '#fff', 'stroke-width': 3, 'paint-order': 'stroke' };
  return element('g', { 'font-size': SIZE, fill: SOFT_INK, ...halo }, names.join(''));
}
