import { firstOf, isList, isRecord, type JsonDocument } from '../../json';
import { unitOfColumn } from '../column-names';
import { REPLY_OPTIONS, type Format } from '../format';
import { chooseMatrix, replyOf, routerInstance, waypoints, type Reply } from '../json-lengths';

const KEY = 'sources_to_targets';

/** Rows of `{ time, distance }`, or without `verbose` two matrices. No route is `null`. */
export const valhalla: Format<JsonDocument, Reply> = {
  name: 'Valhalla matrix',
  takes: REPLY_OPTIONS,
  recognise: (document) => replyOf(document, (body) => KEY in body),
  read(reply, options) {
    const { document, body } = reply;
    const table = body[KEY];
    const example = isRecord(table) ? table : firstOf(firstOf(table));
    const offered = ['time', 'durations', 'distance', 'distances'].filter(
      (name) => isRecord(example) && name in example,
    );
    const key = chooseMatrix(document, offered, options);
    const lengthOf = (cell: unknown, from: number, to: number): unknown => {
      if (!isRecord(cell)) return cell;
      if (Number(cell.from_index ?? from) !== from || Number(cell.to_index ?? to) !== to) {
        document.fail('from_index and to_index disagree with the place', [KEY, from, to]);
      }
      return cell[key];
    };
    const source = isRecord(table)
      ? { rows: table[key], path: [KEY, key] }
      : { rows: table, path: [KEY], lengthOf };
    const size = isList(source.rows) ? source.rows.length : 0;
    const display = waypoints(reply, ['sources', 'targets'], size);
    const unit = key.startsWith('distance') ? unitOfColumn(String(body.units ?? 'km')) : 's';
    const instance = routerInstance(document, { ...source, display, unit }, options);
    return { instance, columns: [key] };
  },
};
