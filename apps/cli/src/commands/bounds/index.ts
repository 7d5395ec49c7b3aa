import type { BoundMethod, BoundOptions } from '@tsp/pipeline';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { examples, jsonOption, lazily, timeLimitOption } from '../../flags';
import { addInstanceOptions } from '../../instance/flags';
import { addRouteOptions } from '../../instance/route-flags';

type Methods = BoundOptions['methods'];

/** Each method with its short name and what it is. */
const METHODS: Record<BoundMethod, readonly [string, string]> = {
  'spanning-tree': ['mst', 'lower: the minimum spanning tree'],
  'one-tree': ['1-tree', 'lower: that tree and the shortest edge outside it'],
  'deleted-node': ['db', 'lower: the best 1-tree over all deleted nodes, DB_max'],
  savings: ['sb', 'lower: the savings bound at the best depot, SB_max'],
  assignment: ['ap', 'lower: the cheapest successor for every node'],
  'held-karp': ['hk', 'lower: 1-trees under node penalties; the strongest'],
  'row-sum': ['rmin', 'upper: twice the least row sum, given the triangle inequality'],
  'clarke-wright': ['cw', 'upper: the savings tour'],
  'lin-kernighan': ['lk', 'upper: a short run of chained Lin-Kernighan'],
};

function parseMethods(text: string, earlier: Methods = []): Methods {
  const names = Object.keys(METHODS) as BoundMethod[];
  const words = text.split(',').map((word) => word.trim().toLowerCase());
  const chosen = words
    .filter((word) => word !== 'all')
    .map((word) => {
      const method = names.find((name) => word === name || word === METHODS[name][0]);
      if (method) return method;
      throw new InvalidArgumentError(`It must be all, or some of ${names.join(', ')}.`);
    });
  return earlier === 'all' || words.includes('all') ? 'all' : [...earlier, ...chosen];
}

export function defineBounds(program: Command): void {
  const command = program
    .command('bounds')
    .description('bound the length of the optimal tour')
    .argument('<file>', 'the input, or - for stdin')
    .addOption(
      new Option(
        '--method <names>',
        'methods separated by commas, or all (default: those that are quick at this size)',
      ).argParser(parseMethods),
    )
    .option('--depot <id>', 'the depot of savings and clarke-wright')
    .addOption(timeLimitOption())
    .addOption(jsonOption());
  const methods = Object.entries(METHODS).map(
    ([name, [short, meaning]]) => `  ${`${name}, ${short}`.padEnd(20)}${meaning}`,
  );
  addInstanceOptions(addRouteOptions(command))
    .addHelpText('after', `\nMethods:\n${methods.join('\n')}`)
    .addHelpText(
      'after',
      examples([
        'tsp bounds pr1002.tsp',
        'tsp bounds d18512.tsp --method held-karp,lin-kernighan',
        'tsp bounds stops.csv --method savings --depot Warehouse',
      ]),
    )
    .action(lazily(() => import('./run')));
}
