// Loaded for `tsp --help`: import no @tsp package here.
import { Option, type Command } from 'commander';

/** What `addRouteOptions` gives. */
export interface RouteFlags {
  readonly start?: string;
  readonly end?: string;
  readonly open?: boolean;
}

/** The flags of every command that is about one tour or path. */
export function addRouteOptions(command: Command): Command {
  for (const option of [
    new Option('--start <id>', 'the first stop; alone, a round trip from it'),
    new Option('--end <id>', 'a path that ends here; its start is free unless given'),
    new Option('--open', 'a path; any end that is not given is free'),
  ]) {
    command.addOption(option.helpGroup('The route (a round trip unless given):'));
  }
  return command;
}
