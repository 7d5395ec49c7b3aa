import type { Instance } from '@tsp/core-geometry';
import type { PaperGuarantee, StretchGuarantee } from './types';

type Facts<Guarantee> = Omit<Guarantee, 'kind' | 'sentence'>;

const figure = (value: number): string =>
  value.toLocaleString('en-US', { maximumSignificantDigits: 10 });

/** To `digits` digits, never below the value: a rounded bound must still be a bound. */
function atMost(value: number, digits: number): string {
  if (value === 0 || Number.isInteger(value)) return figure(value);
  const unit = Math.min(1, 10 ** (Math.floor(Math.log10(value)) + 1 - digits));
  return figure(Math.ceil(value / unit - 1e-9) * unit);
}

function tourClause(holdsTour: boolean, { route }: Instance): string {
  const tour = `a ${route?.open ? 'path' : 'tour'} that visits each node once`;
  return holdsTour ? `the graph also holds ${tour}` : `the graph need not hold ${tour}`;
}

export function stretchGuarantee(
  facts: Facts<StretchGuarantee>,
  instance: Instance,
): StretchGuarantee {
  const { stretch, extraLength, routeLength, holdsTour } = facts;
  const percent = `${atMost(100 * (stretch - 1), 4)}%`;
  const absolute =
    extraLength === undefined || routeLength === undefined
      ? ''
      : ` (at most ${figure(extraLength)} more for a route of length up to ${figure(routeLength)})`;
  const pair = instance.closedLegs ? 'pair of nodes with an open leg' : 'pair of nodes';
  const [ways, kept] = instance.symmetric ? ['', 'edges'] : [' in each direction', 'arcs'];
  const sentence =
    `Every ${pair} stays joined within ${percent} of its distance${ways}, so any route costs at ` +
    `most ${percent} more on the kept ${kept}${absolute}, though it may pass through other nodes ` +
    `on the way; ${tourClause(holdsTour, instance)}.`;
  return { kind: 'stretch', ...facts, sentence };
}

export function paperGuarantee(facts: Facts<PaperGuarantee>, instance: Instance): PaperGuarantee {
  const { nodeCount } = instance;
  const { worstDetour, allowedDetour, sources, holdsTour } = facts;
  const scope =
    sources === nodeCount ? 'over all pairs' : `from ${sources} of the ${figure(nodeCount)} nodes`;
  const found =
    worstDetour === Infinity
      ? 'some nodes are not joined at all'
      : `the worst detour is ${atMost(worstDetour, 4)}, against E/N = ${atMost(allowedDetour, 4)}`;
  const sentence =
    `The paper's rule promises nothing: measured ${scope}, ${found}; a route may pass through ` +
    `other nodes on the way, and ${tourClause(holdsTour, instance)}.`;
  return { kind: 'measured', ...facts, sentence };
}
