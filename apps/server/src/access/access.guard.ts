import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Refusal } from '@raildeal/model';
import { ruleOf } from '../http/route.decorator.js';
import { AccessService } from './access.service.js';
import type { CheckedRequest } from './caller.js';

/** Guards every HTTP route. Socket events are checked by the gateway, against its own list. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(private readonly access: AccessService) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    if (context.getType() !== 'http') return true;
    const rule = ruleOf(context);
    if (!rule) throw new Refusal('forbidden', 'This route declares no access rule, so it is closed.');
    const request = context.switchToHttp().getRequest<CheckedRequest>();
    request.address = this.access.addressOf(request);
    if (rule.access === 'anyone') return true;
    const token = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1];
    request.caller = await this.access.identify(token, request.address);
    this.access.admit(request.caller, rule.access);
    return true;
  }
}
