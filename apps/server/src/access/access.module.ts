import { Global, Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access.guard.js';
import { AccessService } from './access.service.js';
import { HostKeyService } from './host-key.service.js';
import { HostController } from './host.controller.js';

@Global()
@Module({
  controllers: [HostController],
  providers: [AccessService, HostKeyService, { provide: APP_GUARD, useClass: AccessGuard }],
  exports: [AccessService, HostKeyService],
})
export class AccessModule {}
