import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const DOCS = fileURLToPath(new URL('..', import.meta.url));
export const ROOT = join(DOCS, '../..');
export const PACKAGES = readdirSync(join(ROOT, 'packages')).filter(
  (name) => name[0] !== '.' && name !== 'internal',
);
