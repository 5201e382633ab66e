import {
  closeSync,
  copyFileSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { Refusal } from '@raildeal/model';
import Sqlite from 'better-sqlite3';
import { checkNotNewer } from './schema-version.js';

export const databaseFile = (dataFolder: string): string => join(dataFolder, 'raildeal.sqlite');

export function backupFile(dataFolder: string, purpose: string): string {
  return join(dataFolder, 'backups', `${purpose}-${new Date().toISOString().replaceAll(':', '-')}.sqlite`);
}

export const reasonOf = (error: unknown): string =>
  (error as Error).message || ((error as NodeJS.ErrnoException).code ?? 'no reason given');

/**
 * Claims a data folder for this process, and returns the function that gives it up. The claim is SQLite's own
 * lock on a spare file, which the system lifts when a process dies, so a crash leaves nothing to clear.
 */
export function lockFolder(dataFolder: string): () => void {
  try {
    makeFolder(dataFolder);
    const lock = new Sqlite(join(dataFolder, 'raildeal.lock'), { timeout: 500 });
    lock.pragma('journal_mode = MEMORY');
    lock.exec('BEGIN EXCLUSIVE');
    return () => lock.close();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'SQLITE_BUSY') {
      throw new Refusal(
        'conflict',
        `Another Raildeal server is already using ${dataFolder}. Stop it, or choose another folder with --data.`,
      );
    }
    throw new Refusal(
      'unavailable',
      `Cannot write to the data folder ${dataFolder} (${reasonOf(error)}). Choose another with --data.`,
    );
  }
}

/** Copies one moment of the database, even while a server is writing to it. */
export function backUp(dataFolder: string, target: string): void {
  const source = databaseFile(dataFolder);
  if (!existsSync(source))
    throw new Refusal('not-found', `There is no database in ${dataFolder}. Name the folder with --data.`);
  if (existsSync(target)) throw new Refusal('conflict', `${target} already exists. Choose another name.`);
  const partial = `${target}.partial`;
  const database = new Sqlite(source, { readonly: true });
  try {
    makeFolder(dirname(target));
    rmSync(partial, { force: true });
    database.prepare('VACUUM INTO ?').run(partial);
    publish(partial, target);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw new Refusal('unavailable', `Could not write the backup ${target} (${reasonOf(error)}).`);
  } finally {
    database.close();
  }
}

/** Puts a backup in the database's place, and returns where the database it replaced now is. */
export function restore(dataFolder: string, backup: string): string | undefined {
  checkBackup(backup);
  const unlock = lockFolder(dataFolder);
  try {
    const file = databaseFile(dataFolder);
    copyFileSync(backup, `${file}.partial`);
    const replaced = existsSync(file) ? backupFile(dataFolder, 'before-restore') : undefined;
    if (replaced) makeFolder(dirname(replaced));
    // Moved, not copied through SQLite: it may be damaged. Its log goes too, or it would be applied to the backup.
    for (const suffix of ['', '-wal', '-shm'].filter((suffix) => existsSync(file + suffix))) {
      if (replaced) renameSync(file + suffix, replaced + suffix);
      else rmSync(file + suffix);
    }
    publish(`${file}.partial`, file);
    return replaced;
  } finally {
    unlock();
  }
}

function checkBackup(backup: string): void {
  let applied: string[];
  try {
    const database = new Sqlite(backup, { readonly: true, fileMustExist: true });
    const verdict = database.pragma('integrity_check', { simple: true });
    if (verdict !== 'ok') throw new Error(String(verdict).split('\n')[0]);
    applied = database.prepare<[], string>('SELECT name FROM migrations').pluck().all();
    database.close();
  } catch (error) {
    throw new Refusal('unreadable', `${backup} is not a whole Raildeal backup (${reasonOf(error)}).`);
  }
  checkNotNewer(applied);
}

/** Node's own recursive mkdir never returns where the system denies that the parent exists, as under /proc. */
function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  mkdirSync(folder, { mode: 0o700 });
}

/** A file takes its name only once it is whole and on the disk. */
function publish(partial: string, target: string): void {
  const descriptor = openSync(partial, 'r+');
  fsyncSync(descriptor);
  closeSync(descriptor);
  renameSync(partial, target);
}
