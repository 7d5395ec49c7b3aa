import { createInstance } from '@tsp/core-geometry';
import { warnAt } from '../../source';
import { readTable } from '../../table/table';
import { POINT_OPTIONS, type Format } from '../format';
import { readTablePoints } from './table-points';

const HEADER = /^[ \t]*CUST(OMER)? +NO\.?[ \t]+X-?COORD\.?[ \t]+Y-?COORD\.?[ \t]+DEMAND.*/im;
const FLEET = /NUMBER\s+CAPACITY\s+\d+\s+([\d.]+)/i;
const COLUMNS = ['id', 'x', 'y', 'demand', 'ready_time', 'due_date', 'service_time'];

/** Solomon's and Homberger's files with time windows. Their column names hold spaces. */
export const solomon: Format<string, string> = {
  name: 'Solomon',
  takes: POINT_OPTIONS,
  recognise: (text, { columns }) =>
    !columns && HEADER.test(text.slice(0, 4096).replaceAll('\u00a0', ' ')) && text,
  read(text, options) {
    const isHeader = (names: string[]): boolean => names[0] === 'id';
    const renamed = text.replaceAll('\u00a0', ' ').replace(HEADER, COLUMNS.join(' '));
    const table = readTable(renamed, {
      file: options.file,
      delimiter: ' ',
      decimal: '.',
      isHeader,
    });
    if (table.sample.length === 0) table.header?.fail('there are no rows below the header');
    const reading = readTablePoints(table, options);
    const capacity = FLEET.exec(text)?.[1];
    const vehicleRouting = {
      ...(capacity && { capacity: Number(capacity) }),
      demands: Float64Array.from(table.rows, (row) => row.number(3, 'the demand')),
      depots: Int32Array.of(0),
    };
    warnAt(options, 'the time windows of this Solomon file are ignored');
    const { name, coordinates, ids } = reading.instance;
    const { metric } = options;
    const instance = createInstance({ name, coordinates, ids, metric, vehicleRouting });
    return { ...reading, instance, columns: undefined };
  },
};
