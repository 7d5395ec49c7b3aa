import { lengthFunction, stopIds, type Instance, type Tour } from '@tsp/core-geometry';
import { dwarfingLength } from '@tsp/internal';
import { warn } from '../io/messages';
import { counted, formatNumber } from '../io/summary';

/** "1,200 m". */
export function withUnit(length: number, { unit }: Instance): string {
  return unit ? `${formatNumber(length)} ${unit}` : formatNumber(length);
}

/** Warns if a tour takes legs whose length looks like a stand-in for "no route". */
export function warnOfStandIns(instance: Instance, tour: Tour): void {
  const standIn = dwarfingLength(instance);
  if (standIn === undefined) return;
  const length = lengthFunction(instance);
  const legs = Array.from(tour, (from, stop) => [from, tour[(stop + 1) % tour.length]])
    .slice(0, instance.route?.open ? -1 : undefined)
    .filter(([from, to]) => length(from, to) === standIn);
  if (legs.length === 0) return;
  const [from, to] = stopIds(instance, legs[0]);
  warn(
    `the route takes ${counted(legs.length, 'leg')} of length ${standIn}, such as ${from} to ${to}; if that means "no route", give --no-route ${standIn}`,
  );
}
