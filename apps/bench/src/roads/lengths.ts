import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  createInstance,
  lengthFunction,
  seededRandom,
  shortestPaths,
  type Network,
} from '@tsp/core-geometry';
import { readOsm } from '@tsp/io-osm';
import { snapStops, stopMatrix } from '@tsp/roads';
import { dataPath, peerPath, runPeer, scratchPath } from '../measure';
import type { Cell, Table } from '../table';

const MAPS = [
  'andorra.osm.pbf',
  ...['campo-grande', 'krems', 'monaco', 'moscow', 'north-bayreuth'].map(
    (name) => `${name}.osm.gz`,
  ),
];
const STOPS = 40;

/** Matrices by ever more rules: kinds and one-way streets, then access tags, then barriers. */
const PYOSMIUM = `
import json, math, sys
import numpy as np, osmium
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
MAIN = "motorway trunk primary secondary tertiary".split()
KINDS = MAIN + [kind + "_link" for kind in MAIN] + "unclassified residential road service living_street".split()
YES = {"yes", "permissive", "designated", "destination", "delivery", "customers"}
def access(tags):
    for key in ("motorcar", "motor_vehicle", "vehicle", "access"):
        if key in tags: return key, bool(YES & set(tags[key].split(";")))
    return None, None
def vector(node):
    lat, lon = math.radians(node.lat), math.radians(node.lon)
    return math.cos(lat) * math.cos(lon), math.cos(lat) * math.sin(lon), math.sin(lat)
steps, barriers = [], set()
class Reader(osmium.SimpleHandler):
    def node(self, node):
        if "barrier" not in node.tags: return
        allowed = access(node.tags)[1]
        posts = ("bollard", "block", "chain", "cycle_barrier", "fence", "wall", "stile", "turnstile")
        if allowed is False or (allowed is None and node.tags["barrier"] in posts): barriers.add(node.id)
    def way(self, way):
        tags = way.tags
        key, allowed = access(tags)
        usual = tags.get("highway") in KINDS
        opened = tags.get("highway") in ("track", "pedestrian") and allowed and key != "access"
        if not (usual or opened): return
        implied = tags.get("junction") == "roundabout" or tags.get("highway") == "motorway"
        oneway = tags.get("oneway", "yes" if implied else "no")
        nodes = list(way.nodes)
        for a, b in zip(nodes, nodes[1:]):
            if not (a.location.valid() and b.location.valid()): continue
            metres = max(1e-9, 2 * 6371008.8 * math.asin(math.dist(vector(a), vector(b)) / 2))
            for u, v, closed in ((a.ref, b.ref, ("-1", "reverse")), (b.ref, a.ref, ("yes", "true", "1"))):
                if oneway not in closed: steps.append((u, v, metres, usual, allowed is not False))
Reader().apply_file(sys.argv[1], locations=True)
stops = [int(id) for id in sys.argv[2:]]
def matrix(keep):
    arcs = {step[:2]: step[2] for step in steps if keep(step)}
    number = {id: at for at, id in enumerate({*stops, *(id for arc in arcs for id in arc)})}
    ends = np.array([[number[u], number[v]] for u, v in arcs])
    graph = csr_matrix((list(arcs.values()), (ends[:, 0], ends[:, 1])), shape=(len(number),) * 2)
    chosen = [number[id] for id in stops]
    return np.nan_to_num(dijkstra(graph, indices=chosen)[:, chosen], posinf=-1).ravel().tolist()
print(json.dumps([matrix(lambda s: s[3]), matrix(lambda s: s[4]), matrix(lambda s: s[4] and s[1] not in barriers)]))
`;

/** Random junctions that all reach each other. */
function junctionsOf({ graph }: Network): number[] {
  const random = seededRandom(1);
  const pick = (): number => Math.floor(random() * graph.nodeCount);
  const reach = (node: number): Float64Array => shortestPaths(graph, node).distances;
  for (;;) {
    const hub = pick();
    const fromHub = reach(hub);
    const chosen = new Set<number>();
    for (let tries = 0; tries < 3 * STOPS && chosen.size < STOPS; tries++) {
      const node = pick();
      const isJunction = graph.offsets[node + 1] - graph.offsets[node] > 1;
      if (isJunction && fromHub[node] < Infinity && reach(node)[hub] < Infinity) chosen.add(node);
    }
    if (chosen.size === STOPS) return [...chosen];
  }
}

async function sample(
  map: string,
): Promise<{ file: string; ids: string[]; matrix: Float64Array; places: Float64Array }> {
  const file = dataPath(`roads/${map}`);
  const network = await readOsm(readFileSync(file));
  const ids = junctionsOf(network).map((node) => network.graph.ids?.[node] ?? '');
  const stops = snapStops(
    network,
    ids.map((node) => ({ node })),
  );
  return {
    file,
    ids,
    matrix: (await stopMatrix(stops)).instance.matrix,
    places: stops.coordinates,
  };
}

const percent = (count: number, total: number): string => `${((100 * count) / total).toFixed(1)}%`;
const nameOf = (map: string): string => map.replace(/\..*/, '');

export async function lengths(): Promise<Table> {
  const python = peerPath('PYTHON');
  const rows: Cell[][] = [];
  for (const map of MAPS) {
    const { file, ids, matrix } = await sample(map);
    const theirs = JSON.parse(runPeer(python, ['-c', PYOSMIUM, file, ...ids]).output) as number[][];
    const same = theirs.map(
      (other) =>
        other.filter(
          (length, pair) => pair % (STOPS + 1) !== 0 && Math.abs(length - matrix[pair]) < 1e-3,
        ).length,
    );
    rows.push([nameOf(map), ...same.map((count) => percent(count, STOPS * (STOPS - 1)))]);
  }
  return {
    title: 'Lengths against pyosmium and SciPy',
    method: `The share of the car distances between ${STOPS} random junctions that agree to a millimetre with a short Python script, in which pyosmium reads the file and SciPy finds the paths. Each column adds a kind of rule to the script.`,
    columns: ['Extract', 'Kinds and one-way', 'With access tags', 'With barriers'],
    rows,
  };
}

const ROUTINO_KINDS =
  'motorway trunk primary secondary tertiary unclassified residential service'.split(' ');
const ROUTINO_PROPERTIES = 'paved multilane bridge tunnel footroute bicycleroute'.split(' ');

export async function routino(): Promise<Table> {
  const router = peerPath('ROUTINO');
  const rows: Cell[][] = [];
  for (const map of MAPS) {
    const { file, matrix, places } = await sample(map);
    const folder = `--dir=${scratchPath('')}`;
    // Routino refuses the notes that Overpass puts into XML.
    runPeer(peerPath('OSMIUM'), ['cat', file, '-O', '-o', 'map.osm.pbf']);
    runPeer(join(dirname(router), 'planetsplitter'), [folder, '--prune-none', 'map.osm.pbf']);
    const ratios = (turns: number): number[] =>
      Array.from({ length: STOPS }, (_, from) => {
        const to = (from + 1) % STOPS;
        const { stdout } = spawnSync(
          router,
          [
            ...[
              folder,
              '--transport=motorcar',
              '--shortest',
              `--turns=${turns}`,
              '--exact-nodes-only',
            ],
            ...['--quiet', '--output-text-all', '--output-stdout'],
            // Its preferences would weigh on the shortest route too.
            ...ROUTINO_KINDS.map((kind) => `--highway-${kind}=100`),
            ...ROUTINO_PROPERTIES.map((property) => `--property-${property}=50`),
            ...[from, to].flatMap((stop, at) => [
              `--lon${at + 1}=${places[2 * stop]}`,
              `--lat${at + 1}=${places[2 * stop + 1]}`,
            ]),
          ],
          { encoding: 'utf8' },
        );
        const steps = stdout.split('\n').filter((line) => line && line[0] !== '#');
        const coordinates = steps.map((line) => line.split('\t', 2).map(Number));
        const between = lengthFunction(createInstance({ coordinates, metric: 'GREAT_CIRCLE' }));
        const metres = steps.slice(1).reduce((sum, _, step) => sum + between(step, step + 1), 0);
        return metres / matrix[from * STOPS + to];
      }).sort((a, b) => a - b);
    const near = (all: number[]): number =>
      all.filter((ratio) => Math.abs(ratio - 1) < 0.001).length;
    const [free, restricted] = [ratios(0), ratios(1)];
    rows.push([
      nameOf(map),
      free[STOPS / 2].toFixed(3),
      near(free),
      near(restricted),
      restricted[STOPS - 1].toFixed(2),
    ]);
  }
  return {
    title: 'Lengths against Routino',
    method: `${STOPS} shortest car routes between random junctions of each extract. Routino has its own reader and its own rules for tags. Ratios are its length over ours. It cuts each segment to whole metres, so its routes are measured again from their points.`,
    columns: [
      'Extract',
      'Median ratio',
      'Within 0.1%',
      'Within 0.1%, with turn restrictions',
      'Worst ratio, with them',
    ],
    rows,
  };
}
