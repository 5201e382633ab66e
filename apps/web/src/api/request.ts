import type { WireError } from '@raildeal/protocol';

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
  const response = await fetch(`/api/v1${path}`, {
    method: method ?? (body === undefined ? 'GET' : 'POST'),
    body: isFile ? body : JSON.stringify(body),
    headers,
    signal,
  }).catch(unreachable);
  if (response.ok) return response;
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
