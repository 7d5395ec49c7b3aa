import { nodeId, TspError, type Instance } from '@tsp/core-geometry';
import {
  cutNode,
  shortOfSuccessors,
  strongComponents,
  transposed,
  type Legs,
} from './connectivity';
import { asRoundTrip } from './transform/round-trip';

const MOST_NAMES = 5;

/**
 * Throws `infeasible`, naming the stops at fault, if closed legs plainly leave no tour or path.
 * The tests are necessary ones only: an instance that passes may still have none.
 */
export function refuseIfCutOff(instance: Instance): void {
  if (!instance.closedLegs) return;
  const cause =
    closedFixedEdge(instance) ??
    (isWellJoined(instance) ? undefined : (unreachable(instance) ?? bottleneck(instance)));
  if (cause === undefined) return;
  const what = instance.route?.open ? 'path' : 'tour';
  throw new TspError('infeasible', `no ${what} exists: ${cause}`);
}

function named(instance: Instance, nodes: readonly number[]): string {
  const ids = nodes.slice(0, MOST_NAMES).map((node) => nodeId(instance, node));
  if (nodes.length === 1) return `stop ${ids[0]}`;
  const more = nodes.length > MOST_NAMES ? ` and ${nodes.length - MOST_NAMES} more` : '';
  return `the stops ${ids.join(', ')}${more}`;
}

function closedFixedEdge(instance: Instance): string | undefined {
  const { fixedEdges, matrix, nodeCount } = instance;
  for (let index = 0; index < fixedEdges.length; index += 2) {
    const [u, v] = [fixedEdges[index], fixedEdges[index + 1]];
    if (matrix[u * nodeCount + v] < Infinity) continue;
    return `the leg from ${nodeId(instance, u)} to ${nodeId(instance, v)} is both fixed and closed`;
  }
  return undefined;
}

/** With well over half of every stop's legs open, no group can be cut off, so no lists are built. */
function isWellJoined({ matrix, nodeCount, fixedEdges }: Instance): boolean {
  const closed = new Int32Array(2 * nodeCount);
  for (let u = 0; u < nodeCount; u++) {
    for (let v = 0; v < nodeCount; v++) {
      if (u === v || matrix[u * nodeCount + v] < Infinity) continue;
      closed[2 * u]++;
      closed[2 * v + 1]++;
    }
  }
  return closed.every((count) => 2 * (count + fixedEdges.length + 3) < nodeCount);
}

/** The legs that are open, and that no fixed edges crowd out. */
function usableLegs({ matrix, nodeCount, fixedEdges, symmetric }: Instance): Legs {
  const out = Array.from({ length: nodeCount }, (): number[] => []);
  const into = symmetric ? out : out.map((): number[] => []);
  for (let index = 0; index < fixedEdges.length; index += 2) {
    out[fixedEdges[index]].push(fixedEdges[index + 1]);
    into[fixedEdges[index + 1]].push(fixedEdges[index]);
  }
  const room = symmetric ? 2 : 1;
  const nodes = Int32Array.from(out.keys());
  return out.map((fixed, u) =>
    nodes.filter((v) => {
      if (u === v || matrix[u * nodeCount + v] === Infinity) return false;
      return fixed.includes(v) || (fixed.length < room && into[v].length < room);
    }),
  );
}

/** A tour needs every stop to reach every other; a path needs its groups to form one chain. */
function unreachable(instance: Instance): string | undefined {
  const legs = usableLegs(instance);
  const groups = strongComponents(legs);
  if (groups.length === 1) return undefined;
  const groupOf = new Int32Array(instance.nodeCount);
  groups.forEach((group, index) => group.forEach((node) => (groupOf[node] = index)));
  const exits = groups.map(
    (group) => new Set(group.flatMap((u) => [...legs[u]].map((v) => groupOf[v]))),
  );
  exits.forEach((targets, index) => targets.delete(index));
  const entered = new Set(exits.flatMap((targets) => [...targets]));
  const { open, start, end } = instance.route ?? {};

  const faults = groups.flatMap((group, index) => {
    const [noWayIn, noWayOut] = [!entered.has(index), exits[index].size === 0];
    const way =
      noWayIn && noWayOut
        ? 'to or from'
        : noWayIn && (!open || (start !== undefined && groupOf[start] !== index))
          ? 'to'
          : noWayOut && (!open || (end !== undefined && groupOf[end] !== index))
            ? 'away from'
            : undefined;
    return way ? [{ group, way }] : [];
  });
  const [worst] = faults.sort((a, b) => a.group.length - b.group.length);
  if (worst) return `no open leg leads ${worst.way} ${named(instance, worst.group)}`;
  const gap = exits.findIndex(
    (targets, index) => index + 1 < groups.length && !targets.has(index + 1),
  );
  if (gap < 0) return undefined;
  return `there is no way between ${named(instance, groups[gap])} and ${named(instance, groups[gap + 1])}`;
}

/** Stops that can be reached, but not without visiting some stop twice. */
function bottleneck(given: Instance): string | undefined {
  const { instance } = asRoundTrip(given);
  if (instance.nodeCount < 3) return undefined;
  const stops = (nodes: readonly number[]): number[] => nodes.filter((v) => v < given.nodeCount);
  const legs = usableLegs(instance);
  const back = transposed(legs);
  const cut = cutNode(legs, back);
  if (cut && cut.node < given.nodeCount && stops(cut.behind).length > 0) {
    const group = named(given, stops(cut.behind));
    return `the only way to and from ${group} is through stop ${nodeId(given, cut.node)}`;
  }
  const [crowd] = [
    { way: 'from', hall: shortOfSuccessors(legs) },
    { way: 'to', hall: shortOfSuccessors(back) },
  ]
    .flatMap(({ way, hall }) => (hall ? [{ way, ...hall }] : []))
    .sort((a, b) => a.nodes.length - b.nodes.length);
  if (!crowd || stops(crowd.nodes).length === 0) return undefined;
  const others = stops(crowd.successors);
  const only = others.length > 0 ? `: they join only ${named(given, others)}` : '';
  return `too few open legs lead ${crowd.way} ${named(given, stops(crowd.nodes))}${only}`;
}
