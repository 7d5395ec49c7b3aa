import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { shapedPoints } from '../../../packages/core-geometry/test/support/instances';
import { tsplibText, workspace } from './support/tsp';

const { write, read, path } = workspace();
const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const small = write('small.tsp', tsplibText(shapedPoints('random', 12, 1)));

describe('npm start', () => {
  const npmStart = (...args: string[]) =>
    spawnSync(process.execPath, [here('../bin/start.js'), ...args], {
      cwd: here('../../..'),
      env: { ...process.env, INIT_CWD: path('') },
      encoding: 'utf8',
    });

  test('reduces the example and says where its picture is', () => {
    const began = Date.now();
    const { status, stdout } = npmStart();
    expect(status).toBe(0);
    const picture = new URL(/picture is at (\S+)/.exec(stdout)![1]);
    expect(statSync(picture).mtimeMs).toBeGreaterThan(began);
    expect(readFileSync(picture, 'utf8')).toContain('towns');
  });

  test('takes paths from where the user typed', () => {
    expect(npmStart('reduce', small, '-o', 'started.edg').status).toBe(0);
    expect(read('started.edg')).toMatch(/^12 \d+\n/);
  });

  test('ships the example that its generator makes', () => {
    const made = execFileSync(process.execPath, [here('../example/generate.js')], {
      encoding: 'utf8',
    });
    expect(made).toBe(readFileSync(here('../example/towns.tsp'), 'utf8'));
  });
});
