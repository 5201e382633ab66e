import { Module } from '@nestjs/common';
import { ClockService } from './clock.service.js';
import { RecordsRepository } from './records.repository.js';
import { SessionRepository } from './session.repository.js';
import { SessionStore } from './session.store.js';
import { SessionTokens } from './session-tokens.js';
import { SessionsController } from './sessions.controller.js';
import { SessionsService } from './sessions.service.js';

@Module({
  controllers: [SessionsController],
  providers: [
    SessionRepository,
    RecordsRepository,
    SessionStore,
    SessionTokens,
    SessionsService,
    ClockService,
  ],
  exports: [SessionRepository, SessionStore, SessionsService],
})
export class SessionsModule {}
