// Each of these would wait for minutes, or for ever, if the stop were not heard.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test, vi, type TestContext } from 'vitest';
import { describeWithRedis, startRedis } from '../../../packages/cluster/test/support/redis';
import { shapedPoints } from '../../../packages/core-geometry/test/support/instances';
import { tsplibText, workspace } from './support/tsp';

const { start, write, read, path } = workspace();
const small = write('small.tsp', tsplibText(shapedPoints('random', 8, 1)));
const large = write('large.tsp', tsplibText(shapedPoints('random', 1500, 1)));
const until = (condition: () => unknown) => vi.waitUntil(condition, { timeout: 150_000 });
const temporaries = () => readdirSync(path('')).filter((name) => name.includes('.tsp-'));

test.each(['SIGINT', 'SIGTERM'] as const)('%s ends a command that waits to read', async (name) => {
  const { child, exited } = start(['solve', '-']);
  // More than a pipe holds, so the command is reading by the time that it is all gone.
  await new Promise((sent) => child.stdin.write('1,2\n'.repeat(1e5), sent));
  child.kill(name);
  await exited;
  expect(child.signalCode).toBe(name);
});

test('a signal ends a command that waits to write, and no file changes', async () => {
  execFileSync('mkfifo', [path('unread')]);
  write('old.svg', 'old');
  const flags = ['-o', 'unread', '--format', 'csv', '--plot', 'old.svg'];
  const { child, exited } = start(['reduce', small, ...flags]);
  await until(() => temporaries().length > 0);
  child.kill('SIGTERM');
  expect((await exited).stderr).toContain('no file was changed');
  expect([child.signalCode, read('old.svg'), temporaries()]).toEqual(['SIGTERM', 'old', []]);
});

describeWithRedis('with a cluster', () => {
  async function startCluster({ onTestFinished }: TestContext) {
    const redis = await startRedis(undefined, onTestFinished);
    const worker = start(['worker', '--redis', redis.url, '--threads', '1']);
    await until(() => worker.output.stdout.includes('ready'));
    const drive = async (...flags: string[]) => {
      const driver = start(['reduce', large, '--redis', redis.url, ...flags]);
      await until(() => redis.keys('*:round:*').length > 0 || driver.child.exitCode !== null);
      return driver;
    };
    return { redis, worker, drive };
  }

  async function driveDeadWorker(context: TestContext, ...flags: string[]) {
    const { redis, worker, drive } = await startCluster(context);
    const entry = redis.command('zrange', 'tsp:workers', '0', '0');
    worker.child.kill('SIGKILL');
    await worker.exited;
    // It stays on the list, as for the first seconds after its death.
    redis.command('zadd', 'tsp:workers', '+inf', entry);
    redis.command('persist', 'tsp:workers');
    return drive(...flags);
  }

  test.concurrent('a signal ends a run whose only worker has died', async (context) => {
    const driver = await driveDeadWorker(context);
    driver.child.kill('SIGTERM');
    const { status, stderr } = await driver.exited;
    expect([status, stderr]).toEqual([1, expect.stringContaining('too many to list')]);
  });

  test.concurrent('so does the time limit, once the first pass is done', async (context) => {
    const driver = await driveDeadWorker(context, '--time-limit', '1');
    const { status, stdout } = await driver.exited;
    expect([status, stdout]).toEqual([0, expect.stringContaining('Stopped at the time limit')]);
  });

  test.concurrent('a signal ends driver and worker when Redis hangs', async (context) => {
    const { redis, worker, drive } = await startCluster(context);
    const driver = await drive('--effort', 'deep');
    redis.command('client', 'pause', '600000');
    for (const { child } of [worker, driver]) child.kill('SIGTERM');
    expect((await worker.exited).status).toBe(0);
    const { stdout, stderr } = await driver.exited;
    expect(stdout + stderr).toMatch(/Stopped on request|too many to list/);
  });
});
