import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, onTestFinished } from 'vitest';

/** A suite that needs redis-server. */
export function describeWithRedis(name: string, suite: () => void) {
  if (spawnSync('redis-server', ['--version']).status === 0) return describe(name, suite);
  process.stderr.write(`Skipping "${name}": redis-server is not installed.\n`);
  return describe(name, (test) => test.skip('needs redis-server', () => {}));
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((closed) => server.close(closed));
  return port;
}

/** A Redis of this test's own on loopback, which saves nothing unless told to. */
export async function startRedis(
  flags: (port: number) => string[] = () => [],
  finished = onTestFinished,
) {
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), 'tsp-redis-'));
  const settings = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--dir', folder];
  let server: ChildProcess;
  const start = () =>
    new Promise<void>((ready, fail) => {
      let log = '';
      server = spawn('redis-server', [...settings, ...flags(port)]);
      server.stdout!.on('data', (text) => /Ready to accept/.test((log += text)) && ready());
      server.on('exit', () => fail(new Error(`redis-server ended:\n${log}`)));
    });
  const kill = async () => {
    if (server.kill('SIGKILL')) await once(server, 'exit');
  };
  finished(async () => {
    await kill();
    rmSync(folder, { recursive: true, force: true });
  });
  await start();
  const command = (...words: string[]) =>
    spawnSync('redis-cli', ['-h', '127.0.0.1', '-p', `${port}`, ...words], {
      encoding: 'utf8',
    }).stdout.trim();
  const keys = (pattern: string) => command('keys', pattern).split('\n').filter(Boolean);
  return { port, url: `redis://127.0.0.1:${port}`, start, kill, command, keys };
}
