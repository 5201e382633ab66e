import { Injectable } from '@nestjs/common';
import { Refusal } from '@raildeal/input';
import type { LmsStatus } from '@raildeal/protocol';
import { SessionStore } from '../sessions/session.store.js';
import type { GradeRow, LinkRow } from '../storage/lti-entities.js';
import { LinksRepository } from './links.repository.js';
import { OutboxRepository } from './outbox.repository.js';
import { PlatformsService } from './platforms.service.js';
import { SyncService } from './sync.service.js';

function stateOf({ sentAt, dueAt, error }: GradeRow): 'sent' | 'waiting' | 'retrying' | 'failed' {
  if (sentAt !== null) return 'sent';
  if (error === null) return 'waiting';
  return dueAt === null ? 'failed' : 'retrying';
}

/** What a session's host sees of its link, and can set going again. */
@Injectable()
export class StatusService {
  constructor(
    private readonly platforms: PlatformsService,
    private readonly links: LinksRepository,
    private readonly outbox: OutboxRepository,
    private readonly sync: SyncService,
    private readonly store: SessionStore,
  ) {}

  async of(sessionId: string): Promise<LmsStatus> {
    const { players } = (await this.store.latest(sessionId)).saved;
    const link = await this.links.get(sessionId);
    if (!link) return { link: null };
    const names = new Map([...players.values()].map(({ studentId, name }) => [studentId, name]));
    const grades = (await this.outbox.list(sessionId)).flatMap((row) => {
      const { studentId, grade, sentAt, dueAt, error } = row;
      const name = names.get(studentId);
      return name ? [{ studentId, name, grade, state: stateOf(row), sentAt, nextTryAt: dueAt, error }] : [];
    });
    return {
      link: {
        platform: (await this.platforms.get(link.platformId)).name,
        course: link.courseTitle,
        opened: link.resourceId !== null,
        takesGrades: Boolean(link.lineItemUrl ?? link.lineItemsUrl),
        roster: { offered: link.rosterUrl !== null, readAt: link.rosterReadAt, error: link.rosterError },
        grades: grades.sort((a, b) => a.name.localeCompare(b.name)),
      },
    };
  }

  async readRoster(sessionId: string): Promise<LmsStatus> {
    await this.sync.readRoster(await this.linkOf(sessionId));
    return this.of(sessionId);
  }

  async sendGrades(sessionId: string): Promise<LmsStatus> {
    await this.linkOf(sessionId);
    await this.outbox.sendAgain(sessionId);
    return this.of(sessionId);
  }

  private async linkOf(sessionId: string): Promise<LinkRow> {
    await this.store.latest(sessionId);
    const link = await this.links.get(sessionId);
    if (!link) throw new Refusal('conflict', 'This session belongs to no course in an LMS.');
    return link;
  }
}
