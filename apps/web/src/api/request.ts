import type { WireError } from '@raildeal/protocol';
import { BASE } from './base.js';

/** The server's refusal, or its silence. */
export class ApiError extends Error {
  readonly code: string;
  readonly field?: string;
  readonly retryable: boolean;

  constructor({ code, message, field, retryable }: WireError) {
    super(message);
    this.code = code;
    this.field = field;
    this.retryable = retryable === true;
  }
}

export const UNREACHABLE: WireError = {
  code: 'unreachable',
  message: 'The server cannot be reached. Check your connection.',
  retryable: true,
};

export interface RequestOptions {
  /** Defaults to POST where there is a body, and to GET where there is none. */
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** A `Blob` goes as its bytes, and anything else as JSON. */
  body?: unknown;
  token?: string;
  signal?: AbortSignal;
}

/** How long a quick request may wait for its answer to begin. After a wait in vain the next is longer, for slow networks. */
const PATIENCE_MILLISECONDS = [4_000, 8_000];
/** Routes that never calculate for long, so that silence on them means a dead connection. */
const QUICK =
  /^\/(join|rejoin|practice|about|view|seat|briefing|debrief|rounds\/.*|host|sessions\/\w+\/(start|commands))$/;
let timeouts = 0;

/** The latest write, if nobody knows whether it was saved. Sent again it has the same key, and so counts once. */
let doubtful: { request: string; key: string; until: number } | undefined;
const DOUBT_MILLISECONDS = 120_000;

function keyFor(request: string): string {
  const key = doubtful?.request === request && Date.now() < doubtful.until ? doubtful.key : randomId();
  doubtful = undefined;
  return key;
}

function doubt(request: string, key: string): void {
  doubtful = { request, key, until: Date.now() + DOUBT_MILLISECONDS };
}

async function fetchInTime(url: string, init: RequestInit): Promise<Response> {
  const controller = new AbortController();
  const timer = setTimeout(
    () => ((timeouts += 1), controller.abort()),
    PATIENCE_MILLISECONDS[timeouts % PATIENCE_MILLISECONDS.length],
  );
  const response = await fetch(url, { ...init, signal: controller.signal }).finally(() =>
    clearTimeout(timer),
  );
  timeouts = 0;
  return response;
}

function unreachable(): never {
  throw new ApiError(UNREACHABLE);
}

/** Calls a route under /api/v1, or throws an `ApiError`. */
export async function send(
  path: string,
  { method, body, token, signal }: RequestOptions = {},
): Promise<Response> {
  // fetch refuses such a header outright, which would look like a lost connection.
  if (token && /[^ -~]/.test(token))
    throw new ApiError({ code: 'unauthorized', message: 'This link is damaged.' });
  const headers: Record<string, string> = token ? { authorization: `Bearer ${token}` } : {};
  const isFile = body instanceof Blob;
  if (body !== undefined) headers['content-type'] = isFile ? 'application/octet-stream' : 'application/json';
  const init = {
    method: method ?? (body === undefined ? 'GET' : 'POST'),
    body: isFile ? body : JSON.stringify(body),
    headers,
    signal,
  };
  const write = `${init.method} ${path} ${isFile ? '' : (init.body as string)}`;
  const isWrite = init.method !== 'GET' && !isFile && !signal && !/^\/analysis\/|\/preview$/.test(path);
  const key = isWrite ? keyFor(write) : undefined;
  if (key) headers['idempotency-key'] = key;

  const response = await (QUICK.test(path) && !signal ? fetchInTime : fetch)(`${BASE}/api/v1${path}`, init)
    .catch(unreachable)
    .catch((error: ApiError) => (key && doubt(write, key), Promise.reject(error)));
  if (response.ok) return response;
  if (key && response.status >= 500) doubt(write, key);
  // A proxy in front of a stopped server answers with a page of its own.
  const refusal = (await response.json().catch(unreachable)) as { error?: WireError };
  throw new ApiError(refusal.error?.message ? refusal.error : UNREACHABLE);
}

export async function request<Answer = void>(path: string, options?: RequestOptions): Promise<Answer> {
  const text = await (await send(path, options)).text().catch(unreachable);
  return (text ? JSON.parse(text) : undefined) as Answer;
}

export function asApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  return new ApiError({ code: 'failed', message: error instanceof Error ? error.message : String(error) });
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
