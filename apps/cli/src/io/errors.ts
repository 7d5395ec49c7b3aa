import { CommanderError } from 'commander';
import { printError } from './messages';

/** Says what went wrong, without a stack trace unless `TSP_DEBUG` is set, and picks the exit code. */
export function exitCodeFor(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (process.env.TSP_DEBUG) console.error(error);
  const { name, code, message } = Object(error) as NodeJS.ErrnoException;
  // Told by name, so that `tsp --help` need not load the class.
  if (name === 'TspError') {
    printError(message);
    return code === 'invalid-input' || code === 'unsupported' ? 2 : 1;
  }
  if (/allocation failed|out of memory/i.test(message)) printError(`out of memory: ${message}`);
  else printError(`${message ?? error}. This is a fault in tsp; set TSP_DEBUG=1 to see where.`);
  return 1;
}

export function isClosedPipe(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === 'EPIPE' || code === 'ERR_STREAM_DESTROYED';
}

/** A reader such as `head` may leave early. The run goes on, so that its files get written. */
export function ignoreClosedPipes(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error) => {
    // A failed file has been reported by now, and the summary has not.
    setImmediate(() => {
      if (isClosedPipe(error) || process.exitCode) return;
      printError(`cannot write to stdout: ${error.message}`);
      process.exitCode = 1;
    });
  });
}
