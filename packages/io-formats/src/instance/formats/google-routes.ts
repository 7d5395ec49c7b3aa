import { describe, firstOf, isRecord, type JsonDocument, type JsonList } from '../../json';
import { REPLY_OPTIONS, type Format } from '../format';
import { ASK_FOR_ALL, chooseMatrix, routerInstance } from '../json-lengths';

type Element = Record<string, unknown>;

/** Client libraries write the same fields in snake case. */
const field = (element: Element, name: string): unknown =>
  element[name] ?? element[name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)];

const isElement = (item: unknown): boolean =>
  isRecord(item) &&
  (/^ROUTE_/.test(String(item.condition)) ||
    (['originIndex', 'destinationIndex'].some((name) => name in item) && !('distance' in item)) ||
    ('origin_index' in item && 'distance_meters' in item));

/** The reply of the Routes API's computeRouteMatrix: elements in any order, with zeros left out. */
export const googleRoutes: Format<JsonDocument, JsonDocument> = {
  name: 'Google Routes matrix',
  takes: REPLY_OPTIONS,
  recognise: (document) => isElement(firstOf(document.value)) && document,
  read(document: JsonDocument, options) {
    const elements = Array.from(document.value as JsonList, (item, index) =>
      isRecord(item) ? item : document.fail(`item ${index + 1} is ${describe(item)}`, [index]),
    );
    const offered = ['duration', 'staticDuration', 'distanceMeters'].filter((name) =>
      elements.some((element) => field(element, name) !== undefined),
    );
    const key = chooseMatrix(document, offered, options);
    const size = Math.sqrt(elements.length);
    const notSquare = `the ${elements.length} elements do not fill a square; ${ASK_FOR_ALL}`;
    if (!Number.isInteger(size)) document.fail(notSquare);
    const rows = Array.from({ length: size }, () => new Array<unknown>(size));
    elements.forEach((element, index) => {
      const fail = (reason: string): never => document.fail(reason, [index]);
      const [from, to] = ['originIndex', 'destinationIndex'].map((name) =>
        Number(field(element, name) ?? 0),
      );
      const fits = [from, to].every((node) => Number.isInteger(node) && node >= 0 && node < size);
      if (!fits || rows[from][to] !== undefined) fail(notSquare);
      rows[from][to] = from === to ? 0 : lengthOf(element, key, fail);
    });
    const unit = key === 'distanceMeters' ? 'm' : 's';
    const instance = routerInstance(document, { rows, path: [], unit }, options);
    return { instance, columns: [key] };
  },
};

function lengthOf(element: Element, key: string, fail: (reason: string) => never): number | null {
  const { status, condition } = element;
  if (isRecord(status) && status.code) {
    fail(`this element reports an error: ${describe(status.message ?? status.code)}`);
  }
  if (condition === 'ROUTE_NOT_FOUND') return null;
  const value = field(element, key);
  if (value === undefined) {
    const exists = condition === 'ROUTE_EXISTS' || field(element, 'duration') !== undefined;
    if (exists && key === 'distanceMeters') return 0;
    fail(`this element has no ${key}; add condition to the field mask, to tell if a route exists`);
  }
  const length = isRecord(value)
    ? Number(value.seconds ?? 0) + Number(value.nanos ?? 0) / 1e9
    : Number(/^([\d.]+)s?$/.exec(String(value))?.[1]);
  return Number.isNaN(length) ? fail(`the ${key} is ${describe(value)}`) : length;
}
