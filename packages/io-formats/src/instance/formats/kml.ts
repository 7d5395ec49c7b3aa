import { MOST_NODES, quote, refuse, warnAt } from '../../source';
import { visitXml, xmlRoot } from '../../xml';
import { POINT_OPTIONS, type Format } from '../format';
import { readPlaces, type Place } from './places';

const DETAILS = ['name', 'description', 'address', 'phoneNumber'];

export const kml: Format<string, string> = {
  name: 'KML',
  takes: POINT_OPTIONS,
  recognise: (text) => xmlRoot(text) === 'kml' && text,
  read(text, options) {
    const places: Place[] = [];
    let details: Record<string, string> = {};
    let points: Place[] = [];
    let [others, links] = [0, 0];
    visitXml(text, options, ({ name, attributes, line, parent, text: content }) => {
      if (parent?.name === 'Placemark' && DETAILS.includes(name)) details[name] = content;
      else if (name === 'value' && parent?.name === 'Data') {
        details[parent.attributes.name ?? name] ??= content;
      } else if (name === 'SimpleData') details[attributes.name ?? name] ??= content;
      else if (name === 'coordinates' && parent?.name === 'Point') {
        // Longitude, latitude and perhaps a height.
        const [lon, lat, ...rest] = content.split(/\s*,\s*/);
        if (rest.length > 1 || /\d\s+[\d-]/.test(content)) {
          refuse(options, `the coordinates ${quote(content)} are not one point`, line);
        }
        points.push({ fields: { lat, lon }, line });
      } else if (name === 'NetworkLink') links++;
      else if (['Placemark', 'Folder', 'Document'].includes(name)) {
        if (name === 'Placemark' && points.length === 0) others++;
        for (const point of points) {
          places.push({ ...point, fields: { ...details, ...point.fields } });
        }
        [details, points] = [{}, []];
      }
      if (places.length > MOST_NODES) {
        refuse(options, `there are more than the limit of ${MOST_NODES} nodes`, line);
      }
    });
    const linked = 'links to other files, which are not followed; export the places themselves';
    if (places.length === 0)
      refuse(
        options,
        `this KML ${links > 0 ? linked : 'has no points; geocode any addresses first'}`,
      );
    if (links > 0) warnAt(options, `this KML also ${linked}`);
    if (others > 0) warnAt(options, `only points are read; other placemarks left out: ${others}`);
    return readPlaces(places, options);
  },
};
