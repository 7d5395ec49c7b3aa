import type { Command } from 'commander';
import { warn } from './io/messages';

/** Warns of the shared flags that have no effect as given. Scripts may rely on their being accepted. */
export function warnOfIdleFlags(command: Command): void {
  const values = new Map<string, unknown>();
  for (const option of command.options) {
    // A parser that takes the previous value collects them all.
    const collects = !option.argChoices && (option.parseArg?.length ?? 0) > 1;
    if (option.variadic || collects) continue;
    command.on(`option:${option.name()}`, (value) => {
      const flag = `--${option.name()}`;
      if (values.has(flag) && values.get(flag) !== value) {
        warn(`${flag} is given more than once, and only the last counts`);
      }
      values.set(flag, value);
    });
  }
  command.hook('preAction', () => {
    if (values.has('--format') && !values.has('--output')) {
      warn('--format has no effect without -o; -o - writes to stdout');
    }
    if (values.has('--threads') && values.has('--redis') && command.name() !== 'worker') {
      warn('--threads has no effect with --redis; give it to "tsp worker"');
    }
  });
}
