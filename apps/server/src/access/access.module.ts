import { Global, Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access.guard.js';
import { AccessService } from './access.service.js';
import { HostKeyService } from './host-key.service.js';
import { HostController } from './host.controller.js';
import { HostsController } from './hosts.controller.js';
import { HostsService } from './hosts.service.js';

@Global()
@Module({
  controllers: [HostController, HostsController],
  providers: [AccessService, HostKeyService, HostsService, { provide: APP_GUARD, useClass: AccessGuard }],
  exports: [AccessService, HostKeyService, HostsService],
})
export class AccessModule {}
