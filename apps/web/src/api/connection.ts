import type { Ack, WireError } from '@raildeal/protocol';
import type { Socket } from 'socket.io-client';
import { Dialler, hangUp } from './dialler.js';
import { ApiError } from './request.js';

const CHECK_MILLISECONDS = 200;
/** For an answer to a message, or for the first view, before the page says that it is offline. */
const ANSWER_MILLISECONDS = 3_000;
/** The server pings every five seconds. */
const SILENCE_MILLISECONDS = 7_000;
const RETRY_MILLISECONDS = 1_000;

interface Listener<View> {
  view: (view: View) => void;
  offline: (offline: boolean) => void;
  dismissed: (reason: WireError) => void;
}

interface Message {
  name: string;
  body: unknown;
  /** Unset while it waits to be sent. */
  sentAt?: number;
  notBefore: number;
  resolve: () => void;
  reject: (error: ApiError) => void;
}

/**
 * A line to the server that mends itself. A socket that has gone quiet may be dead or only slow, so it is kept
 * while others are dialled, and whichever is heard from first carries on.
 */
export class Connection<View> {
  private socket: Socket | undefined;
  private heardAt = Date.now();
  private everConnected = false;
  private offline = false;
  private closed = false;
  private readonly unanswered = new Set<Message>();
  private readonly dialler: Dialler;
  private readonly timer = setInterval(() => this.check(), CHECK_MILLISECONDS);

  constructor(
    private readonly feed: string,
    auth: object,
    private readonly listener: Listener<View>,
  ) {
    this.dialler = new Dialler(auth, (socket) => this.listen(socket));
    this.check();
  }

  /** Resolves once the server has saved it, however many tries that takes; rejects with its refusal. */
  send(name: string, body: unknown): Promise<void> {
    return new Promise((resolve, reject) => {
      this.unanswered.add({ name, body, notBefore: 0, resolve, reject });
      this.check();
    });
  }

  /** Starts afresh, as when the device has changed networks. */
  redial(): void {
    this.use(undefined);
    this.check();
  }

  close(): void {
    this.closed = true;
    clearInterval(this.timer);
    this.use(undefined);
  }

  private listen(socket: Socket): void {
    const hear = (): void => void (socket === this.socket && (this.heardAt = Date.now()));
    socket.io.engine.on('packet', hear);
    socket.on(this.feed, (view: View) => {
      if (socket !== this.socket) this.use(socket);
      hear();
      this.listener.view(view);
      this.check();
    });
    socket.on('disconnect', () => socket === this.socket && this.use(undefined));
    socket.on('dismissed', (reason: WireError) => this.dismiss(reason));
    socket.on('connect_error', ({ data }: Error & { data?: WireError }) => {
      const mayPass = !data || data.retryable || ['throttled', 'internal'].includes(data.code);
      if (!mayPass) this.dismiss(data);
    });
  }

  private use(socket: Socket | undefined): void {
    this.dialler.stop(socket);
    if (this.socket) hangUp(this.socket);
    this.socket = socket;
    this.everConnected ||= socket !== undefined;
    for (const message of this.unanswered) message.sentAt = undefined;
  }

  private dismiss(reason: WireError): void {
    this.close();
    for (const { reject } of this.unanswered) reject(new ApiError(reason));
    this.listener.dismissed(reason);
  }

  private check(): void {
    if (this.closed) return;
    const now = Date.now();
    const messages = [...this.unanswered];
    for (const message of messages) {
      if (this.socket && message.sentAt === undefined && now >= message.notBefore)
        this.transmit(message, now);
    }
    const quiet = now - this.heardAt;
    const ignored = messages.some(({ sentAt = now }) => now - sentAt > ANSWER_MILLISECONDS);
    const sound = this.socket !== undefined && quiet < SILENCE_MILLISECONDS && !ignored;
    if (sound) this.dialler.stop();
    else this.dialler.dial(now);

    const offline = !sound && (this.everConnected || quiet > ANSWER_MILLISECONDS);
    if (offline !== this.offline) this.listener.offline((this.offline = offline));
  }

  private transmit(message: Message, now: number): void {
    message.sentAt = now;
    this.socket!.emit(message.name, message.body, (ack: Ack) => {
      if (!ack.ok && ack.error.retryable) {
        Object.assign(message, { sentAt: undefined, notBefore: Date.now() + RETRY_MILLISECONDS });
        return;
      }
      this.unanswered.delete(message);
      if (ack.ok) message.resolve();
      else message.reject(new ApiError(ack.error));
    });
  }
}
