import type { Command } from 'commander';
import { examples, formatOption, jsonOption, lazily, outputOption, plotOption } from '../../flags';
import { addInstanceOptions, TOUR_FORMATS } from '../../instance/flags';
import { addRouteOptions } from '../../instance/route-flags';

const FAILS = `
The check fails, with exit code 1, if the tour uses a closed leg or an edge that
--edges lacks, if it leaves out a fixed edge of the instance, if a path has the
wrong ends, or if the edges plainly hold no tour.

A tour that LKH or Concorde found on the files of tsp reduce is read back as your
stops. Give the same --start, --end and --open as you gave reduce.`;

export function defineCheck(program: Command): void {
  const command = program
    .command('check')
    .description('measure a tour, and check that given edges hold it')
    .argument('<file>', 'the instance: TSPLIB, CSV, JSON or GeoJSON; - for stdin')
    .option('--tour <file>', 'a tour: .tour, .csv, .geojson or a list of ids')
    .option('--edges <file>', 'edges: .edg, .cand, .csv or .geojson')
    .addOption(outputOption('write the tour by your own ids, if it passes, as tsp solve would'))
    .addOption(formatOption(TOUR_FORMATS))
    .addOption(plotOption('draw the tour over the edges, with missing ones in red'))
    .addOption(jsonOption())
    .addHelpText('after', FAILS)
    .addHelpText(
      'after',
      examples([
        'tsp check pr1002.tsp --tour pr1002.opt.tour',
        'tsp check pr1002.tsp --tour pr1002.opt.tour --edges pr1002.edg',
      ]),
    )
    .action(lazily(() => import('./run')));
  addInstanceOptions(addRouteOptions(command));
}
