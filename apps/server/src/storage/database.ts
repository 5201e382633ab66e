import { Refusal } from '@raildeal/input';
import type { DataSource, EntityManager } from 'typeorm';
import { log } from '../log.js';

/** Far longer than any transaction takes on a database that is well. */
export const STALL_MILLISECONDS = 2_000;

export type Work<Result> = (manager: EntityManager) => Promise<Result>;

/**
 * The one way to the database. Any failure but a Refusal becomes a retryable one.
 * A write that fails has saved nothing. Work must use the manager it is given: on SQLite, a call back into this class would wait for itself.
 */
export abstract class Database {
  /** Whether other servers may be writing too. */
  abstract readonly shared: boolean;
  /** Counts failures, so that the turn clock can tell there has been an outage. */
  failures = 0;
  /** Whether the latest attempt to write failed. */
  writesFailing = false;
  private lastLoggedAt = 0;
  /** Oldest first. */
  private readonly underWay = new Set<{ since: number }>();

  constructor(protected readonly source: DataSource) {}

  /** Whether some work has been waiting too long for the database. */
  get stalled(): boolean {
    const oldest = this.underWay.values().next().value;
    return oldest !== undefined && performance.now() - oldest.since > STALL_MILLISECONDS;
  }

  /** Sees the database as it was at one moment. */
  read<Result>(work: Work<Result>): Promise<Result> {
    return this.timed('read', work).catch((error) => this.fail(error));
  }

  /** All or nothing, and on the disk when it resolves. */
  async write<Result>(work: Work<Result>): Promise<Result> {
    try {
      const result = await this.timed('write', work);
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

  private timed<Result>(mode: 'read' | 'write', work: Work<Result>): Promise<Result> {
    const entry = { since: performance.now() };
    this.underWay.add(entry);
    return this.transact(mode, work).finally(() => this.underWay.delete(entry));
  }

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
