import { isList, isRecord, type JsonDocument } from '../../json';
import { MATRIX_VERSION } from '../../results/write-matrix';
import type { Format } from '../format';
import { replyOf, routerInstance, type Reply } from '../json-lengths';
import { labelsOf } from './json-matrix';

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

/** What `writeMatrixJson` writes. */
export const ownMatrix: Format<JsonDocument, Reply> = {
  name: 'tsp matrix',
  takes: ['noRoute', 'mirror'],
  recognise: (document) =>
    replyOf(document, ({ tsp }) => isRecord(tsp) && tsp.content === 'matrix'),
  read(reply, options) {
    const { document, body } = reply;
    if (isRecord(body.tsp) && body.tsp.version !== MATRIX_VERSION) {
      const reason = `this file is not of version ${MATRIX_VERSION}, the one that this release reads`;
      document.fail(reason, ['tsp']);
    }
    const { matrix: rows } = body;
    const ids = labelsOf(reply, isList(rows) ? rows.length : 0);
    const source = { rows, path: ['matrix'], ids, unit: textOf(body.unit) };
    const instance = routerInstance(document, source, options);
    const credit = textOf(body.credit);
    return { instance: credit ? { ...instance, credit } : instance };
  },
};
