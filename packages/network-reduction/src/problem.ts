import { createGraph, type Graph } from '@tsp/core-geometry';
import { SUM_ROUNDING } from '@tsp/internal';
import { renumbered, type Commodities } from './commodities';

/** A directed arc, or an undirected edge. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** Candidate links, and the commodities that a choice of them must serve. */
export interface Problem {
  readonly nodeCount: number;
  readonly directed: boolean;
  readonly links: readonly Link[];
  readonly commodities: Commodities;
  /** Where links that go both ways must stay so, though the problem is directed. */
  readonly pairing?: Pairing;
}

/** The way back from `from` to `to` leads from `mirror(to)` to `mirror(from)`. */
export interface Pairing {
  /** A zone's entrance for its exit and the reverse; any other node itself. */
  mirror(node: number): number;
  /** The way back that an arc may not be without, if it has one. */
  partner(from: number, to: number): Link | undefined;
}

/** The links, and the partners that they lack. */
export function withPartners(
  { pairing, nodeCount }: Problem,
  links: readonly Link[],
): readonly Link[] {
  if (!pairing) return links;
  const all = [...links, ...links.flatMap(({ from, to }) => pairing.partner(from, to) ?? [])];
  return linksOf(toGraph({ nodeCount, directed: true, links: all }));
}

/** The limit of a commodity that only has to stay connected. */
export const ANY_LENGTH = Number.MAX_VALUE;

export function limitOf(shortest: number, stretch: number): number {
  if (stretch === Infinity) return ANY_LENGTH;
  return Math.min(ANY_LENGTH, shortest * stretch * (1 + SUM_ROUNDING));
}

/** The weighted total of the original distances: the paper's Z. */
export function shortestTotal({ commodities }: Pick<Problem, 'commodities'>): number {
  const { weight, shortest } = commodities;
  let total = 0;
  for (let index = 0; index < weight.length; index++) total += weight[index] * shortest[index];
  return total;
}

/** A positive figure in the unit of the weighted total, to scale the price of a link by. */
export function costScale(problem: Problem): number {
  return shortestTotal(problem) || 1;
}

export function toGraph({ nodeCount, directed, links }: Omit<Problem, 'commodities'>): Graph {
  const edges = new Int32Array(2 * links.length);
  links.forEach(({ from, to }, index) => {
    edges[2 * index] = from;
    edges[2 * index + 1] = to;
  });
  return createGraph({ nodeCount, directed, edges, lengths: links.map((link) => link.length) });
}

export function linksOf({ nodeCount, directed, offsets, targets, lengths }: Graph): Link[] {
  const links: Link[] = [];
  for (let from = 0; from < nodeCount; from++) {
    for (let arc = offsets[from]; arc < offsets[from + 1]; arc++) {
      const to = targets[arc];
      if (directed || from < to) links.push({ from, to, length: lengths[arc] });
    }
  }
  return links;
}

export function reversed({ from, to, length }: Link): Link {
  return { from: to, to: from, length };
}

export function bothWays(edges: readonly Link[]): Link[] {
  return [...edges, ...edges.map(reversed)];
}

/** Items by the node where they start, in order of first appearance. */
export function byOrigin<Item extends { from: number }>(
  items: readonly Item[],
): Map<number, Item[]> {
  const groups = new Map<number, Item[]>();
  for (const item of items) {
    const group = groups.get(item.from);
    if (group) group.push(item);
    else groups.set(item.from, [item]);
  }
  return groups;
}

/** The same problem on only the nodes in use. `nodes` gives the old number of each. */
export function compact(problem: Problem): { problem: Problem; nodes: number[] } {
  const { pairing } = problem;
  const nodes: number[] = [];
  const numbers = new Int32Array(problem.nodeCount).fill(-1);
  const renumber = (node: number): number =>
    numbers[node] < 0 ? (numbers[node] = nodes.push(node) - 1) : numbers[node];
  requiredNodes(problem).forEach((isRequired, node) => isRequired && renumber(node));
  const commodities = renumbered(problem.commodities, renumber);
  const links = problem.links.map((link) => moved(link, renumber));
  const movedPairing: Pairing | undefined = pairing && {
    mirror: (node) => numbers[pairing.mirror(nodes[node])],
    partner(from, to) {
      const partner = pairing.partner(nodes[from], nodes[to]);
      return partner && moved(partner, (node) => numbers[node]);
    },
  };
  const { directed } = problem;
  return {
    problem: { nodeCount: nodes.length, directed, links, commodities, pairing: movedPairing },
    nodes,
  };
}

export function moved({ from, to, length }: Link, numberOf: (node: number) => number): Link {
  return { from: numberOf(from), to: numberOf(to), length };
}

/** Marks the nodes where a commodity starts or ends, and those that their ways back need. */
export function requiredNodes({
  nodeCount,
  commodities,
  pairing,
}: Omit<Problem, 'links'>): Uint8Array {
  const required = new Uint8Array(nodeCount);
  const { from, to } = commodities;
  for (let index = 0; index < from.length; index++) required[from[index]] = required[to[index]] = 1;
  for (let node = 0; pairing && node < nodeCount; node++) {
    if (required[node]) required[pairing.mirror(node)] = 1;
  }
  return required;
}
