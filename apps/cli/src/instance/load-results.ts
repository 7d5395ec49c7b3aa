import { TspError, type Graph, type Instance, type Tour } from '@tsp/core-geometry';
import { isTsplib } from '@tsp/io';
import { readEdges, readStops } from '@tsp/io-formats';
import { readCandidateFile, readEdgeFile, readTour } from '@tsp/io-tsplib';
import { warn } from '../io/messages';
import { displayName } from '../io/read';
import { loadText } from './text';

/** Reads edges in any format that we write. They get the instance's lengths. */
export async function loadEdges(path: string, instance: Instance): Promise<Graph> {
  const text = await loadText(path);
  const options = { file: displayName(path), instance, onWarning: warn };
  if (isTsplib(text)) {
    throw new TspError('invalid-input', 'this is an instance or a tour, not edges', options);
  }
  if (/^\s*\d+[ \t]*([\r\n]|$)/.test(text)) return readCandidateFile(text, options);
  if (!/^\s*\d+[ \t]+\d+[ \t]*([\r\n]|$)/.test(text)) return readEdges(text, options);
  // The file of an unrounded instance has scaled lengths, which are meant to differ.
  return readEdgeFile(text, { ...options, onWarning: instance.integral ? warn : undefined });
}

/** Reads a tour in any format that we, Concorde or LKH write, or a plain list of ids. */
export async function loadTour(path: string, instance: Instance): Promise<Tour> {
  const text = await loadText(path);
  const options = { file: displayName(path), instance, onWarning: warn };
  const isNumbers = /^[\d\s-]*(EOF\s*)?$/.test(text) && !isListOfIds(text, instance);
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
