import { courseFunction, nodeId, TspError } from '@tsp/core-geometry';
import { invalid } from '@tsp/internal';
import { escapeXml } from '../escape-xml';
import { lineGeometry, type Position } from '../geojson/lines';
import { featureCollection } from '../results/feature-collection';
import { quote } from '../source';
import { writeTable } from '../table/write';
import { GRAPHML_VERSION } from './graphml';
import type { Network, Subnetwork } from './types';
import { writeWktLine } from './wkt-lines';

/** Checks a reduced network against its original, and gives the original's name for a node. */
function namer({ nodes, arcs }: Subnetwork, { graph }: Network): (node: number) => string {
  if (!Array.isArray(nodes) || !Array.isArray(arcs) || !graph) {
    throw new TspError(
      'invalid-input',
      'expected a reduced network and the network that it came from',
    );
  }
  return (node) => {
    if (Number.isInteger(node) && node >= 0 && node < graph.nodeCount) return nodeId(graph, node);
    throw new TspError('invalid-input', `${node} is not a node of the original network`);
  };
}

function isolatedNodes({ nodes, arcs }: Subnetwork): number[] {
  const linked = new Set(arcs.flatMap(({ from, to }) => [from, to]));
  return nodes.filter((node) => !linked.has(node));
}

interface WrittenArc {
  readonly from: string;
  readonly to: string;
  readonly length: number;
  readonly via: string[];
  /** If the original's links have ids. */
  readonly links?: readonly string[];
  readonly line: readonly Position[];
}

function writtenArcs(
  arcs: Subnetwork['arcs'],
  network: Network,
  name: (node: number) => string,
): WrittenArc[] {
  const follow = arcs.length > 0 ? courseFunction(network) : undefined;
  return arcs.map(({ from, to, length, via }) => {
    const named = { from: name(from), to: name(to), length, via: via.map(name) };
    const { line = [], links } = follow?.(from === to ? [from] : [from, ...via, to]) ?? {};
    return { ...named, ...(network.links?.ids && { links }), line };
  });
}

/** `undefined` if a node on the way has no position. */
function wktOf({ line }: WrittenArc): string | undefined {
  if (!line.every((point) => point.every(Number.isFinite))) return undefined;
  return writeWktLine(line.length > 1 ? line : [line[0], line[0]]);
}

/**
 * A row for each arc. A node without arcs is kept as a loop of length 0. More columns follow only if
 * the original has more to say; its unit and credit stand in the first row.
 */
export function writeNetworkCsv(reduced: Subnetwork, network: Network): string {
  const name = namer(reduced, network);
  const { links, positions, unit, credit } = network;
  const loops = isolatedNodes(reduced).map((node) => ({
    from: node,
    to: node,
    length: 0,
    via: [],
  }));
  const extras: Record<string, (arc: WrittenArc, row: number) => string> = {
    ...(links?.ids && { links: (arc) => JSON.stringify(arc.links) }),
    ...(positions && (links ?? unit) && { geometry: (arc) => wktOf(arc) ?? '' }),
    ...(unit && { unit: (_, row) => (row === 0 ? unit : '') }),
    ...(credit && { credit: (_, row) => (row === 0 ? credit : '') }),
  };
  return writeTable(
    ['from', 'to', 'length', 'via', ...Object.keys(extras)],
    writtenArcs([...reduced.arcs, ...loops], network, name).map((arc, row) => [
      arc.from,
      arc.to,
      arc.length,
      JSON.stringify(arc.via),
      ...Object.values(extras).map((cell) => cell(arc, row)),
    ]),
  );
}

/** A line for each arc, along the links that it stands for, and a point for each node without arcs. */
export function writeNetworkGeoJson(reduced: Subnetwork, network: Network): string {
  const name = namer(reduced, network);
  const { positions } = network;
  if (!positions) invalid('GeoJSON needs the positions of the nodes (--nodes)');
  const positionOf = (node: number): Position => {
    const position = Array.from(positions.coordinates.subarray(2 * node, 2 * node + 2));
    if (position.length === 2 && position.every(Number.isFinite)) return position;
    return invalid(`GeoJSON needs the position of node ${quote(name(node))} (--nodes)`);
  };
  const zones = new Set(network.zones);
  const lines = writtenArcs(reduced.arcs, network, name).map(({ line, ...properties }, index) => {
    const { from, to, via } = reduced.arcs[index];
    [from, ...via, to].forEach(positionOf);
    return {
      properties: {
        ...properties,
        ...(zones.size > 0 && { fromZone: zones.has(from), toZone: zones.has(to) }),
      },
      geometry: lineGeometry(line, positions.geographic),
    };
  });
  const points = isolatedNodes(reduced).map((node) => ({
    properties: { id: name(node) },
    geometry: { type: 'Point', coordinates: positionOf(node) },
  }));
  const kept = new Set(reduced.nodes);
  const terminals = network.terminals?.filter((node) => kept.has(node)).map(name);
  const { credit, unit } = network;
  return featureCollection('edges', [...lines, ...points], { credit, about: { unit, terminals } });
}

const GRAPHML_KEYS = [
  ['graph', 'tsp_version', 'string'],
  ['graph', 'crs', 'string'],
  ['graph', 'unit', 'string'],
  ['graph', 'credit', 'string'],
  ['node', 'x', 'double'],
  ['node', 'y', 'double'],
  ['node', 'terminal', 'boolean'],
  ['node', 'zone', 'boolean'],
  ['edge', 'length', 'double'],
  ['edge', 'via', 'string'],
  ['edge', 'links', 'string'],
  ['edge', 'geometry', 'string'],
];

function dataElements(values: Record<string, string | number | boolean | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined && !Number.isNaN(value))
    .map(([key, value]) => `<data key="${key}">${escapeXml(`${value}`)}</data>`)
    .join('');
}

/** A directed graph that marks the terminals and zones of `network`, with positions if it has them. */
export function writeNetworkGraphMl(reduced: Subnetwork, network: Network): string {
  const name = namer(reduced, network);
  const { unit, credit } = network;
  const { coordinates, geographic } = network.positions ?? {};
  const [terminals, zones] = [new Set(network.terminals), new Set(network.zones)];
  const nodes = reduced.nodes.map((node) => {
    const [x, y] = [coordinates?.[2 * node], coordinates?.[2 * node + 1]];
    const data = dataElements({ x, y, terminal: terminals.has(node), zone: zones.has(node) });
    return `    <node id="${escapeXml(name(node))}">${data}</node>`;
  });
  const edges = writtenArcs(reduced.arcs, network, name).map((arc) => {
    const [via, links] = [arc.via, arc.links].map((ids) => JSON.stringify(ids));
    const geometry = arc.line.length > 2 ? wktOf(arc) : undefined;
    const data = dataElements({ length: arc.length, via, links, geometry });
    return `    <edge source="${escapeXml(arc.from)}" target="${escapeXml(arc.to)}">${data}</edge>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...GRAPHML_KEYS.map(
      ([scope, key, type]) =>
        `  <key id="${key}" for="${scope}" attr.name="${key}" attr.type="${type}"/>`,
    ),
    '  <graph edgedefault="directed">',
    `    ${dataElements({ tsp_version: GRAPHML_VERSION, crs: geographic ? 'epsg:4326' : undefined, unit, credit })}`,
    ...nodes,
    ...edges,
    '  </graph>',
    '</graphml>\n',
  ].join('\n');
}
