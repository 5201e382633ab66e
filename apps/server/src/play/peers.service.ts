import { Injectable, type OnApplicationShutdown, type OnModuleDestroy } from '@nestjs/common';
import { createAdapter } from '@socket.io/postgres-adapter';
import pg from 'pg';
import type { Server } from 'socket.io';
import { newId } from '../secrets.js';
import { log } from '../log.js';
import { repeat } from '../repeat.js';
import type { LiveSession } from '../sessions/live-session.js';
import { SessionStore } from '../sessions/session.store.js';
import { Settings } from '../settings.js';
import { PRESENCE_MILLISECONDS, PresenceService } from './presence.service.js';

const NUDGE_MILLISECONDS = 5;
const POLL_MILLISECONDS = 1_000;
/** Keeps a nudge under the 8,000 bytes of a PostgreSQL notification. */
const SESSIONS_PER_NUDGE = 200;

/**
 * Talks to the other servers on the same PostgreSQL, through socket.io's adapter. A nudge only says that a
 * session has changed; the change itself is read from the database. The adapter drops packets while its
 * connection is down, so watched sessions are also polled, and a lost nudge costs a second at most.
 */
@Injectable()
export class PeersService implements OnModuleDestroy, OnApplicationShutdown {
  private readonly id = newId();
  private readonly changed = new Map<string, number>();
  private readonly presenceSent = new WeakMap<LiveSession, { bits: string; at: number }>();
  private pool: pg.Pool | undefined;
  private stopPolling: (() => Promise<void>) | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly store: SessionStore,
    private readonly presence: PresenceService,
  ) {}

  connect(server: Server): void {
    if (!this.settings.databaseUrl) return;
    const errorHandler = (err: unknown): void => log.warn({ err }, 'The link to other servers failed');
    const pool = new pg.Pool({
      connectionString: this.settings.databaseUrl,
      max: 3,
      connectionTimeoutMillis: 5_000,
    });
    this.pool = pool.on('error', errorHandler).on('connect', releaseWhenLost);
    server.adapter(createAdapter(pool, { errorHandler }));

    server.on('changed' as never, (versions: [string, number][]) =>
      versions.forEach(([id, version]) => this.nudged(id, version)),
    );
    server.on('presence' as never, (id: string, peer: string, bits: string) => {
      const live = this.store.inMemory().get(id);
      if (live) this.presence.reported(live, peer, Buffer.from(bits, 'base64'));
    });
    this.store.changed.subscribe(
      ({ live, fromElsewhere }) => fromElsewhere || this.nudge(server, live.id, live.version),
    );
    this.stopPolling = repeat('Catching up with other servers', POLL_MILLISECONDS, () => this.poll(server));
  }

  async onModuleDestroy(): Promise<void> {
    await this.stopPolling?.();
  }

  /** Not awaited: an adapter that is closed while it connects goes on to take a connection, and keeps it. */
  onApplicationShutdown(): void {
    void this.pool?.end();
  }

  private nudge(server: Server, id: string, version: number): void {
    if (this.changed.size === 0) {
      setTimeout(() => {
        const versions = [...this.changed];
        this.changed.clear();
        while (versions.length > 0) server.serverSideEmit('changed', versions.splice(0, SESSIONS_PER_NUDGE));
      }, NUDGE_MILLISECONDS).unref();
    }
    this.changed.set(id, version);
  }

  private nudged(id: string, version: number): void {
    const live = this.store.inMemory().get(id);
    // If this fails, the poll makes it good.
    if (live && live.version < version) this.store.submit(live).catch(() => undefined);
  }

  private async poll(server: Server): Promise<void> {
    const sessions = [...this.store.inMemory().values()];
    for (const live of sessions) if (live.saved.kind === 'class') this.sharePresence(server, live);
    await Promise.allSettled(
      sessions.filter(({ watchers }) => watchers > 0).map((live) => this.store.submit(live)),
    );
  }

  private sharePresence(server: Server, live: LiveSession): void {
    const bits = this.presence.bitsHere(live).toString('base64');
    const sent = this.presenceSent.get(live);
    if (sent?.bits === bits && Date.now() - sent.at < PRESENCE_MILLISECONDS / 4) return;
    this.presenceSent.set(live, { bits, at: Date.now() });
    server.serverSideEmit('presence', live.id, this.id, bits);
  }
}

/** The adapter neither hears its listening connection's errors, which would end the process, nor gives it back. */
function releaseWhenLost(client: pg.PoolClient): void {
  client.on('error', () => undefined);
  client.once('end', () => {
    try {
      client.release(true);
    } catch {
      // It was idle, so the pool has already dropped it.
    }
  });
}
