import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import {
  type Changes,
  type Command,
  type Controls,
  dueAt,
  erases,
  type Player,
  redactorFor,
  type Table,
} from '@raildeal/game';
import type { EntityManager } from 'typeorm';
import { Database } from '../storage/database.js';
import type { LiveSession } from './live-session.js';

const ROWS_PER_STATEMENT = 50;
/** A large session is read and cleared about this many rows at a time, so that others' moves go in between. */
const ROWS_PER_STEP = 200;
const LOG = 'commands (session_id, version, at, record)';
const REPLACE_RECORD = 'DO UPDATE SET version = excluded.version, record = excluded.record';

interface Step {
  changes: Changes;
  version: number;
  complete: boolean;
}

export interface Logged {
  command: Command;
  at: number;
}

/**
 * A session's log, players and tables. Each row carries the session's version when it was last written.
 * Every move runs these statements, so they are plain SQL, which is prepared once and reused.
 */
@Injectable()
export class RecordsRepository {
  constructor(private readonly database: Database) {}

  /**
   * The stored versions of the sessions that still exist. With `lock`, no other server can write to them
   * until this transaction ends; taking the locks in order of id rules out deadlock.
   */
  async versions(manager: EntityManager, ids: string[], lock: boolean): Promise<Map<string, number>> {
    const suffix = lock && this.database.shared ? 'ORDER BY id FOR UPDATE' : '';
    const statement = `SELECT id, version FROM sessions WHERE id IN (${marks(ids)}) AND kind <> 'deleted' ${suffix}`;
    const rows = await this.query<{ id: string; version: number }>(manager, statement, ids);
    return new Map(rows.map(({ id, version }) => [id, version]));
  }

  /** Logs commands, and stores the records as they left them. */
  async save(manager: EntityManager, live: LiveSession, log: Logged[], changes: Changes): Promise<void> {
    const { id, working } = live;
    const version = live.version + log.length;
    await this.insert(
      manager,
      LOG,
      log.map(({ command, at }, index) => [id, live.version + index + 1, at, JSON.stringify(command)]),
    );
    await this.insert(
      manager,
      'players (session_id, id, version, record)',
      changes.players.map((player) => [id, player.id, version, JSON.stringify(player)]),
      `ON CONFLICT (session_id, id) ${REPLACE_RECORD}`,
    );
    await this.insert(
      manager,
      'game_tables (session_id, round, number, version, record)',
      changes.tables.map((table) => [id, table.round, table.number, version, JSON.stringify(table)]),
      `ON CONFLICT (session_id, round, number) ${REPLACE_RECORD}`,
    );
    if (log.some(({ command }) => erases(command))) await this.redact(manager, live);

    const columns: Record<string, unknown> = { version, updated_at: Date.now() };
    const due = dueAt(working);
    // Left out where it can be, which spares its index.
    if (due !== dueAt(live.saved)) columns.due_at = due;
    if (changes.players.length > 0) columns.player_count = working.activePlayers().length;
    if (changes.controls)
      Object.assign(columns, { status: changes.controls.status, controls: JSON.stringify(changes.controls) });
    const assignments = Object.keys(columns).map((column) => `${column} = ?`);
    await this.query(manager, `UPDATE sessions SET ${assignments.join(', ')} WHERE id = ?`, [
      ...Object.values(columns),
      id,
    ]);
  }

  /**
   * What was written after a version, if the session still exists. With `inSteps` it may stop at an earlier
   * version than the latest, and is then not `complete`: records rewritten since come in a later step.
   */
  async since(manager: EntityManager, id: string, after: number, inSteps = false): Promise<Step | undefined> {
    const head = "SELECT version, controls FROM sessions WHERE id = ? AND kind <> 'deleted'";
    const row = (await this.query<{ version: number; controls: string }>(manager, head, [id])).at(0);
    if (!row) return undefined;
    const version =
      (inSteps ? await this.stepEnd(manager, 'game_tables', id, after) : undefined) ?? row.version;
    const records = async <Kind>(table: string): Promise<Kind[]> => {
      const statement = `SELECT record FROM ${table} WHERE session_id = ? AND version > ? AND version <= ?`;
      const rows = await this.query<{ record: string }>(manager, statement, [id, after, version]);
      return rows.map(({ record }) => JSON.parse(record) as Kind);
    };
    const controls = JSON.parse(row.controls) as Controls;
    const changes = {
      controls,
      players: await records<Player>('players'),
      tables: await records<Table>('game_tables'),
    };
    return { changes, version, complete: version === row.version };
  }

  async clear(id: string): Promise<void> {
    for (const table of ['commands', 'game_tables', 'players']) {
      let end: number | undefined;
      do {
        await nextTurn();
        await this.database.write(async (manager) => {
          end = await this.stepEnd(manager, table, id, 0);
          await this.query(manager, `DELETE FROM ${table} WHERE session_id = ? AND version <= ?`, [
            id,
            end ?? 2 ** 31 - 1,
          ]);
        });
      } while (end !== undefined);
    }
  }

  /** In the transaction that erases, so that no crash can leave a name behind in the log. Moves hold no text. */
  private async redact(manager: EntityManager, { id, working }: LiveSession): Promise<void> {
    const redacted = redactorFor(working);
    const rows = await this.query<{ version: number; at: number; record: string }>(
      manager,
      `SELECT version, at, record FROM commands WHERE session_id = ? AND record NOT LIKE '{"type":"move"%' ORDER BY version`,
      [id],
    );
    const changed = rows.flatMap(({ version, at, record }) => {
      const clean = JSON.stringify(redacted(JSON.parse(record) as Command, at));
      return clean === record ? [] : [[id, version, at, clean]];
    });
    await this.insert(
      manager,
      LOG,
      changed,
      'ON CONFLICT (session_id, version) DO UPDATE SET record = excluded.record',
    );
  }

  /** The version at which a step that begins after another has its fill of rows, if it ever does. */
  private async stepEnd(
    manager: EntityManager,
    table: string,
    id: string,
    after: number,
  ): Promise<number | undefined> {
    const statement = `SELECT version FROM ${table} WHERE session_id = ? AND version > ? ORDER BY version LIMIT 1 OFFSET ${ROWS_PER_STEP}`;
    return (await this.query<{ version: number }>(manager, statement, [id, after])).at(0)?.version;
  }

  private query<Row>(manager: EntityManager, statement: string, parameters: unknown[]): Promise<Row[]> {
    return manager.query<Row[]>(this.database.sql(statement), parameters);
  }

  private async insert(
    manager: EntityManager,
    target: string,
    rows: unknown[][],
    onConflict = '',
  ): Promise<void> {
    for (let from = 0; from < rows.length; from += ROWS_PER_STATEMENT) {
      const chunk = rows.slice(from, from + ROWS_PER_STATEMENT);
      const values = chunk.map((row) => `(${marks(row)})`).join(', ');
      await this.query(manager, `INSERT INTO ${target} VALUES ${values} ${onConflict}`, chunk.flat());
    }
  }
}

const marks = (values: unknown[]): string => values.map(() => '?').join(', ');
