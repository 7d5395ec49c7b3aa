import { nodeId, TspError } from '@tsp/core-geometry';
import { escapeXml } from '../escape-xml';
import type { Position } from '../geojson/lines';
import { tourLine, type TourMapOptions } from './tour-line';

/** GPX has no exponents, and its longitudes stop short of 180. Seven decimals are a centimetre. */
function attributes([longitude, latitude]: Position): string {
  const decimal = (degrees: number): string => degrees.toFixed(7).replace(/\.?0+$/, '');
  return `lat="${decimal(latitude)}" lon="${decimal(longitude).replace(/^180$/, '-180')}"`;
}

/** GPX 1.1: a waypoint for each stop in visiting order, then the whole line as a track. */
export function writeTourGpx(tour: ArrayLike<number>, options: TourMapOptions): string {
  const { stops, line, positionOf, geographic } = tourLine(tour, options);
  const { instance } = options;
  if (!geographic) throw new TspError('unsupported', 'GPX needs latitudes and longitudes');
  const name = `<name>${escapeXml(instance.name || 'Tour')}</name>`;
  const credit = instance.credit ? `<copyright author="${escapeXml(instance.credit)}"/>` : '';
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="tsp" xmlns="http://www.topografix.com/GPX/1/1">',
    `  <metadata>${name}${credit}</metadata>`,
    ...stops.map(
      (node) =>
        `  <wpt ${attributes(positionOf(node))}><name>${escapeXml(nodeId(instance, node))}</name></wpt>`,
    ),
    `  <trk>${name}<trkseg>`,
    ...line.map((position) => `    <trkpt ${attributes(position)}/>`),
    '  </trkseg></trk>',
    '</gpx>\n',
  ].join('\n');
}
