import type { Graph, NetworkLinks } from '@tsp/core-geometry';
import { Growing, graphOfLinks } from '@tsp/internal';
import { LARGEST_NUMBER, MOST_NODES, quote } from '../source';
import type { Place } from './lines';
import { NodeIds } from './node-ids';

export const MOST_LINKS = 30_000_000;

export type Links = Pick<NetworkLinks, 'ends' | 'lengths'>;

interface Link {
  readonly from: number;
  readonly to: number;
  /** `Infinity` if that way is closed. */
  readonly length: number;
  /** Default: closed. */
  readonly back?: number;
}

/** Collects links, and the ids of their ends in order of appearance. */
export class GraphBuilder {
  readonly ids: string[] = [];
  private readonly nodes = new NodeIds();
  private readonly ends = new Growing(Int32Array);
  private readonly lengths = new Growing(Float64Array);

  get linkCount(): number {
    return this.lengths.length / 2;
  }

  find(id: string): number | undefined {
    return this.nodes.get(id);
  }

  nodeFor(id: string, place: Place): number {
    let node = this.nodes.get(id);
    if (node !== undefined) return node;
    if (id === '') place.fail('a node id is empty');
    if (this.ids.length === MOST_NODES) place.fail(`this is over the limit of ${MOST_NODES} nodes`);
    this.nodes.set(id, (node = this.ids.push(id) - 1));
    return node;
  }

  add({ from, to, length, back = Infinity }: Link, place: Place): void {
    if (!isLength(length)) this.refuse({ from, to, length }, place);
    if (!isLength(back)) this.refuse({ from: to, to: from, length: back }, place);
    if (this.linkCount === MOST_LINKS) place.fail(`this is over the limit of ${MOST_LINKS} links`);
    this.ends.push(from);
    this.ends.push(to);
    this.lengths.push(length);
    this.lengths.push(back);
  }

  /** The links so far. Their lengths may be changed in place. */
  links(): Links {
    return { ends: this.ends.view(), lengths: this.lengths.view() };
  }

  /** The graph is undirected if every link is the same both ways. `nodeCount` is for nodes without ids. */
  build({ nodeCount, directed }: { nodeCount?: number; directed?: boolean } = {}): Graph {
    const { ids } = this;
    const nodes = nodeCount === undefined ? { nodeCount: ids.length, ids } : { nodeCount };
    const graph = graphOfLinks(this.links(), nodes);
    if (graph.directed || !(directed || this.linkCount === 0)) return graph;
    return { ...graph, directed: true, edgeCount: graph.targets.length };
  }

  /** Holds the counts of a header against the links read, before anything is sized by them. */
  checkCounts(claimed: { nodes: number; links: number }, place: Place): void {
    if (claimed.links !== this.linkCount) {
      const hint = claimed.links > this.linkCount ? '; is the file cut short?' : '';
      place.fail(`the header says ${claimed.links} links, but there are ${this.linkCount}${hint}`);
    }
    if (claimed.nodes > 100 * (this.linkCount + 1000)) {
      place.fail(
        `the header says ${claimed.nodes} nodes, but there are only ${this.linkCount} links`,
      );
    }
  }

  private refuse({ from, to, length }: Link, place: Place): never {
    const [start, end] = [from, to].map((node) => quote(this.ids[node] ?? `${node + 1}`));
    const fault = length < 0 ? 'a negative length' : 'a length above 10^14';
    return place.fail(`the link from ${start} to ${end} has ${fault}: ${length}`);
  }
}

const isLength = (length: number): boolean =>
  length >= 0 && (length <= LARGEST_NUMBER || length === Infinity);
