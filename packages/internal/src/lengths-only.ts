import type { Instance } from '@tsp/core-geometry';

/** An instance without what its tours do not depend on, to be sent to other threads. */
export function lengthsOnly(instance: Instance): Instance {
  const { ids, display, vehicleRouting, ...rest } = instance;
  return ids || display || vehicleRouting ? rest : instance;
}
