import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { consoleView, type Listing, projectorView } from '@raildeal/game';
import type { Refusal } from '@raildeal/input';
import type { ConsoleView, ProjectorView } from '@raildeal/protocol';
import { AccessService } from '../access/access.service.js';
import { type HostCaller, isOwner } from '../access/caller.js';
import { HostsService } from '../access/hosts.service.js';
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
import { dismiss, type GameSocket, packetOf, stillAdmitted, tooManyTabs } from './sockets.js';

const REFRESH_MILLISECONDS = 400;
/** A view costs in proportion to its class, so one of twice this size is refreshed half as often. */
const PLAYERS_PER_REFRESH = 400;

/**
 * Keeps consoles and projectors current. Their views cover the whole class, so they are sent a few times a
 * second at most, not on every move. The host's own commands show at once.
 */
@Injectable()
export class WatcherFeed implements OnModuleDestroy {
  /** What each socket was last sent. */
  private readonly watchers = new Map<GameSocket, string>();
  private refreshes = 0;
  private readonly stops = [
    repeat('Refreshing consoles', REFRESH_MILLISECONDS, () => this.refreshDue()),
    repeat("Checking hosts' keys", 1_000, () => this.checkConsoles()),
  ];

  constructor(
    store: SessionStore,
    private readonly settings: Settings,
    private readonly presence: PresenceService,
    private readonly access: AccessService,
    hostKey: HostKeyService,
    hosts: HostsService,
  ) {
    store.changed.subscribe(({ live, changes, fromElsewhere }) => {
      if (changes.controls && !fromElsewhere) this.refresh((other) => other === live);
    });
    store.deleted.subscribe((id) => this.dismissWhere(({ data }) => data.live.id === id));
    hostKey.replaced.subscribe(() => this.dismissWhere(({ data }) => isOwner(data.caller)));
    hosts.narrowed.subscribe(() => void this.checkConsoles());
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
    this.refresh((other) => other === live);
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

  private refreshDue(): void {
    this.refreshes += 1;
    this.refresh(
      ({ saved }) => this.refreshes % (Math.ceil(saved.players.size / PLAYERS_PER_REFRESH) || 1) === 0,
    );
  }

  private refresh(isDue: (live: LiveSession) => boolean): void {
    const packets = new Map<string, string>();
    for (const [socket, sent] of this.watchers) {
      const { live, caller } = socket.data;
      // One that is behind gets the latest view when it has caught up, and none between.
      if (!isDue(live) || isBehind(socket)) continue;
      const isConsole = caller.kind === 'host';
      const state = `${live.version} ${isConsole ? this.presence.bits(live).toString('base64') : ''}`;
      if (state === sent) continue;
      this.watchers.set(socket, state);
      if (!isConsole && !stillAdmitted(socket)) continue;
      const key = `${live.id} ${caller.kind}`;
      if (!packets.has(key))
        packets.set(
          key,
          isConsole
            ? packetOf('console', this.consoleOf(live))
            : packetOf('projector', this.projectorOf(live)),
        );
      socket.conn.write(packets.get(key));
    }
  }

  /** Asks again whether each console's host may watch. It is also polled, for what another server or the command did. */
  private async checkConsoles(): Promise<void> {
    const checks = new Map<string, Promise<void>>();
    const consoles = [...this.watchers.keys()].filter(({ data }) => data.caller.kind === 'host');
    await Promise.all(
      consoles.map((socket) => {
        const key = `${socket.data.caller.tokenHash} ${socket.data.live.id}`;
        if (!checks.has(key)) checks.set(key, this.checkConsole(socket));
        return checks.get(key)!.catch((reason: Refusal) => {
          if (reason.code !== 'unavailable') dismiss(socket, reason);
        });
      }),
    );
  }

  private async checkConsole({ handshake, data }: GameSocket): Promise<void> {
    // Under an address of its own, since this is no guess and must not be throttled with its network's guesses.
    const caller = await this.access.identify(handshake.auth.token, `console ${data.caller.tokenHash}`);
    await this.access.admitTo(caller as HostCaller, 'sessions', data.live.id);
  }

  private dismissWhere(test: (socket: GameSocket) => boolean): void {
    for (const socket of this.watchers.keys()) if (test(socket)) dismiss(socket, invalidToken());
  }
}
