import { TspError, type ByteSource, type RunOptions } from '@tsp/core-geometry';
import {
  ByteReader,
  checkByteSource,
  checkOptions,
  isRereadable,
  joinBytes,
  osmKind,
} from '@tsp/internal';
import {
  decodeText,
  readNetwork,
  type DecodeOptions,
  type ReadNetworkOptions,
  type SourcedNetwork,
} from '@tsp/io-formats';
import type { ProfileName } from '@tsp/io-osm';
import { attempt } from './attempt';

export interface OpenNetworkOptions extends ReadNetworkOptions, DecodeOptions, RunOptions {
  /** For OpenStreetMap: whose ways to keep. Default: `car`. There, `length` is `distance` or `time`. */
  readonly profile?: ProfileName;
  /** For OpenStreetMap: texts, such as a list of stops, whose node ids must not become mere bends. */
  readonly keepNodesOf?: readonly string[];
}

/** What `decodeText` takes. A map is streamed, and has no such limit. */
const MOST_BYTES = 500e6;
const PACKED_HEAD = 1 << 14;
const NOT_FOR_MAPS = ['undirected', 'ends', 'delimiter', 'decimal', 'encoding', 'sheet'] as const;

/** Recognises and reads a network in any format, OpenStreetMap included. */
export async function openNetwork(
  source: ByteSource,
  options: OpenNetworkOptions = {},
): Promise<SourcedNetwork> {
  checkByteSource(source, 'source');
  checkOptions(options);
  const bytes = new ByteReader(source);
  try {
    const head = await new ByteReader(await bytes.peek(PACKED_HEAD)).unpacked();
    // Damage is left for the reader of the whole to report.
    const start = await head.peek().catch(() => new Uint8Array(0));
    await head.close();
    if (!osmKind(start, options.file)) return fromText(await textOf(bytes, options), options);
    return await fromMap(isRereadable(source) ? source : bytes.rest(), options);
  } finally {
    await bytes.close();
  }
}

function warn({ file, onWarning }: OpenNetworkOptions, reason: string): void {
  onWarning?.(new TspError('invalid-input', reason, { file }).message);
}

async function fromMap(source: ByteSource, options: OpenNetworkOptions): Promise<SourcedNetwork> {
  const { length = 'distance', keepNodesOf = [], file } = options;
  if (length !== 'distance' && length !== 'time') {
    const reason = `on OpenStreetMap, --length is distance or time, not ${JSON.stringify(length)}`;
    throw new TspError('invalid-input', reason, { file });
  }
  for (const key of NOT_FOR_MAPS) {
    if (options[key]) warn(options, `--${key} does not apply to OpenStreetMap, and is ignored`);
  }
  const keepNodes = keepNodesOf.flatMap((text) => text.match(/(?<![\w.-])-?\d+(?![\w.])/g) ?? []);
  const { readOsm } = await import('@tsp/io-osm');
  const network = await readOsm(source, { ...options, length, keepNodes });
  return {
    ...network,
    source: { format: `OpenStreetMap, ${options.profile ?? 'car'}`, columns: {} },
  };
}

async function textOf(bytes: ByteReader, options: OpenNetworkOptions): Promise<string> {
  const mostBytes = Math.min(options.mostBytes ?? MOST_BYTES, MOST_BYTES);
  const pieces: Uint8Array[] = [];
  for await (const piece of bytes.rest(Infinity)) {
    pieces.push(piece);
    if (bytes.consumed <= mostBytes) continue;
    const reason = `the file is larger than the limit of ${mostBytes / 1e6} MB`;
    throw new TspError('invalid-input', reason, { file: options.file });
  }
  return decodeText(joinBytes(pieces), options);
}

function fromText(text: string, options: OpenNetworkOptions): SourcedNetwork {
  if (options.profile) warn(options, '--profile is for OpenStreetMap, and is ignored');
  try {
    return readNetwork(text, options);
  } catch (error) {
    // A network that was reduced from a map has no column of that name, but says its unit.
    const unit = options.length === 'time' ? 's' : options.length === 'distance' && 'm';
    const network = unit && attempt(() => readNetwork(text, { ...options, length: undefined }));
    if (network && !(network instanceof TspError) && network.unit === unit) return network;
    throw error;
  }
}
