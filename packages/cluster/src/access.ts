import { randomUUID } from 'node:crypto';
import type { ChainableCommander } from 'ioredis';
import { PREFIX, type Client } from './protocol';

/** One command for each type of key that the queue uses. It leaves nothing behind. */
const TRIAL_SCRIPT = `
for _, line in ipairs({ 'set 1', 'pexpire 1', 'hset a 1', 'sadd a', 'lpush a', 'zadd 1 a', 'xadd * a 1' }) do
  local words = {}
  for word in line:gmatch('%S+') do table.insert(words, word) end
  redis.call('del', KEYS[1])
  local reply = redis.pcall(words[1], KEYS[1], unpack(words, 2))
  if type(reply) == 'table' and reply.err then return { err = reply.err .. ' (' .. words[1] .. ')' } end
end
redis.call('del', KEYS[1])`;

/** Rejects with the cause if this user or server would refuse the work. */
export async function checkAccess(redis: Client): Promise<void> {
  const key = `${PREFIX}:trial:${randomUUID()}`;
  await redis.eval(TRIAL_SCRIPT, 1, key);
  // In a transaction, these do not block.
  await commit(redis.multi().bzpopmin(key, 1).blpop(key, 1).unlink(key));
}

/** Runs a transaction, and rejects with its first error. */
export async function commit(transaction: ChainableCommander): Promise<void> {
  const replies = await transaction.exec().catch((error: Error & { previousErrors?: Error[] }) => {
    // The cause, such as a full Redis, says more than "transaction discarded".
    throw error.previousErrors?.[0] ?? error;
  });
  for (const [error] of replies ?? []) if (error) throw error;
}
