import { extname } from 'node:path';
import { subgraph, TspError, type Instance } from '@tsp/core-geometry';
import { writeEdgesCsv } from '@tsp/io-formats';
import { writeEdgeFile } from '@tsp/io-tsplib';
import type { OutputFile } from '../../io/write';

/** Checks `--fixed` before the work, and returns what makes it. Any name but .csv gets .edg. */
export function fixedOutput(
  file: string | undefined,
  instance: Instance,
): (edges: Int32Array) => OutputFile[] {
  if (file === undefined) return () => [];
  const extension = extname(file).toLowerCase();
  const asTable = extension === '.csv';
  if (['.cand', '.geojson', '.json'].includes(extension)) {
    const reason = '--fixed writes .edg or .csv; -o with .geojson marks the fixed edges itself';
    throw new TspError('invalid-input', reason, { file });
  }
  if (!asTable && (!instance.symmetric || instance.route?.open)) {
    const what = instance.symmetric ? 'a path' : 'one-way lengths';
    const reason = `for ${what}, --fixed needs a .csv file, since a Concorde edge file is for symmetric round trips`;
    throw new TspError('invalid-input', reason, { file });
  }
  if (!asTable && !instance.integral) {
    const reason = 'a Concorde edge file needs whole lengths; name a .csv file, or give --scale';
    throw new TspError('invalid-input', reason, { file });
  }
  return (edges) => {
    const graph = subgraph(instance, edges);
    return [[file, () => (asTable ? writeEdgesCsv(graph) : writeEdgeFile(graph))]];
  };
}
