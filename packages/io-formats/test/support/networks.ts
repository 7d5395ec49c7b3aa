import { nodeId } from '@tsp/core-geometry';
import { readNetwork } from '../../src';

export function arcsOf({ graph }) {
  const arcs = [];
  for (let from = 0; from < graph.nodeCount; from++) {
    for (let arc = graph.offsets[from]; arc < graph.offsets[from + 1]; arc++) {
      arcs.push(
        `${nodeId(graph, from)}>${nodeId(graph, graph.targets[arc])} ${graph.lengths[arc]}`,
      );
    }
  }
  return arcs.sort();
}

/** The network, and all that its reader said. */
export function readAndHear(text, options = {}) {
  const messages = [];
  const hear = (message) => messages.push(message);
  return {
    ...readNetwork(text, { ...options, onWarning: hear, onNote: hear }),
    said: messages.join('\n'),
  };
}

// The same links in three formats. A `line` is a list of positions.

const wkt = (line) => `LINESTRING (${line.map((point) => point.join(' ')).join(', ')})`;
const flat = ({ line, ...fields }) => ({ ...fields, ...(line && { geometry: wkt(line) }) });

export function asTable(links) {
  const names = Object.keys(flat(links[0]));
  const rows = links.map((link) => names.map((name) => `"${flat(link)[name] ?? ''}"`));
  return [names, ...rows].join('\n');
}

export function asGeoJson(links) {
  const features = links.map(({ line, ...properties }) => ({
    type: 'Feature',
    properties,
    geometry: line ? { type: 'LineString', coordinates: line } : null,
  }));
  return JSON.stringify({ type: 'FeatureCollection', features }, null, 1);
}

export function asGraphMl(links) {
  const names = Object.keys(flat(links[0])).filter((name) => name !== 'from' && name !== 'to');
  const ids = new Set(links.flatMap(({ from, to }) => [from.normalize(), to.normalize()]));
  const data = (link) =>
    names
      .map((name, key) => (link[name] === null ? '' : `<data key="d${key}">${link[name]}</data>`))
      .join('');
  return [
    '<graphml>',
    ...names.map((name, key) => `<key id="d${key}" for="edge" attr.name="${name}"/>`),
    '<graph edgedefault="directed">',
    ...[...ids].map((id) => `<node id="${id}"/>`),
    ...links.map(
      (link) => `<edge source="${link.from}" target="${link.to}">${data(flat(link))}</edge>`,
    ),
    '</graph></graphml>',
  ].join('\n');
}
