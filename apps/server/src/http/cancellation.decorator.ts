import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Response } from 'express';
import { whenOver } from './when-over.js';

/** A signal that aborts when the caller hangs up before the answer is sent. */
export const Cancellation = createParamDecorator((_: unknown, context: ExecutionContext): AbortSignal => {
  const response = context.switchToHttp().getResponse<Response>();
  const controller = new AbortController();
  whenOver(response, () => response.writableEnded || controller.abort());
  return controller.signal;
});
