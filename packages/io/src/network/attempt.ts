import { TspError } from '@tsp/core-geometry';

/** The result of one way to read a file, or the reason why it is not that kind of file. */
export function attempt<Result>(read: () => Result): Result | TspError {
  try {
    return read();
  } catch (error) {
    if (error instanceof TspError) return error;
    throw error;
  }
}
