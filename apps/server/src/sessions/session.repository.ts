import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { INITIAL_CONTROLS, type Plan, type SessionKind } from '@raildeal/game';
import { Refusal } from '@raildeal/input';
import type { SessionSummary } from '@raildeal/protocol';
import { In } from 'typeorm';
import { Database } from '../storage/database.js';
import { PlanEntity, SessionEntity } from '../storage/entities.js';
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
  create(id: string, code: string | null, kind: SessionKind, plan: Plan): Promise<boolean> {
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
      });
      await manager.insert(PlanEntity, { sessionId: id, plan: JSON.stringify(plan) });
      return true;
    });
  }

  async load(id: string): Promise<LiveSession> {
    const [row, stored] = await this.database.read(async (manager) => [
      await manager.findOneBy(SessionEntity, { id }),
      await manager.findOneBy(PlanEntity, { sessionId: id }),
    ]);
    if (!row || !stored || row.kind === 'deleted') throw noSuchSession();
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

  async list(): Promise<SessionSummary[]> {
    const rows = await this.database.read((manager) =>
      manager.find(SessionEntity, {
        where: { kind: In(['class', 'rehearsal']) },
        order: { createdAt: 'DESC' },
      }),
    );
    return rows.map(({ id, code, name, status, kind, playerCount, createdAt }) => {
      return { id, code: code!, name, status, rehearsal: kind === 'rehearsal', playerCount, createdAt };
    });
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

  /** From here on the session is gone for every caller, and `clear` can take its time. */
  async markDeleted(id: string): Promise<void> {
    await this.database.write((manager) =>
      manager.update(SessionEntity, { id }, { kind: 'deleted', code: null, dueAt: null }),
    );
  }

  async clear(id: string): Promise<void> {
    await this.records.clear(id);
    await this.database.write(async (manager) => {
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
