// Installs and builds the workspace with nothing but Node and npm. Quiet when all is up to date.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// CI builds once. Its steps overlap, and turbo would rewrite files that another step is reading.
if (process.env.TSP_IS_BUILT) process.exit();

const root = fileURLToPath(new URL('../..', import.meta.url));
const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : '');
const { packageManager } = JSON.parse(read('package.json'));

function run(command) {
  const result = spawnSync(command, {
    cwd: root,
    shell: true,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: {
      ...process.env,
      PATH: join(root, 'node_modules', '.bin') + delimiter + process.env.PATH,
      TURBO_TELEMETRY_DISABLED: '1',
      TURBO_NO_UPDATE_NOTIFIER: '1',
    },
  });
  if (result.status === 0) return;
  console.error(`${result.stdout}${result.stderr}\nSet-up failed at: ${command}`);
  process.exit(1);
}

// pnpm keeps a copy of the lockfile that it last installed from, less the lines on publishing.
const locked = (path) => read(path).replace(/^ +publishDirectory: .*\r?\n/gm, '');
if (locked('node_modules/.pnpm/lock.yaml') !== locked('pnpm-lock.yaml')) {
  console.error('Installing dependencies…');
  run(`npx --yes ${packageManager} install --frozen-lockfile --config.confirmModulesPurge=false`);
}
if (!existsSync(join(root, 'apps/cli/dist'))) console.error('Building…');
run('turbo run build --filter=!@tsp/docs --output-logs=errors-only');
