import { Injectable } from '@nestjs/common';
import { IsNull, LessThan } from 'typeorm';
import { isId } from '../secrets.js';
import { Database } from '../storage/database.js';
import { SessionEntity } from '../storage/entities.js';
import { LinkEntity, type LinkRow, NonceEntity, VisitEntity } from '../storage/lti-entities.js';
import type { Launch } from './claims.js';

/** How old the roster may be before a launch has it read again. */
const ROSTER_MILLISECONDS = { instructor: 0, student: 3_600_000 };

const WITH_WORK = `
  SELECT l.session_id AS id FROM lti_links l JOIN sessions s ON s.id = l.session_id
  WHERE l.busy_until < ? AND s.kind <> 'deleted' AND (
    s.version > l.graded_version
    OR l.roster_due_at <= ?
    OR l.session_id IN (SELECT session_id FROM lti_grades WHERE due_at <= ?))`;
const LEFTOVERS = [
  "DELETE FROM lti_links WHERE session_id NOT IN (SELECT id FROM sessions WHERE kind <> 'deleted')",
  'DELETE FROM lti_grades WHERE session_id NOT IN (SELECT session_id FROM lti_links)',
];

/** Which session each activity in an LMS opens. */
@Injectable()
export class LinksRepository {
  constructor(private readonly database: Database) {}

  get(sessionId: string): Promise<LinkRow | null> {
    return this.database.read((manager) => manager.findOneBy(LinkEntity, { sessionId }));
  }

  /** The link waits for `open` to give it its activity. */
  async add(sessionId: string, { platformId, courseKey, courseTitle }: Launch): Promise<void> {
    const link = { sessionId, platformId, courseKey, courseTitle, gradedVersion: 0, busyUntil: 0 };
    await this.database.write((manager) => manager.insert(LinkEntity, link));
  }

  /**
   * The link of a launch's activity. An activity takes the session that it names only if that was picked in this
   * very course and no other activity has it, so a copied course or an edited parameter opens nobody else's class.
   */
  async open(launch: Launch, named = launch.custom.session): Promise<LinkRow | null> {
    const course = { platformId: launch.platformId, courseKey: launch.courseKey };
    const activity = { ...course, resourceId: launch.resource!.id };
    const link = await this.database.write(async (manager) => {
      const waiting = { ...course, sessionId: named, resourceId: IsNull() };
      // An update that changes nothing, for its lock: a whole class may make the first launch together.
      if (named && isId(named) && (await manager.update(LinkEntity, waiting, course)).affected) {
        await manager.delete(LinkEntity, activity);
        await manager.update(LinkEntity, waiting, activity);
      }
      const found = await manager.findOneBy(LinkEntity, activity);
      const session = found && { id: found.sessionId, kind: 'class' as const };
      return session && (await manager.existsBy(SessionEntity, session)) ? found : null;
    });
    if (link) await this.noteServices(link, launch);
    return link;
  }

  async update(sessionId: string, changes: Partial<LinkRow>): Promise<void> {
    await this.database.write((manager) => manager.update(LinkEntity, { sessionId }, changes));
  }

  async withWork(): Promise<string[]> {
    const now = Date.now();
    const rows = await this.database.read((manager) =>
      manager.query<{ id: string }[]>(this.database.sql(WITH_WORK), [now, now, now]),
    );
    return rows.map(({ id }) => id);
  }

  /** Runs `work` unless another server is at it. A server that dies holds the link for `milliseconds`. */
  async alone(sessionId: string, milliseconds: number, work: () => Promise<void>): Promise<void> {
    if (!this.database.shared) return work();
    const busyUntil = Date.now() + milliseconds;
    const { affected } = await this.database.write((manager) =>
      manager.update(LinkEntity, { sessionId, busyUntil: LessThan(Date.now()) }, { busyUntil }),
    );
    if (!affected) return;
    await work().finally(() =>
      this.database.write((manager) =>
        manager.update(LinkEntity, { sessionId, busyUntil }, { busyUntil: 0 }),
      ),
    );
  }

  /** Clears what has expired, and what belonged to a session or a platform that is gone. */
  clearLeftovers(): Promise<void> {
    return this.database.write(async (manager) => {
      for (const statement of LEFTOVERS) await manager.query(statement);
      for (const entity of [NonceEntity, VisitEntity])
        await manager.delete(entity, { expiresAt: LessThan(Date.now()) });
    });
  }

  /** A platform may offer a service to some roles only, so a launch without one takes nothing away. */
  private async noteServices(link: LinkRow, launch: Launch): Promise<void> {
    const changes: Partial<LinkRow> = {};
    for (const name of ['lineItemUrl', 'lineItemsUrl', 'rosterUrl'] as const)
      if (launch[name] && launch[name] !== link[name]) changes[name] = launch[name];
    const stale = Date.now() - (link.rosterReadAt ?? 0) > ROSTER_MILLISECONDS[launch.standing];
    if (launch.rosterUrl && stale && link.rosterDueAt === null) changes.rosterDueAt = Date.now();
    if (Object.keys(changes).length > 0) await this.update(link.sessionId, changes);
  }
}
