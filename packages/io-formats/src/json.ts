import { TspError } from '@tsp/core-geometry';
import { LongList, parseLazily } from './json/long-list';
import { offsetOf, syntaxFault } from './json/scan';
import { lineAt, refuse, requireText, type SourceOptions } from './source';

export type JsonPath = readonly (string | number)[];

export interface JsonDocument {
  readonly value: unknown;
  readonly lineOf: (path: JsonPath) => number;
  /** Throws, naming the line of the value at `path`. */
  readonly fail: (reason: string, path?: JsonPath) => never;
}

export type JsonList = Iterable<unknown> & { readonly length: number };

export const isList = (value: unknown): value is JsonList =>
  Array.isArray(value) || value instanceof LongList;

export function firstOf(list: unknown): unknown {
  if (isList(list)) for (const item of list) return item;
  return undefined;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !isList(value);

/** A title in square brackets above a table is not JSON. */
export const looksLikeJson = (text: string): boolean =>
  /^\s*(\{|\[\s*([[\]{"]|$|[\d.-]+\s*(,|\]\s*$)))/.test(text);

/** A JSON value, short enough for a message. */
export function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (isList(value)) return 'a list';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  return isRecord(value) ? 'an object' : String(value);
}

/**
 * Parses a text so that a long list takes no memory: its items are parsed as they are iterated.
 * Test for lists with `isList`.
 */
export function openJson(source: string, options: SourceOptions): JsonDocument {
  requireText(source, options);
  const text = source.replace(/^\uFEFF/, '');
  const failAtSyntax = (): never => {
    const { cause, offset } = syntaxFault(text);
    return refuse(options, `this is not valid JSON: ${cause}`, lineAt(text, offset));
  };
  const lineOf = (path: JsonPath): number => lineAt(text, offsetOf(text, path));
  const fail = (reason: string, path: JsonPath = []): never =>
    refuse(options, reason, lineOf(path));
  try {
    return { value: parseLazily(text, failAtSyntax), lineOf, fail };
  } catch (error) {
    if (error instanceof TspError) throw error;
    return failAtSyntax();
  }
}
