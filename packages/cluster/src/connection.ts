import { isIP } from 'node:net';
import { TspError } from '@tsp/core-geometry';
import { checkObject, wrongArgument } from '@tsp/internal';
import { Cluster, Redis, type RedisOptions } from 'ioredis';
import { checkAccess } from './access';
import type { Client } from './protocol';

export interface ClusterOptions {
  /** `redis://[[user]:password@]host[:port][/database]`, or `rediss://…` for TLS. */
  readonly url: string;
  /** Used if the URL holds none. */
  readonly password?: string;
  /** Names the kernels' code. A worker serves only drivers that give the same text. */
  readonly version: string;
  /** Hears of trouble that is being waited out. */
  readonly onWarning?: (message: string) => void;
}

export interface Connection {
  /** Reconnects without end, and holds commands back meanwhile. */
  readonly redis: Client;
  /** Many services do not let their users run INFO, which BullMQ would ask first. */
  readonly mayRunInfo: boolean;
  /** The URL without user and password. */
  readonly address: string;
  /** An error's message, without the password. */
  describe(error: unknown): string;
}

const ANSWER_MILLISECONDS = 5000;
const TICK_MILLISECONDS = 100;
const PARTING_MILLISECONDS = 400;
const RECONNECT_MILLISECONDS = 250;
const SOCKET = { family: 0, keepAlive: 10_000, disconnectTimeout: 100 };

/** No message quotes the URL: in a malformed one, any part may be the password. */
function parseUrl(text: string): RedisOptions & { address: string } {
  try {
    const url = new URL(text);
    const { protocol, hostname, pathname } = url;
    const plain = hostname && /^(\/\d*)?$/.test(pathname) && !/[?#]/.test(text);
    if (!/^rediss?:$/.test(protocol) || !plain) throw new SyntaxError();
    const host = hostname.replace(/^\[|\]$/g, '');
    return {
      address: `${protocol}//${url.host}${pathname}`,
      host,
      port: Number(url.port || 6379),
      db: Number(pathname.slice(1)),
      username: decodeURIComponent(url.username),
      password: decodeURIComponent(url.password),
      ...(protocol === 'rediss:' && { tls: isIP(host) ? {} : { servername: host } }),
    };
  } catch {
    throw new TspError(
      'invalid-input',
      'a Redis URL reads redis://host:port/database, or rediss://… for TLS, with any ' +
        'user:password@ before the host; percent-encode / ? # and % in a password',
    );
  }
}

/** Checks what a driver and a worker both take. `version` and the form of `url` are checked in use. */
export function checkClusterOptions(options: ClusterOptions): void {
  checkObject(options, 'options', 'an object with url and version');
  const { url, password, onWarning } = options;
  if (!url) wrongArgument('url', 'a Redis URL', url);
  if (password && typeof password !== 'string')
    wrongArgument('password', 'a text', typeof password);
  if (onWarning && typeof onWarning !== 'function') {
    wrongArgument('onWarning', 'a function', onWarning);
  }
}

/** Fails at the first error, where ioredis alone would try for ever, or if the work would be refused. */
export async function connect({ url, password, onWarning }: ClusterOptions): Promise<Connection> {
  const { address, ...fromUrl } = parseUrl(url);
  const secret = fromUrl.password || password;
  const settings = { ...fromUrl, password: secret, ...SOCKET };
  const describe = (error: unknown): string => {
    const { message, code, command } = error as NodeJS.ErrnoException & { command?: Error };
    const text = message || code || String(error);
    // Only a reply to the login can quote the password.
    return secret && command?.name === 'auth' ? text.replaceAll(secret, '***') : text;
  };

  let redis: Client | undefined;
  try {
    const { mayRunInfo, isCluster } = await survey(settings);
    redis = (isCluster ? clusterClient : plainClient)({
      ...settings,
      enableReadyCheck: mayRunInfo,
    });
    await ready(redis);
    await answered(checkAccess(redis));

    let connected = true;
    const announce = (now: boolean, message: string) => (): void => {
      if (connected !== now) onWarning?.(message);
      connected = now;
    };
    redis.on('reconnecting', announce(false, `lost Redis at ${address}; trying again`));
    redis.on('ready', announce(true, `Redis at ${address} is back`));
    return { redis, mayRunInfo, address, describe };
  } catch (error) {
    redis?.disconnect();
    throw new TspError('unavailable', `cannot use Redis at ${address}: ${describe(error)}`);
  }
}

async function survey(
  settings: RedisOptions,
): Promise<{ mayRunInfo: boolean; isCluster: boolean }> {
  const scout = new Redis({ ...settings, enableReadyCheck: false });
  const ifAllowed = (reply: Promise<string>): Promise<string | undefined> =>
    reply.catch(() => undefined);
  try {
    await ready(scout);
    const [info, cluster] = await answered(
      Promise.all([ifAllowed(scout.info('server')), ifAllowed(scout.cluster('INFO'))]),
    );
    if (cluster?.includes('cluster_state:fail')) throw new Error('its cluster is down');
    // A lone server holds every key, and does not know its own address, which ioredis would need.
    const isCluster = cluster !== undefined && !/^cluster_known_nodes:1\b/m.test(cluster);
    return { mayRunInfo: info !== undefined, isCluster };
  } finally {
    scout.disconnect();
  }
}

function plainClient(settings: RedisOptions): Redis {
  const retryStrategy = (): number => RECONNECT_MILLISECONDS;
  return new Redis({ ...settings, maxRetriesPerRequest: null, retryStrategy });
}

function clusterClient({ host, port, ...redisOptions }: RedisOptions): Cluster {
  return new Cluster([{ host, port }], {
    redisOptions: { ...redisOptions, maxRetriesPerRequest: null },
    clusterRetryStrategy: () => RECONNECT_MILLISECONDS,
    // A command waits out a failover, as it waits out a restart of a single server.
    maxRedirections: Infinity,
    retryDelayOnMoved: 20,
    slotsRefreshTimeout: ANSWER_MILLISECONDS,
    // A certificate is for a name, not for its address.
    dnsLookup: (name, found) => found(null, name),
  });
}

/** The listener for errors stays, so that ioredis never prints one itself. */
function ready(redis: Client): Promise<unknown> {
  return answered(new Promise((resolve, fail) => redis.on('error', fail).once('ready', resolve)));
}

/** Gives up on a reply that takes too long. It counts ticks, so that a busy spell here is no outage. */
export async function answered<Reply>(
  reply: Promise<Reply>,
  milliseconds = ANSWER_MILLISECONDS,
): Promise<Reply> {
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<never>((_, reject) => {
    let ticksLeft = milliseconds / TICK_MILLISECONDS;
    const tick = (): void => {
      if (--ticksLeft <= 0) reject(new Error('it does not answer'));
    };
    timer = setInterval(tick, TICK_MILLISECONDS);
  });
  return Promise.race([reply, silence]).finally(() => clearInterval(timer));
}

/** Tries parting commands, unless Redis is away: what they would remove expires anyway. */
export async function briefly(redis: Client, commands: () => Promise<unknown>): Promise<void> {
  if (redis.status === 'ready') await answered(commands(), PARTING_MILLISECONDS).catch(() => {});
}

/** Whether Redis refused only because it is starting up, or moving our keys to another server. */
export function isPassing({ message }: Error): boolean {
  return /^(LOADING|NOSCRIPT|CLUSTERDOWN|TRYAGAIN|UNBLOCKED|Connection is closed)/.test(message);
}
