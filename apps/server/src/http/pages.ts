import { readFileSync } from 'node:fs';
import type { IncomingMessage, Server } from 'node:http';
import { fileURLToPath } from 'node:url';
import type { Settings } from '../settings.js';

export const PAGES = fileURLToPath(new URL('../../../../web', import.meta.url));

/** Other sites that may frame the pages and be sent their forms. A class, so that a feature can provide it. */
export abstract class TrustedSites {
  abstract readonly origins: string[];
}

/** Such as `/raildeal`, or nothing where the server has its host to itself. */
export const pathOf = ({ publicUrl }: Pick<Settings, 'publicUrl'>): string =>
  publicUrl ? new URL(publicUrl).pathname.replace(/\/$/, '') : '';

/** The build's addresses are relative, and this one page is served at every depth. */
export const indexPage = (path: string): string =>
  readFileSync(`${PAGES}/index.html`, 'utf8').replaceAll('="./', `="${path}/`);

/** Takes requests with the path as well as without, so that the pages work with no proxy in front too. */
export function acceptPath(server: Server, path: string): void {
  const strip = (request: IncomingMessage): void => {
    const rest = request.url?.startsWith(path) ? request.url.slice(path.length) : undefined;
    if (rest !== undefined && /^([/?]|$)/.test(rest)) request.url = rest.replace(/^\/?/, '/');
  };
  // Only now has socket.io put its own listeners first.
  server.once('listening', () => server.prependListener('request', strip).prependListener('upgrade', strip));
}
