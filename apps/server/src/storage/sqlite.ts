import { existsSync } from 'node:fs';
import { DatabaseSync, type DatabaseSyncInstance } from '@photostructure/sqlite';

const SQLITE_BUSY = 5;

interface Options {
  readonly?: boolean;
  fileMustExist?: boolean;
  /** How many milliseconds to wait for a lock. */
  timeout?: number;
}

export interface Statement {
  /** Whether it gives rows. */
  reader: boolean;
  all: (...parameters: unknown[]) => unknown[];
  run: (...parameters: unknown[]) => unknown;
}

export const isBusy = (error: unknown): boolean => (error as { errcode?: number }).errcode === SQLITE_BUSY;

/**
 * A SQLite connection, in the shape that TypeORM's `better-sqlite3` driver expects. The engine comes from a
 * package that carries its binaries for every system, so installing it takes no compiler and no download.
 */
export class Sqlite {
  private readonly connection: DatabaseSyncInstance;

  constructor(file: string, { readonly = false, fileMustExist = false, timeout = 5_000 }: Options = {}) {
    if (fileMustExist && !existsSync(file)) throw new Error('there is no such file');
    this.connection = new DatabaseSync(file, { readOnly: readonly, timeout });
  }

  get inTransaction(): boolean {
    return this.connection.isTransaction;
  }

  exec(statements: string): void {
    this.connection.exec(statements);
  }

  /** The file stays open, even past `close`, until the statement has been garbage collected. */
  prepare(source: string): Statement {
    const statement = this.connection.prepare(source);
    return {
      reader: statement.columns().length > 0,
      all: statement.all.bind(statement),
      run: statement.run.bind(statement),
    };
  }

  pragma(source: string): unknown[] {
    return this.prepare(`PRAGMA ${source}`).all();
  }

  /** One column's values, read without `prepare`: for a file about to be moved, which Windows refuses while it is open. */
  column(name: string, table: string): unknown[] {
    const values: unknown[] = [];
    this.connection.function('collect', (value: unknown) => values.push(value));
    this.exec(`SELECT collect(${name}) FROM ${table}`);
    return values;
  }

  close(): void {
    this.connection.close();
  }
}
