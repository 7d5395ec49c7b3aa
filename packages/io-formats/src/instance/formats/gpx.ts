import { MOST_NODES, note, refuse, warnAt } from '../../source';
import { visitXml, xmlRoot, type XmlElement } from '../../xml';
import { POINT_OPTIONS, type Format } from '../format';
import { readPlaces, type Place } from './places';

/** Best first: a file's tracks and routes mostly lead through its waypoints. */
const KINDS = { wpt: 'waypoints', rtept: 'route points', trkpt: 'track points' };

export const gpx: Format<string, string> = {
  name: 'GPX',
  takes: POINT_OPTIONS,
  recognise: (text) => xmlRoot(text) === 'gpx' && text,
  read(text, options) {
    const places = new Map(Object.keys(KINDS).map((kind) => [kind, [] as Place[]]));
    let details: Record<string, string> = {};
    visitXml(text, options, ({ name, attributes, line, parent, text: content }: XmlElement) => {
      const list = places.get(name);
      if (parent && places.has(parent.name) && content) details[name] = content;
      if (!list) return;
      const fields = { ...details, lat: attributes.lat, lon: attributes.lon };
      if (list.push({ fields, line }) > MOST_NODES) {
        refuse(options, `there are more than the limit of ${MOST_NODES} nodes`, line);
      }
      details = {};
    });
    const [best, ...others] = Object.entries(KINDS)
      .map(([kind, noun]) => ({ noun, list: places.get(kind) ?? [] }))
      .filter(({ list }) => list.length > 0);
    if (!best) refuse(options, 'this GPX file has no waypoints, route points or track points');
    if (best.noun !== KINDS.wpt) note(options, `the ${best.noun} are read as stops`);
    for (const { noun, list } of others) {
      warnAt(options, `only the ${best.noun} are read; ${noun} left out: ${list.length}`);
    }
    return readPlaces(best.list, options);
  },
};
