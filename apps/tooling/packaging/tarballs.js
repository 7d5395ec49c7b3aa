// Packs the command and every library into a folder: out/tarballs, unless another is given.
import { join, resolve } from 'node:path';
import { ROOT, run } from './workspace.js';

const folder = resolve(process.argv[2] ?? join(ROOT, 'out/tarballs'));
const pnpm = join(ROOT, 'node_modules/.bin/pnpm');
run(
  `"${pnpm}" --filter "./packages/*" --filter "!@tsp/internal" --filter @tsp/cli pack --pack-destination "${folder}"`,
  {
    cwd: ROOT,
  },
);
console.log(`The tarballs are in ${folder}.`);
