import { findArc, type Graph } from '@tsp/core-geometry';
import { PathFinder, type Steps } from '@tsp/internal';
import { originRuns, risingOrder } from '../commodities';
import { Design } from '../graph/design';
import { ANY_LENGTH, costScale, toGraph, withPartners, type Link, type Problem } from '../problem';
import type { Setting, Start } from '../search/strategies';
import { Flows, type LoadedLink } from './flows';
import { priceRange } from './schedule';

const PRICE_STEP = 2;
/** Coarsening hands over to the local search at this share of the error, or this many times the size. */
const SHARE_OF_EXCESS = 0.5;
const TIMES_THE_SIZE = 1.5;
const ROUNDS_UNDONE = 3;
/** The first round may add at most this share to the weighted total. */
const FIRST_SHARE = 0.01;

interface Routing {
  readonly distances: Float64Array;
  /** Without those that carry nothing. */
  readonly links: LoadedLink[];
}

/**
 * Thins a large network in rounds of rising price. Each round routes every commodity once, and then
 * makes thousands of edits that are judged by the load on each link alone. That is far cheaper than
 * repairing a tree for every origin after each edit, though blind to the better routes that open.
 */
export class Coarsening {
  private readonly problem: Problem;

  constructor(private readonly setting: Setting) {
    this.problem = setting.frontier.problem;
  }

  /** From the candidates to a network well short of the goal, that keeps every limit. */
  *approachGoal(): Steps<Start> {
    const { problem } = this;
    const { maxSize = 0, maxExcess } = this.setting.frontier.goal;
    const enough = SHARE_OF_EXCESS * maxExcess;
    // No edit costs more than the price of the links that it saves, so the first round is safe.
    const price = Math.min(FIRST_SHARE * costScale(problem), enough) / problem.links.length;
    const passed: Start[] = [{ links: problem.links, price }];
    for (const round = this.rounds(passed[0]); ;) {
      const next = yield* round();
      if (!next || next.excess > enough || next.links.length < TIMES_THE_SIZE * maxSize) break;
      passed.push(next);
    }
    // Tight limits can take more links to mend than the last rounds saved. Then those are undone.
    for (let at = passed.length - 1; at > 0; at -= ROUNDS_UNDONE) {
      const most = passed[Math.max(0, at - ROUNDS_UNDONE)].links.length;
      const links = yield* this.withinLimits(passed[at].links, most);
      if (links) return { links, price: passed[at].price };
    }
    return passed[0];
  }

  /** Shows the frontier the smaller networks beyond the goal. */
  *traceOn(start: Start): Steps<void> {
    for (const round = this.rounds(start); yield* round(););
  }

  /** Gives a function that does the next round, until the price passes its range. */
  private rounds(start: Start): () => Steps<(Start & { excess: number }) | undefined> {
    const { problem, setting } = this;
    const { last } = priceRange(problem);
    let { price } = start;
    let routing: Routing | undefined;
    return function* () {
      routing ??= yield* route({ ...problem, links: start.links });
      const before = routing.links.length;
      let links: readonly Link[] = routing.links;
      // Routing is the dear part, so a round goes on until it has changed enough to be worth it.
      const flows = new Flows(problem, routing.links, setting.terrain);
      for (; links.length > 0.97 * before; price *= PRICE_STEP) {
        if (price > last) return undefined;
        links = yield* flows.thin(price);
      }
      setting.report('coarsening', problem.links.length - links.length, problem.links.length);
      routing = yield* route({ ...problem, links });
      links = withPartners(problem, routing.links);
      // Partners can only shorten a distance, so these distances are safe for them too.
      const excess = setting.frontier.judge(links, routing.distances);
      return { links, excess, price: price / PRICE_STEP };
    };
  }

  /** Loads know nothing of limits. A pair that is over its own gets a link, nearest first, up to `most` in all. */
  private *withinLimits(links: readonly Link[], most: number): Steps<readonly Link[] | undefined> {
    const { from, to, shortest, limit } = this.problem.commodities;
    if (limit.every((each) => each === ANY_LENGTH)) return links;
    const design = yield* Design.create({ ...this.problem, links });
    for (const index of risingOrder(shortest)) {
      if (design.distance(from[index], to[index]) <= limit[index]) continue;
      design.disconnect(from[index], to[index]);
      design.connect(from[index], to[index], shortest[index]);
      if (design.size > most) return undefined;
      yield* design.commit();
      yield;
    }
    return design.links();
  }
}

/** Sends every commodity along a shortest path. */
function* route(problem: Problem): Steps<Routing> {
  const { from, to, weight } = problem.commodities;
  const graph = toGraph(problem);
  const finder = new PathFinder(graph);
  const distances = new Float64Array(from.length);
  const loads = new Float64Array(graph.targets.length);
  const arriving = new Float64Array(graph.nodeCount);
  const settled = new Int32Array(graph.nodeCount);
  for (const [start, end] of originRuns(problem.commodities)) {
    // A commodity of weight 0 must still keep its links.
    for (let index = start; index < end; index++)
      arriving[to[index]] = weight[index] || Number.MIN_VALUE;
    finder.start(from[start]);
    let count = 0;
    for (let missing = end - start; missing > 0; count++) {
      settled[count] = finder.settleNext();
      if (arriving[settled[count]] > 0) missing--;
    }
    for (let index = start; index < end; index++) distances[index] = finder.distances[to[index]];
    while (--count > 0) {
      const node = settled[count];
      loads[finder.arcs[node]] += arriving[node];
      arriving[finder.previous[node]] += arriving[node];
      arriving[node] = 0;
    }
    arriving[from[start]] = 0;
    yield;
  }
  return { distances, links: loadedLinks(graph, loads) };
}

function loadedLinks(graph: Graph, loads: Float64Array): LoadedLink[] {
  const { nodeCount, directed, offsets, targets, lengths } = graph;
  const links: LoadedLink[] = [];
  for (let from = 0; from < nodeCount; from++) {
    for (let arc = offsets[from]; arc < offsets[from + 1]; arc++) {
      const to = targets[arc];
      if (!directed && to < from) continue;
      const load = loads[arc] + (directed ? 0 : loads[findArc(graph, to, from)]);
      if (load > 0) links.push({ from, to, length: lengths[arc], load });
    }
  }
  return links;
}
