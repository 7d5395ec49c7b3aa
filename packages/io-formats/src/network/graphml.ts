import { quote, refuse } from '../source';
import { plainName } from '../table/table';
import { xmlRoot } from '../xml';
import { GraphBuilder } from './builder';
import { LENGTH } from './columns';
import { visitGraphMl, type GraphMlElement, type Key } from './graphml-elements';
import { decimalAt, placeAt, type Place, type Spot } from './lines';
import { assignRoles, type Fields, type Roles } from './link-fields';
import { LinkReader, type LinkRecord } from './link-reader';
import { joined } from './shapes';
import type { FileNetwork, NetworkFormat, ReadNetworkOptions } from './types';
import { isWktLine, readWktLines } from './wkt-lines';

/** Of the attributes `terminal`, `zone` and `via`, which other programs may use differently. */
export const GRAPHML_VERSION = '1';

/** GraphML as OSMnx and NetworkX save it, and as `writeNetworkGraphMl` does. */
export const graphMl: NetworkFormat = {
  name: 'GraphML',
  recognises: (text) => xmlRoot(text) !== undefined || /^\s*<(\w+:)?graphml/.test(text),
  read: (text, options) => new GraphMlReader(text, options).read(),
};

class GraphMlReader {
  private readonly builder = new GraphBuilder();
  private readonly coordinates: number[] = [];
  private readonly declared: boolean[] = [];
  /** The nodes that edges have used, but that are not declared yet. */
  private readonly awaited = new Map<number, Place>();
  private readonly marked = { terminal: [] as number[], zone: [] as number[] };
  private edges: { reader: LinkReader; fields: Fields; roles: Roles } | undefined;
  /** NetworkX numbers the edges between each two nodes from 0, which identifies none of them. */
  private zeroIds = 0;
  private inDegrees = false;
  private unordered = false;

  constructor(
    private readonly text: string,
    private readonly options: ReadNetworkOptions,
  ) {}

  read(): FileNetwork {
    const { builder, options, marked } = this;
    const root = xmlRoot(this.text);
    if (root && /^(osm|gpx|kml|gexf|net|network)$/.test(root)) {
      const advice =
        root === 'osm' ? 'openNetwork of @tsp/io reads it' : 'save its lines as GeoJSON';
      refuse(options, `this is <${root}> XML, not GraphML; ${advice}`);
    }
    let graph: GraphMlElement | undefined;
    visitGraphMl(this.text, options, (element, keys) => {
      if (element.name === 'node') this.addNode(element);
      else if (element.name === 'edge') this.addEdge(element, keys);
      else graph = element;
    });
    const about = graph?.data ?? new Map<string, string>();
    if ((about.get('tsp_version') ?? GRAPHML_VERSION) !== GRAPHML_VERSION) {
      graph?.fail(
        `this file is not of version ${GRAPHML_VERSION}, the one that this release reads`,
      );
    }
    for (const [node, edge] of this.awaited) {
      edge.fail(`the node ${quote(builder.ids[node])} is never declared`);
    }
    const { reader, roles } = this.edges ?? this.startEdges([], false);
    const [unit, credit] = [about.get('unit'), about.get('credit')];
    const network = reader.finish({
      columns: {},
      coordinates: Float64Array.from(this.coordinates),
      geographic: this.inDegrees || /^(\+init=)?epsg:4326$/i.test(about.get('crs') ?? ''),
      directed: graph?.attributes.edgedefault !== 'undirected',
      dropIds: roles.id === undefined && this.zeroIds > 1,
    });
    if (!about.has('tsp_version')) return network;
    const own = { terminals: marked.terminal, zones: marked.zone };
    return { ...network, ...own, ...(unit && { unit }), ...(credit && { credit }) };
  }

  private nodeFor(id: string, element: GraphMlElement): number {
    const node = this.builder.nodeFor(id, element);
    if (node === this.declared.length) {
      this.declared.push(false);
      this.coordinates.push(NaN, NaN);
      if (element.name === 'edge') this.awaited.set(node, placeAt(this.options, element.line));
    }
    return node;
  }

  private addNode(element: GraphMlElement): void {
    const { attributes, data } = element;
    const node = this.nodeFor(attributes.id ?? '', element);
    if (this.declared[node]) element.fail(`the id ${quote(attributes.id ?? '')} is repeated`);
    this.declared[node] = true;
    this.awaited.delete(node);
    const inDegrees = data.has('lon') && data.has('lat');
    this.inDegrees ||= inDegrees;
    (inDegrees ? ['lon', 'lat'] : ['x', 'y']).forEach((name, axis) => {
      if (/^(nan)?$/i.test(data.get(name) ?? '')) return;
      this.coordinates[2 * node + axis] = decimalAt(element, data.get(name), name);
    });
    for (const mark of ['terminal', 'zone'] as const) {
      if (data.get(mark) === 'true') this.marked[mark].push(node);
    }
  }

  private addEdge(element: GraphMlElement, keys: ReadonlyMap<string, Key>): void {
    const { attributes, data, parent, line, fail } = element;
    const undirected = parent?.attributes.edgedefault === 'undirected';
    this.edges ??= this.startEdges(this.attributeNames(element, keys), undirected);
    const { reader, fields, roles } = this.edges;
    const [source, target] = undirected ? this.orderedEnds(element) : endsOf(element);
    const text = (field: number): string => data.get(fields.names[field]) ?? '';
    const missing = (name: string): never =>
      fail(
        `the edge from ${quote(source)} to ${quote(target)} has no ${quote(name)}; --length names another attribute`,
      );
    const record: LinkRecord = {
      line,
      fail,
      text,
      number: (field, what) =>
        decimalAt(element, text(field) || missing(fields.names[field]), what),
    };
    const geometry = data.get('geometry') ?? '';
    const shape = isWktLine(geometry) ? joined(readWktLines(geometry, element)) : undefined;
    if (!roles.length && !shape) missing('length');
    if (attributes.id === '0') this.zeroIds++;
    reader.add(record, {
      from: this.nodeFor(source, element),
      to: this.nodeFor(target, element),
      shape,
      id: attributes.id,
      twoWay: attributes.directed ? /^(false|0)$/.test(attributes.directed) : undefined,
    });
  }

  /** Those of the first edge, and those but lengths that only later edges have. */
  private attributeNames({ data }: GraphMlElement, keys: ReadonlyMap<string, Key>): string[] {
    const later = [...keys].filter(
      ([id, { name, scope }]) =>
        scope !== 'node' &&
        scope !== 'graph' &&
        (name === this.options.length || !LENGTH.includes(plainName(name))) &&
        [`key="${id}"`, `key='${id}'`].some((use) => this.text.includes(use)),
    );
    return [...new Set([...data.keys(), ...later.map(([, { name }]) => name)])];
  }

  private startEdges(names: string[], twoWay: boolean): NonNullable<GraphMlReader['edges']> {
    const { builder, options } = this;
    const fields: Fields = { ...placeAt(options), noun: 'attribute', names };
    const roles = names.length > 0 ? assignRoles(fields, options, { taken: [] }) : {};
    const placeOf = (line: number): Spot => placeAt(options, line);
    const reader = new LinkReader({ fields, roles, options, twoWay, builder, placeOf });
    return { reader, fields, roles };
  }

  /** An undirected graph may swap the ends of an edge, so OSMnx keeps their order in attributes. */
  private orderedEnds(element: GraphMlElement): [string, string] {
    const [source, target] = endsOf(element);
    for (const names of [
      ['from', 'to'],
      ['u', 'v'],
    ]) {
      const [from, to] = names.map((name) => element.data.get(name));
      if (from === source && to === target) return [source, target];
      if (from === target && to === source) return [target, source];
    }
    if (!this.unordered && this.edges?.roles.direction && !this.options.undirected) {
      this.unordered = true;
      placeAt(this.options, element.line).warn(
        'the graph is undirected and its edges have no from and to, so a one-way edge is taken to lead from source to target',
      );
    }
    return [source, target];
  }
}

const endsOf = ({ attributes }: GraphMlElement): [string, string] => [
  attributes.source ?? '',
  attributes.target ?? '',
];
