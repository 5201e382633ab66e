import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { log } from '../log.js';
import { repeat } from '../repeat.js';
import { newId } from '../secrets.js';
import type { LiveSession } from '../sessions/live-session.js';
import { SessionStore } from '../sessions/session.store.js';
import { Database } from '../storage/database.js';
import { PostgresChannel } from '../storage/postgres-channel.js';
import { PostgresDatabase } from '../storage/postgres-database.js';
import { PRESENCE_MILLISECONDS, PresenceService } from './presence.service.js';

const NUDGE_MILLISECONDS = 5;
const POLL_MILLISECONDS = 1_000;
/** Keeps a nudge under the 8,000 bytes of a PostgreSQL notification. */
const SESSIONS_PER_NUDGE = 200;

/** Sessions with their new versions, or who is online in one session. */
type News = { changed: [string, number][] } | { session: string; online: string };

/**
 * Talks to the other servers on the same PostgreSQL. A nudge only says that a session has changed; the change
 * itself is read from the database. Nudges are dropped while the channel is down, so watched sessions are also
 * polled, and a lost nudge costs a second at most.
 */
@Injectable()
export class PeersService implements OnModuleInit, OnModuleDestroy {
  private readonly id = newId();
  private readonly changed = new Map<string, number>();
  private readonly presenceSent = new WeakMap<LiveSession, { bits: string; at: number }>();
  private channel: PostgresChannel | undefined;
  private stopPolling: (() => Promise<void>) | undefined;

  constructor(
    private readonly database: Database,
    private readonly store: SessionStore,
    private readonly presence: PresenceService,
  ) {}

  onModuleInit(): void {
    if (!(this.database instanceof PostgresDatabase)) return;
    this.channel = new PostgresChannel(this.database.connectionString, (text) => this.hear(text));
    this.store.changed.subscribe(
      ({ live, fromElsewhere }) => fromElsewhere || this.nudge(live.id, live.version),
    );
    this.stopPolling = repeat('Catching up with other servers', POLL_MILLISECONDS, () => this.poll());
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([this.channel?.close(), this.stopPolling?.()]);
  }

  private tell(news: News): void {
    this.channel?.send(JSON.stringify([this.id, news]));
  }

  private hear(text: string): void {
    try {
      const [peer, news] = JSON.parse(text) as [string, News];
      if (peer === this.id) return;
      if ('changed' in news) return news.changed.forEach(([id, version]) => this.nudged(id, version));
      const live = this.store.inMemory().get(news.session);
      if (live) this.presence.reported(live, peer, Buffer.from(news.online, 'base64'));
    } catch (err) {
      log.warn({ err }, "Another server's message could not be read");
    }
  }

  private nudge(id: string, version: number): void {
    if (this.changed.size === 0) {
      setTimeout(() => {
        const versions = [...this.changed];
        this.changed.clear();
        while (versions.length > 0) this.tell({ changed: versions.splice(0, SESSIONS_PER_NUDGE) });
      }, NUDGE_MILLISECONDS).unref();
    }
    this.changed.set(id, version);
  }

  private nudged(id: string, version: number): void {
    const live = this.store.inMemory().get(id);
    // If this fails, the poll makes it good.
    if (live && live.version < version) this.store.submit(live).catch(() => undefined);
  }

  private async poll(): Promise<void> {
    const sessions = [...this.store.inMemory().values()];
    for (const live of sessions) if (live.saved.kind === 'class') this.sharePresence(live);
    await Promise.allSettled(
      sessions.filter(({ watchers }) => watchers > 0).map((live) => this.store.submit(live)),
    );
  }

  private sharePresence(live: LiveSession): void {
    const bits = this.presence.bitsHere(live).toString('base64');
    const sent = this.presenceSent.get(live);
    if (sent?.bits === bits && Date.now() - sent.at < PRESENCE_MILLISECONDS / 4) return;
    this.presenceSent.set(live, { bits, at: Date.now() });
    this.tell({ session: live.id, online: bits });
  }
}
