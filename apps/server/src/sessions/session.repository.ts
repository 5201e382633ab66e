import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { type Controls, INITIAL_CONTROLS, type Plan, type SessionKind } from '@raildeal/game';
import { Refusal } from '@raildeal/input';
import type { SessionList } from '@raildeal/protocol';
import { keeperOf, THE_OWNER } from '../access/hosts.service.js';
import { Database } from '../storage/database.js';
import { AssistantEntity, PlanEntity, SessionEntity, type SessionRow } from '../storage/entities.js';
import { LiveSession } from './live-session.js';
import { RecordsRepository } from './records.repository.js';

export const noSuchSession = (): Refusal => new Refusal('not-found', 'There is no such session.');

/** Creating, finding, loading and deleting sessions. */
@Injectable()
export class SessionRepository {
  constructor(
    private readonly database: Database,
    private readonly records: RecordsRepository,
  ) {}

  /** Returns false if the code is taken. */
  create(
    id: string,
    code: string | null,
    kind: SessionKind,
    plan: Plan,
    hostId: string | null,
  ): Promise<boolean> {
    const now = Date.now();
    return this.database.write(async (manager) => {
      if (code && (await manager.existsBy(SessionEntity, { code }))) return false;
      await manager.insert(SessionEntity, {
        id,
        code,
        kind,
        name: plan.name,
        status: INITIAL_CONTROLS.status,
        playerCount: 0,
        controls: JSON.stringify(INITIAL_CONTROLS),
        version: 0,
        dueAt: plan.closesAt,
        createdAt: now,
        updatedAt: now,
        hostId,
      });
      await manager.insert(PlanEntity, { sessionId: id, plan: JSON.stringify(plan) });
      return true;
    });
  }

  async load(id: string): Promise<LiveSession> {
    await nextTurn();
    const [row, stored] = await this.database.read(async (manager) => [
      await manager.findOneBy(SessionEntity, { id }),
      await manager.findOneBy(PlanEntity, { sessionId: id }),
    ]);
    if (!row || !stored || row.kind === 'deleted') throw noSuchSession();
    // A plan may hold a long history, so reading it and parsing it each get a turn.
    await nextTurn();
    const live = new LiveSession(id, row.code, row.createdAt, JSON.parse(stored.plan) as Plan, row.kind);
    for (;;) {
      const step = await this.database.read((manager) => this.records.since(manager, id, live.version, true));
      if (!step) throw noSuchSession();
      live.accept(step.changes, step.version, true);
      if (step.complete) return live;
      await nextTurn();
    }
  }

  async idWithCode(code: string): Promise<string | undefined> {
    return (await this.idsWhere('code = ?', code)).at(0);
  }

  /** A host's own sessions, and those that they assist with. */
  async list(hostId: string): Promise<SessionList['sessions']> {
    const statement = this.database.sql(`
      SELECT s.id, s.code, s.name, s.status, s.kind, s.controls, s.player_count AS "playerCount", s.created_at AS "createdAt",
        ${keeperOf('s')} AS keeper, h.name AS "keeperName"
      FROM sessions s LEFT JOIN hosts h ON h.id = s.host_id
      WHERE s.kind IN ('class', 'rehearsal')
        AND (${keeperOf('s')} = ? OR s.id IN (SELECT session_id FROM assistants WHERE host_id = ?))
      ORDER BY s.created_at DESC`);
    const rows = await this.database.read((manager) =>
      manager.query<(SessionRow & { keeper: string; keeperName: string | null })[]>(statement, [
        hostId,
        hostId,
      ]),
    );
    return rows.map(
      ({ id, code, name, status, kind, controls, playerCount, createdAt, keeper, keeperName }) => ({
        ...{ id, code: code!, name, status, rehearsal: kind === 'rehearsal', playerCount, createdAt },
        entry: (JSON.parse(controls) as Controls).entry ?? 'name',
        sharedBy: keeper === hostId ? undefined : (keeperName ?? THE_OWNER.name),
      }),
    );
  }

  countPractice(): Promise<number> {
    return this.database.read((manager) => manager.countBy(SessionEntity, { kind: 'practice' }));
  }

  dueBy(time: number): Promise<string[]> {
    return this.idsWhere('due_at <= ?', time);
  }

  /** Practice left idle since a time, and any deletion that a crash cut short. */
  expired(idleSince: number): Promise<string[]> {
    return this.idsWhere("kind = 'deleted' OR (kind = 'practice' AND updated_at < ?)", idleSince);
  }

  /** Classes that hold somebody's name, have no deadline to come, and have been left alone since a time. */
  namedAndIdle(since: number): Promise<string[]> {
    return this.idsWhere(
      `kind = 'class' AND updated_at < ? AND due_at IS NULL AND controls NOT LIKE '%"anonymised":true%'
        AND EXISTS (SELECT 1 FROM players WHERE session_id = sessions.id)`,
      since,
    );
  }

  /** From here on the session is gone for every caller, and `clear` can take its time. */
  async markDeleted(id: string): Promise<void> {
    await this.database.write((manager) =>
      manager.update(SessionEntity, { id }, { kind: 'deleted', code: null, dueAt: null }),
    );
  }

  async clear(id: string): Promise<void> {
    await this.records.clear(id);
    await this.database.write(async (manager) => {
      await manager.delete(AssistantEntity, { sessionId: id });
      await manager.delete(PlanEntity, { sessionId: id });
      await manager.delete(SessionEntity, { id });
    });
  }

  private async idsWhere(condition: string, value: string | number): Promise<string[]> {
    const statement = this.database.sql(`SELECT id FROM sessions WHERE ${condition}`);
    const rows = await this.database.read((manager) => manager.query<{ id: string }[]>(statement, [value]));
    return rows.map(({ id }) => id);
  }
}
