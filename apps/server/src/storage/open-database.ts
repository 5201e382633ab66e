import { Refusal } from '@raildeal/input';
import { DataSource } from 'typeorm';
import { log } from '../log.js';
import type { StorageSettings } from '../settings.js';
import type { Database } from './database.js';
import { ENTITIES } from './entities.js';
import { reasonOf } from './files.js';
import { MIGRATIONS } from './migrations/index.js';
import { POSTGRES_PATIENCE, PostgresDatabase } from './postgres-database.js';
import { connectionStringsFor, readDatabaseUrl } from './postgres-url.js';
import { checkNotNewer } from './schema-version.js';
import { SqliteDatabase } from './sqlite-database.js';
import { backUp, backupFile, databaseFile, lockFolder } from './sqlite-files.js';
import { Sqlite } from './sqlite.js';

const SCHEMA = { entities: ENTITIES, migrations: MIGRATIONS };
/** Any number will do, so long as every Raildeal server uses the same one. */
const MIGRATION_LOCK = 7_241_001;

/** Opens the database and brings it up to date. `besideServer` leaves a SQLite file to the server that has it. */
export function openDatabase(
  { dataFolder, databaseUrl }: StorageSettings,
  besideServer = false,
): Promise<Database> {
  return databaseUrl ? openPostgres(databaseUrl) : openSqlite(dataFolder, besideServer);
}

/** Says where the data is, without a password. */
export function describeStorage({ dataFolder, databaseUrl }: StorageSettings): string {
  if (!databaseUrl) return databaseFile(dataFolder);
  const url = readDatabaseUrl(databaseUrl);
  return `PostgreSQL at ${url.host}${url.pathname}`;
}

async function openSqlite(dataFolder: string, besideServer: boolean): Promise<Database> {
  const unlock = besideServer ? () => undefined : lockFolder(dataFolder);
  const source = new DataSource({
    ...SCHEMA,
    type: 'better-sqlite3',
    driver: Sqlite,
    database: databaseFile(dataFolder),
    fileMustExist: besideServer,
    // Waiting for a lock blocks the whole server, so it soon gives up and the move is retried.
    timeout: besideServer ? 5_000 : 50,
    statementCacheSize: 500,
    prepareDatabase(connection: Sqlite) {
      connection.pragma('journal_mode = WAL');
      // A WAL database reopens as NORMAL, which can lose acknowledged moves in a power cut.
      connection.pragma('synchronous = FULL');
      // On macOS a plain fsync leaves the data in the drive's cache.
      connection.pragma('fullfsync = ON');
      // A checkpoint holds up the moves behind it. Moves rewrite the same few pages, so a rarer one costs little more.
      connection.pragma('wal_autocheckpoint = 4000');
      connection.pragma('secure_delete = ON');
    },
  });
  try {
    await source.initialize();
    const applied = await appliedMigrations(source);
    if (!besideServer && applied.length < MIGRATIONS.length) {
      if (applied.length > 0) backUp(dataFolder, backupFile(dataFolder, 'before-migration'));
      await source.runMigrations({ transaction: 'all' });
    }
    return new SqliteDatabase(source, unlock);
  } catch (error) {
    unlock();
    if (source.isInitialized) await source.destroy();
    throw refusalFor(error, { dataFolder });
  }
}

async function openPostgres(databaseUrl: string): Promise<Database> {
  const failures: unknown[] = [];
  for (const connectionString of connectionStringsFor(readDatabaseUrl(databaseUrl))) {
    try {
      await migratePostgres(connectionString);
      const source = await connectPostgres({ ...POSTGRES_PATIENCE, connectionString });
      const database = new PostgresDatabase(source, connectionString);
      await database.scrub();
      return database;
    } catch (error) {
      failures.push(error);
    }
  }
  const telling = failures.find((error) => !/SSL|encryption/.test(reasonOf(error))) ?? failures[0];
  throw refusalFor(telling, { dataFolder: '', databaseUrl });
}

function connectPostgres(extra: object): Promise<DataSource> {
  return new DataSource({
    ...SCHEMA,
    type: 'postgres',
    installExtensions: false,
    extra,
    poolErrorHandler: (err: unknown) => log.warn({ err }, 'A database connection was lost'),
  }).initialize();
}

/** On connections of its own, since a migration may rightly take longer than any move. Closing them lifts the lock. */
async function migratePostgres(connectionString: string): Promise<void> {
  const { connectionTimeoutMillis } = POSTGRES_PATIENCE;
  const source = await connectPostgres({ connectionString, connectionTimeoutMillis });
  try {
    await source.createQueryRunner().query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
    await appliedMigrations(source);
    await source.runMigrations({ transaction: 'all' });
  } finally {
    await source.destroy();
  }
}

/** Refuses a database that a newer release has migrated. */
async function appliedMigrations(source: DataSource): Promise<string[]> {
  const runner = source.createQueryRunner();
  try {
    if (!(await runner.hasTable('migrations'))) return [];
    const applied = ((await runner.query('SELECT name FROM migrations')) as { name: string }[]).map(
      ({ name }) => name,
    );
    checkNotNewer(applied);
    return applied;
  } finally {
    await runner.release();
  }
}

function refusalFor(error: unknown, storage: StorageSettings): Refusal {
  if (error instanceof Refusal) return error;
  const reason = reasonOf(error);
  const hint = /certificate|altnames/i.test(reason)
    ? ' Name its authority with sslrootcert=FILE, or use sslmode=require to encrypt without checking.'
    : '';
  return new Refusal(
    'unavailable',
    `Cannot open the database, ${describeStorage(storage)} (${reason}).${hint}`,
  );
}
