import { TspError } from '@tsp/core-geometry';

export interface SourceOptions {
  /** The name that errors give the text. */
  readonly file?: string;
  /** Hears of what was read but deserves a look. */
  readonly onWarning?: (message: string) => void;
  /** Hears of what was chosen where the file left a choice. */
  readonly onNote?: (message: string) => void;
}

export const MOST_NODES = 10_000_000;
export const MOST_MATRIX_NODES = 20_000;
export const LARGEST_NUMBER = 1e14;

/** A user's text, cut short enough for a message. */
export const quote = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

export function warnAt({ file, onWarning }: SourceOptions, reason: string, line?: number): void {
  onWarning?.(new TspError('invalid-input', reason, { file, line }).message);
}

export function note({ file, onNote }: SourceOptions, reason: string): void {
  onNote?.(file ? `${file}: ${reason}` : reason);
}

export function refuse({ file }: SourceOptions, reason: string, line?: number): never {
  throw new TspError('invalid-input', reason, { file, line });
}

/** Ids that look the same have one key, however their accents and line breaks are encoded. */
export const idKey = (id: string): string =>
  /[^ -~]/.test(id) ? id.normalize().replace(/\r\n?/g, '\n') : id;

/** The line, counted from 1, of a position in a text. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let index = 0; index < position; index++) {
    const code = text.charCodeAt(index);
    if (code === 10 || (code === 13 && text[index + 1] !== '\n')) line++;
  }
  return line;
}

export function requireText(text: unknown, { file }: SourceOptions): void {
  if (typeof text !== 'string') {
    throw new TspError('invalid-input', 'expected text; decodeText makes it from bytes', { file });
  }
}
