import {
  Ack as Acknowledgement,
  ConnectedSocket,
  MessageBody,
  type OnGatewayInit,
  SubscribeMessage,
  WebSocketGateway,
} from '@nestjs/websockets';
import type { Command } from '@raildeal/game';
import { parse, Refusal } from '@raildeal/input';
import { type Ack, type ClientEvents, moveSchema, saySchema, type SocketAuth } from '@raildeal/protocol';
import type { Event, Server } from 'socket.io';
import { AccessService } from '../access/access.service.js';
import type { HostCaller } from '../access/caller.js';
import { wireErrorOf } from '../http/refusal.filter.js';
import type { Access } from '../http/route.decorator.js';
import { SERVER_LIMITS } from '../limits.js';
import { SessionStore } from '../sessions/session.store.js';
import { type PlayerCaller, type ProjectorCaller, stillSeated } from '../sessions/session-tokens.js';
import { JoiningService } from './joining.service.js';
import { PlayerFeed } from './player-feed.service.js';
import { boundConnections } from './socket-bounds.js';
import type { GameSocket } from './sockets.js';
import { WatcherFeed } from './watcher-feed.service.js';

type Reply = (ack: Ack) => void;

/** Who may send each event. One that is not listed is refused before it reaches a handler. */
export const SOCKET_EVENTS: Record<keyof ClientEvents, Access> = { move: 'player', say: 'player' };

@WebSocketGateway({
  serveClient: false,
  maxHttpBufferSize: SERVER_LIMITS.socketMessage,
  // A phone that loses Wi-Fi sends no goodbye; the console shows it offline within the sum of these.
  // The first is short, because a page knows a dead connection by a missing ping.
  pingInterval: 5_000,
  pingTimeout: 20_000,
})
export class PlayGateway implements OnGatewayInit<Server> {
  constructor(
    private readonly access: AccessService,
    private readonly store: SessionStore,
    private readonly players: PlayerFeed,
    private readonly watchers: WatcherFeed,
    private readonly joining: JoiningService,
  ) {}

  afterInit(server: Server): void {
    boundConnections(server);
    // Nest's guards do not run on connection, so a socket proves who it is here.
    server.use((socket, next) => {
      this.authenticate(socket as GameSocket).then(next, (reason: unknown) => {
        const data = wireErrorOf(reason);
        next(Object.assign(new Error(data.message), { data }));
      });
    });
    server.on('connection', (socket) => this.welcome(socket as GameSocket));
  }

  @SubscribeMessage('move')
  move(
    @ConnectedSocket() socket: GameSocket,
    @MessageBody() body: unknown,
    @Acknowledgement() reply?: Reply,
  ): void {
    void this.submit(socket, reply, (playerId) => ({
      type: 'move',
      playerId,
      move: parse(moveSchema, body),
    }));
  }

  @SubscribeMessage('say')
  say(
    @ConnectedSocket() socket: GameSocket,
    @MessageBody() body: unknown,
    @Acknowledgement() reply?: Reply,
  ): void {
    void this.submit(socket, reply, (playerId) => ({
      type: 'say',
      playerId,
      message: parse(saySchema, body),
    }));
  }

  /** Replies by hand: Nest sends nothing when a handler throws, and holds much memory while one waits. */
  private async submit(
    { data }: GameSocket,
    reply: Reply | undefined,
    commandFor: (playerId: string) => Command,
  ): Promise<void> {
    try {
      const { player } = data.caller as PlayerCaller;
      await this.store.submit(data.live, commandFor(player.id), stillSeated(data.caller));
      reply?.({ ok: true });
    } catch (reason) {
      reply?.({ ok: false, error: wireErrorOf(reason) });
    }
  }

  private async authenticate(socket: GameSocket): Promise<undefined> {
    const { token, sessionId } = socket.handshake.auth as Partial<Record<keyof SocketAuth, unknown>>;
    const caller = await this.access.identify(token, this.access.addressOf(socket.request));
    this.access.admit(caller, 'anyone');
    if ('live' in caller) socket.data = { caller, live: (caller as PlayerCaller | ProjectorCaller).live };
    else if (caller.kind !== 'host') throw new Refusal('forbidden', 'This link opens no session.');
    else if (typeof sessionId !== 'string')
      throw new Refusal('invalid', 'sessionId must name the session to watch.', 'sessionId');
    else {
      await this.access.admitTo(caller as HostCaller, 'sessions', sessionId);
      socket.data = { caller, live: await this.store.latest(sessionId) };
    }
  }

  private welcome(socket: GameSocket): void {
    const { caller, live } = socket.data;
    live.watchers += 1;
    socket.once('disconnect', () => (live.watchers -= 1));
    socket.use((event, next) => this.screen(socket, event, next));
    if (caller.kind === 'player') this.players.add(socket, (caller as PlayerCaller).player);
    else this.watchers.add(socket);
    if (caller.kind !== 'player') this.joining.expectClass(live, this.access.addressOf(socket.request));
  }

  private screen(socket: GameSocket, [name, ...rest]: Event, pass: () => void): void {
    try {
      if (!Object.hasOwn(SOCKET_EVENTS, name)) throw new Refusal('not-found', 'There is no such event.');
      this.access.admit(socket.data.caller, SOCKET_EVENTS[name as keyof ClientEvents]);
      pass();
    } catch (reason) {
      const acknowledge: unknown = rest.at(-1);
      if (typeof acknowledge === 'function')
        (acknowledge as Reply)({ ok: false, error: wireErrorOf(reason) });
    }
  }
}
