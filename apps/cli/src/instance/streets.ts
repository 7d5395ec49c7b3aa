import { linkLines, tourLength, type Instance, type Tour } from '@tsp/core-geometry';
import type { Layer } from '@tsp/plot';
import type { Leg, SnappedStops } from '@tsp/roads';

/** The streets of a tour, if its stops are on a network that has positions and no leg is closed. */
export async function legsOf(
  tour: Tour,
  instance: Instance,
  stops?: SnappedStops,
): Promise<Leg[] | undefined> {
  if (!stops?.network.positions || tourLength(instance, tour) === Infinity) return undefined;
  return (await import('@tsp/roads')).tourLegs(tour, { instance, stops });
}

/** The same layers, with a tour led along its streets, and the other streets under it all. */
export async function alongStreets(
  layers: readonly Layer[],
  instance: Instance,
  stops?: SnappedStops,
): Promise<readonly Layer[]> {
  const tourLayer = layers.find((layer) => 'tour' in layer);
  if (!tourLayer || !stops || !instance.display) return layers;
  const legs = await legsOf(Int32Array.from(tourLayer.tour), instance, stops);
  if (!legs) return layers;
  const led = { ...tourLayer, legs: legs.map(({ line }) => line) };
  return [
    { lines: linkLines(stops.network), tone: 'faint' },
    ...layers.map((layer) => (layer === tourLayer ? led : layer)),
  ];
}
