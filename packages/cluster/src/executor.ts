import { setTimeout as sleep } from 'node:timers/promises';
import { TspError, type Executor } from '@tsp/core-geometry';
import { wrongArgument } from '@tsp/internal';
import { checkRound } from '@tsp/internal/node';
import {
  answered,
  checkClusterOptions,
  connect,
  type ClusterOptions,
  type Connection,
} from './connection';
import { Driver, type DriverSettings } from './driver';
import { countWorkers } from './presence';
import { fullVersion } from './protocol';
import type { RoundPlan } from './round';

/** Long enough for workers that were started at the same moment as the driver. */
const FIRST_WAIT_MILLISECONDS = 5000;

export interface DriverOptions extends ClusterOptions {
  /** How long a round waits once Redis or the last worker has gone. Default: 120. */
  readonly waitSeconds?: number;
}

export interface ClusterExecutor extends Executor {
  /** Removes the run from Redis and disconnects. Until then, the program stays alive. */
  close(): Promise<void>;
}

/** An executor that hands rounds to the workers on a Redis. Fails promptly if either is missing. */
export async function connectCluster(options: DriverOptions): Promise<ClusterExecutor> {
  checkClusterOptions(options);
  const { waitSeconds = 120, onWarning = () => {} } = options;
  if (!(waitSeconds > 0)) wrongArgument('waitSeconds', 'a number above 0', waitSeconds);
  const settings = { version: fullVersion(options.version), waitSeconds, warn: onWarning };
  const connection = await connect(options);
  const slots = await findWorkers(connection, settings).catch((error) => {
    connection.redis.disconnect();
    const reason = `cannot use Redis at ${connection.address}: ${connection.describe(error)}`;
    throw error instanceof TspError ? error : new TspError('unavailable', reason);
  });
  const driver = new Driver(connection, settings, slots);
  return {
    async run(kernel, snapshot, chunks, round) {
      checkRound(kernel, chunks, round);
      const plan = { ...round, kernel: kernel.name, chunks } as Omit<RoundPlan, 'header'>;
      await driver.runRound(snapshot, plan);
    },
    close: () => driver.close(),
  };
}

async function findWorkers(
  { redis, address }: Connection,
  { version, warn }: DriverSettings,
): Promise<number> {
  const deadline = performance.now() + FIRST_WAIT_MILLISECONDS;
  for (let attempt = 0; ; attempt++) {
    const { slots, otherVersions } = await answered(countWorkers(redis, version));
    if (slots > 0) return slots;
    if (performance.now() > deadline) {
      const detail =
        otherVersions.length > 0
          ? ` of version ${version}; those there run ${otherVersions.join(' and ')}`
          : '; start one with "tsp worker --redis URL"';
      throw new TspError('unavailable', `Redis at ${address} has no worker${detail}`);
    }
    if (attempt === 0) warn(`no worker at ${address} yet; waiting a few seconds`);
    await sleep(100);
  }
}
