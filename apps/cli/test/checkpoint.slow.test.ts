import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { shapedPoints } from '../../../packages/core-geometry/test/support/instances';
import { tsplibText, workspace } from './support/tsp';

const { tsp, json, write, read, path } = workspace();

describe('tsp reduce --checkpoint', () => {
  const points = shapedPoints('random', 25, 3);
  const file = write('a.tsp', tsplibText(points));

  test('continues a finished run at a higher effort, and clears away a killed write', () => {
    expect(json(['reduce', file, '--effort', 'fast', '--checkpoint', 'a.ckpt']).resumed).toBe(
      false,
    );
    const leftover = write('.a.ckpt.tsp-0123abcd', 'half');
    const deeper = json([
      'reduce',
      file,
      '--effort',
      'deep',
      '--checkpoint',
      'a.ckpt',
      '-o',
      'a.edg',
    ]);
    json(['reduce', file, '--effort', 'deep', '-o', 'direct.edg']);
    expect([deeper.resumed, existsSync(path(leftover))]).toEqual([true, false]);
    expect(read('a.edg')).toBe(read('direct.edg'));
    // The times are the saved ones, so no work was done again.
    expect(json(['reduce', file, '--effort', 'deep', '--checkpoint', 'a.ckpt']).stages).toEqual(
      deeper.stages,
    );
  });

  test("refuses a file that is damaged or not this run's, and leaves it untouched", () => {
    json(['reduce', file, '--effort', 'fast', '--checkpoint', 'good.ckpt', '-o', 'good.edg']);
    const good = readFileSync(path('good.ckpt'));
    const moved = write('moved.tsp', tsplibText([[1, 1], ...points.slice(1)]));
    const cases: [Buffer, string[], string][] = [
      [good, [moved], 'for another instance (test, 25 nodes'],
      [good, [file, '--metric', 'CEIL_2D'], 'with other lengths'],
      [good, [file, '--edges', 'good.edg'], 'began without given edges'],
      [good.subarray(0, -1), [file], 'checksum does not match'],
      [Buffer.from('my notes\n'), [file], 'not a checkpoint'],
      [Buffer.from('tsp checkpoint 2\n'), [file], 'has format 2'],
    ];
    for (const [bytes, args, cause] of cases) {
      const { status, stderr } = tsp(['reduce', ...args, '--checkpoint', write('bad.ckpt', bytes)]);
      expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
      expect(stderr).toContain('bad.ckpt: ');
      expect(readFileSync(path('bad.ckpt'))).toEqual(bytes);
    }
  });

  // Never make this fixture anew: it stands for the files that users already have.
  test('continues a file of version 1', () => {
    const fixture = (extension: string) =>
      fileURLToPath(new URL(`./fixtures/checkpoint-v1.${extension}`, import.meta.url));
    copyFileSync(fixture('ckpt'), path('old.ckpt'));
    const summary = json(['reduce', fixture('tsp'), '--checkpoint', 'old.ckpt', '-o', 'old.edg']);
    expect(summary).toMatchObject({ resumed: true, finished: true });
    expect(summary.edges).toBeLessThan(241);
    expect(summary.stages[0].name).toBe('main theorem');
    const checked = json([
      'check',
      fixture('tsp'),
      '--tour',
      fixture('tour'),
      '--edges',
      'old.edg',
    ]);
    expect(checked.missingEdges).toBe(0);
  });
});
