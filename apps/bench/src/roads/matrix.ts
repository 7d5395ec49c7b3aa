import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { seededRandom } from '@tsp/core-geometry';
import { dataPath, peerPath, runPeer, runTsp, scratchPath } from '../measure';
import type { Cell, Table } from '../table';

const STOPS = 1000;
const PEER_SOURCES = 20;

const SCIPY = `
import json, sys, time
import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
links = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1)
links = links[np.argsort(links[:, 2])]
ends, first = np.unique(np.sort(links[:, :2].astype(int), axis=1), axis=0, return_index=True)
size = ends.max() + 1
graph = csr_matrix((links[first, 2], (ends[:, 0], ends[:, 1])), shape=(size, size))
stops = np.loadtxt(sys.argv[2], dtype=int)
start = time.perf_counter()
rows = dijkstra(graph, directed=False, indices=stops[:${PEER_SOURCES}])[:, stops]
print(json.dumps({"seconds": time.perf_counter() - start, "rows": np.where(np.isinf(rows), -1, rows).tolist()}))
`;

export function matrix(): Table {
  const [links, nodes] = ['moscow', 'moscow-nodes'].map((name) =>
    dataPath(`networks/${name}.csv.gz`),
  );
  const python = peerPath('PYTHON');
  const lines = gunzipSync(readFileSync(nodes)).toString().trim().split('\n').slice(1);
  const random = seededRandom(1);
  const chosen = new Set<string>();
  while (chosen.size < STOPS) chosen.add(lines[Math.floor(random() * lines.length)]);
  const cells = [...chosen].map((line) => line.split(',').map(Number));
  const [ids, positions, output] = ['ids.txt', 'positions.csv', 'matrix.json'].map(scratchPath);
  writeFileSync(ids, cells.map(([id]) => `${id}\n`).join(''));
  const near = (value: number): number => value + 20 * (random() - 0.5);
  writeFileSync(positions, `x,y\n${cells.map(([, x, y]) => `${near(x)},${near(y)}\n`).join('')}`);

  const peer = JSON.parse(runPeer(python, ['-c', SCIPY, links, ids]).output) as {
    seconds: number;
    rows: number[][];
  };
  const peerSeconds = (peer.seconds * STOPS) / PEER_SOURCES;
  const row = (name: string, stops: string, flags: string[]): Cell[] => {
    const run = runTsp([
      'matrix',
      stops,
      '--network',
      links,
      '--undirected',
      '-o',
      output,
      ...flags,
    ]);
    const ours = (JSON.parse(readFileSync(output, 'utf8')) as { matrix: (number | null)[][] })
      .matrix;
    const differs = peer.rows.some((lengths, from) =>
      lengths.some((length, to) => length !== (ours[from][to] ?? -1)),
    );
    if (stops === ids && differs) throw new Error('the lengths differ from those of SciPy');
    return [name, run.seconds, run.cpuSeconds, run.peakMegabytes, peerSeconds / run.seconds];
  };
  return {
    title: 'A matrix of 1,000 stops',
    method: `The whole \`tsp matrix\` process on Moscow's 411,992 nodes, reading and writing included. SciPy's Dijkstra takes ${(peer.seconds / PEER_SOURCES).toFixed(3)} s a source, timed on ${PEER_SOURCES} of them without reading the file; on those rows every length is the same.`,
    columns: ['Stops', 'Seconds', 'CPU seconds', 'MB', 'Times faster than SciPy'],
    rows: [
      row('Node ids', ids, []),
      row('Node ids, one thread', ids, ['--threads', '1']),
      row('Positions', positions, ['--nodes', nodes]),
    ],
  };
}
