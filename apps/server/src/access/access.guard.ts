import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Refusal } from '@raildeal/input';
import type { Response } from 'express';
import { readBody } from '../http/read-body.js';
import { type RouteRule, ruleOf } from '../http/route.decorator.js';
import { whenOver } from '../http/when-over.js';
import { AccessService } from './access.service.js';
import type { CheckedRequest, HostCaller } from './caller.js';

/** Guards every HTTP route. Socket events are checked by the gateway, against its own list. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(private readonly access: AccessService) {}

  canActivate(context: ExecutionContext): true | Promise<true> {
    return context.getType() !== 'http' || this.admitRequest(context);
  }

  private async admitRequest(context: ExecutionContext): Promise<true> {
    const rule = ruleOf(context);
    if (!rule) throw new Refusal('forbidden', 'This route declares no access rule, so it is closed.');
    const request = context.switchToHttp().getRequest<CheckedRequest>();
    request.address = this.access.addressOf(request);
    const response = context.switchToHttp().getResponse<Response>();
    const token = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (rule.access !== 'anyone') {
      request.caller = await this.access.identify(token, request.address);
      this.access.admit(request.caller, rule.access);
      whenOver(response, this.access.hold(request.caller));
      await this.checkKeeper(request, rule);
    }
    // Only now, so that a stranger cannot make the server hold a large body.
    await readBody(request, response, rule);
    // The caller decides how long a body takes, and the token may have been revoked meanwhile.
    if (request.caller && request.body !== undefined) {
      request.caller = await this.access.identify(token, request.address);
      await this.checkKeeper(request, rule);
    }
    return true;
  }

  /** A host's route with a parameter is about one thing, which its first parameter names. */
  private async checkKeeper({ route, params, caller }: CheckedRequest, rule: RouteRule): Promise<void> {
    const named = rule.access === 'host' && /([^/]+)\/:(\w+)/.exec((route as { path: string }).path);
    if (named)
      await this.access.admitTo(caller as HostCaller, named[1], String(params[named[2]]), rule.notAssistants);
  }
}
