import type { RunOptions } from '@tsp/core-geometry';
import { withDeadline, wrongArgument } from '@tsp/internal';
import type { SnappedStops } from '@tsp/roads';
import type { OpenedInstance, OpenInstanceOptions } from '../open-instance';
import { settleSymmetry } from '../symmetry';
import { openStops, type OpenStopsOptions } from './open-stops';

export interface OpenOnNetworkOptions
  extends OpenStopsOptions, RunOptions, Pick<OpenInstanceOptions, 'name' | 'symmetrize'> {}

export interface InstanceOnNetwork extends OpenedInstance {
  /** What `tourLegs` needs to find the streets of a tour. */
  readonly stops: SnappedStops;
  readonly finished: boolean;
}

/** Reads stops, and makes the instance whose lengths are the shortest paths between them. */
export async function openInstanceOnNetwork(
  content: Uint8Array | ArrayBuffer | string,
  options: OpenOnNetworkOptions,
): Promise<InstanceOnNetwork> {
  return withDeadline(options, async (running) => {
    const { file, symmetrize: rule, onNote } = running;
    if (![undefined, 'mean', 'min', 'max'].includes(rule)) {
      wrongArgument('symmetrize', 'mean, min or max', rule);
    }
    const { stops, source } = await openStops(content, running);
    const name = running.name ?? file?.replace(/^.*[\\/]|(\.\w+)?(\.gz|\.zip)?$/gi, '');
    const { stopMatrix } = await import('@tsp/roads');
    const { instance, finished } = await stopMatrix(stops, { ...running, name });
    const note = (reason: string): void => onNote?.(reason);
    // On streets, lengths that differ by direction are no sign of a fault.
    const settled = rule
      ? settleSymmetry(instance, { rule, declared: true, warn: note, note })
      : instance;
    return {
      instance: settled,
      source: { ...source, isOnNetwork: true, isSolverFile: false },
      stops,
      finished,
    };
  });
}
