// Preloaded into `tsp`: prints what its parser knows, hidden flags too, in place of running it.
import { createRequire } from 'node:module';

const { Command } = createRequire(process.argv[1])('commander');

const describeArgument = (argument, index) => [
  `argument ${index + 1}`,
  { takes: 'value', mandatory: argument.required || undefined, choices: argument.argChoices },
];

const describeOption = (option) => [
  option.long,
  {
    takes: option.required ? 'value' : option.optional ? 'optional value' : 'nothing',
    mandatory: option.mandatory || undefined,
    short: option.short,
    choices: option.argChoices,
    default: option.defaultValue,
  },
];

Command.prototype.parseAsync = async function () {
  const commands = [this, ...this.commands].map((command) => [
    command === this ? '' : command.name(),
    Object.fromEntries([
      ...command.registeredArguments.map(describeArgument),
      ...command.options.map(describeOption),
    ]),
  ]);
  console.log(JSON.stringify(Object.fromEntries(commands)));
};
