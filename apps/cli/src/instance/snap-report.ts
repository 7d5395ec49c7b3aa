import type { SnappedStops } from '@tsp/roads';
import { formatNumber } from '../io/summary';

/** The summary's lines on stops that were placed on a network, and the same as JSON keys. */
export function snapReport({ furthest, geographic, network }: SnappedStops): {
  lines: string[];
  keys: { furthestSnap: SnappedStops['furthest']; credit?: string };
} {
  const { credit } = network;
  const moved = (distance: number): string =>
    geographic
      ? `${formatNumber(Math.round(distance))} m`
      : formatNumber(Number(distance.toPrecision(3)));
  const lines = [
    furthest &&
      `The furthest from the network is stop ${furthest.id}, by ${moved(furthest.distance)}.`,
    credit && `Map data: ${credit}.`,
  ];
  return {
    lines: lines.filter((line) => typeof line === 'string'),
    keys: { furthestSnap: furthest, credit },
  };
}
