import { TspError, type ByteSource } from '@tsp/core-geometry';
import { wrongArgument } from '../../core-geometry/src/checks';

const PIECE = 1 << 18;
/** A browser unpacks each piece of input in full, so those pieces must be small. */
const PACKED_PIECE = 1 << 14;
const HEAD = 1 << 12;

export function checkByteSource(source: ByteSource, name: string): void {
  const isObject = typeof source === 'object' && source !== null;
  if (source instanceof Uint8Array || typeof source === 'function') return;
  if (isObject && [Symbol.asyncIterator, 'getReader', 'stream'].some((key) => key in source))
    return;
  wrongArgument(name, 'bytes, a Blob, a stream or a function that opens one', source);
}

export const isRereadable = (source: ByteSource): boolean =>
  source instanceof Uint8Array || typeof source === 'function' || 'stream' in source;

async function* piecesOf(source: ByteSource): AsyncGenerator<Uint8Array> {
  if (source instanceof Uint8Array) return yield source;
  const stream =
    typeof source === 'function' ? source() : 'stream' in source ? source.stream() : source;
  if (!('getReader' in stream)) return yield* stream;
  // Not every browser can iterate over a stream.
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); next.value; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

/** Reads any source of bytes from its start, in pieces of the caller's choosing. */
export class ByteReader {
  /** How many bytes have been taken. */
  consumed = 0;
  private readonly pieces: AsyncGenerator<Uint8Array>;
  private waiting: Uint8Array = new Uint8Array(0);

  constructor(source: ByteSource) {
    this.pieces = piecesOf(source);
  }

  /** The next bytes, which stay to be taken. Fewer than `count` only at the end. */
  async peek(count = HEAD): Promise<Uint8Array> {
    const parts = this.waiting.length > 0 ? [this.waiting] : [];
    for (let size = this.waiting.length; size < count;) {
      const { done, value } = await this.pieces.next();
      if (done) break;
      if (!(value instanceof Uint8Array)) wrongArgument('each piece of a stream', 'bytes', value);
      parts.push(value);
      size += value.length;
    }
    this.waiting = joinBytes(parts);
    return this.waiting.subarray(0, count);
  }

  async take(count: number): Promise<Uint8Array> {
    const taken = await this.peek(count);
    this.waiting = this.waiting.subarray(taken.length);
    this.consumed += taken.length;
    return taken;
  }

  async *rest(mostBytes = PIECE): AsyncGenerator<Uint8Array> {
    while ((await this.peek(1)).length > 0) {
      yield await this.take(Math.min(mostBytes, this.waiting.length));
    }
  }

  /** A reader of what these bytes unpack to if they are gzip, or else this one. */
  async unpacked(file?: string): Promise<ByteReader> {
    const [first, second] = await this.peek(2);
    return first === 0x1f && second === 0x8b ? new ByteReader(this.gunzip(file)) : this;
  }

  async close(): Promise<void> {
    await this.pieces.return(undefined);
  }

  private async *gunzip(file?: string): AsyncGenerator<Uint8Array> {
    const pieces = this.rest(PACKED_PIECE);
    let readError: unknown;
    const packed = new ReadableStream<BufferSource>({
      async pull(controller) {
        const { done, value } = await pieces
          .next()
          .catch((error) => Promise.reject((readError = error)));
        if (done) controller.close();
        else controller.enqueue(new Uint8Array(value));
      },
    });
    try {
      yield* piecesOf(packed.pipeThrough(new DecompressionStream('gzip')));
    } catch {
      throw (
        readError ??
        new TspError('invalid-input', 'the gzip data is damaged or cut short', { file })
      );
    }
  }
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  parts.reduce((filled, part) => (whole.set(part, filled), filled + part.length), 0);
  return whole;
}
