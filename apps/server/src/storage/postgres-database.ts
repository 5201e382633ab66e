import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import type { DataSource } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { newId } from '../secrets.js';
import { Database, type Work } from './database.js';

/** In milliseconds. Together they bound how long a connection that has gone silent can hold up play. */
export const POSTGRES_PATIENCE: pg.ClientConfig = {
  connectionTimeoutMillis: 5_000,
  // PostgreSQL gives up first, so that running out of time here means that the connection is dead.
  statement_timeout: 4_000,
  query_timeout: 5_000,
  // A server that freezes while it holds a session's lock must not stall the others for long.
  idle_in_transaction_session_timeout: 10_000,
  keepAlive: true,
};

/** What a primary answers to a write once a failover has demoted it. */
const READ_ONLY = '25006';
const ASK_AGAIN_MILLISECONDS = 250;
const RECEIPT_MILLISECONDS = 7 * 86_400_000;

/** A row that a write sets to a value of its own, so that the row shows whether the write was committed. */
interface Receipt {
  name: string;
  value: string;
}

export class PostgresDatabase extends Database {
  readonly shared = true;
  private readonly pool: pg.Pool;
  private readonly clients = new Set<pg.PoolClient>();
  /** Names of receipts that no write is using. */
  private readonly spare: string[] = [];
  private closed = false;

  constructor(
    source: DataSource,
    readonly connectionString: string,
  ) {
    super(source);
    this.pool = (source.driver as PostgresDriver).master as pg.Pool;
    this.pool.on('acquire', (client) => this.track(client));
  }

  sql(statement: string): string {
    let count = 0;
    return statement.replaceAll('?', () => `$${++count}`);
  }

  /** PostgreSQL's autovacuum clears deleted rows, which leaves only old receipts. */
  async scrub(): Promise<void> {
    await this.pool
      .query("DELETE FROM preferences WHERE name LIKE 'receipt %' AND value < $1", [
        new Date(Date.now() - RECEIPT_MILLISECONDS).toISOString(),
      ])
      .catch((error) => this.noteFailure(error));
  }

  close(): Promise<void> {
    this.closed = true;
    return this.source.destroy();
  }

  protected async transact<Result>(mode: 'read' | 'write', work: Work<Result>): Promise<Result> {
    const receipt = mode === 'write' ? this.newReceipt() : undefined;
    const runner = this.source.createQueryRunner();
    let client: pg.PoolClient | undefined;
    let done: { result: Result } | undefined;
    try {
      client = (await runner.connect()) as pg.PoolClient;
      await client.query(
        receipt
          ? `BEGIN; INSERT INTO preferences VALUES ('${receipt.name}', '${receipt.value}') ON CONFLICT (name) DO UPDATE SET value = excluded.value`
          : 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY',
      );
      done = { result: await work(runner.manager) };
      await client.query('COMMIT');
      if (receipt) this.spare.push(receipt.name);
      return done.result;
    } catch (error) {
      this.noteFailure(error);
      if (client && (await this.rollBack(client)) && receipt && !done) this.spare.push(receipt.name);
      await runner.release();
      if (!receipt || !done || !(await this.wasCommitted(receipt))) throw error;
      return done.result;
    } finally {
      await runner.release();
    }
  }

  private newReceipt(): Receipt {
    return {
      name: this.spare.pop() ?? `receipt ${newId()}`,
      value: `${new Date().toISOString()} ${newId()}`,
    };
  }

  private rollBack(client: pg.PoolClient): Promise<boolean> {
    return client.query('ROLLBACK').then(
      () => true,
      (error) => (this.noteFailure(error), client.connection.stream.destroy(), false),
    );
  }

  /**
   * A COMMIT with no answer may have worked, and to call it a failure would invite a second. So this asks until
   * it knows. Writing to the receipt waits for the doubtful transaction to end, where reading would not.
   */
  private async wasCommitted({ name, value }: Receipt): Promise<boolean> {
    const statement =
      "INSERT INTO preferences VALUES ($1, '') ON CONFLICT (name) DO UPDATE SET name = excluded.name RETURNING value";
    while (!this.closed) {
      try {
        return (await this.pool.query<Receipt>(statement, [name])).rows[0].value === value;
      } catch (error) {
        this.noteFailure(error);
        await sleep(ASK_AGAIN_MILLISECONDS);
      }
    }
    return false;
  }

  private track(client: pg.PoolClient): void {
    if (this.clients.has(client)) return;
    this.clients.add(client);
    client.on('error', () => undefined).once('end', () => this.clients.delete(client));
  }

  /** One silent or demoted connection casts doubt on them all, and trying each in turn would take most of a minute. */
  private noteFailure(error: unknown): void {
    const { message, code } = error as NodeJS.ErrnoException;
    if ((message !== 'Query read timeout' && code !== READ_ONLY) || this.clients.size === 0) return;
    const lost = [...this.clients];
    this.clients.clear();
    for (const client of lost) client.connection.stream.destroy();
    // Their other ends may still hold locks. If this fails, PostgreSQL's own timeout lifts those.
    const statement = `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE pid = ANY($1) AND usename = current_user AND datname = current_database()`;
    const processes = lost.map((client) => (client as unknown as { processID: number }).processID);
    void sleep(ASK_AGAIN_MILLISECONDS)
      .then(() => this.pool.query(statement, [processes]))
      .catch(() => undefined);
  }
}
