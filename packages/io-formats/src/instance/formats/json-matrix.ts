import { describe, firstOf, isList, isRecord, type JsonDocument, type JsonList } from '../../json';
import { idKey, quote } from '../../source';
import { REPLY_OPTIONS, type Format } from '../format';
import {
  chooseMatrix,
  readJsonLengths,
  requireSize,
  type JsonRows,
  type Reply,
} from '../json-lengths';
import { matrixInstance } from '../lengths';
import type { ReadInstanceOptions } from '../options';
import { firstUnfitId } from '../points';

const MATRIX_KEY = /^((distance|duration|time|cost|length|weight)s?_?(matrix)?|matrix|data)$/i;
const LABEL_KEYS = ['ids', 'labels', 'names', 'nodes', 'locations', 'index', 'columns'];

export const matrixKeys = (body: Reply['body']): string[] =>
  Object.keys(body).filter(
    (key) => MATRIX_KEY.test(key) && isList(body[key]) && !isRecord(firstOf(body[key])),
  );

/** A list of rows, an object that holds one, or objects by label. */
export const jsonMatrix: Format<JsonDocument, JsonDocument> = {
  name: 'JSON matrix',
  takes: REPLY_OPTIONS,
  recognise: (document) => document,
  read(document: JsonDocument, options) {
    const { value } = document;
    if (!isRecord(value) && options.matrix !== undefined) {
      options.onWarning?.('this JSON is a list, which has no keys, so --matrix is ignored');
    }
    const source: JsonRows = isRecord(value)
      ? findMatrix({ document, body: value }, options)
      : { rows: value, path: [] };
    const { ids, rows, path } = source;
    const matrix = readJsonLengths(document, { ...source, spanOf: triangleOf(rows) }, options);
    const columns = path.length > 0 ? path.map(String) : undefined;
    return { instance: matrixInstance({ matrix, ids }, options), columns };
  },
};

function findMatrix(reply: Reply, options: ReadInstanceOptions): JsonRows {
  const { document, body } = reply;
  const { matrix: wanted } = options;
  const keys = wanted !== undefined && Object.hasOwn(body, wanted) ? [wanted] : matrixKeys(body);
  if (keys.length === 0) {
    if (wanted !== undefined) document.fail(`there is no key ${quote(wanted)}`);
    return fromObjects(reply);
  }
  const key = chooseMatrix(document, keys, options);
  const rows = body[key];
  return { rows, path: [key], ids: labelsOf(reply, isList(rows) ? rows.length : 0) };
}

/** Rows that grow or shrink by one. They have the diagonal only if it shows as zeros. */
function triangleOf(rows: unknown): JsonRows['spanOf'] {
  if (!isList(rows) || rows.length < 3) return undefined;
  const size = rows.length;
  const [first, second] = rows;
  if (!Array.isArray(first) || !Array.isArray(second)) return undefined;
  const growth = second.length - first.length;
  if (growth === 1 && first.length < 2 && !first[0]) return (row) => [0, row + first.length];
  if (growth !== -1) return undefined;
  if (first.length === size - 1) return (row) => [row + 1, size - row - 1];
  return first.length === size && !first[0] && !second[0] ? (row) => [row, size - row] : undefined;
}

/** `{ "A": { "B": 5 }, "B": { "A": 5 } }`. A pair that is left out is a blank. */
function fromObjects({ document, body }: Reply): JsonRows {
  const ids = Object.keys(body);
  if (ids.length === 0 || firstUnfitId(ids) || !Object.values(body).every(isRecord)) {
    const keys = ids.slice(0, 8).map(quote).join(', ');
    document.fail(
      `found no points or matrix under the keys ${keys}; if one holds them, name it with --matrix`,
    );
  }
  requireSize(document, ids.length, []);
  const nodes = new Map(ids.map((id, node) => [idKey(id), node]));
  const rows = ids.map((from) => {
    const row = new Array<unknown>(ids.length).fill(null);
    for (const [to, length] of Object.entries(body[from] as Reply['body'])) {
      row[nodes.get(idKey(to)) ?? document.fail(`${quote(to)} has no row`, [from, to])] = length;
    }
    return row;
  });
  return { rows, path: [], ids };
}

export function labelsOf({ document, body }: Reply, size: number): string[] | undefined {
  const isLabel = (label: unknown): boolean => ['string', 'number'].includes(typeof label);
  const key = LABEL_KEYS.find((name) => isList(body[name]) && [...body[name]].every(isLabel));
  if (key === undefined) return undefined;
  const ids = Array.from(body[key] as JsonList, String);
  if (ids.length !== size) document.fail(`there are ${ids.length} ${key} for ${size} rows`, [key]);
  const unfit = firstUnfitId(ids);
  if (unfit) {
    document.fail(`the label ${quote(ids[unfit.index])} is empty or repeated`, [key, unfit.index]);
  }
  const columns = key === 'index' && isList(body.columns) ? [...body.columns] : ids;
  const spell = (label: unknown): string => (typeof label === 'string' ? label : describe(label));
  if (ids.some((id, at) => idKey(id) !== idKey(spell(columns[at])))) {
    document.fail('the columns must have the labels of the rows, in the same order', ['columns']);
  }
  return ids;
}
