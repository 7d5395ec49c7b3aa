import { nodeId, TspError, withRoute, type Instance } from '@tsp/core-geometry';
import type { RouteFlags } from './route-flags';

/** The instance with the route that the flags ask for. */
export function applyRoute(instance: Instance, flags: RouteFlags, file: string): Instance {
  const { start, end, open } = flags;
  try {
    return withRoute(instance, { start, end, open });
  } catch (error) {
    throw error instanceof TspError ? new TspError(error.code, error.reason, { file }) : error;
  }
}

/** "A path from Depot to any stop.", or nothing for a plain round trip. */
export function routeSentence(instance: Instance): string | undefined {
  if (!instance.route) return undefined;
  const { start, end, open } = instance.route;
  const [from, to] = [start, end].map((stop) =>
    stop === undefined ? 'any stop' : nodeId(instance, stop),
  );
  return open ? `A path from ${from} to ${to}.` : `A round trip from ${from}.`;
}

/** The JSON key `route`, by the user's ids. A free end is `null`. */
export function routeKeys(instance: Instance): { route?: object } {
  if (!instance.route) return {};
  const { start, end, open } = instance.route;
  const id = (stop?: number): string | null => (stop === undefined ? null : nodeId(instance, stop));
  return { route: { start: id(start), end: id(open ? end : start), open } };
}
