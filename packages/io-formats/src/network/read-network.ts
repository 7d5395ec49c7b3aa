import { checkObject } from '@tsp/internal';
import { placesOf } from '../geojson/positions';
import type { PointColumns } from '../instance/options';
import { readInstance } from '../instance/read-instance';
import { looksLikeJson } from '../json';
import { refuse, requireText, warnAt } from '../source';
import { filledWidth } from '../table/row';
import { readTable } from '../table/table';
import { dimacs, isDimacs, readDimacsPositions } from './dimacs';
import { edgeList } from './edge-list';
import { geoJson } from './geojson';
import { graphMl } from './graphml';
import { placeAt } from './lines';
import { NodeLookup } from './node-lookup';
import { tntp } from './tntp';
import type {
  NetworkFormat,
  NodePositions,
  ReadNetworkOptions,
  ReadOnNetworkOptions,
  SourcedNetwork,
} from './types';

/** The first that recognises a text reads it, and a table is what is left. */
const FORMATS: readonly NetworkFormat[] = [dimacs, tntp, graphMl, geoJson];

/** Reads a table of links, DIMACS, TNTP, GraphML or GeoJSON. The content decides which. */
export function readNetwork(text: string, options: ReadNetworkOptions = {}): SourcedNetwork {
  checkObject(options, 'options');
  requireText(text, options);
  if (options.ends && (!Array.isArray(options.ends) || options.ends.length !== 2)) {
    refuse(options, 'ends must be two columns');
  }
  const format = FORMATS.find(({ recognises }) => recognises(text)) ?? edgeList;
  if (options.ends && !format.takesEnds) {
    warnAt(options, `--ends is not used: ${format.name} says itself where a link starts and ends`);
  }
  const { columns = {}, ...network } = format.read(text, options);
  return { ...network, source: { format: format.name, columns } };
}

/** Reads where nodes lie from a table, a TNTP node file, DIMACS `.co` or GeoJSON points. */
export function readNodePositions(
  text: string,
  options: ReadOnNetworkOptions & { readonly columns?: PointColumns },
): NodePositions {
  const lookup = new NodeLookup(options?.graph);
  requireText(text, options);
  const isDimacsFile = isDimacs(text, 'aux');
  if (isDimacsFile && options.columns) warnAt(options, '--columns is not used: this is DIMACS');
  const positions = isDimacsFile
    ? readDimacsPositions(text, options)
    : fromPoints(text, options, lookup);
  if (!positions.coordinates.some(Number.isFinite)) {
    placeAt(options).fail('none of these ids is a node of the network');
  }
  return positions;
}

function fromPoints(
  text: string,
  options: ReadOnNetworkOptions & { readonly columns?: PointColumns },
  lookup: NodeLookup,
): NodePositions {
  const columns = options.columns ?? bareColumns(text, options);
  const instance = readInstance(text, { ...options, columns, input: 'points' });
  const places = placesOf(instance);
  if (!instance.ids || !places)
    return placeAt(options).fail('the nodes have no ids; name their column with --columns id=NAME');
  const coordinates = new Float64Array(2 * options.graph.nodeCount).fill(NaN);
  instance.ids.forEach((id, point) => {
    const node = lookup.find(id);
    if (node !== undefined) coordinates.set(places.positionOf(point).slice(0, 2), 2 * node);
  });
  return { coordinates, geographic: places.geographic };
}

/** Three columns without a header can only be id, x and y here. */
function bareColumns(text: string, options: ReadOnNetworkOptions): PointColumns | undefined {
  if (looksLikeJson(text)) return undefined;
  const { header, sample } = readTable(text, { ...options, onWarning: undefined });
  return !header && sample[0] && filledWidth(sample[0]) === 3 ? { id: 1, x: 2, y: 3 } : undefined;
}
