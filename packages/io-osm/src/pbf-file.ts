import { TspError } from '@tsp/core-geometry';
import type { ByteReader } from '@tsp/internal';
import { Unzlib, unzlibSync } from 'fflate';
import { PbfReader } from 'pbf';
import { GROUP, visitBlock } from './pbf-block';
import { HISTORY, type Pass, type Visitor } from './visitor';

// The format's own limits.
const MOST_HEADER_BYTES = 1 << 16;
const MOST_BLOCK_BYTES = 1 << 25;

const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes', 'LocationsOnWays', 'Sort.Type_then_ID'];
const OTHER_PACKINGS: Record<number, string | undefined> = {
  4: 'lzma',
  5: 'bzip2',
  6: 'lz4',
  7: 'zstd',
};

interface Blob {
  readonly data: Uint8Array;
  /** The unpacked size, if the data is packed. */
  readonly size?: number;
}

/** One pass over a PBF file: blocks, each after four bytes of length and a header. */
export async function visitPbf(bytes: ByteReader, pass: Pass): Promise<void> {
  const { visitor, file } = pass;
  let offset = 0;
  const take = async (count: number, most: number): Promise<Uint8Array> => {
    if (!(count > 0 && count <= most)) throw damaged('its size is impossible');
    const taken = await bytes.take(count);
    if (taken.length < count) throw damaged('the file is cut short');
    return taken;
  };
  const damaged = (cause: string): TspError =>
    new TspError('invalid-input', `the block at byte ${offset} is damaged: ${cause}`, { file });
  /** Whatever goes wrong in decoding bytes is a fault of the file. */
  const decoding = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      if (error instanceof TspError) throw new TspError(error.code, error.reason, { file });
      if (error instanceof RangeError && /allocation/.test(error.message)) throw error;
      throw damaged((error as Error).message);
    }
  };

  while ((await bytes.peek(1)).length > 0) {
    const headerSize = (await take(4, 4)).reduce((size, byte) => 256 * size + byte);
    const header = await take(headerSize, MOST_HEADER_BYTES);
    const { type, size } = decoding(() => readBlobHeader(header));
    const content = await take(size, MOST_BLOCK_BYTES);
    decoding(() => {
      if (type === 'OSMHeader') return checkFeatures(unpack(readBlob(content)));
      // The format lets other programs add blocks of their own kinds.
      if (type !== 'OSMData') return;
      const blob = readBlob(content);
      if (isWanted(blob, visitor)) visitBlock(unpack(blob), visitor);
    });
    offset += 4 + headerSize + size;
    await pass.breathe();
  }
}

function readBlobHeader(bytes: Uint8Array): { type: string; size: number } {
  const pbf = new PbfReader(bytes);
  const header = { type: '', size: 0 };
  for (let field; (field = pbf.nextField());) {
    if (field === 1) header.type = pbf.readString();
    if (field === 3) header.size = pbf.readVarint();
  }
  return header;
}

function readBlob(bytes: Uint8Array): Blob {
  const pbf = new PbfReader(bytes);
  let packed: Uint8Array | undefined;
  let size = 0;
  for (let field; (field = pbf.nextField());) {
    if (field === 1) return { data: pbf.readBytes() };
    if (field === 2) size = pbf.readVarint();
    if (field === 3) packed = pbf.readBytes();
    if (OTHER_PACKINGS[field]) {
      const reason = `its blocks are packed with ${OTHER_PACKINGS[field]}, not zlib; rewrite it with "osmium cat"`;
      throw new TspError('unsupported', reason);
    }
  }
  if (!packed || size > MOST_BLOCK_BYTES) throw new Error('it holds no data of a possible size');
  return { data: packed, size };
}

function unpack({ data, size }: Blob): Uint8Array {
  if (size === undefined) return data;
  const block = unzlibSync(data, { out: new Uint8Array(size) });
  // fflate leaves the checksum unread, and a flipped bit would move a street.
  const expected = new DataView(data.buffer, data.byteOffset).getInt32(data.length - 4);
  if (block.length !== size || adler32(block) !== expected)
    throw new Error('its checksum is wrong');
  return block;
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let index = 0; index < bytes.length;) {
    // So few bytes cannot overflow 31 bits.
    for (const end = Math.min(index + 3800, bytes.length); index < end; index++) {
      low = (low + bytes[index]) | 0;
      high = (high + low) | 0;
    }
    low %= 65521;
    high %= 65521;
  }
  return (high << 16) | low;
}

function checkFeatures(block: Uint8Array): void {
  const pbf = new PbfReader(block);
  for (let field; (field = pbf.nextField());) {
    const feature = field === 4 ? pbf.readString() : undefined;
    if (feature === undefined || KNOWN_FEATURES.includes(feature)) continue;
    const unknown = `it needs the PBF feature ${JSON.stringify(feature.slice(0, 40))}, which is not supported`;
    throw new TspError('unsupported', feature === 'HistoricalInformation' ? HISTORY : unknown);
  }
}

function isWanted(blob: Blob, { wantsNodes, wantsWays }: Visitor): boolean {
  if (wantsNodes && wantsWays) return true;
  const group = onlyGroup(blob);
  if (group === GROUP.relations) return false;
  if (group === GROUP.ways) return wantsWays;
  return group === GROUP.nodes || group === GROUP.denseNodes ? wantsNodes : true;
}

const PEEK_BYTES = 2048;
/** Room for the two granularities after a group, but not for another group with a road in it. */
const TRAILER_BYTES = 8;

/**
 * The kind of a block's group if it has just one, found by unpacking only the strings before it.
 * Unpacking is most of the work, and each pass needs only some of the blocks.
 */
function onlyGroup({ data, size }: Blob): number | undefined {
  if (size === undefined) return undefined;
  const pieces: Uint8Array[] = [];
  const stream = new Unzlib((piece) => pieces.push(piece));
  let [fed, unpacked] = [0, 0];
  const readerAt = (start: number): PbfReader => {
    for (; unpacked < start + 16 && fed < data.length; fed += PEEK_BYTES) {
      stream.push(data.subarray(fed, fed + PEEK_BYTES), fed + PEEK_BYTES >= data.length);
      unpacked = pieces.reduce((sum, piece) => sum + piece.length, 0);
    }
    const window: number[] = [];
    for (const piece of pieces) {
      window.push(...piece.subarray(Math.max(0, start), Math.max(0, start + 16)));
      start -= piece.length;
    }
    return new PbfReader(Uint8Array.from(window));
  };

  const strings = readerAt(0);
  if (strings.nextField() !== 1) return undefined;
  const groupStart = strings.readVarint() + strings.pos;
  if (groupStart >= size) return undefined;
  const group = readerAt(groupStart);
  if (group.nextField() !== 2) return undefined;
  const groupEnd = groupStart + group.readVarint() + group.pos;
  return size - groupEnd <= TRAILER_BYTES ? group.nextField() : undefined;
}
