import { Injectable } from '@nestjs/common';
import { type Changes, type Command, dueAt } from '@raildeal/game';
import type { EntityManager } from 'typeorm';
import { Database } from '../storage/database.js';
import type { LiveSession } from './live-session.js';

const ROWS_PER_STATEMENT = 50;
const REPLACE_RECORD = 'DO UPDATE SET version = excluded.version, record = excluded.record';

export interface Logged {
  command: Command;
  at: number;
}

/** The statements that every move runs. They are plain SQL, so that each is prepared once and reused. */
@Injectable()
export class SessionWriter {
  constructor(private readonly database: Database) {}

  /**
   * The stored versions of the sessions that still exist. With `lock`, no other server can write to them
   * until this transaction ends; taking the locks in order of id rules out deadlock.
   */
  async versions(manager: EntityManager, ids: string[], lock: boolean): Promise<Map<string, number>> {
    const suffix = lock && this.database.shared ? 'ORDER BY id FOR UPDATE' : '';
    const statement = `SELECT id, version FROM sessions WHERE id IN (${marks(ids)}) AND kind <> 'deleted' ${suffix}`;
    const rows = await manager.query<{ id: string; version: number }[]>(this.database.sql(statement), ids);
    return new Map(rows.map(({ id, version }) => [id, version]));
  }

  /** Logs commands, and stores the records as they left them. */
  async save(manager: EntityManager, live: LiveSession, log: Logged[], changes: Changes): Promise<void> {
    const { id, working } = live;
    const version = live.version + log.length;
    await this.insert(
      manager,
      'commands (session_id, version, at, record)',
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

    const columns: Record<string, unknown> = { version, updated_at: Date.now() };
    const due = dueAt(working);
    if (due !== dueAt(live.saved)) columns.due_at = due;
    if (changes.players.length > 0) columns.player_count = working.activePlayers().length;
    if (changes.controls)
      Object.assign(columns, { status: changes.controls.status, controls: JSON.stringify(changes.controls) });
    const assignments = Object.keys(columns).map((column) => `${column} = ?`);
    await manager.query(this.database.sql(`UPDATE sessions SET ${assignments.join(', ')} WHERE id = ?`), [
      ...Object.values(columns),
      id,
    ]);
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
      await manager.query(
        this.database.sql(`INSERT INTO ${target} VALUES ${values} ${onConflict}`),
        chunk.flat(),
      );
    }
  }
}

const marks = (values: unknown[]): string => values.map(() => '?').join(', ');
