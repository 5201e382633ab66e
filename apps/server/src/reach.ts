import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import type { Reach } from '@raildeal/protocol';
import type { Settings } from './settings.js';

const isLoopback = (host: string): boolean => /^(localhost|127\.[\d.]+|::1)$/.test(host);
const isEveryInterface = (host: string): boolean => host === '0.0.0.0' || host === '::';
const originOf = (host: string, port: number): string =>
  `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;

/** The address to open on the server's own machine. */
export function localOrigin({ host, port }: Settings): string {
  return originOf(isEveryInterface(host) ? '127.0.0.1' : host, port);
}

/** Read afresh each time, since a laptop changes networks. */
export function reachOf({ host, port, publicUrl }: Settings): Reach {
  if (publicUrl) return { loopbackOnly: false, addresses: [publicUrl] };
  if (isLoopback(host)) return { loopbackOnly: true, addresses: [] };
  if (!isEveryInterface(host)) return { loopbackOnly: false, addresses: [originOf(host, port)] };
  // Phones cannot reach the adapters of containers, virtual machines and VPNs, so those go last.
  const isVirtual = (name: string): number =>
    Number(/^(docker|br-|veth|virbr|vmnet|vbox|utun|tun|wg|tailscale)/i.test(name));
  const addresses = Object.entries(networkInterfaces())
    .sort(([a], [b]) => isVirtual(a) - isVirtual(b))
    .flatMap(([, entries]) => entries ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => originOf(address, port));
  return { loopbackOnly: false, addresses };
}
