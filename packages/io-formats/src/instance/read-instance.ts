import type { Instance } from '@tsp/core-geometry';
import { checkObject } from '@tsp/internal';
import { looksLikeJson, openJson } from '../json';
import { refuse, requireText, warnAt } from '../source';
import type { Format, InstanceSource } from './format';
import { FORMATS } from './formats';
import type { ReadInstanceOptions } from './options';
import { refuseErrorReply, refuseOtherText } from './refusals';
import { splitInstanceTable } from './split-table';

export interface InstanceWithSource {
  readonly instance: Instance;
  readonly source: InstanceSource;
}

const FLAGS = {
  columns: '--columns',
  labels: '--labels',
  matrix: '--matrix',
  noRoute: '--no-route',
  mirror: '--no-mirror',
  delimiter: '--delimiter',
  decimal: '--decimal',
} as const;

/** Reads stops or a matrix from a table, JSON, GeoJSON, GPX or KML. The content decides which. */
export function readInstance(text: string, options: ReadInstanceOptions = {}): Instance {
  return readInstanceWithSource(text, options).instance;
}

/** Like `readInstance`, and says what the text turned out to be. */
export function readInstanceWithSource(
  text: string,
  options: ReadInstanceOptions = {},
): InstanceWithSource {
  checkObject(options, 'options', 'an object');
  requireText(text, options);
  if (![undefined, 'points', 'matrix', 'pairs'].includes(options.input)) {
    refuse(options, 'input must be points, matrix or pairs');
  }
  if (![undefined, 'both', 'top', 'left', 'none'].includes(options.labels)) {
    refuse(options, 'labels must be both, top, left or none');
  }
  return (
    readAs(FORMATS.text, text, options) ??
    (looksLikeJson(text) ? fromJson(text, options) : fromTable(text, options)) ??
    refuse(options, 'found no points or matrix')
  );
}

function fromJson(text: string, options: ReadInstanceOptions): InstanceWithSource | undefined {
  const document = openJson(withoutBareWords(asOneValue(text)), options);
  refuseErrorReply(document);
  return readAs(FORMATS.json, document, options);
}

/** JSON Lines, with an object on each line, as a list on the same lines. */
function asOneValue(text: string): string {
  if (!/^\s*\{.*\}[ \t]*\r?\n\s*\{/.test(text.slice(0, 1 << 16))) return text;
  return `[${text
    .trimEnd()
    .replace(/^\uFEFF/, '')
    .replace(/\}(?=[ \t]*\r?\n\s*\{)/g, '},')}]`;
}

/** Python writes `NaN` and `Infinity`, which JSON lacks. */
function withoutBareWords(text: string): string {
  if (!/(NaN|Infinity)\s*[,\]}]/.test(text)) return text;
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|\b(?:NaN|Infinity)\b/g, (word) =>
    word[0] === '"' ? word : word === 'NaN' ? 'null' : '1e999',
  );
}

function fromTable(text: string, options: ReadInstanceOptions): InstanceWithSource | undefined {
  refuseOtherText(text, options);
  const table = splitInstanceTable(text, options);
  if (table.sample.length === 0) {
    table.header?.fail('there are no rows below the header');
    refuse(options, 'the file is empty');
  }
  return readAs(FORMATS.table, table, options);
}

function readAs<Content>(
  formats: readonly Format<Content>[],
  content: Content,
  options: ReadInstanceOptions,
): InstanceWithSource | undefined {
  for (const format of formats) {
    const found = format.recognise(content, options);
    if (!found) continue;
    const { instance, ...source } = format.read(found, options);
    reportUnheeded(format, instance, options);
    return { instance, source: { format: format.name, ...source } };
  }
  return undefined;
}

function reportUnheeded(
  { name, takes }: Pick<Format<unknown>, 'name' | 'takes'>,
  { metric }: Instance,
  options: ReadInstanceOptions,
): void {
  const isMatrix = metric === 'EXPLICIT';
  if (options.metric && isMatrix) refuse(options, 'this is a matrix, so --metric cannot apply');
  const ignored: string[] = (Object.keys(FLAGS) as (keyof typeof FLAGS)[])
    .filter((key) => options[key] !== undefined && !takes.includes(key))
    .map((key) => FLAGS[key]);
  if (options.input && (options.input === 'points') === isMatrix) ignored.push('--input');
  for (const flag of ignored) {
    warnAt(options, `${flag} does not apply to this format (${name}), and is ignored`);
  }
}
