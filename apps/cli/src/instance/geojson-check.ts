import { TspError, type Instance } from '@tsp/core-geometry';
import { warn } from '../io/messages';

const isOnEarth = ({ metric, geographic }: Instance): boolean =>
  geographic || metric === 'GEO' || metric === 'GEOM' || metric === 'GREAT_CIRCLE';

export function checkGpx(instance: Instance, file?: string): void {
  if (isOnEarth(instance)) return;
  const reason =
    'GPX needs latitudes and longitudes, and these stops have none; write .csv instead';
  throw new TspError('unsupported', reason, { file });
}

/** Refuses GeoJSON for an instance without positions, and warns if they are not degrees. */
export function checkGeoJson(instance: Instance, file: string): void {
  const { display, dimensions } = instance;
  if (isOnEarth(instance)) return;
  if (dimensions === 0 && !display) {
    const reason = 'GeoJSON needs positions, and this matrix has none; write .csv instead';
    throw new TspError('unsupported', reason, { file });
  }
  const inDegrees = display?.every((value, index) => Math.abs(value) <= (index % 2 ? 90 : 180));
  if (dimensions === 0 && inDegrees) return;
  warn(
    `${file}: the positions are x and y, not longitude and latitude, so a map will misplace them`,
  );
}
