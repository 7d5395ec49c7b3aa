import { Command } from 'commander';
import {
  examples,
  formatOption,
  jsonOption,
  lazily,
  outputOption,
  threadsOption,
} from '../../flags';
import { addInstanceOptions, scaleOption } from '../../instance/flags';
import { MATRIX_FORMATS } from './formats';

/** These say how to read lengths, which this command finds itself. */
const NOT_FOR_STOPS = ['--metric', '--input', '--labels', '--no-route', '--no-mirror'];

export function defineMatrix(program: Command): void {
  const scale = scaleOption();
  scale.description =
    'for .atsp, multiply lengths by this before rounding (default: 1 for metres and seconds)';
  const command = program
    .command('matrix')
    .description('find the lengths between stops on a map or another network')
    .argument('<stops>', 'positions or node ids, or - for stdin')
    .addOption(threadsOption())
    .addOption(outputOption('write the matrix: .csv, .json or .atsp'))
    .addOption(formatOption(MATRIX_FORMATS))
    .addOption(scale)
    .addOption(jsonOption());
  for (const option of addInstanceOptions(new Command()).options) {
    if (option.long === '--network') option.makeOptionMandatory();
    if (!NOT_FOR_STOPS.includes(option.long ?? '')) command.addOption(option);
  }
  command
    .addHelpText(
      'after',
      examples([
        'tsp matrix stops.csv --network city.osm.pbf --length time -o matrix.csv',
        'tsp matrix depots.txt --network roads.csv --undirected -o depots.atsp',
      ]),
    )
    .action(lazily(() => import('./run')));
}
