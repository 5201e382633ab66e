import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** One connection through a relay. A silent one carries nothing either way, not even its closing. */
export interface Link {
  silent: boolean;
  /** Passes on what the client sent last, and then hangs up on the client. */
  cutAfterThis?: boolean;
}

/** A bad network in front of a loopback port. */
export class Relay {
  /** Whether new connections are silent from the start. */
  dead = false;
  /** Sees all that clients send, before it is passed on. */
  watch?: (text: string, link: Link) => void;
  port = 0;
  private readonly links = new Set<Link>();
  private readonly sockets = new Set<Socket>();
  private readonly server = createServer((client) => this.join(client));

  constructor(private readonly target: { url: string }) {}

  /** The target's URL, by way of the relay. */
  get url() {
    return Object.assign(new URL(this.target.url), { port: this.port }).href.replace(/\/$/, '');
  }

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.port = (this.server.address() as AddressInfo).port;
    return this;
  }

  /** The open connections go silent for good. */
  silence() {
    for (const link of this.links) link.silent = true;
  }

  /** How many connections their clients have yet to close. */
  get open() {
    return this.links.size;
  }

  reset() {
    [this.dead, this.watch] = [false, undefined];
    for (const socket of this.sockets) socket.destroy();
  }

  close() {
    this.reset();
    this.server.close();
  }

  private join(client: Socket) {
    const link: Link = { silent: this.dead };
    const upstream = connect(Number(new URL(this.target.url).port), '127.0.0.1');
    this.links.add(link);
    client.on('close', () => this.links.delete(link));
    client.on('data', (chunk) => {
      this.watch?.(chunk.toString('latin1'), link);
      if (link.silent) return;
      upstream.write(chunk);
      if (link.cutAfterThis) client.destroy();
    });
    upstream.on('data', (chunk) => link.silent || client.write(chunk));
    for (const [one, other] of [
      [client, upstream],
      [upstream, client],
    ]) {
      this.sockets.add(one.setNoDelay().on('error', () => undefined));
      one.on('close', () => (this.sockets.delete(one), link.silent || other.end()));
    }
  }
}
