import { Refusal } from '@raildeal/model';
import { DataSource } from 'typeorm';
import { log } from '../log.js';
import type { StorageSettings } from '../settings.js';
import { type Database, PostgresDatabase, SqliteDatabase } from './database.js';
import { ENTITIES } from './entities.js';
import { reasonOf } from './files.js';
import { MIGRATIONS } from './migrations/index.js';
import { checkNotNewer } from './schema-version.js';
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
  const url = URL.parse(databaseUrl);
  return url ? `PostgreSQL at ${url.host}${url.pathname}` : 'PostgreSQL';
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
    return giveUp(source, error, { dataFolder });
  }
}

async function openPostgres(databaseUrl: string): Promise<Database> {
  if (!/^postgres(ql)?:\/\//.test(databaseUrl)) {
    throw new Refusal('invalid', 'DATABASE_URL must begin with postgres://. Leave it unset to use SQLite.');
  }
  const source = new DataSource({
    ...SCHEMA,
    type: 'postgres',
    url: databaseUrl,
    connectTimeoutMS: 5_000,
    installExtensions: false,
    // A server that freezes while it holds a session's lock must not stall the others for long.
    extra: { idle_in_transaction_session_timeout: 10_000, keepAlive: true },
    poolErrorHandler: (err: unknown) => log.warn({ err }, 'A database connection was lost'),
  });
  try {
    await source.initialize();
    const lock = source.createQueryRunner();
    try {
      await lock.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
      await appliedMigrations(source);
      await source.runMigrations({ transaction: 'all' });
      await lock.query('SELECT pg_advisory_unlock($1)', [MIGRATION_LOCK]);
    } finally {
      await lock.release();
    }
    return new PostgresDatabase(source);
  } catch (error) {
    return giveUp(source, error, { dataFolder: '', databaseUrl });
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

async function giveUp(source: DataSource, error: unknown, storage: StorageSettings): Promise<never> {
  if (source.isInitialized) await source.destroy();
  if (error instanceof Refusal) throw error;
  throw new Refusal(
    'unavailable',
    `Cannot open the database, ${describeStorage(storage)} (${reasonOf(error)}).`,
  );
}
