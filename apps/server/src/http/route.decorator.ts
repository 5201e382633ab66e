import {
  applyDecorators,
  type ExecutionContext,
  HttpCode,
  SetMetadata,
  UseInterceptors,
} from '@nestjs/common';
import {
  ApiBearerAuth,
  ApiBody,
  ApiConsumes,
  ApiExtension,
  ApiOperation,
  ApiResponse,
} from '@nestjs/swagger';
import { refusalSchema } from '@raildeal/protocol';
import type * as z from 'zod';
import type { CallerKind } from '../secrets.js';
import { RepeatsInterceptor } from './repeats.interceptor.js';

/** The owner is the host who holds the server's own key. */
export type Access = CallerKind | 'owner' | 'anyone';

export interface RouteOptions {
  /** 200 unless given. */
  status?: number;
  /** The body is a file of at most this many bytes, not JSON. `@Body()` then gives a Buffer. */
  upload?: number;
  /** With `upload`: the file is JSON, which a worker will check against the schema that `@Body` documents. */
  json?: true;
  /** For the host whose `:id` it is, and not for one who assists. */
  notAssistants?: true;
}

export interface RouteRule extends RouteOptions {
  access: Access;
}

const RULE = Symbol('route rule');
const BINARY = { type: 'string', format: 'binary' };

/**
 * Declares who may call a route and what it gives: a schema for JSON, or a file's media type.
 * A route without this is closed to everyone.
 */
export function Route(
  access: Access,
  summary: string,
  gives: z.ZodType | string,
  options: RouteOptions = {},
): MethodDecorator {
  const { status = 200, upload, json } = options;
  const answer =
    typeof gives === 'string' ? { content: { [gives]: { schema: BINARY } } } : { standardSchema: gives };
  return applyDecorators(
    SetMetadata(RULE, { access, ...options } satisfies RouteRule),
    HttpCode(status),
    // Here, because a global interceptor would wrap the socket's handlers too.
    UseInterceptors(RepeatsInterceptor),
    ApiOperation({ summary }),
    ApiExtension('x-access', access),
    ApiResponse({ status, description: 'Done', ...answer }),
    ApiResponse({
      status: '4XX',
      description: 'Refused, and nothing changed',
      standardSchema: refusalSchema,
    }),
    ...(access === 'anyone' ? [] : [ApiBearerAuth()]),
    ...(upload && !json ? [ApiConsumes('application/octet-stream'), ApiBody({ schema: BINARY })] : []),
  );
}

export function ruleOf(context: ExecutionContext): RouteRule | undefined {
  return Reflect.getMetadata(RULE, context.getHandler()) as RouteRule | undefined;
}
