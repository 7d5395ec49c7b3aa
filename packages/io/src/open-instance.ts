import { TspError, type Instance } from '@tsp/core-geometry';
import { checkObject, wrongArgument } from '@tsp/internal';
import {
  decodeText,
  readInstanceWithSource,
  type DecodeOptions,
  type InstanceSource,
  type ReadInstanceOptions,
} from '@tsp/io-formats';
import { readTsplib } from '@tsp/io-tsplib';
import { degreesDoubt } from './degrees';
import { declaresAsymmetry, isTsplib } from './is-tsplib';
import { markerDoubts } from './markers';
import { roundingDoubt } from './rounding';
import { settleSymmetry } from './symmetry';

export interface OpenInstanceOptions extends ReadInstanceOptions, DecodeOptions {
  /** Gives both directions of a matrix their mean, lesser or greater length. */
  readonly symmetrize?: 'mean' | 'min' | 'max';
}

export interface OpenedInstance {
  readonly instance: Instance;
  readonly source: InstanceSource & {
    /** Whether Concorde and LKH would read this very instance from the file itself. */
    readonly isSolverFile: boolean;
  };
}

/** Recognises and reads an instance in any format, from a file's bytes or its text. */
export async function openInstance(
  content: Uint8Array | ArrayBuffer | string,
  options: OpenInstanceOptions = {},
): Promise<OpenedInstance> {
  checkObject(options, 'options', 'an object');
  const isText = typeof content === 'string';
  if (!isText && !ArrayBuffer.isView(content) && !(content instanceof ArrayBuffer)) {
    wrongArgument('content', "a file's bytes or its text", content);
  }
  if (![undefined, 'mean', 'min', 'max'].includes(options.symmetrize)) {
    wrongArgument('symmetrize', 'mean, min or max', options.symmetrize);
  }
  const prefix = options.file ? `${options.file}: ` : '';
  const warn = (reason: string): void => options.onWarning?.(prefix + reason);
  const note = (reason: string): void => options.onNote?.(prefix + reason);
  for (const key of ['encoding', 'sheet', 'mostBytes'] as const) {
    if (isText && options[key] !== undefined) warn(`${key} applies to bytes, and this is text`);
  }

  const text = isText ? content : await decodeText(content, options);
  const tsplib = isTsplib(text);
  const { instance: given, source } = (tsplib ? fromTsplib : fromOtherFormat)(text, options);
  const doubts = [
    roundingDoubt(given),
    !tsplib && options.metric === undefined && degreesDoubt(given),
    ...markerDoubts(given, options),
  ];
  for (const doubt of doubts) if (doubt) warn(doubt);
  const declared = tsplib && declaresAsymmetry(text);
  const instance = settleSymmetry(given, { rule: options.symmetrize, declared, warn, note });
  return {
    instance,
    source: { ...source, isSolverFile: source.isSolverFile && instance === given },
  };
}

function fromTsplib(text: string, options: OpenInstanceOptions): OpenedInstance {
  const { file, name, metric, onWarning } = options;
  const misplaced = (['columns', 'input', 'labels', 'matrix'] as const).find((key) => options[key]);
  if (misplaced) {
    throw new TspError('invalid-input', `--${misplaced} does not apply to a TSPLIB file`, { file });
  }
  for (const key of ['delimiter', 'decimal'] as const) {
    if (options[key]) onWarning?.(`--${key} does not apply to a TSPLIB file, and is ignored`);
  }
  // Each note tells of lengths that differ from the numbers in the file.
  let isChanged = metric !== undefined;
  const onNote = (message: string): void => {
    isChanged = true;
    options.onNote?.(message);
  };
  const read = readTsplib(text, { ...options, onNote });
  const isSolverFile = !isChanged && !read.ids && !read.closedLegs;
  const instance = name === undefined ? read : { ...read, name };
  return { instance, source: { format: 'TSPLIB', isSolverFile } };
}

function fromOtherFormat(text: string, options: OpenInstanceOptions): OpenedInstance {
  const name = options.name ?? options.file?.replace(/^.*[\\/]|(\.\w+)?(\.gz|\.zip)?$/gi, '');
  const { instance, source } = readInstanceWithSource(text, { ...options, name });
  return { instance, source: { ...source, isSolverFile: false } };
}
