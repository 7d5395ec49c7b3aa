import { findArc } from '@tsp/core-geometry';
import { PathFinder, type Steps } from '@tsp/internal';
import { MutableGraph, NONE } from '../graph/mutable-graph';
import { isNoJunction } from '../preprocess/bypass';
import { requiredNodes, toGraph, type Link, type Problem } from '../problem';
import type { Terrain } from '../search/editor';

/** A way round that is not found among this many nodes is too long to be worth finding. */
const MOST_NODES_FOR_A_DETOUR = 200;
const EDITS_PER_STEP = 256;

export interface LoadedLink extends Link {
  /** The weight of the commodities on it. */
  readonly load: number;
}

/**
 * A network with traffic on fixed routes. An edit moves the traffic of the links that it changes
 * and no other, so load × added length bounds its cost, and every pair stays connected.
 */
export class Flows {
  private readonly graph: MutableGraph;
  private readonly loads: number[] = [];
  private readonly required: Uint8Array;

  constructor(
    private readonly problem: Problem,
    links: readonly LoadedLink[],
    private readonly terrain: Terrain,
  ) {
    this.graph = new MutableGraph({ ...problem, links: [] });
    this.required = requiredNodes(problem);
    for (const link of links) this.carry(link);
  }

  /** Makes the edits that cost less than `price` for each link that they save. */
  *thin(price: number): Steps<Link[]> {
    yield* this.dropLinks(price);
    for (let node = 0; node < this.required.length; node++) {
      if (node % EDITS_PER_STEP === 0) yield;
      if (this.required[node] || this.graph.outDegree(node) + this.graph.inDegree(node) === 0)
        continue;
      if (isNoJunction(this.graph, node)) this.straighten(node);
      else this.move(node, price);
    }
    return this.graph.toLinks();
  }

  /** Least loaded first, each link's traffic may take the shortest way round it. */
  private *dropLinks(price: number): Steps<void> {
    const { graph, loads, required } = this;
    const links = graph.toLinks();
    const rows = toGraph({ ...this.problem, links });
    const numbers = new Int32Array(rows.targets.length);
    for (const { from, to } of links) {
      numbers[findArc(rows, from, to)] = graph.find(from, to);
      if (!graph.directed) numbers[findArc(rows, to, from)] = graph.find(from, to);
    }
    const finder = new PathFinder(rows);
    const closed = new Uint8Array(graph.lengths.length);
    const costs = (arc: number): number => (closed[numbers[arc]] ? Infinity : rows.lengths[arc]);
    const becomesBend = (node: number, degree: number): number =>
      Number(!required[node] && degree === (graph.directed ? 2 : 3));
    const order = links
      .map(({ from, to }) => graph.find(from, to))
      .sort((a, b) => loads[a] - loads[b]);
    for (const [rank, link] of order.entries()) {
      if (rank % EDITS_PER_STEP === 0) yield;
      const [from, to] = [graph.ends[2 * link], graph.ends[2 * link + 1]];
      if (graph.outDegree(from) === 1 || graph.inDegree(to) === 1) continue;
      const saved =
        1 + becomesBend(from, graph.outDegree(from)) + becomesBend(to, graph.inDegree(to));
      const longest = graph.lengths[link] + (price * saved) / loads[link];
      closed[link] = 1;
      finder.start(from);
      let node = from;
      for (let count = 0; count < MOST_NODES_FOR_A_DETOUR && node !== to; count++) {
        node = finder.settleNext(costs);
        if (node < 0 || finder.distances[node] > longest) break;
      }
      if (node !== to || finder.distances[to] > longest) {
        closed[link] = 0;
        continue;
      }
      for (; node !== from; node = finder.previous[node])
        loads[numbers[finder.arcs[node]]] += loads[link];
      graph.remove(link);
    }
  }

  /** Takes out a dead end, a bend, or a node where routes only meet or only part. */
  private straighten(node: number): void {
    const [entries, exits] = this.detach(node);
    const { directed } = this.graph;
    for (const entry of entries) {
      for (const exit of exits) {
        if (directed ? entry.from === exit.to : entry.from >= exit.to) continue;
        const { from } = entry;
        const length = this.terrain.distances.between(from, exit.to);
        this.carry({ from, to: exit.to, length, load: Math.min(entry.load, exit.load) });
      }
    }
  }

  /** Merges a junction into the neighbour where that pays most, or else moves it to a better place. */
  private move(node: number, price: number): void {
    const { graph } = this;
    const { distances, roads } = this.terrain;
    const [entries, exits] = this.detach(node);
    const inward = graph.directed ? entries : [];
    const costAt = (place: number): number => {
      let cost = 0;
      for (const { from, load } of inward) {
        cost += load * distances.between(from, place);
        if (from !== place && graph.find(from, place) === NONE) cost += price;
      }
      for (const { to, load } of exits) {
        cost += load * distances.between(place, to);
        if (to !== place && graph.find(place, to) === NONE) cost += price;
      }
      return cost;
    };
    let [best, least] = [node, costAt(node)];
    const consider = (place: number): void => {
      const cost = costAt(place);
      if (cost < least) [best, least] = [place, cost];
    };
    for (let last = NONE; last !== best;) {
      last = best;
      for (let arc = roads.offsets[last]; arc < roads.offsets[last + 1]; arc++)
        consider(roads.targets[arc]);
    }
    for (const { from } of inward) consider(from);
    for (const { to } of exits) consider(to);
    for (const { from, load } of inward)
      this.carry({ from, to: best, length: distances.between(from, best), load });
    for (const { to, load } of exits)
      this.carry({ from: best, to, length: distances.between(best, to), load });
  }

  /** Removes the links of a node. In an undirected network each is both an entry and an exit. */
  private detach(node: number): [entries: LoadedLink[], exits: LoadedLink[]] {
    const { graph, loads } = this;
    const { ends, lengths } = graph;
    const [into, out] = [graph.entering(node), graph.leaving(node)];
    const linkOf = (half: number, from: number, to: number): LoadedLink => ({
      from,
      to,
      length: lengths[half >> 1],
      load: loads[half >> 1],
    });
    const entries = into.map((half) => linkOf(half, ends[half ^ 1], node));
    const exits = out.map((half) => linkOf(half, node, ends[half ^ 1]));
    for (const half of graph.directed ? [...into, ...out] : out) graph.remove(half >> 1);
    return [entries, exits];
  }

  private carry({ from, to, length, load }: LoadedLink): void {
    if (from === to) return;
    const link = this.graph.find(from, to);
    if (link === NONE) this.loads[this.graph.add(from, to, length)] = load;
    else {
      this.loads[link] += load;
      this.graph.lengths[link] = Math.min(this.graph.lengths[link], length);
    }
  }
}
