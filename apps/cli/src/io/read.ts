import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { TspError } from '@tsp/core-geometry';
import { fileError } from '@tsp/internal/node';

const MOST_BYTES = 2 ** 31 - 1;
let stdinTaken = false;

/** What to call a path in messages. */
export function displayName(path: string): string {
  return path === '-' ? 'stdin' : path;
}

/** The bytes of a file, or of stdin for `-`. It is refused as soon as it shows to be too large. */
export async function readBytes(path: string, mostBytes = MOST_BYTES): Promise<Uint8Array> {
  const file = displayName(path);
  const checkSize = (size: number): void => {
    if (size <= mostBytes) return;
    const reason = `the file is larger than the limit of ${Math.floor(mostBytes / 1e6)} MB`;
    throw new TspError('invalid-input', reason, { file });
  };
  try {
    if (path === '-') return await readStream(takeStdin(), checkSize);
    const status = await stat(path);
    if (!status.isFile()) return await readStream(createReadStream(path), checkSize);
    checkSize(status.size);
    return await readFile(path);
  } catch (error) {
    throw fileError(error, 'read', file);
  }
}

export function takeStdin(): AsyncIterable<Buffer> {
  if (stdinTaken) throw new TspError('invalid-input', 'only one input can come from stdin');
  stdinTaken = true;
  return process.stdin;
}

/** A pipe has no size to check beforehand, and may never end. */
async function readStream(
  stream: AsyncIterable<Buffer>,
  checkSize: (size: number) => void,
): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of stream) {
    size += piece.length;
    checkSize(size);
    pieces.push(piece);
  }
  return Buffer.concat(pieces, size);
}
