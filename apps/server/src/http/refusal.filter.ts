import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import { Refusal, type RefusalCode } from '@raildeal/input';
import type { WireError } from '@raildeal/protocol';
import type { Response } from 'express';
import { log } from '../log.js';

const STATUS: Record<RefusalCode, number> = {
  invalid: 400,
  unreadable: 400,
  ambiguous: 400,
  unauthorized: 401,
  forbidden: 403,
  removed: 403,
  'not-found': 404,
  conflict: 409,
  stale: 409,
  'not-your-turn': 409,
  paused: 409,
  closed: 409,
  'too-large': 413,
  throttled: 429,
  unavailable: 503,
};

export const statusOf = ({ code }: WireError): number => STATUS[code as RefusalCode] ?? 500;

/** What a caller is told of an error, over HTTP or the socket. */
export function wireErrorOf(error: unknown): WireError {
  if (error instanceof Refusal) {
    const { code, message, field } = error;
    return { code, message, field, retryable: code === 'unavailable' || undefined };
  }
  // Nest and Express raise these themselves, for an unknown route or a malformed address.
  const status =
    error instanceof HttpException ? error.getStatus() : (error as { status?: number } | null)?.status;
  if (status === 404) return { code: 'not-found', message: 'There is no such route. /docs lists them.' };
  if (status && status < 500) return { code: 'invalid', message: 'The request is malformed.' };
  log.error({ err: error }, 'A request failed unexpectedly');
  return { code: 'internal', message: 'The server hit a fault of its own. Its log has the details.' };
}

@Catch()
export class RefusalFilter implements ExceptionFilter {
  catch(exception: unknown, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    const error = wireErrorOf(exception);
    if (response.headersSent) return void response.destroy();
    if (error.code === 'throttled' || error.retryable)
      response.set('Retry-After', error.retryable ? '1' : '10');
    response.status(statusOf(error)).json({ error });
  }
}
