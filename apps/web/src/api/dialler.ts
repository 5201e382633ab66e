import { io, type Socket, WebSocket, XHR } from 'socket.io-client';
import { BASE } from './base.js';

/** Aborts its requests on closing. Left to hang, six of them would use up all that a browser allows one host. */
class Polling extends XHR {
  private readonly requests = new Set<ReturnType<XHR['request']>>();

  override request(options?: Record<string, unknown>): ReturnType<XHR['request']> {
    const request = super.request(options);
    this.requests.add(request);
    return request.on('success', () => this.requests.delete(request));
  }

  override close(): this {
    for (const request of this.requests) request.abort();
    this.requests.clear();
    return super.close();
  }

  /** No goodbye, which could hang too. The server sees the aborted poll. */
  override doClose(): void {}
}

/** A way to reach the server. Times are in milliseconds. */
interface Way {
  transports: (typeof Polling | typeof WebSocket)[];
  /** Before its first try. */
  delay: number;
  /** Between tries that get no answer. */
  interval: number;
  /** For one try to open. */
  patience: number;
}

/** A browser opens one WebSocket to a host at a time, so those tries cannot overlap. Polls can, and so may be slow. */
const WAYS: Way[] = [
  { transports: [WebSocket], delay: 0, interval: 4_000, patience: 4_000 },
  { transports: [Polling, WebSocket], delay: 1_500, interval: 3_000, patience: 9_000 },
];

/** For a try that has opened to bring its first view. */
const VIEW_MILLISECONDS = 20_000;
const REFUSED_MILLISECONDS = 700;

export function hangUp(socket: Socket): void {
  const { transport } = socket.io.engine;
  socket.off().disconnect();
  // socket.io leaves a transport alone that is still opening, and later ones would queue behind it.
  transport.close();
}

/**
 * Tries every way to the server, each over and over, until told to stop. A network that swallows a try gives no
 * error, so no try waits for another to fail.
 */
export class Dialler {
  private readonly tries = new Map<Socket, { began: number; way: Way }>();
  /** When each way is next tried. Empty while not dialling. */
  private readonly due = new Map<Way, number>();

  constructor(
    private readonly auth: object,
    private readonly listen: (socket: Socket) => void,
  ) {}

  /** Call this often for as long as a connection is wanted. */
  dial(now: number): void {
    for (const [socket, { began, way }] of this.tries) {
      const patience = socket.io.engine.readyState === 'open' ? VIEW_MILLISECONDS : way.patience;
      if (now - began >= patience) this.drop(socket);
    }
    for (const way of WAYS) {
      if (!this.due.has(way)) this.due.set(way, now + way.delay);
      if (now >= this.due.get(way)!) this.try(way, now);
    }
  }

  /** Hangs up on every try but the one to keep. */
  stop(kept?: Socket): void {
    if (kept) this.tries.delete(kept);
    for (const socket of this.tries.keys()) this.drop(socket);
    this.due.clear();
  }

  private try(way: Way, began: number): void {
    const { transports } = way;
    const socket = io({
      path: `${BASE}/socket.io`,
      auth: this.auth,
      transports,
      forceNew: true,
      reconnection: false,
    });
    this.tries.set(socket, { began, way });
    this.due.set(way, began + way.interval);
    this.listen(socket);
    socket.on('connect_error', () => {
      this.drop(socket);
      // Spread out, since a whole class is refused together.
      const soon = Date.now() + way.delay + REFUSED_MILLISECONDS * (0.5 + Math.random());
      if (this.due.has(way)) this.due.set(way, Math.min(this.due.get(way)!, soon));
    });
  }

  private drop(socket: Socket): void {
    if (this.tries.delete(socket)) hangUp(socket);
  }
}
