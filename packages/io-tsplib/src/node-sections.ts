import { KEYWORD } from './keywords';
import { MOST_NODES } from './options';
import type { Scanner } from './scanner';

/** Node numbers as a file gives them, each with its place in the text. */
export interface NodeList {
  readonly name: string;
  readonly start: number;
  readonly numbers: number[];
  readonly places: number[];
}

/** A section with a line for each node: its number, then `width` values. */
export interface NodeTable extends NodeList {
  readonly width: number;
  readonly values: number[];
}

function readNodeNumber(scanner: Scanner, list: NodeList): void {
  list.numbers.push(scanner.integer('the node number', 0, Number.MAX_SAFE_INTEGER));
  list.places.push(scanner.wordStart);
  // Fixed edges name each node up to twice.
  if (list.numbers.length > (list.name.startsWith('FIXED') ? 2 : 1) * MOST_NODES) {
    scanner.fail(`${list.name} is above the limit of ${MOST_NODES} nodes`);
  }
}

export function readNodeTable(scanner: Scanner, name: string): NodeTable {
  const what = name === 'DEMAND_SECTION' ? 'demand' : 'coordinate';
  const label = `the ${what}`;
  const values: number[] = [];
  const list: NodeList = { name, start: scanner.wordStart, numbers: [], places: [] };
  let width = 0;
  while (scanner.hasWordBefore(KEYWORD)) {
    readNodeNumber(scanner, list);
    let count = 0;
    for (; count <= 3 && scanner.hasWordOnLine(); count++) values.push(scanner.number(label));
    if (list.numbers.length === 1) width = count;
    if (count > 3) scanner.fail(`a line of ${name} has more than three ${what}s`);
    if (count !== width) {
      const cut = count < width && !scanner.hasWord() ? '; is the file cut short?' : '';
      scanner.fail(
        `node ${list.numbers.at(-1)} has ${count} ${what}${count === 1 ? '' : 's'}, but node ${list.numbers[0]} has ${width}${cut}`,
      );
    }
  }
  return { ...list, width, values };
}

/** Node numbers up to -1 or the next keyword, on any number of lines. */
export function readNodeList(scanner: Scanner, name: string): NodeList {
  const list: NodeList = { name, start: scanner.wordStart, numbers: [], places: [] };
  while (scanner.hasWordBefore(KEYWORD) && !scanner.take(/-1(?!\S)/y)) {
    readNodeNumber(scanner, list);
  }
  return list;
}

/** How a file's node numbers map to `0..n-1`. */
export interface Numbering {
  readonly nodeCount: number;
  readonly ids?: string[];
  readonly nodeOf: (number: number) => number | undefined;
}

export function countingFrom(first: number, nodeCount: number): Numbering {
  return {
    nodeCount,
    nodeOf: (number) =>
      number >= first && number < first + nodeCount ? number - first : undefined,
  };
}

/** Numbers `1..n` are places. Any others are ids, and the nodes keep the order of the file. */
export function numberingOf(numbers: readonly number[]): Numbering {
  const nodeCount = numbers.length;
  if (numbers.every((number) => number >= 1 && number <= nodeCount)) {
    return countingFrom(1, nodeCount);
  }
  const nodes = new Map<number, number>();
  numbers.forEach((number, node) => nodes.set(number, node));
  return { nodeCount, ids: numbers.map(String), nodeOf: (number) => nodes.get(number) };
}

export function nodesOf(scanner: Scanner, list: NodeList, numbering: Numbering): Int32Array {
  const nodes = new Int32Array(list.numbers.length);
  list.numbers.forEach((number, index) => {
    nodes[index] =
      numbering.nodeOf(number) ??
      scanner.fail(
        `${list.name} names node ${number}, which is not one of the ${numbering.nodeCount} nodes`,
        list.places[index],
      );
  });
  return nodes;
}

/** Like `nodesOf`, for a list that must hold every node once. */
export function everyNodeOnce(scanner: Scanner, list: NodeList, numbering: Numbering): Int32Array {
  const { name, numbers, places } = list;
  const nodes = nodesOf(scanner, list, numbering);
  const seen = new Uint8Array(numbering.nodeCount);
  nodes.forEach((node, index) => {
    if (seen[node]++ === 0) return;
    const first = scanner.lineAt(places[nodes.indexOf(node)]);
    scanner.fail(`node ${numbers[index]} is repeated; it is first on line ${first}`, places[index]);
  });
  if (nodes.length !== numbering.nodeCount) {
    const reason = `${name} has ${nodes.length} nodes, not ${numbering.nodeCount}`;
    scanner.fail(reason, places.at(-1) ?? list.start);
  }
  return nodes;
}

/** A table's values, node after node. */
export function valuesByNode(
  scanner: Scanner,
  table: NodeTable,
  numbering: Numbering,
): Float64Array {
  const { width, values } = table;
  const ordered = new Float64Array(values.length);
  everyNodeOnce(scanner, table, numbering).forEach((node, row) => {
    for (let axis = 0; axis < width; axis++) {
      ordered[node * width + axis] = values[row * width + axis];
    }
  });
  return ordered;
}
