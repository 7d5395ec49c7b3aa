import { decodeText, type DialectOptions } from '@tsp/io-formats';
import { note, warn } from '../io/messages';
import { displayName, readBytes } from '../io/read';
import type { TextFlags } from './flags';

/** What `decodeText` would refuse anyway, after it had all been read. */
const MOST_BYTES = 500e6;

export const loadBytes = (path: string): Promise<Uint8Array> => readBytes(path, MOST_BYTES);

/** The text of a file, or of stdin for `-`, unpacked and decoded. A workbook's sheet comes as CSV. */
export async function loadText(path: string, flags: TextFlags = {}): Promise<string> {
  const { encoding, sheet } = flags;
  return decodeText(await loadBytes(path), { ...tableOptions(path, flags), encoding, sheet });
}

/** The options of a reader, from the flags. */
export function tableOptions(path: string, { delimiter, decimal }: TextFlags = {}): DialectOptions {
  return {
    file: displayName(path),
    onWarning: warn,
    onNote: note,
    delimiter,
    decimal: decimal && (decimal === 'comma' ? ',' : '.'),
  };
}
