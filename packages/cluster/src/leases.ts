import type { QueueBase } from 'bullmq';
import { LEASE_MILLISECONDS, type Client } from './protocol';

/** BullMQ gives these no expiry, nor the jobs. Its locks and its stalled check have their own. */
const QUEUE_KEYS = ['wait', 'active', 'failed', 'stalled', 'marker', 'id', 'meta', 'events'];

const RENEW_SCRIPT = `
for _, key in ipairs(KEYS) do redis.call('pexpire', key, ${LEASE_MILLISECONDS}) end`;

/** Keeps a queue and the jobs named for another lease. With nobody left to call it, they expire. */
export async function renewQueue(
  redis: Client,
  queue: Pick<QueueBase, 'toKey'>,
  jobIds: readonly string[] = [],
): Promise<void> {
  const keys = [...QUEUE_KEYS, ...jobIds].map((name) => queue.toKey(name));
  await redis.eval(RENEW_SCRIPT, keys.length, keys);
}
