let statusShown = false;

/** Names from a user's file must not reach the terminal as control codes. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
}

/** A Redis URL given in the wrong place would be quoted back, with its password. */
export function withoutPasswords(text: string, words = process.argv): string {
  // Only the words themselves show where a password ends: it may hold spaces, or an @.
  const logins = words.flatMap((word) => /(?<=rediss?:\/\/).+@/is.exec(word) ?? []);
  return logins.reduce((rest, login) => rest.replaceAll(`//${login}`, '//***@'), text);
}

/** Shows one line that the next replaces. Does nothing unless stderr is a terminal. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  process.stderr.write(`\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  statusShown = true;
}

export function clearStatus(): void {
  if (statusShown) process.stderr.write('\r\x1b[K');
  statusShown = false;
}

/** One line on stderr that is neither a warning nor an error. */
export function note(message: string): void {
  clearStatus();
  process.stderr.write(`${printable(withoutPasswords(message))}\n`);
}

export function warn(message: string): void {
  note(`warning: ${message}`);
}

export function printError(message: string): void {
  note(`error: ${message}`);
}
