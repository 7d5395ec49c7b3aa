// What the built packages of a checkout read from a stored file, as plain data.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

export async function readerOf(checkout, folder) {
  const load = (name) => import(pathToFileURL(join(checkout, 'packages', name, 'dist/index.js')));
  const [core, formats, tsplib] = await Promise.all(
    ['core-geometry', 'io-formats', 'io-tsplib'].map(load),
  );
  const text = (file) => readFileSync(join(folder, file), 'utf8');
  const instanceIn = (file) =>
    extname(file) === '.tsp' ? tsplib.readTsplib(text(file)) : formats.readInstance(text(file));
  const graphIn = (file, instance) => {
    const special = { '.edg': tsplib.readEdgeFile, '.cand': tsplib.readCandidateFile };
    const read = special[extname(file)] ?? formats.readEdges;
    return read(text(file), { instance: instanceIn(instance) });
  };
  const tidy = (length) => Number(length.toPrecision(12));

  const arcsOf = (graph) =>
    Array.from({ length: graph.nodeCount }, (_, from) =>
      Array.from(
        graph.targets.subarray(graph.offsets[from], graph.offsets[from + 1]),
        (to, arc) => {
          const length = tidy(graph.lengths[graph.offsets[from] + arc]);
          return `${core.nodeId(graph, from)} ${core.nodeId(graph, to)} ${length}`;
        },
      ),
    )
      .flat()
      .sort();

  const readers = {
    instance(file) {
      const instance = instanceIn(file);
      const [length, nodes] = [
        core.lengthFunction(instance),
        [...Array(instance.nodeCount).keys()],
      ];
      return nodes.flatMap((from) => nodes.slice(0, from).map((to) => tidy(length(from, to))));
    },
    edges: (file, instance) => arcsOf(graphIn(file, instance)),
    missing: (file, instance, tour) =>
      core.missingEdges(graphIn(file, instance), readers.tour(tour, instance)),
    tour(file, instance) {
      const read = extname(file) === '.tour' ? tsplib.readTour : formats.readStops;
      return [...read(text(file), { instance: instanceIn(instance) })];
    },
    network(file) {
      const { graph, terminals = [], positions } = formats.readNetwork(text(file));
      const id = (node) => core.nodeId(graph, node);
      const place = (_, node) =>
        `${id(node)} ${positions?.coordinates.subarray(2 * node, 2 * node + 2)}`;
      const places = Array.from({ length: graph.nodeCount }, place);
      return [arcsOf(graph), terminals.map(id).sort(), places.sort()];
    },
  };
  return ({ kind, file, instance, tour }) => readers[kind](file, instance, tour);
}

/** Where the run in a checkpoint of format 1 stood, read apart from the product. */
export function savedState(path) {
  const header = readFileSync(path, 'latin1').split('\n', 3)[2];
  const state = JSON.parse(header).object.state.object;
  const next = state.cursor?.object.next;
  const round = /"results":\[[^\]]/.test(header) ? 'within a round' : 'between rounds';
  const stages = state.stages.map(({ object }) => object);
  return {
    phase: state.edges ? `${round}${next ? `, next ${next}` : ''}` : 'in the first pass',
    edges: state.edges && state.edges.bytes / 8,
    firstSeconds: stages.length > 1 ? stages[0].seconds : undefined,
  };
}

export const digest = (contents) =>
  createHash('sha256').update(JSON.stringify(contents)).digest('hex').slice(0, 16);
