import { checkInstance, checkNode, checkObject, invalid, wrongArgument } from './checks';
import { TspError } from './error';
import { checkedFixedEdges } from './fixed-edges';
import { nodeId, type Instance, type Route } from './instance';

/** A stop is given by its id, as a string, or by its node, as a number. */
export interface RouteOptions {
  /** Alone: a round trip, written from this stop. */
  readonly start?: string | number;
  /** A path that ends here. The start itself means a round trip. */
  readonly end?: string | number;
  /** A path. Any end that is not given is free. */
  readonly open?: boolean;
}

/**
 * The same stops and lengths, to be visited from a given start or as a path. The route travels on
 * the instance, so whatever reduces, solves, measures, writes or draws it follows the route.
 */
export function withRoute(instance: Instance, options: RouteOptions): Instance {
  checkInstance(instance);
  checkObject(options, 'route', 'an object with start, end or open');
  const { route: previous, ...plain } = instance;
  const start = findStop(instance, options.start, 'start');
  const end = findStop(instance, options.end, 'end');
  const returns = end === undefined ? !options.open : end === start;
  if (options.open !== undefined && options.open !== !returns) {
    if (typeof options.open !== 'boolean') wrongArgument('open', 'true or false', options.open);
    invalid(
      returns
        ? 'an open route cannot end at its start; leave out open for a round trip'
        : 'a round trip ends at its start; leave out end, or open: false',
    );
  }
  if (returns && start === undefined) return previous ? plain : instance;
  const route: Route = {
    ...(start !== undefined && { start }),
    ...(end !== undefined && !returns && { end }),
    open: !returns,
  };
  if (route.open) checkPathFits(instance, route);
  return { ...plain, route };
}

function findStop(
  instance: Instance,
  stop: RouteOptions['start'],
  name: string,
): number | undefined {
  if (typeof stop !== 'string') {
    if (stop !== undefined) checkNode(stop, instance.nodeCount, name);
    return stop;
  }
  const ids = Array.from({ length: instance.nodeCount }, (_, node) => nodeId(instance, node));
  const like = (fold: (id: string) => string): number[] =>
    [...ids.keys()].filter((node) => fold(ids[node]) === fold(stop));
  const found = ids.includes(stop) ? like(String) : like((id) => id.normalize());
  if (found.length === 1) return found[0];
  if (found.length > 1) invalid(`the ${name} "${stop}" is the id of ${found.length} stops`);
  const [close] = like((id) => id.normalize().trim().toLowerCase());
  const some = ids.slice(0, 3).map((id) => `"${id}"`);
  const known = instance.ids
    ? `the ids are ${some.join(', ')}${ids.length > 3 ? ' and so on' : ''}`
    : `they are numbered from 1 to ${ids.length}`;
  const hint = close === undefined ? known : `did you mean "${ids[close]}"?`;
  invalid(`the ${name} "${stop}" is not one of the stops; ${hint}`);
}

/** The fixed edges that tie a path's given ends to a helper node, which closes it to a tour. */
export function endLinks({ start, end }: Route, helper: number): number[] {
  return [
    ...(start === undefined ? [] : [helper, start]),
    ...(end === undefined ? [] : [end, helper]),
  ];
}

function checkPathFits(instance: Instance, route: Route): void {
  const { nodeCount, symmetric, fixedEdges } = instance;
  try {
    const links = [...fixedEdges, ...endLinks(route, nodeCount)];
    checkedFixedEdges(links, { nodeCount: nodeCount + 1, symmetric });
  } catch {
    throw new TspError('infeasible', 'no path with these ends can use all the fixed edges');
  }
}
