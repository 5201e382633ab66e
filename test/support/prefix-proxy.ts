import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { type AddressInfo, connect } from 'node:net';

/** A reverse proxy on loopback that strips a prefix, and notes every request from outside it. */
export class PrefixProxy {
  url = '';
  /** The port of the server behind it. */
  port = 0;
  readonly strays: string[] = [];
  readonly upgrades: string[] = [];
  private readonly server = createServer((request, response) => {
    const path = this.strip(request.url!);
    if (!path) return void response.writeHead(404).end();
    const { method, headers } = request;
    const onward = forward({ host: '127.0.0.1', port: this.port, path, method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  }).on('upgrade', (request, socket) => {
    const path = this.strip(request.url!);
    if (!path) return void socket.destroy();
    this.upgrades.push(path);
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${String(value)}\r\n`);
    const onward = connect(this.port, '127.0.0.1').on('error', () => socket.destroy());
    onward.write(`GET ${path} HTTP/1.1\r\n${headers.join('')}\r\n`);
    socket
      .on('error', () => onward.destroy())
      .pipe(onward)
      .pipe(socket);
  });

  constructor(private readonly prefix: string) {}

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  close() {
    this.server.close().closeAllConnections();
  }

  private strip(url: string) {
    if (`${url}/`.startsWith(`${this.prefix}/`)) return url.slice(this.prefix.length) || '/';
    this.strays.push(url);
    return undefined;
  }
}
