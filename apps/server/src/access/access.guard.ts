import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Refusal } from '@raildeal/model';
import { readBody } from '../http/read-body.js';
import { ruleOf } from '../http/route.decorator.js';
import { AccessService } from './access.service.js';
import type { CheckedRequest } from './caller.js';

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
    if (rule.access !== 'anyone') {
      const token = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1];
      request.caller = await this.access.identify(token, request.address);
      this.access.admit(request.caller, rule.access);
    }
    // Only now, so that a stranger cannot make the server hold a large body.
    await readBody(request, context.switchToHttp().getResponse(), rule);
    return true;
  }
}
