import { describe, isList, isRecord, type JsonDocument } from '../json';
import { warnAt, type SourceOptions } from '../source';
import { decimalAt, type Spot } from './lines';
import type { Shape } from './shapes';

export interface Feature {
  readonly index: number;
  readonly id: unknown;
  readonly values: Record<string, unknown>;
  readonly kind: 'point' | 'line' | 'other';
  /** The lines of a line, or the one position of a point. */
  readonly parts: readonly Shape[];
}

export function featureSpot(document: JsonDocument, index: number, source: SourceOptions): Spot {
  const path = ['features', index, 'properties'];
  return {
    fail: (reason) => document.fail(reason, path),
    warn: (reason) => warnAt(source, reason, document.lineOf(path)),
  };
}

/** The features of a collection, one at a time. One without a geometry may be a link too. */
export function* featuresOf(document: JsonDocument): Generator<Feature> {
  const list = isRecord(document.value) ? document.value.features : undefined;
  if (!isList(list)) return document.fail('expected a GeoJSON FeatureCollection');
  let index = 0;
  for (const feature of list) {
    const { id, properties, geometry } = isRecord(feature) ? feature : NOTHING;
    const { type = 'LineString', coordinates } = isRecord(geometry) ? geometry : NOTHING;
    const fail = (reason: string): never => document.fail(reason, ['features', index, 'geometry']);
    const lines =
      type === 'Point' ? [[coordinates]] : type === 'LineString' ? [coordinates] : coordinates;
    const kind =
      type === 'Point' ? 'point' : /^(Multi)?LineString$/.test(`${type}`) ? 'line' : 'other';
    const parts =
      kind === 'other' || !isList(lines) ? [] : Array.from(lines, (line) => shapeOf(line, fail));
    const values = isRecord(properties) ? properties : NOTHING;
    yield { index, id, values, kind, parts: parts.filter((part) => part.length > 0) };
    index++;
  }
}

const NOTHING: Record<string, unknown> = {};

function shapeOf(line: unknown, fail: (reason: string) => never): Shape {
  const coordinate = (value: unknown): number => {
    if (typeof value === 'string') return decimalAt({ fail }, value.trim(), 'a coordinate');
    if (Number.isFinite(value)) return value as number;
    return fail(`a position must be two numbers, but has ${describe(value)}`);
  };
  const shape: number[] = [];
  for (const position of isList(line) ? line : []) {
    const [x, y] = isList(position) ? position : [position];
    // Some programs write null for a position that they do not know. The line then has no course.
    if (x === undefined || x === null || y === null) return [];
    shape.push(coordinate(x), coordinate(y));
  }
  return shape;
}
