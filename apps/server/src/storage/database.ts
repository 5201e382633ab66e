import { Refusal } from '@raildeal/model';
import type { DataSource, EntityManager } from 'typeorm';
import type { BetterSqlite3Driver } from 'typeorm/driver/better-sqlite3/BetterSqlite3Driver.js';
import { log } from '../log.js';
import type { Sqlite } from './sqlite.js';

type Work<Result> = (manager: EntityManager) => Promise<Result>;

/**
 * The one way to the database. Any failure but a Refusal becomes a retryable one.
 * Work must use the manager it is given: on SQLite, a call back into this class would wait for itself.
 */
export abstract class Database {
  /** Whether other servers may be writing too. */
  abstract readonly shared: boolean;
  /** Counts failures, so that the turn clock can tell there has been an outage. */
  failures = 0;
  /** Whether the latest attempt to write failed. */
  writesFailing = false;
  private lastLoggedAt = 0;

  constructor(protected readonly source: DataSource) {}

  /** Sees the database as it was at one moment. */
  read<Result>(work: Work<Result>): Promise<Result> {
    return this.transact('read', work).catch((error) => this.fail(error));
  }

  /** All or nothing, and on the disk when it resolves. */
  async write<Result>(work: Work<Result>): Promise<Result> {
    try {
      const result = await this.transact('write', work);
      this.writesFailing = false;
      return result;
    } catch (error) {
      if (!(error instanceof Refusal)) this.writesFailing = true;
      return this.fail(error);
    }
  }

  /** SQL written with `?` for each parameter, in this database's dialect. */
  abstract sql(statement: string): string;

  /** Clears copies of deleted rows out of the database's own files, where it can. */
  abstract scrub(): Promise<void>;

  abstract close(): Promise<void>;

  protected abstract transact<Result>(mode: 'read' | 'write', work: Work<Result>): Promise<Result>;

  private fail(error: unknown): never {
    // A record that will not parse is one session's fault, not an outage.
    if (error instanceof Refusal || error instanceof SyntaxError) throw error;
    this.failures += 1;
    if (Date.now() - this.lastLoggedAt > 5_000) {
      this.lastLoggedAt = Date.now();
      log.error({ err: error }, 'The database failed');
    }
    throw new Refusal(
      'unavailable',
      'The server could not save or load that just now. Nothing is lost: try again.',
    );
  }
}

/** TypeORM shares one SQLite connection, so overlapping work would join one transaction. It takes turns instead. */
export class SqliteDatabase extends Database {
  readonly shared = false;
  private readonly connection: Sqlite;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    source: DataSource,
    private readonly unlock: () => void,
  ) {
    super(source);
    this.connection = (source.driver as BetterSqlite3Driver).databaseConnection as Sqlite;
  }

  sql(statement: string): string {
    return statement;
  }

  scrub(): Promise<void> {
    return this.inTurn(() => this.connection.exec('PRAGMA wal_checkpoint(TRUNCATE)'));
  }

  async close(): Promise<void> {
    // So that a stopped server's file is whole without its log. On a full disk the log stays, and still counts.
    await this.scrub().catch(() => undefined);
    return this.inTurn(() => this.source.destroy().finally(this.unlock));
  }

  // Not TypeORM's own transactions: on a full disk SQLite rolls back by itself, TypeORM's ROLLBACK then fails,
  // and it goes on to treat later transactions as savepoints inside one that no longer exists.
  protected transact<Result>(mode: 'read' | 'write', work: Work<Result>): Promise<Result> {
    return this.inTurn(async () => {
      this.connection.exec(mode === 'write' ? 'BEGIN IMMEDIATE' : 'BEGIN');
      try {
        const result = await work(this.source.manager);
        this.connection.exec('COMMIT');
        return result;
      } finally {
        if (this.connection.inTransaction) this.connection.exec('ROLLBACK');
      }
    });
  }

  private inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }
}

export class PostgresDatabase extends Database {
  readonly shared = true;

  sql(statement: string): string {
    let count = 0;
    return statement.replaceAll('?', () => `$${++count}`);
  }

  /** PostgreSQL's autovacuum does this. */
  async scrub(): Promise<void> {}

  close(): Promise<void> {
    return this.source.destroy();
  }

  protected async transact<Result>(mode: 'read' | 'write', work: Work<Result>): Promise<Result> {
    const runner = this.source.createQueryRunner();
    try {
      await runner.query(mode === 'write' ? 'BEGIN' : 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
      const result = await work(runner.manager);
      await runner.query('COMMIT');
      return result;
    } catch (error) {
      // This fails only when the connection is gone, and the transaction with it.
      await runner.query('ROLLBACK').catch(() => undefined);
      throw error;
    } finally {
      await runner.release();
    }
  }
}
