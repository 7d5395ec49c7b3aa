import { describe, firstOf, isList, isRecord, type JsonDocument, type JsonList } from '../../json';
import { warnAt } from '../../source';
import { REPLY_OPTIONS, type Format } from '../format';
import { ASK_FOR_ALL, chooseMatrix, replyOf, routerInstance, type Reply } from '../json-lengths';
import { namePair } from '../lengths';
import { firstUnfitId } from '../points';

const elementsOf = (row: unknown): unknown => (isRecord(row) ? row.elements : undefined);

/** The reply of Google's Distance Matrix API. Only `ZERO_RESULTS` says that there is no route. */
export const googleMatrix: Format<JsonDocument, Reply> = {
  name: 'Google Distance Matrix',
  takes: REPLY_OPTIONS,
  recognise: (document) => replyOf(document, (body) => elementsOf(firstOf(body.rows))),
  read(reply, options) {
    const { document, body } = reply;
    const rows = Array.from(body.rows as JsonList, elementsOf);
    const cells = rows.flatMap((row) => (isList(row) ? [...row] : []));
    const offered = ['duration', 'duration_in_traffic', 'distance'].filter((name) =>
      cells.some((cell) => isRecord(cell) && name in cell),
    );
    const key = chooseMatrix(document, offered, options);
    const addresses = addressesOf(reply, rows.length);
    const lengthOf = (cell: unknown, from: number, to: number): unknown => {
      const { status = 'OK', [key]: quantity } = isRecord(cell) ? cell : ({} as Reply['body']);
      if (status === 'OK') return isRecord(quantity) ? quantity.value : undefined;
      if (status === 'ZERO_RESULTS') return null;
      const advice = status === 'NOT_FOUND' ? '; one of the addresses was not found' : '';
      const reason = `${namePair(addresses, from, to)} has the status ${describe(status)}${advice}`;
      return document.fail(reason, ['rows', from, 'elements', to]);
    };
    const ids = addresses && !firstUnfitId(addresses) ? addresses : undefined;
    const unit = key === 'distance' ? 'm' : 's';
    const instance = routerInstance(
      document,
      { rows, path: ['rows'], lengthOf, ids, unit },
      options,
    );
    if (addresses && !ids) warnAt(options, 'addresses repeat, so nodes are numbered in order');
    return { instance, columns: [key] };
  },
};

function addressesOf({ document, body }: Reply, size: number): string[] | undefined {
  const [origins, destinations] = ['origin', 'destination'].map((end) => {
    const list = body[`${end}_addresses`] ?? body[`${end}Addresses`];
    return isList(list) ? Array.from(list, String) : undefined;
  });
  if (origins && destinations && JSON.stringify(origins) !== JSON.stringify(destinations)) {
    document.fail(`origins and destinations differ; ${ASK_FOR_ALL}`, ['destination_addresses']);
  }
  if (origins && origins.length !== size) {
    document.fail(`there are ${origins.length} addresses for ${size} rows`, ['rows']);
  }
  return origins;
}
