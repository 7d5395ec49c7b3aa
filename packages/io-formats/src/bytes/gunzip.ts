import { TspError } from '@tsp/core-geometry';
import { ByteReader } from '@tsp/internal';

/** Output beyond this is only counted at first, so that an endless stream takes no memory. */
const KEPT_WHILE_COUNTING = 64e6;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Unpacks gzip data, or returns `undefined` as soon as it passes `mostBytes`. */
export async function gunzip(
  bytes: Uint8Array,
  { mostBytes, file, kind = 'gzip' }: { mostBytes: number; file?: string; kind?: string },
): Promise<Uint8Array | undefined> {
  const kept: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const piece of unpack(bytes)) {
      size += piece.length;
      if (size > mostBytes) return undefined;
      if (size <= KEPT_WHILE_COUNTING) kept.push(piece);
      else kept.length = 0;
    }
  } catch {
    throw new TspError('invalid-input', `the ${kind} data is damaged or cut short`, { file });
  }
  const whole = new Uint8Array(size);
  let filled = 0;
  for await (const piece of size <= KEPT_WHILE_COUNTING ? kept : unpack(bytes)) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  return whole;
}

async function* unpack(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  const reader = await new ByteReader(bytes).unpacked();
  try {
    yield* reader.rest(Infinity);
  } finally {
    await reader.close();
  }
}
