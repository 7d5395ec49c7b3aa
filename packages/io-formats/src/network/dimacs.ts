import { MOST_NODES, quote } from '../source';
import { GraphBuilder, MOST_LINKS } from './builder';
import { decimalAt, linesOf, placeAt, type Line, type Place } from './lines';
import { NodeLookup } from './node-lookup';
import type {
  Network,
  NetworkFormat,
  NodePositions,
  ReadNetworkOptions,
  ReadOnNetworkOptions,
} from './types';

/** Whether the first line that is no comment is the problem line of this kind. */
export function isDimacs(text: string, kind: 'sp' | 'aux'): boolean {
  for (const { text: line } of linesOf(text, {})) {
    if (!isComment(line)) return new RegExp(`^p\\s+${kind}\\s`, 'i').test(line);
  }
  return false;
}

const isComment = (line: string): boolean => /^c(\s|$)/i.test(line);

function* records(text: string, options: ReadNetworkOptions): Generator<[Line, string[]]> {
  for (const line of linesOf(text, options)) {
    if (!isComment(line.text)) yield [line, line.text.split(/\s+/)];
  }
}

function requireShape(line: Line, fields: readonly string[], shape: string): void {
  if (fields[0].toLowerCase() === shape[0] && fields.length === shape.split(' ').length) return;
  line.fail(`expected "${shape}", but found ${quote(line.text)}`);
}

/** Reads a `.gr` file of the 9th DIMACS Challenge. */
function readDimacs(text: string, options: ReadNetworkOptions): Network {
  if (isDimacs(text, 'aux')) {
    placeAt(options).fail(
      'these are DIMACS coordinates, which go to --nodes; the arcs are in the .gr file',
    );
  }
  if (options.length !== undefined) {
    placeAt(options).fail('a DIMACS arc has one length, so --length cannot apply');
  }
  const builder = new GraphBuilder();
  let header: { nodes: number; links: number } | undefined;
  let last: Place = placeAt(options);
  for (const [line, fields] of records(text, options)) {
    last = line;
    requireShape(line, fields, header ? 'a FROM TO LENGTH' : 'p sp NODES ARCS');
    if (!header) {
      const nodes = line.whole(fields[2], 'the number of nodes', [1, MOST_NODES]);
      header = { nodes, links: line.whole(fields[3], 'the number of arcs', [0, MOST_LINKS]) };
      continue;
    }
    const from = line.whole(fields[1], 'the tail', [1, header.nodes]) - 1;
    const to = line.whole(fields[2], 'the head', [1, header.nodes]) - 1;
    const length = decimalAt(line, fields[3], 'the length');
    builder.add({ from, to, length, back: options.undirected ? length : Infinity }, line);
  }
  if (!header) return last.fail('the problem line is missing');
  builder.checkCounts(header, last);
  return { graph: builder.build({ nodeCount: header.nodes }) };
}

export const dimacs: NetworkFormat = {
  name: 'DIMACS',
  recognises: (text) => isDimacs(text, 'sp') || isDimacs(text, 'aux'),
  read: readDimacs,
};

const MICRODEGREES = 1e6;

/** Reads a `.co` file. Those of road networks count in millionths of a degree. */
export function readDimacsPositions(text: string, options: ReadOnNetworkOptions): NodePositions {
  const lookup = new NodeLookup(options.graph);
  const coordinates = new Float64Array(2 * options.graph.nodeCount).fill(NaN);
  let claimed: number | undefined;
  let count = 0;
  let last: Place = placeAt(options);
  for (const [line, fields] of records(text, options)) {
    last = line;
    requireShape(line, fields, claimed === undefined ? 'p aux sp co NODES' : 'v ID X Y');
    if (claimed === undefined) {
      claimed = line.whole(fields[4], 'the number of nodes', [0, MOST_NODES]);
      continue;
    }
    count++;
    const position = [decimalAt(line, fields[2], 'x'), decimalAt(line, fields[3], 'y')];
    const node = lookup.find(fields[1]);
    if (node === undefined) continue;
    if (!Number.isNaN(coordinates[2 * node])) line.fail(`the id ${quote(fields[1])} is repeated`);
    coordinates.set(position, 2 * node);
  }
  if (count !== claimed) last.fail(`the header says ${claimed} nodes, but there are ${count}`);
  const beyond = (value: number, index: number): boolean =>
    Math.abs(value) > (index % 2 === 0 ? 180 : 90) * MICRODEGREES;
  const geographic =
    !coordinates.some(beyond) && coordinates.some((value) => Math.abs(value) > MICRODEGREES);
  return {
    coordinates: geographic ? coordinates.map((value) => value / MICRODEGREES) : coordinates,
    geographic,
  };
}
