import { setMaxListeners } from 'node:events';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { TspError, type RoundOptions } from '@tsp/core-geometry';
import type { Piscina } from 'piscina';
import type { Refusal, Report, Shift } from './shift';

export type Pool = Piscina<Shift, Refusal | undefined>;

/** After a stop, a thread has this long for the chunk in hand. Then it is ended and replaced. */
const GRACE_MILLISECONDS = 500;

/** Gives every thread a shift. Settles only when all have ended, so none reports later. */
export async function runRound(
  pool: Pool,
  work: Omit<Shift, 'next' | 'port'>,
  { signal, onResult }: RoundOptions<unknown>,
): Promise<void> {
  const next = new Int32Array(new SharedArrayBuffer(4));
  const failures: unknown[] = [];
  const abandon = new AbortController();
  let grace: NodeJS.Timeout | undefined;
  const stop = (): void => {
    Atomics.store(next, 0, work.chunks.length);
    grace ??= setTimeout(() => abandon.abort(), GRACE_MILLISECONDS);
  };
  const fail = (error: unknown): void => {
    failures.push(error);
    stop();
  };
  const deliver = ([result, chunkIndex]: Report): void => {
    try {
      if (failures.length === 0) onResult(result, chunkIndex);
    } catch (error) {
      fail(error);
    }
  };

  const runShift = async (): Promise<void> => {
    const { port1: inbox, port2: port } = new MessageChannel();
    inbox.on('message', deliver).on('messageerror', fail);
    try {
      const settings = { transferList: [port] as never, signal: abandon.signal };
      const refusal = await pool.run({ ...work, next, port }, settings).catch((error) => {
        if (!abandon.signal.aborted) throw error;
      });
      if (refusal) throw new TspError(refusal.code, refusal.reason, refusal);
      // The end of a shift can overtake its last reports.
      for (let late; (late = receiveMessageOnPort(inbox));) deliver(late.message);
    } catch (error) {
      fail(error);
    } finally {
      inbox.close();
    }
  };

  signal?.addEventListener('abort', stop);
  const shifts = Math.min(pool.maxThreads, work.chunks.length);
  setMaxListeners(shifts, abandon.signal);
  await Promise.all(Array.from({ length: shifts }, runShift));
  clearTimeout(grace);
  signal?.removeEventListener('abort', stop);
  if (failures.length > 0) throw failures[0];
}
