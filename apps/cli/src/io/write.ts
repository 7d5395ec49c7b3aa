import { writeFile } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileError, Replacement } from '@tsp/internal/node';
import { finishBriefly } from '../running/stop';
import { destinationOf } from './destination';
import { isClosedPipe } from './errors';

export { checkOutputs, outputFormat } from './check-outputs';

type Piece = string | Uint8Array;
/** Large outputs can come in pieces. */
export type Content = Piece | Iterable<Piece>;

/** A function is called only if there is a path, as when the flag was given. */
export type OutputFile = readonly [
  path: string | undefined,
  content: Content | (() => Content | Promise<Content>),
];

/** Between writes of this size, a signal gets its turn. */
const SLICE_BYTES = 1 << 22;

let stdoutTaken = false;

/** Whether a file has gone to stdout, so that the summary must not. */
export function isStdoutTaken(): boolean {
  return stdoutTaken;
}

/**
 * Writes all the files of a command: each is replaced whole, and all of them or none. Returns the
 * paths written. `-`, pipes and devices cannot be taken back, so they are fed once the files are
 * ready.
 */
export async function writeOutputs(files: readonly OutputFile[]): Promise<string[]> {
  const outputs = new Map<string, Content[]>();
  for (const [path, content] of files) {
    if (path === undefined) continue;
    const made = typeof content === 'function' ? await content() : content;
    outputs.set(path, [...(outputs.get(path) ?? []), made]);
  }
  const staged = new Map<string, Replacement>();
  const cleanUp = (): void => staged.forEach((replacement) => replacement.cleanUp());
  const release = finishBriefly(cleanUp);
  try {
    for (const [path, contents] of outputs) {
      if (destinationOf(path) !== 'file') continue;
      await about(path, () => {
        const replacement = new Replacement(path);
        staged.set(path, replacement);
        return fill(replacement, contents);
      });
    }
    for (const [path, contents] of outputs) {
      if (!staged.has(path)) await about(path, () => feed(path, contents));
    }
    commitAll(staged);
  } finally {
    cleanUp();
    release();
  }
  return [...outputs.keys()];
}

async function about(path: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    throw fileError(error, 'write', path === '-' ? 'stdout' : path);
  }
}

function* slicesOf(contents: readonly Content[]): Generator<Uint8Array> {
  for (const content of contents) {
    const whole = typeof content === 'string' || content instanceof Uint8Array;
    for (const piece of whole ? [content] : content) {
      const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
      for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
        yield bytes.subarray(start, start + SLICE_BYTES);
      }
    }
  }
}

async function fill(replacement: Replacement, contents: readonly Content[]): Promise<void> {
  for (const slice of slicesOf(contents)) {
    replacement.write(slice);
    await nextTurn();
  }
  await replacement.flush();
}

async function feed(path: string, contents: readonly Content[]): Promise<void> {
  const destination = destinationOf(path);
  stdoutTaken ||= destination === 'stdout';
  try {
    if (destination !== 'stdout' && destination !== 'stderr') {
      return await writeFile(path, slicesOf(contents), { flag: 'a' });
    }
    for (const slice of slicesOf(contents)) {
      const error = await new Promise((written) => process[destination].write(slice, written));
      if (error) throw error;
      await nextTurn();
    }
  } catch (error) {
    // A reader such as `head` may leave early.
    if (!isClosedPipe(error)) throw error;
  }
}

/** Synchronous, so that no signal is handled between two files. */
function commitAll(staged: ReadonlyMap<string, Replacement>): void {
  let left = staged.size;
  for (const [path, replacement] of staged) {
    try {
      if (--left > 0) replacement.keepOld();
      replacement.commit();
    } catch (error) {
      staged.forEach((other) => other.undo());
      throw fileError(error, 'write', path);
    }
  }
}
