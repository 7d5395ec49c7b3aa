import { nodeId, TspError, type Graph, type RunOptions } from '@tsp/core-geometry';
import { finishUnlessStopped, type Steps } from '@tsp/internal';
import { mergeCommodities, renumbered, type Commodities } from '../commodities';
import { bothWays, compact, limitOf, linksOf, toGraph, type Link, type Problem } from '../problem';
import type { Request } from '../request';
import { bypassOptionalNodes, isNoJunction } from './bypass';
import { findJunctions, type Junctions } from './chains';
import { findCorridor } from './corridor';
import { pairRoads } from './pairing';

/** With more junctions than this, only those on shortest paths between terminals are candidates. */
const MOST_JUNCTIONS = 3000;
/** Bypassing where one-way streets merge or part cannot remove more than this many times as many. */
const MOST_SHRINKING = 4;
/** Origins times candidate nodes: the size of the tables of distances. */
const MOST_TABLE_ENTRIES = 5e7;
const PAIRS_NAMED = 5;

export interface Candidates {
  /** Its links keep every distance, since they hold a shortest path for every pair. */
  readonly problem: Problem;
  /** The junction that each node of `problem` is. */
  readonly nodes: readonly number[];
  readonly junctions: Junctions;
}

/**
 * The terminals and the junctions that a reduced network may use, with the roads between them.
 * `undefined` if it was stopped.
 */
export async function findCandidates(
  given: Graph,
  request: Request,
  options: RunOptions,
): Promise<Candidates | undefined> {
  const { signal } = options;
  const keep = new Uint8Array(request.graph.nodeCount);
  for (const terminal of request.terminals) keep[terminal] = keep[request.mirror(terminal)] = 1;
  const junctions = await finishUnlessStopped(findJunctions(request.graph, keep), signal);
  if (!junctions) return undefined;

  const { graph } = junctions;
  const numbers = new Int32Array(keep.length);
  junctions.nodes.forEach((node, number) => (numbers[node] = number));
  const demands = renumbered(request.demands, (node) => numbers[node]);
  // With ties, the two directions of an undirected pair would bring two paths.
  const { merged, places } = mergeCommodities(demands, graph);
  const { distances, used } = await findCorridor(graph, merged, options);
  if (signal?.aborted) return undefined;
  const shortest = new Float64Array(places.length).map((_, index) => distances[places[index]]);
  if (distances.includes(Infinity)) throw unreachableError(given, request, shortest);

  const limit = demands.limit.map((stretch, index) => limitOf(shortest[index], stretch));
  const shape = { nodeCount: graph.nodeCount, directed: request.directed };
  const commodities = mergeCommodities({ ...demands, shortest, limit }, shape).merged;
  return finishUnlessStopped(narrow(request, junctions, { commodities, used }), signal);
}

function* narrow(
  request: Request,
  junctions: Junctions,
  { commodities, used }: { commodities: Commodities; used: Uint8Array },
): Steps<Candidates> {
  const { graph } = junctions;
  const { directed, paired, terminals } = request;
  function* on(roads: Link[]): Steps<Candidates> {
    const { links, pairing } = paired
      ? yield* pairRoads(request, junctions, roads)
      : { links: directed && !graph.directed ? bothWays(roads) : roads, pairing: undefined };
    const whole = { nodeCount: graph.nodeCount, directed, links, commodities, pairing };
    const bypassed = yield* bypassOptionalNodes(whole, isNoJunction);
    return { ...compact({ ...whole, links: bypassed }), junctions };
  }
  if (graph.nodeCount <= (graph.directed ? MOST_SHRINKING : 1) * MOST_JUNCTIONS) {
    const all = yield* on(linksOf(graph));
    if (all.nodes.length <= MOST_JUNCTIONS) return all;
  }
  const corridor = yield* on(markedLinks(graph, used));
  if (terminals.length * corridor.nodes.length <= MOST_TABLE_ENTRIES) return corridor;
  const size = `${terminals.length} terminals with ${corridor.nodes.length} junctions between them`;
  throw new TspError(
    'unsupported',
    `${size} are too many; the product may be ${MOST_TABLE_ENTRIES}`,
  );
}

function markedLinks(
  { nodeCount, directed, offsets, targets, lengths }: Graph,
  used: Uint8Array,
): Link[] {
  const links: Link[] = [];
  for (let from = 0; from < nodeCount; from++) {
    for (let arc = offsets[from]; arc < offsets[from + 1]; arc++) {
      if (used[arc]) links.push({ from, to: targets[arc], length: lengths[arc] });
    }
  }
  // An edge may have been used from both its ends.
  return directed ? links : linksOf(toGraph({ nodeCount, directed, links }));
}

function unreachableError(
  graph: Graph,
  { demands, original }: Request,
  shortest: Float64Array,
): TspError {
  const name = (node: number): string => nodeId(graph, original(node));
  const named: string[] = [];
  let others = 0;
  shortest.forEach((distance, index) => {
    if (distance < Infinity) return;
    if (named.length === PAIRS_NAMED) others++;
    else named.push(`from ${name(demands.from[index])} to ${name(demands.to[index])}`);
  });
  const more = others > 0 ? `, and ${others} more pairs` : '';
  return new TspError('invalid-input', `unreachable: no path leads ${named.join(', ')}${more}`);
}
