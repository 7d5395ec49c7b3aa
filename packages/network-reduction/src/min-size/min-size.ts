import type { Steps } from '@tsp/internal';
import { Design } from '../graph/design';
import { bypassOptionalNodes } from '../preprocess/bypass';
import type { Link, Problem } from '../problem';
import type { Report } from '../report';
import { addArcs, routeCommodities } from './constructions';
import { Eligibility } from './eligibility';

/**
 * The paper's three phases: few of the candidate links that keep every commodity within its limit.
 * `onFeasible` sees each network on the way.
 */
export function* minSize(
  problem: Problem,
  report: Report,
  onFeasible?: (links: readonly Link[]) => void,
): Steps<readonly Link[]> {
  const start = { ...problem, links: yield* essentialLinks(problem, report) };
  const eligibility = new Eligibility(problem);
  let { links } = problem;
  for (const construct of [addArcs, routeCommodities]) {
    const built = yield* construct(start, eligibility, report);
    if (built && built.length < links.length) onFeasible?.((links = built));
  }
  // A bypass makes new links, some of which no commodity needs.
  for (let before = Infinity; links.length < before;) {
    before = links.length;
    const needed = yield* dropLinks({ ...problem, links }, report);
    links = yield* bypassOptionalNodes({ ...problem, links: needed });
    onFeasible?.(links);
  }
  return links;
}

/** The links without which some commodity exceeds its limit. Each lies on a shortest path. */
export function* essentialLinks(problem: Problem, report: Report): Steps<Link[]> {
  const design = yield* Design.create(problem);
  const loaded = yield* design.linksByLoad(problem.commodities);
  const essential: Link[] = [];
  for (const [index, link] of loaded.entries()) {
    report('essential arcs', index, loaded.length);
    yield;
    design.disconnect(link.from, link.to);
    if (!design.probe()) essential.push(link);
  }
  return essential;
}

/** The drop phase: the least used links first. */
function* dropLinks(problem: Problem, report: Report): Steps<Link[]> {
  let design = yield* Design.create(problem);
  let loaded = yield* design.linksByLoad(problem.commodities);
  if (loaded.length < design.size) {
    design = yield* Design.create({ ...problem, links: loaded });
    loaded = yield* design.linksByLoad(problem.commodities);
  }
  for (const [index, { from, to }] of loaded.entries()) {
    report('drop', index, loaded.length);
    yield;
    design.disconnect(from, to);
    design.tryCommit();
  }
  return yield* design.linksByLoad(problem.commodities);
}
