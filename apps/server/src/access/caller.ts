import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Request } from 'express';
import type { CallerKind } from '../secrets.js';

/** Whoever holds a key or a token. The feature that made a token adds what it opens. */
export interface Caller {
  kind: CallerKind;
  tokenHash: string;
  /** Whose allowance its requests count against, where several tokens share one. */
  account?: string;
}

/** The id of the host who holds the server's own key, and has no row among the others. */
export const OWNER = 'owner';

export interface HostCaller extends Caller {
  kind: 'host';
  hostId: string;
  name: string;
}

export const isOwner = (caller: Caller): boolean =>
  caller.kind === 'host' && (caller as HostCaller).hostId === OWNER;

export interface CheckedRequest extends Request {
  caller?: Caller;
  address: string;
}

const checked = (context: ExecutionContext): CheckedRequest =>
  context.switchToHttp().getRequest<CheckedRequest>();

/** The caller, who is of the kind that the route's rule names. */
export const Called = createParamDecorator(
  (_: unknown, context: ExecutionContext) => checked(context).caller,
);

/** The caller's network address. */
export const Address = createParamDecorator(
  (_: unknown, context: ExecutionContext) => checked(context).address,
);
