import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';

const RENAME_TRIES = 20;

export const reasonOf = (error: unknown): string =>
  (error as Error).message || ((error as NodeJS.ErrnoException).code ?? 'no reason given');

/** Node's own recursive mkdir never returns where the system denies that the parent exists, as under /proc. */
export function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  mkdirSync(folder, { mode: 0o700 });
}

export function remove(...files: string[]): void {
  for (const file of files) if (existsSync(file)) rmSync(file, { force: true });
}

/** A file takes its name only once it is whole and on the disk. */
export function publish(partial: string, target: string): void {
  flush(partial, 'r+');
  rename(partial, target);
  try {
    flush(dirname(target), 'r');
  } catch {
    // Windows and some network drives cannot flush a folder.
  }
}

/** On Windows, a virus scanner or an indexer holds a new file for a moment, and it cannot be renamed meanwhile. */
function rename(from: string, to: string): void {
  for (let tries = 1; ; tries += 1) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (process.platform !== 'win32' || tries === RENAME_TRIES) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
    }
  }
}

function flush(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
