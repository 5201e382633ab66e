import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Player } from '@raildeal/game';
import type { Request } from 'express';
import type { LiveSession } from '../sessions/live-session.js';

export interface HostCaller {
  kind: 'host';
  tokenHash: string;
}

export interface PlayerCaller {
  kind: 'player';
  tokenHash: string;
  live: LiveSession;
  player: Player;
}

export interface ProjectorCaller {
  kind: 'projector';
  tokenHash: string;
  live: LiveSession;
}

/** Holds a read-only link to one study. */
export interface ReaderCaller {
  kind: 'reader';
  tokenHash: string;
  studyId: string;
}

export type Caller = HostCaller | PlayerCaller | ProjectorCaller | ReaderCaller;
export type Access = Caller['kind'] | 'anyone';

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
