// The command's `prepack`: lays out a package that needs no other @tsp tarball beside it.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  carryLibraries,
  CLI,
  manifestIn,
  outsideDependencies,
  ROOT,
  writeManifest,
} from './workspace.js';

const { publishConfig, ...manifest } = manifestIn(CLI);
const stage = join(CLI, publishConfig.directory);

rmSync(stage, { recursive: true, force: true });
for (const path of [...manifest.files, 'README.md']) {
  cpSync(join(CLI, path), join(stage, path), { recursive: true });
}
cpSync(join(ROOT, 'LICENSE'), join(stage, 'LICENSE'));
// Node looks here first, and installers leave this folder alone.
carryLibraries(join(stage, 'dist/node_modules'));
writeManifest(stage, {
  ...manifest,
  scripts: undefined,
  devDependencies: undefined,
  dependencies: outsideDependencies(),
});
