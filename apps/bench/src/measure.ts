import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { TspError } from '@tsp/core-geometry';

export interface Run<Summary> {
  readonly summary: Summary;
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakMegabytes: number;
}

const cliFolder = dirname(createRequire(import.meta.url).resolve('@tsp/cli/package.json'));
export const tspCommand = join(cliFolder, 'bin/tsp.js');

/** A file of the public data sets, which are not part of the repository. */
export function dataPath(path: string): string {
  const file = join(process.env.TSP_DATA ?? join(cliFolder, '../../../shared/data'), path);
  if (!existsSync(file))
    throw new TspError('unavailable', `no ${path}; set TSP_DATA to the folder of public data`);
  return file;
}

/** The program that an environment variable names. */
export function peerPath(variable: string): string {
  const path = process.env[variable];
  if (!path || !existsSync(path))
    throw new TspError('unavailable', `set ${variable} to the program's path`);
  return path;
}

/** The command of the last release. `TSP_RELEASE` names it, or the checkout where it is built. */
export function releaseCommand(): string {
  const path = peerPath('TSP_RELEASE');
  return path.endsWith('.js') ? path : join(path, 'apps/cli/bin/tsp.js');
}

let scratchFolder: string | undefined;

/** A path in a folder that is removed at exit. */
export function scratchPath(name: string): string {
  if (scratchFolder === undefined) {
    const folder = (scratchFolder = mkdtempSync(join(tmpdir(), 'tsp-bench-')));
    process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  }
  return join(scratchFolder, name);
}

const REPORT_USAGE = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
`)}`;

/** Runs `tsp … --json` in a process of its own. Start-up and reading the file are counted. */
export function runTsp<Summary>(args: readonly string[], command = tspCommand): Run<Summary> {
  const start = performance.now();
  const result = spawnSync(
    process.execPath,
    ['--import', REPORT_USAGE, command, ...args, '--json'],
    {
      encoding: 'utf8',
      maxBuffer: 1 << 30,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    },
  );
  const seconds = (performance.now() - start) / 1000;
  if (result.status !== 0) throw new Error(`tsp ${args.join(' ')} failed:\n${result.stderr}`);
  const usage = JSON.parse(result.output[3] ?? '') as NodeJS.ResourceUsage;
  return {
    summary: JSON.parse(result.stdout) as Summary,
    seconds,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    peakMegabytes: usage.maxRSS / 1024,
  };
}

/** Runs a one-thread peer to its end, in the scratch folder. */
export function runPeer(
  program: string,
  args: readonly string[],
): { output: string; seconds: number } {
  const start = performance.now();
  const result = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    cwd: scratchPath(''),
  });
  if (result.status !== 0) throw new Error(`${program} failed:\n${result.stdout}${result.stderr}`);
  return { output: result.stdout, seconds: (performance.now() - start) / 1000 };
}
