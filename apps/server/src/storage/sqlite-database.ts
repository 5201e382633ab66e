import type { DataSource } from 'typeorm';
import type { BetterSqlite3Driver } from 'typeorm/driver/better-sqlite3/BetterSqlite3Driver.js';
import { Database, type Work } from './database.js';
import type { Sqlite } from './sqlite.js';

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
