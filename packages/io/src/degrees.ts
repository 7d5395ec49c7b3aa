import type { Instance } from '@tsp/core-geometry';

/** Points in a plane that would also pass for places on a map. */
export function degreesDoubt({ metric, coordinates, dimensions }: Instance): string | undefined {
  if (metric !== 'EUCLIDEAN') return undefined;
  const [x, y] = [0, 1].map((axis) => {
    let [least, most, fine, count] = [Infinity, -Infinity, 0, 0];
    for (let index = axis; index < coordinates.length; index += dimensions, count++) {
      const value = coordinates[index];
      least = Math.min(least, value);
      most = Math.max(most, value);
      if (Math.round(10 * value) / 10 !== value) fine++;
    }
    const [reach, middle] = [Math.max(-least, most), Math.abs(least + most) / 2];
    return { reach, middle, span: most - least, isFine: 2 * fine > count };
  });
  const fits = Math.max(x.reach, y.reach) <= 180 && Math.min(x.reach, y.reach) <= 90;
  // Made-up points lie around the origin. A region lies far from it, unless it is the world.
  const isRegion = Math.max(x.middle, y.middle) > Math.max(x.span, y.span, 2);
  const isWorld = Math.max(x.span, y.span) > 180;
  if (!fits || !x.isFine || !y.isFine || !(isRegion || isWorld)) return undefined;
  const remedy =
    y.reach > 90
      ? 'with x as the latitude; name them with --columns, as in lat=X,lon=Y, for great-circle metres'
      : 'but are read as a plane; --metric great-circle takes x as the longitude and gives metres';
  return `the coordinates look like degrees, ${remedy}, and --metric euclidean confirms the plane`;
}
