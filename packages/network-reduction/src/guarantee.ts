import type { Request } from './request';
import type { NetworkGuarantee } from './types';

/** A share as a percentage. With `round`, to three decimals in the direction that keeps a claim true. */
export function percent(share: number, round?: (value: number) => number): string {
  return `${round ? round(share * 1e5) / 1e3 : Number((share * 100).toPrecision(12))}%`;
}

export function guaranteeOf(request: Request, error: number): NetworkGuarantee {
  const { kind, limit, maxStretch, demands, hasOwnLimits, hasZones } = request;
  const count = demands.from.length;
  const pairs = `${count} ${count === 1 ? 'pair' : 'pairs'}`;
  const total = `he weighted total of the distances of the ${pairs} is at most`;
  const kept = limit === 1 ? 'the same as in' : `at most ${limit} times that in`;
  const claims = {
    stretch: `The distance of each of the ${pairs} is ${kept} the original network`,
    error: `T${total} ${percent(limit)} above the original`,
    arcs: `With at most ${limit} arcs, t${total} ${percent(error, Math.ceil)} above the original`,
  };
  const each =
    maxStretch === undefined
      ? ''
      : `, and each distance is at most ${maxStretch} times its original`;
  const own =
    kind === 'stretch' || maxStretch !== undefined
      ? ', or within its own limit where it has one'
      : ', and every pair keeps its own stretch limit';
  const zones = hasZones ? ', on routes that pass through no zone' : '';
  const sentence = `${claims[kind]}${each}${hasOwnLimits ? own : ''}${zones}.`;
  return { kind, limit, ...(maxStretch !== undefined && { maxStretch }), pairs: count, sentence };
}
