import type { Instance } from '@tsp/core-geometry';
import { openInstance, type OpenedInstance } from '@tsp/io';
import { displayName } from '../io/read';
import type { InstanceFlags } from './flags';
import { rememberInput } from './heading';
import { applyRoute } from './route';
import { loadBytes, tableOptions } from './text';

/** Reads an instance in any format, and prints what the user should know about it. */
export async function loadInstance(path: string, flags: InstanceFlags): Promise<Instance> {
  return (await loadWithOrigin(path, flags)).instance;
}

export async function loadWithOrigin(path: string, flags: InstanceFlags): Promise<OpenedInstance> {
  const { instance, source } = await open(path, flags);
  rememberInput(instance, source);
  // Without these flags, a route that the file gives stands.
  const hasRoute = (flags.start ?? flags.end ?? flags.open) !== undefined;
  return { instance: hasRoute ? applyRoute(instance, flags, displayName(path)) : instance, source };
}

async function open(path: string, flags: InstanceFlags): Promise<OpenedInstance> {
  const { metric, columns, input, labels, matrix, noRoute, symmetrize, encoding, sheet } = flags;
  return openInstance(await loadBytes(path), {
    ...tableOptions(path, flags),
    ...{ metric, columns, input, labels, matrix, noRoute, symmetrize, encoding, sheet },
    mirror: flags.mirror === false ? false : undefined,
  });
}
