import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { ROOT } from '../packaging/workspace.js';
import { commandOf } from '../record/command.js';

export { ROOT };
const RELEASES = join(ROOT, 'apps/tooling/releases');
export const VERSIONS = readdirSync(RELEASES);

/** A release's record, and today's command in a copy of its files. */
export function openRelease(version: string) {
  const folder = join(RELEASES, version);
  const files = mkdtempSync(join(tmpdir(), 'tsp-release-'));
  cpSync(join(folder, 'files'), files, { recursive: true });
  afterAll(() => rmSync(files, { recursive: true, force: true }));
  const record = (name: string) => JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'));
  return { folder, files, record, tsp: commandOf(ROOT, files) };
}
