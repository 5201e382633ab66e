import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { SessionsModule } from '../sessions/sessions.module.js';
import { StudiesModule } from '../studies/studies.module.js';
import { AccessGuard } from './access.guard.js';
import { AccessService } from './access.service.js';
import { HostKeyService } from './host-key.service.js';
import { HostController } from './host.controller.js';

@Module({
  imports: [SessionsModule, StudiesModule],
  controllers: [HostController],
  providers: [AccessService, HostKeyService, { provide: APP_GUARD, useClass: AccessGuard }],
  exports: [AccessService, HostKeyService],
})
export class AccessModule {}
