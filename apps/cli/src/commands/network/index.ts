import { Command, InvalidArgumentError, Option } from 'commander';
import {
  examples,
  formatOption,
  jsonOption,
  lazily,
  numberFrom,
  outputOption,
  plotOption,
  threadsOption,
  timeLimitOption,
  wholeNumber,
} from '../../flags';
import { addInstanceOptions, addTextOptions } from '../../instance/flags';
import { networkOptions } from '../../instance/network-flags';
import { NETWORK_FORMATS } from './flags';

/** A bare 2 could mean 2% or 200%, so only shares below 1 may go without the sign. */
function parseShare(text: string): number {
  const [, digits, percent] = /^\s*([\d.e+-]+)\s*(%?)\s*$/i.exec(text) ?? [];
  const share = Number((Number(digits) / (percent ? 100 : 1)).toPrecision(15));
  if (share >= 0 && share < (percent ? Infinity : 1)) return share;
  throw new InvalidArgumentError('It must be a percentage such as 2%, or a share such as 0.02.');
}

/** A table of positions is read like one of points, so it takes the same flag. */
function nodeColumnsOptions(): Option[] {
  const options = addInstanceOptions(new Command()).options.filter(
    ({ long }) => long === '--columns',
  );
  for (const option of options)
    option.description = `in --nodes, or else in --terminals, ${option.description}`;
  return options;
}

function limitOptions(): Option[] {
  return [
    new Option(
      '--max-stretch <factor>',
      'fewest arcs, with no distance over this many times its original (default: 1, or no limit beside --max-error or --max-arcs)',
    ).argParser(numberFrom(1)),
    new Option(
      '--max-error <share>',
      'fewest arcs, with the total of distances at most this much longer, such as 2%',
    )
      .argParser(parseShare)
      .conflicts('maxArcs'),
    new Option('--max-arcs <n>', 'least error, with at most this many directed arcs').argParser(
      wholeNumber(0),
    ),
  ];
}

export function defineNetwork(program: Command): void {
  const command = program
    .command('network')
    .description('shrink a road network to what its terminals need')
    .argument(
      '<file>',
      'OpenStreetMap, a table or workbook of links, DIMACS .gr, TNTP, GraphML or GeoJSON, or - for stdin',
    )
    .option(
      '--terminals <file>',
      'the places whose distances matter: node ids, one a line, or stops with positions',
    )
    .option(
      '--pairs <file>',
      'only these pairs: from,to[,weight][,max_stretch], or a TNTP trip table',
    )
    .option('--two-way', 'keep links that go both ways so, though one way might do');
  for (const option of [...limitOptions(), ...networkOptions(), ...nodeColumnsOptions()]) {
    command.addOption(option);
  }
  command
    .addOption(
      new Option(
        '--effort <level>',
        'how long to search; paper runs the published heuristics alone',
      )
        .choices(['paper', 'fast', 'normal', 'deep'])
        .default('normal'),
    )
    .option('--seed <n>', 'another seed gives another search', wholeNumber(0), 1)
    .addOption(threadsOption())
    .addOption(timeLimitOption())
    .addOption(outputOption('write the reduced network: .csv, .geojson or .graphml'))
    .addOption(formatOption(NETWORK_FORMATS))
    .addOption(plotOption('draw the reduced network over the original'))
    .option('--plot-tradeoff <file.svg>', 'draw error against size')
    .option('--lp <file.lp>', 'write the integer program of a small network')
    .addOption(jsonOption());
  addTextOptions(command)
    .addHelpText(
      'after',
      examples([
        'tsp network roads.csv --undirected --terminals depots.txt -o reduced.csv',
        'tsp network city.osm.pbf --terminals stops.csv --max-error 2% --max-stretch 1.5 -o core.geojson',
        'tsp network city_net.tntp --pairs city_trips.tntp --length free_flow_time --max-arcs 200',
      ]),
    )
    .action(lazily(() => import('./run')));
}
