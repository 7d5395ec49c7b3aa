import type { Instance } from '@tsp/core-geometry';
import { describeInstance } from '@tsp/io';
import type { InstanceSource } from '@tsp/io-formats';

/** A command reads one instance, and may work on a scaled copy of it. */
let input: { line: string; keys: object } | undefined;

export function rememberInput(instance: Instance, source: InstanceSource): void {
  const { metric, unit, symmetric } = instance;
  const keys = { format: source.format, columns: source.columns, metric, unit, symmetric };
  input = { line: describeInstance(instance, source), keys };
}

/** The summary's first line, which says what was read. */
export const heading = (instance: Instance): string => input?.line ?? describeInstance(instance);

/** The same as JSON keys. */
export const inputKeys = ({
  closedLegs = 0,
}: Instance): { closedLegs: number; input?: object } => ({
  closedLegs,
  input: input?.keys,
});
