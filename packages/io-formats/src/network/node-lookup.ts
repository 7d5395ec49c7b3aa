import type { Graph } from '@tsp/core-geometry';
import { checkGraph } from '@tsp/internal';
import { quote, type SourceOptions } from '../source';
import { placeAt, type Place } from './lines';
import { NodeIds } from './node-ids';

const IDS_NAMED = 10;
const MOST_PAIRS = 10_000_000;

/** Call before adding a pair, so that an endless list is refused before it fills the memory. */
export function checkPairCount({ length }: readonly unknown[], place: Place): void {
  if (length === MOST_PAIRS) place.fail(`this is over the limit of ${MOST_PAIRS} pairs`);
}

/** Finds nodes by id, and keeps the ids that it cannot find so that one error names them. */
export class NodeLookup {
  private readonly nodes: NodeIds | undefined;
  private readonly unknown = new Map<string, number>();

  constructor(private readonly graph: Graph) {
    checkGraph(graph, 'the option graph');
    const nodes = (this.nodes = graph.ids && new NodeIds());
    graph.ids?.forEach((id, node) => nodes?.set(id, node));
  }

  find(id: string): number | undefined {
    if (this.nodes) return this.nodes.get(id);
    const number = /^\d+$/.test(id) ? Number(id) : 0;
    return number >= 1 && number <= this.graph.nodeCount ? number - 1 : undefined;
  }

  /** The node, or -1 and an error from `finish`. */
  require(id: string, line: number): number {
    const node = this.find(id);
    if (node === undefined && !this.unknown.has(id) && this.unknown.size <= IDS_NAMED) {
      this.unknown.set(id, line);
    }
    return node ?? -1;
  }

  finish(source: SourceOptions): void {
    const ids = [...this.unknown.keys()];
    if (ids.length === 0) return;
    const named = ids.slice(0, IDS_NAMED).map(quote).join(', ');
    const more = ids.length > IDS_NAMED ? ' and others' : '';
    const noun = ids.length === 1 ? 'terminal' : 'terminals';
    placeAt(source, this.unknown.get(ids[0])).fail(
      `unknown ${noun} ${named}${more}: the network has no such node`,
    );
  }
}
