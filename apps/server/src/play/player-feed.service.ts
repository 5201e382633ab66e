import { Injectable } from '@nestjs/common';
import { type Controls, type Player, playerView } from '@raildeal/game';
import { invalidToken } from '../access/invalid-token.js';
import { SERVER_LIMITS } from '../limits.js';
import type { LiveSession } from '../sessions/live-session.js';
import { type SessionChange, SessionStore } from '../sessions/session.store.js';
import { PresenceService } from './presence.service.js';
import { dismiss, type GameSocket, packetOf, stillAdmitted, tooManyTabs } from './sockets.js';

/** Enough for both seats of every move in one commit, so that a move's views go out before its acknowledgement. */
const VIEWS_AT_ONCE = 512;
const VIEWS_PER_SLICE = 25;

interface Room {
  /** By player id. */
  seats: Map<string, Seat>;
  /** The controls as the players last saw them. */
  controls: string;
}

interface Seat {
  live: LiveSession;
  playerId: string;
  sockets: Set<GameSocket>;
}

/** The part of the controls that shows in a view. Turning a slide need not reach a thousand phones. */
const shownOf = ({ status, pausedAt, announcement, display, closing }: Controls): string =>
  JSON.stringify([status, pausedAt, announcement, display.revealTheory, closing]);

/** Sends each player connected to this server a whole view, on connecting and on every change. */
@Injectable()
export class PlayerFeed {
  private readonly rooms = new Map<string, Room>();
  private readonly outdated = new Set<Seat>();
  private sending: NodeJS.Immediate | undefined;

  constructor(
    store: SessionStore,
    private readonly presence: PresenceService,
  ) {
    store.changed.subscribe((change) => this.update(change));
    store.deleted.subscribe((id) => {
      for (const seat of this.rooms.get(id)?.seats.values() ?? [])
        seat.sockets.forEach((socket) => dismiss(socket, invalidToken()));
    });
  }

  add(socket: GameSocket, player: Player): void {
    const { live } = socket.data;
    const room = this.rooms.get(live.id) ?? {
      seats: new Map<string, Seat>(),
      controls: shownOf(live.saved.controls),
    };
    const seat = room.seats.get(player.id) ?? { live, playerId: player.id, sockets: new Set<GameSocket>() };
    this.rooms.set(live.id, room);
    room.seats.set(player.id, seat);
    seat.sockets.add(socket);
    this.presence.connected(live, player);

    socket.once('disconnect', () => {
      seat.sockets.delete(socket);
      if (seat.sockets.size > 0) return;
      this.presence.disconnected(live, player);
      room.seats.delete(player.id);
      if (room.seats.size === 0) this.rooms.delete(live.id);
    });
    if (seat.sockets.size > SERVER_LIMITS.socketsPerToken) {
      const [oldest] = seat.sockets;
      dismiss(oldest, tooManyTabs('seat'));
    }
    this.send({ ...seat, sockets: new Set([socket]) });
  }

  private update({ live, changes }: SessionChange): void {
    const room = this.rooms.get(live.id);
    if (!room) return;
    const affected = new Set<Seat>();
    const mark = (playerId: string | null): void => {
      const seat = playerId === null ? undefined : room.seats.get(playerId);
      if (seat) affected.add(seat);
    };
    const partnersTables = changes.players.flatMap(({ id }) => live.saved.tablesOf(id).slice(-1));
    for (const { id } of changes.players) mark(id);
    for (const { seats } of [...changes.tables, ...partnersTables]) Object.values(seats).forEach(mark);
    if (changes.controls && shownOf(changes.controls) !== room.controls) {
      room.controls = shownOf(changes.controls);
      room.seats.forEach((seat) => affected.add(seat));
    }
    if (affected.size <= VIEWS_AT_ONCE) return affected.forEach((seat) => this.send(seat));
    affected.forEach((seat) => this.outdated.add(seat));
    this.sendOutdatedSoon();
  }

  /** A change to a whole class goes out in slices, and other tables' moves go in between. */
  private sendOutdatedSoon(): void {
    this.sending ??= setImmediate(() => {
      this.sending = undefined;
      let left = VIEWS_PER_SLICE;
      for (const seat of this.outdated) {
        this.send(seat);
        if (--left === 0) break;
      }
      if (this.outdated.size > 0) this.sendOutdatedSoon();
    });
  }

  private send(seat: Seat): void {
    const { live, playerId, sockets } = seat;
    this.outdated.delete(seat);
    const view = playerView(live.saved, live.saved.players.get(playerId)!, live.version, Date.now());
    const packet = packetOf('view', view);
    for (const socket of sockets) if (socket.connected && stillAdmitted(socket)) socket.conn.write(packet);
  }
}
