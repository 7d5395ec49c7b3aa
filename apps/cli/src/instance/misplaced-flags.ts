import { TspError } from '@tsp/core-geometry';
import type { InstanceFlags } from './flags';

/** Refuses a flag that has no meaning with `--network`, or none without it. */
export function checkNetworkFlags(flags: InstanceFlags): void {
  const isOnNetwork = flags.network !== undefined;
  const misplaced = Object.entries(
    isOnNetwork
      ? {
          metric: flags.metric,
          labels: flags.labels,
          'no-route': flags.noRoute,
          'no-mirror': flags.mirror === false || undefined,
          input: flags.input === 'points' ? undefined : flags.input,
        }
      : {
          profile: flags.profile,
          length: flags.length,
          undirected: flags.undirected,
          ends: flags.ends,
          nodes: flags.nodes,
          zones: flags.zones,
          'max-snap': flags.maxSnap,
        },
  ).find(([, value]) => value !== undefined);
  if (!misplaced) return;
  const reason = isOnNetwork
    ? 'does not apply with --network, which gives the lengths'
    : 'needs --network FILE';
  throw new TspError('invalid-input', `--${misplaced[0]} ${reason}`);
}
