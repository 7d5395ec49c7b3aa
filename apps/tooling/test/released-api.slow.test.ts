import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { flagsOf, jsonTypes } from '../record/command.js';
import { flagBreaks, keyBreaks } from '../src/command-breaks';
import { exportBreaks } from '../src/export-breaks';
import { openRelease, ROOT, VERSIONS } from './releases';

describe.each(VERSIONS)('a program written for %s', (version) => {
  const { folder, record, tsp } = openRelease(version);

  test('finds its exports, with their types', () => {
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: expect.unreachable };
    const { options } = ts.getParsedCommandLineOfConfigFile(join(ROOT, 'tsconfig.json'), {}, host)!;
    const entries = readdirSync(join(folder, 'types')).map((file) => {
      const name = basename(file, '.d.ts');
      const now = join(ROOT, 'packages', name, 'src/index.ts');
      return { name, was: join(folder, 'types', file), now };
    });
    expect(exportBreaks(entries, options)).toEqual([]);
  });

  test('finds its flags', () => {
    expect(flagBreaks(record('flags'), flagsOf(tsp))).toEqual([]);
  });

  test.each(Object.entries<any>(record('keys')))('finds the keys of tsp %s', (line, keys) => {
    expect(keyBreaks(keys, jsonTypes(tsp(line)))).toEqual([]);
  });
});
