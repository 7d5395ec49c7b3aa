import { accessSync, constants, statSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { TspError } from '@tsp/core-geometry';
import { fileError, realPath } from '@tsp/internal/node';
import type { OutputFlags } from '../flags';
import type { OnNetworkFlags } from '../instance/network-flags';
import { destinationOf } from './destination';

type Paths = readonly (string | undefined)[];

/** `--format` if given, else the format that the extension names. */
export function outputFormat<Format extends string>(
  { output = '', format }: OutputFlags,
  formats: readonly Format[],
): Format {
  const wanted = format ?? extname(output).slice(1).toLowerCase();
  const found = formats.find((name) => name === wanted);
  if (found !== undefined) return found;
  const known = formats.map((name) => `.${name}`).join(', ');
  throw new TspError(
    'invalid-input',
    `cannot tell the format of "${output}": end its name in ${known}, or give --format`,
  );
}

/**
 * Call before long work. Fails unless `-o`, `--plot` and the other `outputs` can all be written
 * without replacing an input or each other.
 */
export function checkOutputs(
  flags: OutputFlags & OnNetworkFlags,
  { inputs = [], outputs = [] }: { readonly inputs?: Paths; readonly outputs?: Paths } = {},
): void {
  const paths = [flags.output, flags.plot, ...outputs].filter((path) => path !== undefined);
  if (paths.filter((path) => path === '-').length + (flags.json ? 1 : 0) > 1) {
    throw new TspError('invalid-input', 'only one output can go to stdout, and --json is one');
  }
  if (flags.plot !== undefined && /\.(png|jpe?g|gif|pdf|webp)$/i.test(flags.plot)) {
    throw new TspError('invalid-input', 'pictures are SVG; end the name in .svg', {
      file: flags.plot,
    });
  }
  const uses = new Map<string, string>();
  for (const path of [...inputs, flags.network, flags.nodes, flags.zones]) {
    if (path !== undefined && path !== '-') uses.set(realPath(path), 'an input');
  }
  for (const file of paths) {
    if (file === '-' || !checkWritable(file)) continue;
    const use = uses.get(realPath(file));
    if (use) throw new TspError('invalid-input', `it is also ${use}; pick another name`, { file });
    uses.set(realPath(file), 'another output');
  }
}

/** Returns whether writing would change a file, as opposed to feeding a device or a pipe. */
function checkWritable(file: string): boolean {
  const refuse = (cause: string): never => {
    throw new TspError('invalid-input', `cannot write it: ${cause}`, { file });
  };
  if (file === '') throw new TspError('invalid-input', 'the name of an output file is empty');
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing?.isDirectory() || /[\\/]$/.test(file)) refuse('it is a folder');
    const destination = destinationOf(file);
    if (destination === 'stdout' || destination === 'stderr') return existing?.isFile() ?? false;
    if (existing || destination === 'stream') accessSync(file, constants.W_OK);
    if (destination === 'stream') return existing?.isFile() ?? false;
    const folder = dirname(realPath(file));
    if (!statSync(folder, { throwIfNoEntry: false })) refuse(`there is no folder ${folder}`);
    accessSync(folder, constants.W_OK);
    return true;
  } catch (error) {
    throw fileError(error, 'write', file);
  }
}
