import { resolve } from 'node:path';
import { Refusal } from '@raildeal/input';
import type { Command } from 'commander';
import { storageOf, type StorageOptions, withStorageOptions } from './storage-options.js';

const sqliteFiles = () => import('../../server/src/storage/sqlite-files.js');

export function addDataCommands(program: Command): void {
  withStorageOptions(program.command('backup'))
    .description('copy the SQLite database to a file; safe during a class')
    .argument('[file]', 'where to write it (default: a dated file in the data folder)')
    .action(backup);
  withStorageOptions(program.command('restore'))
    .description("put a backup in the database's place; stop the server first")
    .argument('<file>', 'a file written by raildeal backup')
    .action(restore);
  withStorageOptions(program.command('host-key'))
    .description('replace the host key and print the new one; the server may be running')
    .action(replaceHostKey);
}

function sqliteFolder(options: StorageOptions, tool: string): string {
  const { dataFolder, databaseUrl } = storageOf(options);
  if (databaseUrl)
    throw new Refusal(
      'invalid',
      `DATABASE_URL is set, and this command is for SQLite. Use ${tool} for PostgreSQL.`,
    );
  return dataFolder;
}

async function backup(file: string | undefined, options: StorageOptions): Promise<void> {
  const folder = sqliteFolder(options, 'pg_dump');
  const { backUp, backupFile } = await sqliteFiles();
  const target = file ? resolve(file) : backupFile(folder, 'raildeal');
  backUp(folder, target);
  console.log(`Backed up to ${target}`);
}

async function restore(file: string, options: StorageOptions): Promise<void> {
  const folder = sqliteFolder(options, 'pg_restore');
  const replaced = (await sqliteFiles()).restore(folder, resolve(file));
  console.log(`Restored ${file} into ${folder}`);
  if (replaced) console.log(`The database it replaced is kept as ${replaced}`);
}

async function replaceHostKey(options: StorageOptions): Promise<void> {
  const [{ openDatabase }, { PreferencesRepository }, { HostKeyService, keyIsFixed }, { hasServer }] =
    await Promise.all([
      import('../../server/src/storage/open-database.js'),
      import('../../server/src/storage/preferences.repository.js'),
      import('../../server/src/access/host-key.service.js'),
      sqliteFiles(),
    ]);
  const storage = storageOf(options);
  const database = await openDatabase(storage, true);
  try {
    const keys = new HostKeyService(
      { hostKey: process.env.RAILDEAL_HOST_KEY },
      new PreferencesRepository(database),
    );
    const fixed = await keys.wasFixedAtStart();
    if (fixed && (database.shared || hasServer(storage.dataFolder))) throw keyIsFixed();
    const effect = fixed
      ? 'It works once the server starts without RAILDEAL_HOST_KEY or --host-key, which override it.'
      : "Paste it on the host's sign-in page. The old key no longer works.";
    console.log(`New host key: ${await keys.replace()}\n${effect}`);
  } finally {
    await database.close();
  }
}
