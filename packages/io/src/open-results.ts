import { TspError, type Graph, type Instance, type Tour } from '@tsp/core-geometry';
import { checkInstance, checkObject } from '@tsp/internal';
import { decodeText, readEdges, readStops } from '@tsp/io-formats';
import { readCandidateFile, readEdgeFile, readTour } from '@tsp/io-tsplib';
import { isTsplib } from './is-tsplib';

export interface OpenResultOptions {
  /** The instance that the file belongs to, with its route. */
  readonly instance: Instance;
  /** The name that errors give the data. */
  readonly file?: string;
  readonly onWarning?: (message: string) => void;
}

async function textOf(data: Uint8Array | string, options: OpenResultOptions): Promise<string> {
  checkObject(options, 'options', 'an object with instance');
  checkInstance(options.instance);
  return typeof data === 'string' ? data : decodeText(data, options);
}

/** Reads edges in any format that we write. They get the instance's lengths. */
export async function openEdges(
  data: Uint8Array | string,
  options: OpenResultOptions,
): Promise<Graph> {
  const text = await textOf(data, options);
  if (isTsplib(text)) {
    throw new TspError('invalid-input', 'this is an instance or a tour, not edges', options);
  }
  if (/^\s*\d+[ \t]*([\r\n]|$)/.test(text)) return readCandidateFile(text, options);
  if (!/^\s*\d+[ \t]+\d+[ \t]*([\r\n]|$)/.test(text)) return readEdges(text, options);
  // The file of an unrounded instance has scaled lengths, which are meant to differ.
  const onWarning = options.instance.integral ? options.onWarning : undefined;
  return readEdgeFile(text, { ...options, onWarning });
}

/** Reads a tour in any format that we, Concorde or LKH write, or a plain list of ids. */
export async function openTour(
  data: Uint8Array | string,
  options: OpenResultOptions,
): Promise<Tour> {
  const text = await textOf(data, options);
  const isNumbers = /^[\d\s-]*(EOF\s*)?$/.test(text) && !isListOfIds(text, options.instance);
  return isNumbers || isTsplib(text) ? readTour(text, options) : readStops(text, options);
}

/** Ids such as 007 or 12-3 look like node numbers, but are text. */
function isListOfIds(text: string, { ids }: Instance): boolean {
  if (!ids) return false;
  const known = new Set(ids);
  return text
    .trim()
    .split(/[\r\n]+/)
    .every((line) => known.has(line.trim()));
}
