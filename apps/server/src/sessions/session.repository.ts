import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import {
  type Changes,
  type Controls,
  INITIAL_CONTROLS,
  type Plan,
  type Player,
  Session,
  type SessionKind,
  type Table,
} from '@raildeal/game';
import { Refusal } from '@raildeal/model';
import type { SessionSummary } from '@raildeal/protocol';
import { And, type EntityManager, In, LessThan, LessThanOrEqual, MoreThan, Not } from 'typeorm';
import { Database } from '../storage/database.js';
import {
  CommandEntity,
  PlanEntity,
  PlayerEntity,
  type RecordRow,
  SessionEntity,
  TableEntity,
} from '../storage/entities.js';
import { LiveSession } from './live-session.js';

/** A large session is read and cleared this many versions at a time, so that others' moves go in between. */
const VERSIONS_PER_STEP = 1_000;

export const noSuchSession = (): Refusal => new Refusal('not-found', 'There is no such session.');

const parseRecords = <Record>(rows: RecordRow[]): Record[] =>
  rows.map(({ record }) => JSON.parse(record) as Record);

/** Creating, finding, loading and deleting sessions. Moves are written by the SessionWriter. */
@Injectable()
export class SessionRepository {
  constructor(private readonly database: Database) {}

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
    const session = new Session(JSON.parse(stored.plan) as Plan, row.kind);
    // A record rewritten meanwhile moves to a later version, so the last step, which has no end, finds it.
    let after = 0;
    for (; after + VERSIONS_PER_STEP < row.version; after += VERSIONS_PER_STEP) {
      session.absorb(
        await this.database.read((manager) => this.records(manager, id, after, after + VERSIONS_PER_STEP)),
      );
      await nextTurn();
    }
    const { changes, version } = await this.database.read((manager) => this.changesSince(manager, id, after));
    return new LiveSession(id, row.code, row.createdAt, session.absorb(changes), version);
  }

  async changesSince(
    manager: EntityManager,
    id: string,
    after: number,
  ): Promise<{ changes: Changes; version: number }> {
    const row = await manager.findOneBy(SessionEntity, { id, kind: Not('deleted') });
    if (!row) throw noSuchSession();
    const records = await this.records(manager, id, after, row.version);
    return { changes: { ...records, controls: JSON.parse(row.controls) as Controls }, version: row.version };
  }

  async idWithCode(code: string): Promise<string | undefined> {
    const row = await this.database.read((manager) =>
      manager.findOne(SessionEntity, { select: { id: true }, where: { code } }),
    );
    return row?.id;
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

  async dueBy(time: number): Promise<string[]> {
    const statement = this.database.sql('SELECT id FROM sessions WHERE due_at <= ?');
    const rows = await this.database.read((manager) => manager.query<{ id: string }[]>(statement, [time]));
    return rows.map(({ id }) => id);
  }

  /** Practice left idle since a time, and any deletion that a crash cut short. */
  async expired(idleSince: number): Promise<string[]> {
    const where = [
      { kind: 'practice' as const, updatedAt: LessThan(idleSince) },
      { kind: 'deleted' as const },
    ];
    const rows = await this.database.read((manager) =>
      manager.find(SessionEntity, { select: { id: true }, where }),
    );
    return rows.map(({ id }) => id);
  }

  /** From here on the session is gone for every caller, and `clear` can take its time. */
  async markDeleted(id: string): Promise<void> {
    await this.database.write((manager) =>
      manager.update(SessionEntity, { id }, { kind: 'deleted', code: null, dueAt: null }),
    );
  }

  async clear(id: string): Promise<void> {
    const row = await this.database.read((manager) => manager.findOneBy(SessionEntity, { id }));
    for (let cleared = 0; row && cleared < row.version; cleared += VERSIONS_PER_STEP) {
      const rows = { sessionId: id, version: LessThanOrEqual(cleared + VERSIONS_PER_STEP) };
      await this.database.write(async (manager) => {
        for (const entity of [PlayerEntity, TableEntity, CommandEntity]) await manager.delete(entity, rows);
      });
      await nextTurn();
    }
    await this.database.write(async (manager) => {
      await manager.delete(PlanEntity, { sessionId: id });
      await manager.delete(SessionEntity, { id });
    });
  }

  private async records(
    manager: EntityManager,
    sessionId: string,
    after: number,
    upTo: number,
  ): Promise<Changes> {
    const where = { sessionId, version: And(MoreThan(after), LessThanOrEqual(upTo)) };
    return {
      players: parseRecords<Player>(await manager.findBy(PlayerEntity, where)),
      tables: parseRecords<Table>(await manager.findBy(TableEntity, where)),
    };
  }
}
