import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { consoleView, type Listing, projectorView } from '@raildeal/game';
import type { ConsoleView, ProjectorView } from '@raildeal/protocol';
import { invalidToken } from '../access/invalid-token.js';
import { HostKeyService } from '../access/host-key.service.js';
import { SERVER_LIMITS } from '../limits.js';
import { reachOf } from '../reach.js';
import { repeat } from '../repeat.js';
import type { LiveSession } from '../sessions/live-session.js';
import { SessionStore } from '../sessions/session.store.js';
import { Settings } from '../settings.js';
import { hasBit, PresenceService } from './presence.service.js';
import { isBehind } from './socket-bounds.js';
import { dismiss, type GameSocket, stillAdmitted, tooManyTabs } from './sockets.js';

const REFRESH_MILLISECONDS = 400;

/**
 * Keeps consoles and projectors current. Their views cover the whole class, so they are sent a few times a
 * second at most, not on every move. The host's own commands show at once.
 */
@Injectable()
export class WatcherFeed implements OnModuleDestroy {
  /** What each socket was last sent. */
  private readonly watchers = new Map<GameSocket, string>();
  private readonly stops = [
    repeat('Refreshing consoles', REFRESH_MILLISECONDS, () => this.refresh()),
    repeat('Checking the host key', 1_000, () => this.dismissOldKeys()),
  ];

  constructor(
    store: SessionStore,
    private readonly settings: Settings,
    private readonly presence: PresenceService,
    private readonly hostKey: HostKeyService,
  ) {
    store.changed.subscribe(({ live, changes, fromElsewhere }) => {
      if (changes.controls && !fromElsewhere) this.refresh(live);
    });
    store.deleted.subscribe((id) => this.dismissWhere(({ data }) => data.live.id === id));
    hostKey.replaced.subscribe(() => this.dismissWhere(({ data }) => data.caller.kind === 'host'));
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.stops.map((stop) => stop()));
  }

  add(socket: GameSocket): void {
    this.watchers.set(socket, '');
    socket.once('disconnect', () => this.watchers.delete(socket));
    const { live, caller } = socket.data;
    const alike = [...this.watchers.keys()].filter(
      ({ data }) => data.live === live && data.caller.tokenHash === caller.tokenHash,
    );
    if (alike.length > SERVER_LIMITS.screens) dismiss(alike[0], tooManyTabs('session'));
    this.refresh(live);
  }

  consoleOf(live: LiveSession): ConsoleView {
    const online = this.presence.bits(live);
    return consoleView(live.saved, this.listingOf(live), (player) => hasBit(online, player), Date.now());
  }

  projectorOf(live: LiveSession): ProjectorView {
    return projectorView(live.saved, this.listingOf(live));
  }

  private listingOf({ id, code, createdAt, version }: LiveSession): Listing {
    return { id, code: code ?? '', createdAt, version, reach: reachOf(this.settings) };
  }

  private refresh(only?: LiveSession): void {
    const projectors = new Map<LiveSession, ProjectorView>();
    for (const [socket, sent] of this.watchers) {
      const { live, caller } = socket.data;
      // One that is behind gets the latest view when it has caught up, and none between.
      if ((only && live !== only) || isBehind(socket)) continue;
      const isConsole = caller.kind === 'host';
      const state = `${live.version} ${isConsole ? this.presence.bits(live).toString('base64') : ''}`;
      if (state === sent) continue;
      this.watchers.set(socket, state);
      if (isConsole) {
        socket.emit('console', this.consoleOf(live));
      } else if (stillAdmitted(socket)) {
        if (!projectors.has(live)) projectors.set(live, this.projectorOf(live));
        socket.emit('projector', projectors.get(live)!);
      }
    }
  }

  /** For a key replaced on another server, or by the command. */
  private async dismissOldKeys(): Promise<void> {
    const consoles = [...this.watchers.keys()].filter(({ data }) => data.caller.kind === 'host');
    if (consoles.length === 0) return;
    const current = await this.hostKey.currentHash();
    this.dismissWhere((socket) => consoles.includes(socket) && socket.data.caller.tokenHash !== current);
  }

  private dismissWhere(test: (socket: GameSocket) => boolean): void {
    for (const socket of this.watchers.keys()) if (test(socket)) dismiss(socket, invalidToken());
  }
}
