// The ways in which managed services set Redis up.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi, type TestContext } from 'vitest';
import { pick, range, results, setUp, slowly } from './support/cluster';
import { describeWithRedis, freePort, startRedis } from './support/redis';

const values = Int32Array.from(range(9000));
const user = (rules: string) => ['--user', 'app', 'on', '>secret', ...rules.split(' ')];
const asUser = ({ port }: { port: number }) => ({ url: `redis://app:secret@127.0.0.1:${port}` });

async function clusterFlags() {
  const bus = await freePort();
  return `--cluster-enabled yes --cluster-port ${bus} --cluster-announce-ip 127.0.0.1 --repl-diskless-sync-delay 0`.split(
    ' ',
  );
}

const untilUp = (node: { command(...words: string[]): string }) =>
  vi.waitUntil(() => node.command('cluster', 'info').includes('cluster_state:ok'), {
    timeout: 60_000,
    interval: 200,
  });

/** Two servers in cluster mode. The first is named in the URL, and the second holds every slot. */
async function twoNodes(context: TestContext, more: string[] = []) {
  const [first, second] = [await clusterFlags(), await clusterFlags()];
  const opened = await setUp(context, [...first, ...more]);
  const owner = await startRedis(() => [...second, ...more], context.onTestFinished);
  owner.command('cluster', 'addslotsrange', '0', '16383');
  opened.redis.command('cluster', 'meet', '127.0.0.1', `${owner.port}`, second[3]);
  await Promise.all([opened.redis, owner].map(untilUp));
  return { ...opened, owner };
}

describeWithRedis('a managed Redis', () => {
  const it = test.concurrent;

  it('works for a user without the dangerous commands', async (context) => {
    const { redis, worker, driver, warnings } = await setUp(
      context,
      user('~tsp:* +@all -@dangerous'),
    );
    await worker(asUser(redis));
    const executor = await driver(asUser(redis));
    expect(await results(executor, pick, { values, add: 0 }, range(50))).toEqual(range(50));
    expect(warnings).toEqual([]);
  });

  it.for([
    ['~other:* +@all', /keys/],
    ['~* +@all -@scripting', /eval/],
    ['~* +@all -@blocking', /bzpopmin/],
    ['~* +@all -@stream', /xadd/],
  ] as const)('refuses a user with %s at the start', async ([rules, cause], context) => {
    const { redis, worker, driver } = await setUp(context, user(rules));
    for (const start of [worker, driver]) await expect(start(asUser(redis))).rejects.toThrow(cause);
    expect(redis.keys('*')).toEqual([]);
  });

  it('asks calmly, and says why, when a right is taken away later', async (context) => {
    const { redis, worker, warnings } = await setUp(context, user('~* +@all'));
    await worker(asUser(redis));
    redis.command('acl', 'setuser', 'app', '-@scripting');
    await vi.waitFor(() => expect(warnings.join()).toContain('NOPERM'), 30_000);
    await sleep(6000);
    const refused = /errorstat_NOPERM:count=(\d+)/.exec(redis.command('info', 'errorstats'))![1];
    expect(Number(refused)).toBeLessThan(200);
  });

  it('works in cluster mode, for such a user too', async (context) => {
    const { redis, worker, driver, warnings } = await twoNodes(
      context,
      user('~tsp:* +@all -@dangerous'),
    );
    await worker(asUser(redis));
    const executor = await driver(asUser(redis));
    for (const add of range(3)) {
      expect(await results(executor, pick, { values, add }, [0, 1])).toEqual([add, add + 1]);
    }
    expect(warnings).toEqual([]);
  });

  it('works on a lone server in cluster mode', async (context) => {
    const flags = ['--cluster-enabled', 'yes', '--cluster-port', `${await freePort()}`];
    const { redis, worker, driver } = await setUp(context, flags);
    redis.command('cluster', 'addslotsrange', '0', '16383');
    await untilUp(redis);
    await worker();
    expect(await results(await driver(), pick, { values, add: 0 }, [0, 1])).toEqual([0, 1]);
  });

  it('follows a failover in cluster mode', async (context) => {
    const { redis, owner, worker, driver } = await twoNodes(context);
    redis.command('cluster', 'replicate', owner.command('cluster', 'myid'));
    const isCopied = () => redis.command('info', 'replication').includes('master_link_status:up');
    await vi.waitUntil(isCopied, { timeout: 60_000, interval: 200 });
    await worker({ executor: slowly });
    const running = results(await driver(), pick, { values, add: 0 }, range(300));
    await sleep(500);
    await owner.kill();
    await sleep(500);
    redis.command('cluster', 'failover', 'takeover');
    expect(await running).toEqual(range(300));
  });

  it('refuses a database other than 0 in cluster mode, and a cluster that is down', async (context) => {
    const { redis, worker } = await setUp(context, await clusterFlags());
    await expect(worker({ url: `${redis.url}/2` })).rejects.toThrow('not allowed in cluster mode');
    await expect(worker()).rejects.toThrow('its cluster is down');
  });
});
