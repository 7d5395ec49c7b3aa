import { quote, refuse, type SourceOptions } from '../source';
import { gunzip } from './gunzip';
import { SHAPEFILE } from './signatures';

export interface Archive {
  readonly bytes: Uint8Array;
  readonly names: readonly string[];
  /** Throws as soon as all that was unpacked passes the limit, whatever sizes the archive claims. */
  unpack(name: string): Promise<Uint8Array>;
}

interface Entry {
  readonly data: Uint8Array;
  /** 0 for stored, 8 for deflated, and -1 if it is encrypted. */
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
}

const [DIRECTORY_ENTRY, DIRECTORY_END, ZIP64_FIELD] = [0x02014b50, 0x06054b50, 1];
const TOO_WIDE = 0xffffffff;
const GZIP_HEADER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0];
const DAMAGED = 'the zip data is damaged or cut short';

export function openZip(
  bytes: Uint8Array,
  options: SourceOptions & { mostBytes: number },
): Archive {
  const { file, mostBytes } = options;
  const entries = directoryOf(bytes) ?? refuse(options, DAMAGED);
  const tooLarge = `the file unpacks to more than the limit of ${mostBytes / 1e6} MB`;
  let left = mostBytes;
  const unpack = async (name: string): Promise<Uint8Array> => {
    const entry = entries.get(name) ?? refuse(options, `the archive lacks ${quote(name)}`);
    if (entry.method !== 0 && entry.method !== 8) {
      refuse(options, 'this archive has a password or an unusual compression; unpack it first');
    }
    if (entry.size > left) refuse(options, tooLarge);
    left -= entry.size;
    const content =
      entry.method === 0
        ? entry.data
        : await gunzip(asGzip(entry), { mostBytes: entry.size, file, kind: 'zip' });
    return content?.length === entry.size ? content : refuse(options, DAMAGED);
  };
  return { bytes, names: [...entries.keys()], unpack };
}

/** The two formats hold the same stream, so gzip's reader unpacks it and verifies the checksum. */
function asGzip({ data, checksum, size }: Entry): Uint8Array {
  const gzip = new Uint8Array(GZIP_HEADER.length + data.length + 8);
  gzip.set(GZIP_HEADER);
  gzip.set(data, GZIP_HEADER.length);
  const trailer = new DataView(gzip.buffer, gzip.length - 8);
  trailer.setUint32(0, checksum, true);
  trailer.setUint32(4, size, true);
  return gzip;
}

/** The central directory, or `undefined` if it is damaged. */
function directoryOf(bytes: Uint8Array): Map<string, Entry> | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const wide = (at: number): number => long(at) + 2 ** 32 * long(at + 4);
  const entries = new Map<string, Entry>();
  try {
    let end = bytes.length - 22;
    while (long(end) !== DIRECTORY_END) end--;
    let at = long(end + 16) === TOO_WIDE ? wide(wide(end - 12) + 48) : long(end + 16);
    while (long(at) === DIRECTORY_ENTRY) {
      const extras = at + 46 + short(at + 28);
      const comment = extras + short(at + 30);
      let field = extras;
      while (field < comment && short(field) !== ZIP64_FIELD) field += 4 + short(field + 2);
      // Zip64 lists, in this order, those of the three that did not fit.
      field -= 4;
      const [size, packedSize, header] = [24, 20, 42].map((offset) =>
        long(at + offset) === TOO_WIDE ? wide((field += 8)) : long(at + offset),
      );
      const start = header + 30 + short(header + 26) + short(header + 28);
      const name = new TextDecoder().decode(bytes.subarray(at + 46, extras));
      if (entries.has(name)) return undefined;
      entries.set(name, {
        data: bytes.subarray(start, start + packedSize),
        method: short(at + 8) & 1 ? -1 : short(at + 10),
        checksum: long(at + 16),
        size,
      });
      at = comment + short(at + 32);
    }
  } catch {
    return undefined;
  }
  return entries.size > 0 ? entries : undefined;
}

/** What else comes as a zip archive, by a file in it. */
const OTHER_ARCHIVES: readonly [RegExp, string][] = [
  [/^content\.xml$/, 'an OpenDocument file; save the sheet as .xlsx or CSV'],
  [/^Index\/Document\.iwa$/, 'a Numbers document; export the sheet as .xlsx or CSV'],
  [/^xl\/workbook\.bin$/, 'a binary Excel workbook; save it as .xlsx or CSV'],
  [/^word\//, 'a Word document; give its table as .xlsx or CSV'],
  [/\.shp$/i, SHAPEFILE],
];

/** A KMZ file's document, or an archive's only file. */
export function mainEntry({ names }: Archive, options: SourceOptions): string {
  const files = names.filter((name) => !/\/$|^__MACOSX\/|(^|\/)\./.test(name));
  const other = OTHER_ARCHIVES.find(([pattern]) => files.some((name) => pattern.test(name)));
  if (other) refuse(options, `this is ${other[1]}`);
  const documents = files.filter((name) => /\.kml$/i.test(name));
  if (documents.includes('doc.kml')) return 'doc.kml';
  const choice = documents.length > 0 ? documents : files;
  if (choice.length === 1) return choice[0];
  const listed = choice.slice(0, 5).map(quote).join(', ');
  return refuse(options, `this zip archive holds ${choice.length} files (${listed}); unpack one`);
}
