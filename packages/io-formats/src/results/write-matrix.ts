import { lengthFunction, nodeId, type Instance } from '@tsp/core-geometry';
import { checkInstance } from '@tsp/internal';
import { writeTable } from '../table/write';

export const MATRIX_VERSION = 1;

const idsOf = (instance: Instance): string[] =>
  Array.from({ length: instance.nodeCount }, (_, node) => nodeId(instance, node));

/** Each row's lengths between commas. */
function* rowsOf(instance: Instance, closed: string): Generator<string> {
  const length = lengthFunction(instance);
  for (let from = 0; from < instance.nodeCount; from++) {
    const cells = Array.from({ length: instance.nodeCount }, (_, to) =>
      from === to ? 0 : length(from, to),
    );
    yield cells.map((cell) => (cell < Infinity ? cell : closed)).join();
  }
}

/**
 * All lengths, from a row to a column, labelled on both sides. A closed leg is empty. The text comes
 * in pieces, since a large matrix is longer than a string can be.
 */
export function writeMatrixCsv(instance: Instance): Iterable<string> {
  checkInstance(instance);
  const ids = idsOf(instance);
  return (function* () {
    yield writeTable(['', ...ids], []);
    let from = 0;
    for (const row of rowsOf(instance, ''))
      yield `${writeTable([ids[from++]], []).slice(0, -1)},${row}\n`;
  })();
}

/** The same as `ids` and `matrix`, with `null` for a closed leg, and the `unit` and `credit` if known. */
export function writeMatrixJson(instance: Instance): Iterable<string> {
  checkInstance(instance);
  const { unit, credit } = instance;
  const head = {
    tsp: { content: 'matrix', version: MATRIX_VERSION },
    unit,
    credit,
    ids: idsOf(instance),
  };
  return (function* () {
    yield `${JSON.stringify(head).slice(0, -1)},"matrix":[`;
    let count = 0;
    for (const row of rowsOf(instance, 'null')) yield `${count++ > 0 ? ',' : ''}\n[${row}]`;
    yield '\n]}\n';
  })();
}
