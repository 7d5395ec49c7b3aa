// Looks at the built command of a checkout from outside, in the same way for a release and for today.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** Gives a function that runs the words of a line in `cwd`, and gives the JSON that it prints. */
export function commandOf(checkout, cwd) {
  return (line, spy) => {
    const preload = spy ? ['--import', new URL(spy, import.meta.url).href] : [];
    const words = [...preload, join(checkout, 'apps/cli/bin/tsp.js'), ...line.split(' '), '--json'];
    const { stdout, stderr } = spawnSync(process.execPath, words, { cwd, encoding: 'utf8' });
    if (stdout === '') throw new Error(`tsp ${line} failed: ${stderr}`);
    return JSON.parse(stdout);
  };
}

export const flagsOf = (tsp) => tsp('', './spy-flags.js');

export function jsonTypes(value, path = '', found = {}) {
  const type = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  if (path) found[path] = [...new Set([...(found[path] ?? []), type])];
  if (type === 'array') for (const item of value) jsonTypes(item, `${path}[]`, found);
  for (const [key, item] of type === 'object' ? Object.entries(value) : []) {
    jsonTypes(item, path ? `${path}.${key}` : key, found);
  }
  return found;
}
