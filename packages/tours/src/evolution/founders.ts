import { finish } from '@tsp/internal';
import type { Candidates } from '../candidates';
import { ChainedSearch } from '../chained-search';
import { Paths } from '../paths';
import type { Problem } from '../problem';

const FOUNDING_DEPTH = 8;
const SHARE_SKIPPED = 0.2;
const PATHS_COMPARED = 64;

/** A first member of a population: a random tour of near neighbours, locally optimal. */
export function founderCycle(
  problem: Problem,
  candidates: Candidates,
  random: () => number,
): Int32Array {
  const { offsets, targets } = candidates;
  const paths = new Paths(problem);
  for (let pass = 0; pass < 2; pass++) {
    for (const node of shuffle(paths.ends(), random)) {
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (targets[arc] >= problem.firstHelper || random() < SHARE_SKIPPED) continue;
        if (paths.join(node, targets[arc])) break;
      }
    }
  }
  const ends = paths.ends().filter((end) => end <= paths.farEndOf(end));
  paths.chain(ends, problem.length, PATHS_COMPARED);
  const cycle = Int32Array.from(paths.through(0));
  const search = new ChainedSearch(problem, { candidates, cycle, random, deepest: FOUNDING_DEPTH });
  finish(search.descent());
  return search.toCycle();
}

export function shuffle(items: Int32Array, random: () => number): Int32Array {
  for (let index = items.length - 1; index > 0; index--) {
    const other = Math.floor(random() * (index + 1));
    const item = items[index];
    items[index] = items[other];
    items[other] = item;
  }
  return items;
}
