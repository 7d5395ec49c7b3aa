import { subgraph, TspError, type Graph } from '@tsp/core-geometry';
import { EDGE_ENDS, namesEdgeEnds } from '../instance/column-names';
import { looksLikeJson, openJson, type JsonDocument } from '../json';
import { readTable } from '../table/table';
import { featureProperties } from './feature-collection';
import { nodeFinder, type Place, type ReadResultOptions } from './node-finder';

/** Reads edges by the ids of their ends, from a table or GeoJSON. Lengths are the instance's. */
export function readEdges(text: string, options: ReadResultOptions): Graph {
  const { instance } = options;
  const { nodeOf } = nodeFinder(instance);
  const edges: number[] = [];
  const add = (from: unknown, to: unknown, place: Place): void => {
    edges.push(nodeOf(from, place), nodeOf(to, place));
  };
  if (looksLikeJson(text)) {
    const document: JsonDocument = openJson(text, options);
    for (const { values, path, isPoint } of featureProperties(document)) {
      if (isPoint) continue;
      const fail = (reason: string): never => document.fail(reason, path);
      if (!('from' in values)) fail('an edge needs the properties from and to');
      add(values.from, values.to, { fail });
    }
  } else {
    const table = readTable(text, { ...options, isHeader: namesEdgeEnds });
    const named = namesEdgeEnds(table.names);
    if (!named) {
      table.header?.fail('the header needs the columns from and to');
      if (table.sample.length === 0)
        throw new TspError('invalid-input', 'the file is empty', options);
    }
    const [from, to] = named ? [table.column(EDGE_ENDS.from), table.column(EDGE_ENDS.to)] : [0, 1];
    for (const row of table.rows) add(row.text(from), row.text(to), row);
  }
  return subgraph(instance, edges);
}
