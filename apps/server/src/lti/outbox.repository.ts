import { Injectable } from '@nestjs/common';
import { IsNull, LessThanOrEqual } from 'typeorm';
import { Database } from '../storage/database.js';
import { GradeEntity, type GradeRow, LinkEntity } from '../storage/lti-entities.js';
import type { Mark } from './mark.js';

/** With the waits below, about three days: long enough for an LMS that is down over a weekend. */
const ATTEMPTS = 80;
const waitAfter = (attempts: number): number => Math.min(3_600_000, 2_000 * 2 ** attempts);
const queuedNow = (): Partial<GradeRow> => ({ attempts: 0, dueAt: Date.now(), sentAt: null, error: null });

/** The grades on their way to an LMS: one row for each student, which holds the latest. */
@Injectable()
export class OutboxRepository {
  constructor(private readonly database: Database) {}

  list(sessionId: string): Promise<GradeRow[]> {
    return this.database.read((manager) => manager.findBy(GradeEntity, { sessionId }));
  }

  due(sessionId: string, take: number): Promise<GradeRow[]> {
    const where = { sessionId, dueAt: LessThanOrEqual(Date.now()) };
    return this.database.read((manager) =>
      manager.find(GradeEntity, { where, order: { dueAt: 'ASC' }, take }),
    );
  }

  /**
   * Queues the marks that have changed, as of one version of the session. `marks` has every student, with nothing
   * for one who is still playing, so a student who has been erased loses their row.
   */
  async fill(sessionId: string, gradedVersion: number, marks: Map<string, Mark | undefined>): Promise<void> {
    const held = new Map((await this.list(sessionId)).map((row) => [row.studentId, row]));
    const queued = queuedNow();
    await this.database.write(async (manager) => {
      for (const studentId of held.keys())
        if (!marks.has(studentId)) await manager.delete(GradeEntity, { sessionId, studentId });
      for (const [studentId, mark] of marks) {
        const row = held.get(studentId);
        if (!mark || (mark.grade === (row?.grade ?? null) && mark.comment === (row ?? mark).comment))
          continue;
        await manager.upsert(GradeEntity, { sessionId, studentId, ...mark, ...queued }, [
          'sessionId',
          'studentId',
        ]);
      }
      await manager.update(LinkEntity, { sessionId }, { gradedVersion });
    });
  }

  /** Records one attempt, unless the row has since been given another grade. */
  async settle({ sessionId, studentId, dueAt, attempts }: GradeRow, error?: string): Promise<void> {
    const now = Date.now();
    const tried = attempts + 1;
    const outcome = error
      ? { error, dueAt: tried < ATTEMPTS ? now + waitAfter(tried) : null }
      : { error: null, dueAt: null, sentAt: now };
    await this.database.write((manager) =>
      manager.update(GradeEntity, { sessionId, studentId, dueAt }, { ...outcome, attempts: tried }),
    );
  }

  /** Queues the unsent again. With none of those it queues all, for a gradebook that has lost them. */
  sendAgain(sessionId: string): Promise<void> {
    const queued = queuedNow();
    return this.database.write(async (manager) => {
      const { affected } = await manager.update(GradeEntity, { sessionId, sentAt: IsNull() }, queued);
      if (!affected) await manager.update(GradeEntity, { sessionId }, queued);
    });
  }
}
