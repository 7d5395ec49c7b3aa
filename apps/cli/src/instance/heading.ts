import type { Instance } from '@tsp/core-geometry';
import { describeInstance } from '@tsp/io';
import type { InstanceSource } from '@tsp/io-formats';
import type { SnappedStops } from '@tsp/roads';
import { snapReport } from './snap-report';

/** A command reads one instance, and may work on a scaled copy of it. */
let input: { line: string; keys: object; snapKeys?: object } | undefined;

export function rememberInput(
  instance: Instance,
  source: InstanceSource,
  stops?: SnappedStops,
): void {
  const { metric, unit, symmetric } = instance;
  const keys = { format: source.format, columns: source.columns, metric, unit, symmetric };
  const snap = stops && snapReport(stops);
  const line = [describeInstance(instance, source), ...(snap?.lines ?? [])].join('\n');
  input = { line, keys, snapKeys: snap?.keys };
}

/** The summary's first line, which says what was read. */
export const heading = (instance: Instance): string => input?.line ?? describeInstance(instance);

/** The same as JSON keys. */
export const inputKeys = ({
  closedLegs = 0,
}: Instance): { closedLegs: number; input?: object } => ({
  closedLegs,
  input: input?.keys,
  ...input?.snapKeys,
});
