import { promisify } from 'node:util';
import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { Refusal } from '@raildeal/model';
import express, { type Request, type Response } from 'express';
import type { Observable } from 'rxjs';
import { SERVER_LIMITS } from '../limits.js';
import { ruleOf } from './route.decorator.js';

const sizeOf = (bytes: number): string =>
  bytes >= 2 ** 20 ? `${Math.round(bytes / 2 ** 20)} MB` : `${bytes / 1024} kB`;

/** Reads a request's body. Interceptors run after guards, so a stranger cannot make the server hold a large one. */
@Injectable()
export class BodyInterceptor implements NestInterceptor {
  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    if (context.getType() !== 'http') return next.handle();
    const { access, upload } = ruleOf(context)!;
    const request = context.switchToHttp().getRequest<Request>();
    const limit = upload ?? (access === 'host' ? SERVER_LIMITS.hostBody : SERVER_LIMITS.playerBody);
    const read = (upload ? express.raw : express.json)({ limit, type: () => true });
    try {
      await promisify(read)(request, context.switchToHttp().getResponse<Response>());
    } catch (error) {
      if ((error as { type?: string }).type === 'entity.too.large') {
        throw new Refusal(
          'too-large',
          `The ${upload ? 'file' : 'request'} is over the limit of ${sizeOf(limit)}.`,
        );
      }
      throw new Refusal(
        'invalid',
        upload ? 'The file did not arrive whole.' : 'The request must be a JSON object in UTF-8.',
      );
    }
    if (upload) request.body ??= Buffer.alloc(0);
    return next.handle();
  }
}
