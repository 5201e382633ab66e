import { chmodSync, copyFileSync, existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Refusal } from '@raildeal/input';
import { makeFolder, publish, reasonOf, remove } from './files.js';
import { checkNotNewer } from './schema-version.js';
import { isBusy, Sqlite } from './sqlite.js';

export const databaseFile = (dataFolder: string): string => join(dataFolder, 'raildeal.sqlite');

export function backupFile(dataFolder: string, purpose: string): string {
  return join(dataFolder, 'backups', `${purpose}-${new Date().toISOString().replaceAll(':', '-')}.sqlite`);
}

/** What SQLite keeps beside a database. After an unclean stop, the latest moves are in the first alone. */
const companionsOf = (file: string): string[] => ['-wal', '-shm', '-journal'].map((suffix) => file + suffix);

/**
 * Claims a data folder for this process, and returns the function that gives it up. The claim is SQLite's own
 * lock on a spare file, which the system lifts when a process dies, so a crash leaves nothing to clear.
 */
export function lockFolder(dataFolder: string): () => void {
  let lock: Sqlite | undefined;
  try {
    makeFolder(dataFolder);
    lock = new Sqlite(join(dataFolder, 'raildeal.lock'), { timeout: 500 });
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return lock.close.bind(lock);
  } catch (error) {
    lock?.close();
    if (isBusy(error)) {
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

export function hasServer(dataFolder: string): boolean {
  try {
    lockFolder(dataFolder)();
    return false;
  } catch {
    return true;
  }
}

/** Copies one moment of the database, even while a server is writing to it. */
export function backUp(dataFolder: string, target: string): void {
  const source = databaseFile(dataFolder);
  if (!existsSync(source))
    throw new Refusal('not-found', `There is no database in ${dataFolder}. Name the folder with --data.`);
  if (existsSync(target)) throw new Refusal('conflict', `${target} already exists. Choose another name.`);
  const partial = `${target}.partial`;
  try {
    makeFolder(dirname(target));
    remove(partial);
    withFile(source, { readonly: true }, (database) =>
      database.exec(`VACUUM INTO '${partial.replaceAll("'", "''")}'`),
    );
    publish(partial, target);
  } catch (error) {
    remove(partial);
    throw new Refusal('unavailable', `Could not write the backup ${target} (${reasonOf(error)}).`);
  }
}

/**
 * Puts a backup in the database's place, and returns where a copy of the one it replaced is. The replacement
 * and the copy are both whole before one rename swaps them, so a failure at any point leaves a whole database.
 */
export function restore(dataFolder: string, backup: string): string | undefined {
  if (!statSync(backup, { throwIfNoEntry: false })?.isFile())
    throw notABackup(backup, 'there is no such file');
  const unlock = lockFolder(dataFolder);
  const file = databaseFile(dataFolder);
  const partial = `${file}.partial`;
  try {
    copyWithLog(backup, partial);
    checkBackup(partial, backup);
    const kept = existsSync(file) ? keep(file, backupFile(dataFolder, 'before-restore')) : undefined;
    // A log left here would be applied to the backup.
    remove(...companionsOf(file));
    publish(partial, file);
    return kept;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(
      'unavailable',
      `Could not restore ${backup} (${reasonOf(error)}). Nothing was replaced.`,
    );
  } finally {
    remove(partial, ...companionsOf(partial));
    unlock();
  }
}

/** Copied, not read through SQLite, for it may be damaged. Its log is folded in first, where it can be. */
function keep(file: string, kept: string): string {
  try {
    withFile(file, {}, foldLog);
  } catch (error) {
    if (isBusy(error)) throw new Error('another program has the database open', { cause: error });
  }
  const partial = `${kept}.partial`;
  try {
    makeFolder(dirname(kept));
    copyWithLog(file, partial);
    if (existsSync(`${partial}-wal`)) publish(`${partial}-wal`, `${kept}-wal`);
    publish(partial, kept);
    return kept;
  } finally {
    remove(partial, `${partial}-wal`);
  }
}

/** The copy can be written to, though the original be read-only. */
function copyWithLog(from: string, to: string): void {
  remove(to, ...companionsOf(to));
  for (const suffix of ['', '-wal'].filter((suffix) => existsSync(from + suffix))) {
    copyFileSync(from + suffix, to + suffix);
    chmodSync(to + suffix, 0o600);
  }
}

const foldLog = (database: Sqlite): void =>
  database.exec('PRAGMA fullfsync = ON; PRAGMA journal_mode = DELETE');

const notABackup = (backup: string, reason: string): Refusal =>
  new Refusal('unreadable', `${backup} is not a whole Raildeal backup (${reason}).`);

function checkBackup(copy: string, backup: string): void {
  let applied: unknown[];
  try {
    applied = withFile(copy, {}, (database) => {
      foldLog(database);
      const [verdict] = database.column('integrity_check', 'pragma_integrity_check');
      if (verdict !== 'ok') throw new Error(String(verdict).split('\n')[0]);
      return database.column('name', 'migrations');
    });
  } catch (error) {
    throw notABackup(backup, reasonOf(error));
  }
  checkNotNewer(applied as string[]);
}

function withFile<Result>(
  file: string,
  options: { readonly?: boolean },
  work: (database: Sqlite) => Result,
): Result {
  const database = new Sqlite(file, options);
  try {
    return work(database);
  } finally {
    database.close();
  }
}
