import { commit } from './access';
import { LEASE_MILLISECONDS, type Client } from './protocol';

/** Redis refuses a value over 512 MB, so a blob is a list of pieces. */
const PIECE_BYTES = 16 << 20;

/** All or nothing, so that no worker reads half of one. */
export async function putBlob(redis: Client, key: string, bytes: Buffer): Promise<void> {
  const transaction = redis.multi().del(key);
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    transaction.rpush(key, bytes.subarray(start, start + PIECE_BYTES));
  }
  await commit(transaction.pexpire(key, LEASE_MILLISECONDS));
}

export async function getBlob(redis: Client, key: string): Promise<Buffer | undefined> {
  const pieces = await redis.lrangeBuffer(key, 0, -1);
  return pieces.length > 0 ? Buffer.concat(pieces) : undefined;
}
