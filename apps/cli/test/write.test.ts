import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { shapedPoints } from '../../../packages/core-geometry/test/support/instances';
import { COMPANION_MARK } from '../src/instance/companion';
import { writeOutputs } from '../src/io/write';
import { tsplibText, tspPath, workspace } from './support/tsp';

const { write, read, path } = workspace();
const small = write('small.tsp', tsplibText(shapedPoints('random', 8, 1)));
const shell = (line: string) =>
  spawnSync('bash', ['-c', `tsp() { "${process.execPath}" "${tspPath}" "$@"; }; ${line}`], {
    cwd: path(''),
    encoding: 'utf8',
  });

describe('writing a file', () => {
  test('leaves the old one, and nothing else, if it fails', async () => {
    write('old.txt', 'old');
    const before = readdirSync(path(''));
    function* broken() {
      yield 'half';
      throw new Error('broken');
    }
    await expect(writeOutputs([[path('old.txt'), broken()]])).rejects.toThrow('broken');
    expect([read('old.txt'), readdirSync(path(''))]).toEqual(['old', before]);
  });

  test('follows a link, and keeps a private file private', async () => {
    chmodSync(path(write('private.txt', 'old')), 0o600);
    symlinkSync('private.txt', path('link.txt'));
    await writeOutputs([[path('link.txt'), ['n', 'ew']]]);
    expect(read('private.txt')).toBe('new');
    expect(lstatSync(path('link.txt')).isSymbolicLink()).toBe(true);
    expect(statSync(path('private.txt')).mode & 0o777).toBe(0o600);
  });
});

describe('writing several files', () => {
  test('makes only those that have a path, through a link to a new file too', async () => {
    symlinkSync('target.txt', path('dangling.txt'));
    const paths = await writeOutputs([
      [path(write('one.txt', 'old')), async () => 'one'],
      [undefined, expect.unreachable],
      [path('dangling.txt'), 'two'],
    ]);
    expect(paths).toEqual([path('one.txt'), path('dangling.txt')]);
    expect([read('one.txt'), read('target.txt')]).toEqual(['one', 'two']);
    expect(readdirSync(path('')).filter((name) => name.includes('.tsp-'))).toEqual([]);
  });

  test.runIf(process.platform === 'linux')('changes none if one finds no room', async () => {
    const writing = writeOutputs([
      [path(write('first.txt', 'old')), 'new'],
      ['/dev/full', 'new'],
    ]);
    await expect(writing).rejects.toMatchObject({ code: 'unavailable', file: '/dev/full' });
    expect(read('first.txt')).toBe('old');
  });

  test('puts the others back if the last cannot take its place', async () => {
    write('kept.txt', 'old');
    const before = readdirSync(path(''));
    function* obstructed() {
      mkdirSync(path('taken'));
      yield 'new';
    }
    const writing = writeOutputs([
      [path('kept.txt'), 'new'],
      [path('fresh.txt'), 'new'],
      [path('taken'), obstructed()],
    ]);
    await expect(writing).rejects.toThrow('taken: cannot write it');
    expect(read('kept.txt')).toBe('old');
    expect(readdirSync(path('')).sort()).toEqual([...before, 'taken'].sort());
  });
});

describe.skipIf(process.platform === 'win32')('a name for an open file', () => {
  test.each(['/dev/stdout >>', '/dev/stderr 2>>', '/dev/fd/3 3>>', 'out-link >>'])(
    '-o %s app.log adds to the log',
    (redirection) => {
      write('app.log', 'earlier\n');
      const { status, stdout, stderr } = shell(
        `ln -sf /dev/stdout out-link; tsp reduce ${small} --format edg -o ${redirection} app.log`,
      );
      expect([status, stdout + stderr]).toEqual([0, expect.stringContaining('Kept')]);
      expect(read('app.log')).toMatch(/^earlier\n8 \d+\n(\d+ \d+ \d+\n)+$/);
    },
  );

  test('comes before the object of --json', () => {
    const { status, stdout } = shell(`tsp reduce ${small} --format edg -o /dev/stdout --json`);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^[\d\s]+\n\{.*\}\n$/)]);
  });
});

// A limit on the size of files, in KiB, stands in for a full disk.
describe.skipIf(process.platform === 'win32')('with too little room', () => {
  const rows = shapedPoints('random', 40, 1).map(([x, y]) => `${x / 7},${y}\n`);
  const stops = write('stops.csv', `x,y\n${rows.join('')}`);

  test('the edges, their instance and the picture all stay as they were', () => {
    const before = { 'stops.edg': 'old', 'stops.tsp': COMPANION_MARK, 'stops.svg': 'old' };
    for (const [name, text] of Object.entries(before)) write(name, text);
    const line = `ulimit -f 2; tsp reduce ${stops} --effort fast -o stops.edg --plot stops.svg`;
    expect(shell(line)).toMatchObject({ status: 1, stderr: expect.stringContaining('too large') });
    expect(Object.keys(before).map(read)).toEqual(Object.values(before));
  });

  test('a checkpoint that was not saved is not said to resume', () => {
    // The time limit waits for the first pass, so there is work to save.
    const large = write('large.tsp', tsplibText(shapedPoints('random', 1500, 1)));
    const line = `ulimit -f 1; tsp reduce ${large} --threads 1 --time-limit 0 --checkpoint a.ckpt`;
    const { status, stdout, stderr } = shell(line);
    expect([status, stderr]).toEqual([1, expect.stringContaining('lacks the latest work')]);
    expect(stdout).toMatch(/Stopped at the time limit[^.]*\.\n/);
  });
});
