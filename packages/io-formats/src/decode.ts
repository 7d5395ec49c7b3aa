import { TspError } from '@tsp/core-geometry';
import { checkObject } from '@tsp/internal';
import { gunzip, isGzip } from './bytes/gunzip';
import { isZip, refuseBinary, startsWith } from './bytes/signatures';
import { isWorkbook, sheetAsCsv, type WorkbookOptions } from './bytes/workbook';
import { mainEntry, openZip } from './bytes/zip';
import { lineAt, quote, refuse, warnAt } from './source';

export interface DecodeOptions extends WorkbookOptions {
  /** A WHATWG label such as `shift_jis`, for text without a byte-order mark. Default: detected. */
  readonly encoding?: string;
  /** The most bytes to accept, after unpacking. Default and maximum: 500,000,000. */
  readonly mostBytes?: number;
}

/** Just under the longest string that V8 can hold. */
const MOST_BYTES = 500e6;

/**
 * Turns a file's bytes into text. Unpacks gzip, KMZ and a zip archive of one file, then reads
 * UTF-8, UTF-16 or Windows-1252. A workbook's sheet becomes CSV, with `delimiter` and `decimal`.
 */
export async function decodeText(
  input: Uint8Array | ArrayBuffer,
  options: DecodeOptions = {},
): Promise<string> {
  checkObject(options, 'options', 'an object');
  const { file } = options;
  const fail = (reason: string, line?: number): never => refuse(options, reason, line);
  const packed = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  if (!ArrayBuffer.isView(packed)) fail('expected bytes, as a Uint8Array or an ArrayBuffer');
  const mostBytes = Math.min(options.mostBytes ?? MOST_BYTES, MOST_BYTES);
  if (!(mostBytes >= 0)) fail(`mostBytes must be 0 or more, not ${options.mostBytes}`);

  let bytes = isGzip(packed) ? await gunzip(packed, { mostBytes, file }) : packed;
  if (!bytes || bytes.length > mostBytes) {
    const verb = bytes ? 'is larger than' : 'unpacks to more than';
    return fail(`the file ${verb} the limit of ${mostBytes / 1e6} MB`);
  }
  if (isZip(bytes)) {
    const archive = openZip(bytes, { ...options, mostBytes });
    if (isWorkbook(archive)) {
      if (options.encoding) warnAt(options, 'a workbook needs no --encoding');
      if (options.delimiter) warnAt(options, 'a workbook needs no --delimiter');
      return sheetAsCsv(archive, options);
    }
    bytes = await archive.unpack(mainEntry(archive, options));
  }
  refuseBinary(bytes, options);
  if (options.sheet !== undefined) warnAt(options, 'this is no workbook, so --sheet is ignored');

  const marked = markedEncoding(bytes);
  if (marked && options.encoding && !marked.startsWith(options.encoding.toLowerCase())) {
    warnAt(options, `the file is marked as ${marked}, so --encoding is ignored`);
  }
  const encoding = marked ?? options.encoding ?? unmarkedUtf16(bytes) ?? declaredEncoding(bytes);
  const text = encoding ? decodeAs(bytes, encoding, file) : decodeUtf8OrWindows(bytes, options);
  const zero = text.indexOf('\0');
  if (zero >= 0) fail('this is not a text file: it holds a zero byte', lineAt(text, zero));
  // DOS programs end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  return startsWith(bytes, [0xfe, 0xff]) ? 'utf-16be' : undefined;
}

/** Digits and separators in UTF-16 have a zero in every second byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.abs(zeros[0] - zeros[1]) <= head.length / 8) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** The code page that an XML declaration names. Editors leave a stale one when they save UTF-8. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 100));
  const name = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(head)?.[1];
  try {
    if (name) decode(bytes, 'utf-8', true);
    return undefined;
  } catch {
    return name;
  }
}

function decode(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  if (decoder.encoding !== 'windows-1252') return decoder.decode(bytes);
  // Unless it streams, Node reads Windows-1252 as Latin-1 and loses the euro sign and quotes.
  return decoder.decode(bytes, { stream: true });
}

function decodeAs(bytes: Uint8Array, encoding: string, file: string | undefined): string {
  try {
    return decode(bytes, encoding, true);
  } catch (error) {
    if (error instanceof RangeError) {
      throw new TspError('invalid-input', `the encoding ${quote(encoding)} is unknown`, { file });
    }
    const text = decode(bytes, encoding, false);
    const reason = `this is not valid ${encoding}; the file is damaged or cut short`;
    throw new TspError('invalid-input', reason, {
      file,
      line: lineAt(text, text.indexOf('\uFFFD')),
    });
  }
}

function decodeUtf8OrWindows(bytes: Uint8Array, options: DecodeOptions): string {
  try {
    return decode(bytes, 'utf-8', true);
  } catch {
    const text = decode(bytes, 'windows-1252', false);
    const line = lineAt(text, text.search(/[\x80-\uffff]/));
    const reason = 'this is not UTF-8, so it is read as Windows-1252; --encoding names another';
    if (!text.includes('\0')) warnAt(options, reason, line);
    return text;
  }
}
