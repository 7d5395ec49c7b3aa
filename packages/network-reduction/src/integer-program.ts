import { TspError, type Graph } from '@tsp/core-geometry';
import { PathFinder } from '@tsp/internal';
import { commodityAt, renumbered } from './commodities';
import { allLogicalLinks } from './min-length/lower-bound';
import { Eligibility } from './min-size/eligibility';
import { findCandidates, type Candidates } from './preprocess/candidates';
import { isTwoWay } from './preprocess/pairing';
import { ANY_LENGTH, shortestTotal, type Problem } from './problem';
import { arcsPerLink, checkRequest, type Request } from './request';
import type { NetworkRequest } from './types';

/** Pairs times possible arcs. */
const MOST_VARIABLES = 2_000_000;
const TERMS_PER_LINE = 6;

interface Flows {
  readonly constraints: string[];
  readonly variables: string[];
  /** The terms of the weighted total. */
  readonly total: string[];
}

/**
 * The paper's integer program for a request, in CPLEX LP format, with an arc allowed between any
 * two nodes. It minimises directed arcs, or under `maxArcs` the weighted total of distances.
 * `y_u_v` chooses an arc or edge; `xk_u_v` routes commodity `k` over it.
 */
export async function integerProgram(graph: Graph, options: NetworkRequest): Promise<string> {
  const request = checkRequest(graph, options);
  const problem = await wholeProblem(graph, request);
  const choices = problem.links.map(({ from, to }) => `y_${from}_${to}`);
  const size = choices.map((name) => `+ ${arcsPerLink(request)} ${name}`);
  const { constraints, variables, total } = flows(problem);
  if (request.paired) for (const row of pairedArcs(request, problem)) constraints.push(row);
  if (request.kind === 'arcs') constraints.push(`size: ${sum(size)} <= ${request.limit}`);
  if (request.kind === 'error') {
    constraints.push(`error: ${sum(total)} <= ${(1 + request.limit) * shortestTotal(problem)}`);
  }
  return [
    `\\ ${request.kind === 'arcs' ? 'Min-Length' : 'Min-Size'} network reduction`,
    'Minimize',
    ` objective: ${sum(request.kind === 'arcs' ? total : size)}`,
    'Subject To',
    ...constraints.map((constraint) => ` ${constraint}`),
    'Binary',
    ` ${sum([...choices, ...variables])}`,
    'End\n',
  ].join('\n');
}

async function wholeProblem(graph: Graph, request: Request): Promise<Problem> {
  const { directed } = request;
  const { nodeCount } = request.graph;
  const count = request.demands.from.length;
  if (count === 0) throw new TspError('invalid-input', 'a program needs at least one pair');
  if (count * nodeCount ** 2 > MOST_VARIABLES) {
    const size = `${count} pairs on ${nodeCount} nodes`;
    const reason = `${size} are too many for an integer program; pairs × nodes² may be ${MOST_VARIABLES}`;
    throw new TspError('unsupported', reason);
  }
  const { problem, nodes, junctions } = (await findCandidates(graph, request, {})) as Candidates;
  const commodities = renumbered(problem.commodities, (node) => junctions.nodes[nodes[node]]);
  return { nodeCount, directed, commodities, links: allLogicalLinks(request.graph, directed) };
}

/** An arc whose path goes both ways is chosen only with its way back. */
function pairedArcs(request: Request, { links }: Problem): string[] {
  const finder = new PathFinder(request.graph);
  return links.flatMap(({ from, to }) => {
    finder.search(from, [to]);
    const [there, back] = [`${from}_${to}`, `${request.mirror(to)}_${request.mirror(from)}`];
    if (there === back || !isTwoWay(request, finder.pathTo(to))) return [];
    return `back_${there}: + y_${there} - y_${back} <= 0`;
  });
}

/** Flow conservation, forcing and path length, over the arcs that are eligible for each commodity. */
function flows(problem: Problem): Flows {
  const eligibility = new Eligibility(problem);
  const { graph, tails } = eligibility;
  const result: Flows = { constraints: [], variables: [], total: [] };
  problem.commodities.from.forEach((_, k) => {
    const commodity = commodityAt(problem.commodities, k);
    const balances = new Map<number, string[]>();
    const uses = new Map<string, string[]>();
    const length: string[] = [];
    for (const arc of eligibility.arcsFor(commodity)) {
      const [from, to] = [tails[arc], graph.targets[arc]];
      const name = `x${k}_${from}_${to}`;
      append(balances, from, `+ ${name}`);
      append(balances, to, `- ${name}`);
      append(
        uses,
        graph.directed || from < to ? `y_${from}_${to}` : `y_${to}_${from}`,
        `+ ${name}`,
      );
      length.push(`+ ${graph.lengths[arc]} ${name}`);
      result.total.push(`+ ${commodity.weight * graph.lengths[arc]} ${name}`);
      result.variables.push(name);
    }
    for (const [node, terms] of balances) {
      const supply = Number(node === commodity.from) - Number(node === commodity.to);
      result.constraints.push(`flow${k}_${node}: ${sum(terms)} = ${supply}`);
    }
    for (const [choice, terms] of uses) {
      result.constraints.push(`force${k}_${choice}: ${sum(terms)} - ${choice} <= 0`);
    }
    if (commodity.limit < ANY_LENGTH) {
      result.constraints.push(`length${k}: ${sum(length)} <= ${commodity.limit}`);
    }
  });
  return result;
}

function append<Key>(lists: Map<Key, string[]>, key: Key, term: string): void {
  const list = lists.get(key);
  if (list) list.push(term);
  else lists.set(key, [term]);
}

/** Some solvers limit the length of a line. */
function sum(terms: readonly string[]): string {
  return terms
    .map((term, index) => (index > 0 && index % TERMS_PER_LINE === 0 ? `\n  ${term}` : term))
    .join(' ');
}
