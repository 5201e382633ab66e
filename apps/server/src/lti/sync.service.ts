import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { wasErased } from '@raildeal/game';
import { Refusal } from '@raildeal/input';
import type { Platform } from '@raildeal/protocol';
import { log } from '../log.js';
import { repeat } from '../repeat.js';
import type { LiveSession } from '../sessions/live-session.js';
import { RosterService } from '../sessions/roster.service.js';
import { SessionStore } from '../sessions/session.store.js';
import type { LinkRow } from '../storage/lti-entities.js';
import { LinksRepository } from './links.repository.js';
import { type Mark, markOf } from './mark.js';
import { OutboxRepository } from './outbox.repository.js';
import { PlatformClient } from './platform.client.js';
import { PlatformsService } from './platforms.service.js';

const POLL_MILLISECONDS = 1_000;
/** A turn begins no new call after this, and its hold on the link leaves room for the last ones to time out. */
const TURN_MILLISECONDS = 15_000;
const HOLD_MILLISECONDS = 90_000;
const ROSTER_RETRY_MILLISECONDS = 300_000;
const SCORES_AT_ONCE = 4;
const MARKS_PER_STEP = 50;

function messageOf(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  throw error;
}

/** Brings rosters in and sends grades out. What is owed is read from the database, so it outlives a server. */
@Injectable()
export class SyncService implements OnApplicationBootstrap, OnModuleDestroy {
  /** A turn for each link, so that a silent LMS holds up no other. */
  private readonly turns = new Map<string, Promise<void>>();
  private stops: (() => Promise<void>)[] = [];
  private stopping = false;

  constructor(
    private readonly platforms: PlatformsService,
    private readonly client: PlatformClient,
    private readonly links: LinksRepository,
    private readonly outbox: OutboxRepository,
    private readonly store: SessionStore,
    private readonly roster: RosterService,
  ) {}

  onApplicationBootstrap(): void {
    // A server that knows no LMS does nothing.
    const ifUsed = (chore: () => Promise<void>) => () => this.platforms.origins.length > 0 && chore();
    this.stops = [
      repeat(
        'Looking for grades to send',
        POLL_MILLISECONDS,
        ifUsed(() => this.beginTurns()),
      ),
      repeat(
        'Clearing old launches',
        60_000,
        ifUsed(() => this.links.clearLeftovers()),
      ),
    ];
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping = true;
    this.client.abort();
    await Promise.all(this.stops.map((stop) => stop()));
    await Promise.all(this.turns.values());
  }

  /** Keeps the outcome for the console to show. */
  async readRoster({ sessionId, platformId, rosterUrl }: LinkRow): Promise<void> {
    if (!rosterUrl) throw new Refusal('conflict', 'The LMS has not offered this course’s roster.');
    const { status } = (await this.store.latest(sessionId)).saved.controls;
    // A class that is over gains nobody.
    if (status === 'finished') return this.links.update(sessionId, { rosterDueAt: null });
    try {
      const students = await this.client.students(await this.platforms.get(platformId), rosterUrl);
      const { saved } = await this.store.latest(sessionId);
      const kept = students.filter(({ id }) => !wasErased(saved, id));
      await this.roster.enrol(sessionId, kept);
      await this.links.update(sessionId, { rosterDueAt: null, rosterReadAt: Date.now(), rosterError: null });
    } catch (error) {
      const rosterDueAt = Date.now() + ROSTER_RETRY_MILLISECONDS;
      await this.links.update(sessionId, { rosterDueAt, rosterError: messageOf(error) });
    }
  }

  private async beginTurns(): Promise<void> {
    for (const id of await this.links.withWork()) {
      if (this.turns.has(id) || this.stopping) continue;
      const turn = this.links
        .alone(id, HOLD_MILLISECONDS, () => this.takeTurn(id))
        .catch((err: unknown) => log.warn({ err }, 'Work for an LMS failed, and will be tried again'))
        .finally(() => this.turns.delete(id));
      this.turns.set(id, turn);
    }
  }

  private async takeTurn(sessionId: string): Promise<void> {
    const until = Date.now() + TURN_MILLISECONDS;
    const link = await this.links.get(sessionId);
    if (!link) return;
    const live = await this.store.latest(sessionId);
    if (live.version > link.gradedVersion)
      await this.outbox.fill(sessionId, live.version, await marksOf(live));
    if (link.rosterDueAt !== null && link.rosterDueAt <= Date.now()) await this.readRoster(link);

    const platform = await this.platforms.get(link.platformId);
    let column: Promise<string> | undefined;
    while (Date.now() < until && !this.stopping) {
      const rows = await this.outbox.due(sessionId, SCORES_AT_ONCE);
      if (rows.length === 0) return;
      const lineItem = (column ??= this.lineItemOf(platform, link, live));
      await Promise.all(
        rows.map(async (row) => {
          const sent = lineItem.then((url) => this.client.sendScore(platform, url, row));
          await this.outbox.settle(row, await sent.then(() => undefined, messageOf));
        }),
      );
    }
  }

  private async lineItemOf(platform: Platform, link: LinkRow, { saved }: LiveSession): Promise<string> {
    if (link.lineItemUrl) return link.lineItemUrl;
    if (!link.lineItemsUrl || !link.resourceId) {
      throw new Refusal(
        'conflict',
        `${platform.name} takes no grades from this activity. Allow them there, then open the activity once.`,
      );
    }
    return this.client.lineItem(platform, link.lineItemsUrl, link.resourceId, saved.plan.name);
  }
}

/** A few at a time, between moves. Anything that changes meanwhile raises the version, and so is read next time. */
async function marksOf({ saved }: LiveSession): Promise<Map<string, Mark | undefined>> {
  const marks = new Map<string, Mark | undefined>();
  for (const player of [...saved.players.values()]) {
    if (player.studentId === undefined) continue;
    marks.set(player.studentId, markOf(saved, player));
    if (marks.size % MARKS_PER_STEP === 0) await nextTurn();
  }
  return marks;
}
