import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import envPaths from 'env-paths';
import type { StorageSettings } from '../../server/src/settings.js';

export interface StorageOptions {
  data: string;
  databaseUrl?: string;
}

/** The user's own data folder, so that reinstalling or upgrading never touches it. */
const DEFAULT_FOLDER = envPaths('raildeal', { suffix: '' }).data;

export function withStorageOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--data <folder>', 'folder for the SQLite database')
        .env('RAILDEAL_DATA')
        .default(DEFAULT_FOLDER),
    )
    .addOption(new Option('--database-url <url>', 'use PostgreSQL instead of SQLite').env('DATABASE_URL'));
}

/** A variable that is set but empty counts as unset. */
export function storageOf({ data, databaseUrl }: StorageOptions): StorageSettings {
  return { dataFolder: resolve(data || DEFAULT_FOLDER), databaseUrl: databaseUrl || undefined };
}
