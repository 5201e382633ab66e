import type { Ack, Move, View, WireError } from '@raildeal/protocol';
import { io, type ManagerOptions, type Socket } from 'socket.io-client';

const open = new Set<Socket>();

/** Call after a test, or reconnecting sockets keep the process alive. */
export function closeClients() {
  for (const socket of open) socket.close();
  open.clear();
}

/** A real socket that remembers the latest of one kind of view. */
export class Client<Seen = View> {
  readonly socket: Socket;
  view!: Seen;
  /** Every packet received, in order. */
  readonly received: unknown[] = [];
  /** Resolves when the server turns the socket away, at the door or later. */
  readonly dismissed: Promise<WireError>;
  private readonly waiters = new Set<() => void>();

  constructor(
    url: string,
    readonly auth: { token?: unknown; sessionId?: unknown },
    event = 'view',
    options: Partial<ManagerOptions> = {},
  ) {
    const quick = { reconnectionDelay: 100, reconnectionDelayMax: 300 };
    this.socket = io(url, { auth, forceNew: true, transports: ['websocket'], ...quick, ...options });
    open.add(this.socket);
    this.socket.onAny((...packet) => this.received.push(packet));
    this.socket.on(event, (view: Seen) => {
      this.view = view;
      for (const check of [...this.waiters]) check();
    });
    this.dismissed = new Promise((resolve) => {
      this.socket.on('dismissed', resolve);
      this.socket.on('connect_error', ({ data }: Error & { data?: WireError }) => {
        if (data?.retryable) setTimeout(() => open.has(this.socket) && this.socket.connect(), 100);
        else if (data) resolve(data);
      });
    });
  }

  get token() {
    return this.auth.token as string;
  }

  /** The first view, the present one included, that passes the test. */
  until(test: (view: Seen) => unknown = () => true) {
    return new Promise<Seen>((resolve) => {
      const check = () => {
        if (!this.view || !test(this.view)) return;
        this.waiters.delete(check);
        resolve(this.view);
      };
      this.waiters.add(check);
      check();
    });
  }

  async emit(event: string, ...body: unknown[]): Promise<Ack> {
    const ack = await this.socket.emitWithAck(event, ...body);
    this.received.push(ack);
    return ack;
  }

  /** Quotes the present turn unless the move names one. */
  move(this: Client, move: Omit<Move, 'turn'> & { turn?: string }) {
    return this.emit('move', { turn: this.view.turn, ...move });
  }

  /** Waits until a move is open, and makes it; it must succeed. */
  async play(this: Client, move: Omit<Move, 'turn'>) {
    const { turn } = await this.until((view) => view.moves.includes(move.type));
    const ack = await this.move(move);
    if (!ack.ok) throw new Error(ack.error.message);
    await this.until((view) => view.turn !== turn);
  }
}
