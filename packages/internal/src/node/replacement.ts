import { randomBytes } from 'node:crypto';
import {
  closeSync,
  fdatasync,
  linkSync,
  openSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';

const MOST_LINKS = 40;

/** The links that lead from `path` to a file, and last that file, which need not exist. */
export function linkChain(path: string): string[] {
  const chain = [inRealFolder(path)];
  try {
    while (chain.length < MOST_LINKS) {
      const link = chain[chain.length - 1];
      const target = readlinkSync(link);
      chain.push(inRealFolder(isAbsolute(target) ? target : `${dirname(link)}/${target}`));
    }
  } catch {
    // Not a link.
  }
  return chain;
}

function inRealFolder(path: string): string {
  try {
    return join(realpathSync.native(dirname(path)), basename(path));
  } catch {
    return path;
  }
}

export const realPath = (path: string): string => linkChain(path).pop() as string;

const temporaryStem = (path: string): string => `.${basename(path).slice(0, 60)}.tsp-`;
const temporaryBeside = (path: string): string =>
  join(dirname(path), temporaryStem(path) + randomBytes(4).toString('hex'));

/** New content for a file, kept beside it until `commit`, so that it changes whole or not at all. */
export class Replacement {
  private readonly target: string;
  private readonly temporary: string;
  private readonly existed: boolean;
  private descriptor: number | undefined;
  private backup: string | undefined;
  private committed = false;

  constructor(path: string) {
    this.target = realPath(path);
    this.temporary = temporaryBeside(this.target);
    const existing = statSync(this.target, { throwIfNoEntry: false });
    this.existed = existing !== undefined;
    this.descriptor = openSync(this.temporary, 'wx', existing?.mode);
  }

  /** Synchronous: in a busy event loop, each step that waits costs a whole turn. */
  write(piece: string | Uint8Array): void {
    writeFileSync(this.descriptor as number, piece);
  }

  /** Without this, a power cut could leave the name on an empty file. */
  async flush(): Promise<void> {
    await promisify(fdatasync)(this.descriptor as number);
    this.closeFile();
  }

  /** Call before `commit`, if that may have to be undone. */
  keepOld(): void {
    if (!this.existed) return;
    const backup = temporaryBeside(this.target);
    try {
      linkSync(this.target, backup);
    } catch {
      // Not every file system has hard links.
      renameSync(this.target, backup);
    }
    this.backup = backup;
  }

  commit(): void {
    renameSync(this.temporary, this.target);
    this.committed = true;
  }

  undo(): void {
    const { backup } = this;
    if (this.committed && !this.existed) rmSync(this.target);
    if (!backup) return;
    // Should the old content not get its name back, `cleanUp` must spare it.
    this.backup = undefined;
    renameSync(backup, this.target);
    this.backup = backup;
  }

  /** Call last, however it went. */
  cleanUp(): void {
    for (const path of [this.temporary, this.backup]) if (path) rmSync(path, { force: true });
    this.closeFile();
  }

  private closeFile(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Removes what a process that was killed while writing `path` left beside it. */
export function removeTemporaries(path: string): void {
  const real = realPath(path);
  const stem = temporaryStem(real);
  try {
    for (const name of readdirSync(dirname(real))) {
      const ours = name.startsWith(stem) && /^[\da-f]{8}$/.test(name.slice(stem.length));
      if (ours) rmSync(join(dirname(real), name));
    }
  } catch {
    // They do no harm.
  }
}
