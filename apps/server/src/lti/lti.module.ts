import { Module } from '@nestjs/common';
import { TrustedSites } from '../http/pages.js';
import { SessionsModule } from '../sessions/sessions.module.js';
import { ArrivalsService } from './arrivals.service.js';
import { LmsController } from './lms.controller.js';
import { HandshakeService } from './handshake.service.js';
import { LaunchController } from './launch.controller.js';
import { LinksRepository } from './links.repository.js';
import { OutboxRepository } from './outbox.repository.js';
import { PickingService } from './picking.service.js';
import { PlatformClient } from './platform.client.js';
import { PlatformsController } from './platforms.controller.js';
import { PlatformsService } from './platforms.service.js';
import { StatusService } from './status.service.js';
import { SyncService } from './sync.service.js';
import { ToolKeyService } from './tool-key.service.js';
import { VisitsService } from './visits.service.js';

@Module({
  imports: [SessionsModule],
  controllers: [PlatformsController, LaunchController, LmsController],
  providers: [
    PlatformsService,
    { provide: TrustedSites, useExisting: PlatformsService },
    ToolKeyService,
    HandshakeService,
    VisitsService,
    ArrivalsService,
    PickingService,
    PlatformClient,
    LinksRepository,
    OutboxRepository,
    SyncService,
    StatusService,
  ],
})
export class LtiModule {}
