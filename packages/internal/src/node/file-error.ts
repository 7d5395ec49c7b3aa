import { getSystemErrorMap } from 'node:util';
import { TspError } from '@tsp/core-geometry';

/** Turns a failed system call into a message about the user's file. Other errors pass through. */
export function fileError(error: unknown, action: 'read' | 'write', file: string): unknown {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (code === 'ERR_FS_FILE_TOO_LARGE') {
    return new TspError('unsupported', 'the file is larger than 2 GiB', { file });
  }
  if (errno === undefined) return error;
  const cause =
    code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? code);
  const full = code === 'ENOSPC' || code === 'EDQUOT' || code === 'EFBIG';
  return new TspError(full ? 'unavailable' : 'invalid-input', `cannot ${action} it: ${cause}`, {
    file,
  });
}
