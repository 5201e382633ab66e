import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import type { Reach } from '@raildeal/protocol';
import type { Settings } from './settings.js';

/** As Linux, macOS and Windows name them. */
const VIRTUAL_ADAPTER =
  /^(docker|br-|bridge|veth|virbr|vmnet|vbox|utun|tun|tap|wg|zt)|tailscale|virtual|vmware|vpn|zerotier|wireguard/i;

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
  const isVirtual = (name: string): number => Number(VIRTUAL_ADAPTER.test(name));
  const addresses = Object.entries(networkInterfaces())
    .sort(([a], [b]) => isVirtual(a) - isVirtual(b))
    .flatMap(([, entries]) => entries ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    // Windows and macOS give an unplugged adapter an address of this kind.
    .sort((a, b) => Number(a.address.startsWith('169.254.')) - Number(b.address.startsWith('169.254.')))
    .map(({ address }) => originOf(address, port));
  return { loopbackOnly: false, addresses };
}
