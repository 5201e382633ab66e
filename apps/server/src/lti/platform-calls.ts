import { Refusal } from '@raildeal/input';
import type { Platform } from '@raildeal/protocol';

const CALL_MILLISECONDS = 10_000;
const REDIRECTS = 3;
const ANSWER_BYTES = 8 * 2 ** 20;

export interface Call {
  method?: 'GET' | 'POST';
  headers?: Record<string, string>;
  body?: string;
  signal?: AbortSignal;
}

export interface Answer {
  url: string;
  headers: Headers;
  text: string;
}

/** A call that went wrong, worded for the instructor. It never repeats what the platform sent. */
export class PlatformFailure extends Refusal {
  constructor(
    message: string,
    readonly status?: number,
  ) {
    super('unavailable', message);
  }
}

/** All that the owner registered: the only places that the server calls, and that may frame its pages. */
export function originsOf({ issuer, authUrl, tokenUrl, keysUrl, otherOrigins }: Platform): string[] {
  return [
    ...new Set([issuer, authUrl, tokenUrl, keysUrl, ...otherOrigins].map((url) => new URL(url).origin)),
  ];
}

export function checkAddress(platform: Platform, address: string): void {
  const url = URL.parse(address);
  if (url && /^https?:$/.test(url.protocol) && originsOf(platform).includes(url.origin)) return;
  throw new Refusal(
    'forbidden',
    `${platform.name} named an address that is not registered for it (${url?.origin.slice(0, 200) ?? 'unreadable'}). The server’s owner can add it in Settings.`,
  );
}

/** The one way out of the server. Each hop of a redirect is checked as the first was. */
export async function callPlatform(platform: Platform, address: string, call: Call = {}): Promise<Answer> {
  const timeout = AbortSignal.timeout(CALL_MILLISECONDS);
  const signal = call.signal ? AbortSignal.any([call.signal, timeout]) : timeout;
  try {
    return await follow(platform, address, { ...call, signal }, REDIRECTS);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new PlatformFailure(
      `${platform.name} ${timeout.aborted ? 'did not answer in time' : 'could not be reached'}.`,
    );
  }
}

async function follow(platform: Platform, url: string, call: Call, redirects: number): Promise<Answer> {
  checkAddress(platform, url);
  const response = await fetch(url, {
    ...call,
    headers: { 'user-agent': 'Raildeal', ...call.headers },
    redirect: 'manual',
  });
  const { ok, status, headers } = response;
  if (ok) return { url, headers, text: await textOf(platform, response) };
  await response.body?.cancel();
  const location = headers.get('location');
  // Other redirects turn a POST into a GET, and a login page's 200 would then pass for a grade delivered.
  const repeatable = call.method === 'POST' ? [307, 308] : [301, 302, 303, 307, 308];
  if (location && redirects > 0 && repeatable.includes(status))
    return follow(platform, new URL(location, url).href, call, redirects - 1);
  throw new PlatformFailure(`${platform.name} answered with status ${status}.`, status);
}

async function textOf(platform: Platform, { body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > ANSWER_BYTES) throw new PlatformFailure(`${platform.name} sent too long an answer.`);
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}
