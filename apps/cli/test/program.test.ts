import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { shapedPoints } from '../../../packages/core-geometry/test/support/instances';
import { ProgressLine } from '../src/running/progress';
import { tsplibText, workspace } from './support/tsp';

const { tsp, start, write, read, path } = workspace();
const small = write('small.tsp', tsplibText(shapedPoints('random', 12, 1)));

describe('loading', () => {
  write(
    'hooks.mjs',
    `import { appendFileSync } from 'node:fs';
     export function resolve(name, context, next) {
       appendFileSync('loaded.txt', name + '\\n');
       return next(name, context);
     }`,
  );
  write('spy.mjs', `(await import('node:module')).register('./hooks.mjs', import.meta.url);`);
  const packagesLoadedBy = (args: string[]) => {
    write('loaded.txt', '');
    const env = { NODE_OPTIONS: `--import=${pathToFileURL(path('spy.mjs'))}` };
    expect(tsp(args, { env }).status).toBe(0);
    return [...new Set(read('loaded.txt').split('\n'))].filter((name) => /^[@\w][^:]*$/.test(name));
  };

  test('the help loads nothing but the parser', () => {
    expect(packagesLoadedBy(['--help'])).toEqual(['commander']);
  });

  test('a small reduction loads no threads, Redis, HiGHS or pictures', () => {
    const loaded = packagesLoadedBy(['reduce', small, '--effort', 'fast', '--threads', '1']);
    expect(loaded).toContain('@tsp/edge-elimination');
    expect(loaded.filter((name) => /piscina|bullmq|redis|highs|cluster|plot/.test(name))).toEqual(
      [],
    );
  });
});

test.each([
  [[], 'Usage: tsp'],
  [['reduse', small], 'Did you mean reduce?'],
  [['reduce', small, '--threads', '1.5'], 'whole number from 1'],
  [['reduce', small, '--time-limit', 'soon'], 'number of 0 or more'],
  [['reduce', 'absent.tsp'], 'absent.tsp: cannot read it: no such file'],
  [['reduce', '.'], 'it is a folder'],
  [['reduce', small, '-o', 'a.xyz'], 'give --format'],
  [['reduce', small, '-o', 'no/a.edg'], 'there is no folder no'],
  [['reduce', small, '-o', small, '--format', 'edg'], 'also an input'],
  [['reduce', small, '-o', 'a.edg', '--fixed', './a.edg'], 'also another output'],
  [['reduce', small, '-o', '-', '--format', 'edg', '--json'], 'only one output can go to stdout'],
  [['reduce', small, '--reddis=redis://:hunter2@host'], 'redis://***@host'],
  [['reduce', 'rediss://me:hunter 2@x@host'], 'rediss://***@host: cannot read'],
  [['worker', '--redis', 'host:6379'], 'reads redis://host:port/database, or rediss://… for TLS'],
  [['reduce', small, '--checkpoint', '-'], 'must be an ordinary file'],
])('tsp %j is bad usage', (args, message) => {
  const { status, stdout, stderr } = tsp(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at .*:\d+/m);
});

test('a flag that has no effect is named', () => {
  const flags = ['--format', 'csv', '--time-limit', '9', '--time-limit=8', '--threads', '1'];
  const { stderr } = tsp(['reduce', 'absent.tsp', ...flags, '--redis', 'redis://127.0.0.1:1']);
  expect(stderr.match(/^warning: \S+/gm)).toEqual(
    ['--time-limit', '--format', '--threads'].map((flag) => `warning: ${flag}`),
  );
});

test('a reader that leaves early is no error, and files are still written', async () => {
  const { child, exited } = start([
    'reduce',
    small,
    '-o',
    '-',
    '--format',
    'edg',
    '--plot',
    'p.svg',
  ]);
  child.stdout.destroy();
  expect((await exited).status).toBe(0);
  expect(read('p.svg')).toContain('</svg>');
});

test('progress estimates the time left from this stage alone, within the time limit', () => {
  const line = new ProgressLine(200);
  line.update({ stage: 'one', done: 0, total: 10 }, 0);
  line.update({ stage: 'two', done: 40, total: 100, edges: 1500 }, 100);
  expect(line.text(100)).toBe('two 40%, 1,500 edges, 1 min 40 s, at most 1 min 40 s left');
  line.update({ stage: 'two', done: 50, total: 100 }, 110);
  expect(line.text(110)).toBe('two 50%, 1 min 50 s, about 50 s left in this stage');
});
