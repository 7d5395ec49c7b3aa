// What Ctrl-C and SIGTERM do. With no listener they end the process at once, however busy it is,
// so we listen only while there is something to save: a result so far, or files half written.
import { note, printError } from '../io/messages';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** npm passes on a Ctrl-C that the terminal has also sent straight to us. */
const ECHO_MILLISECONDS = 250;
const MILLISECONDS_TO_FINISH_WRITING = 1500;

const interruption = new AbortController();
const cleanUps = new Set<() => void>();
let received: NodeJS.Signals | undefined;
let expectingEcho = false;
let watchers = 0;

function listenIfNeeded(): void {
  const needed = cleanUps.size > 0 || (received ? expectingEcho : watchers > 0);
  for (const name of SIGNALS) {
    if (!needed) process.off(name, onSignal);
    else if (!process.listeners(name).includes(onSignal)) process.on(name, onSignal);
  }
}

function onSignal(name: NodeJS.Signals): void {
  if (expectingEcho) return;
  if (received) return quit(name);
  [received, expectingEcho] = [name, true];
  if (name === 'SIGINT') note('Stopping. Press Ctrl-C again to quit at once.');
  interruption.abort();
  const stopExpecting = (): void => {
    expectingEcho = false;
    listenIfNeeded();
  };
  // After a busy spell, timers run before the signals that have queued up.
  setTimeout(() => setImmediate(stopExpecting), ECHO_MILLISECONDS).unref();
}

function quit(name: NodeJS.Signals): void {
  if (cleanUps.size > 0) printError('stopped while writing; no file was changed');
  for (const cleanUp of cleanUps) cleanUp();
  process.off(name, onSignal).kill(process.pid, name);
}

/** Until `release`, the first Ctrl-C or SIGTERM only aborts `signal`, which then stays aborted. */
export function watchForInterrupt(): { readonly signal: AbortSignal; release(): void } {
  watchers++;
  listenIfNeeded();
  return {
    signal: interruption.signal,
    release() {
      watchers--;
      listenIfNeeded();
    },
  };
}

/**
 * Until the returned function is called, a signal leaves a moment to finish writing. After that, or
 * at a second signal, `cleanUp` runs and the process ends.
 */
export function finishBriefly(cleanUp: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  const countDown = (): void => {
    timer = setTimeout(() => quit(received as NodeJS.Signals), MILLISECONDS_TO_FINISH_WRITING);
  };
  if (received) countDown();
  interruption.signal.addEventListener('abort', countDown);
  cleanUps.add(cleanUp);
  listenIfNeeded();
  return () => {
    clearTimeout(timer);
    interruption.signal.removeEventListener('abort', countDown);
    cleanUps.delete(cleanUp);
    listenIfNeeded();
  };
}
