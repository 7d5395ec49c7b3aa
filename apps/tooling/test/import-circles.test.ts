import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../packaging/workspace.js';

/** Of types and lazy ones too: a reader has to follow them all. */
function importsOf(file: string): string[] {
  const names = readFileSync(file, 'utf8').match(/(?<=\b(from |import ?\(?)')\.[^']*/g) ?? [];
  return names.flatMap((name) => {
    const path = join(dirname(file), name);
    return [`${path}.ts`, join(path, 'index.ts')].find(existsSync) ?? [];
  });
}

function circles(files: string[], imports: (file: string) => string[]): string[][] {
  const [found, done] = [[] as string[][], new Set<string>()];
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file)) return void found.push(trail.slice(trail.indexOf(file)));
    if (done.has(file)) return;
    for (const other of new Set(imports(file))) visit(other, [...trail, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
  return found;
}

test('a circle is found, and a diamond is none', () => {
  const imports = { a: ['b', 'c'], b: ['d'], c: ['d'], d: ['e'], e: ['f'], f: ['e'] };
  expect(circles(['a'], (file) => imports[file])).toEqual([['e', 'f']]);
});

test('no source file imports itself by way of others', () => {
  const files = ['packages', 'apps']
    .flatMap((top) => readdirSync(join(ROOT, top)).map((name) => join(ROOT, top, name, 'src')))
    .filter(existsSync)
    .flatMap((src) => readdirSync(src, { recursive: true }).map((name) => join(src, `${name}`)))
    .filter((file) => file.endsWith('.ts'));
  expect(importsOf(join(ROOT, 'apps/cli/src/commands/worker/index.ts'))).toHaveLength(2);
  const named = (circle: string[]) => circle.map((file) => relative(ROOT, file)).join(' → ');
  expect(circles(files, importsOf).map(named)).toEqual([]);
});
