import { Module } from '@nestjs/common';
import { AssistantsService } from './assistants.service.js';
import { ClassListController } from './class-list.controller.js';
import { ClockService } from './clock.service.js';
import { CourseController } from './course.controller.js';
import { RecordsRepository } from './records.repository.js';
import { RosterService } from './roster.service.js';
import { SessionRepository } from './session.repository.js';
import { SessionStore } from './session.store.js';
import { SessionTokens } from './session-tokens.js';
import { SessionsController } from './sessions.controller.js';
import { SessionsService } from './sessions.service.js';

@Module({
  controllers: [SessionsController, CourseController, ClassListController],
  providers: [
    SessionRepository,
    RecordsRepository,
    SessionStore,
    SessionTokens,
    SessionsService,
    RosterService,
    AssistantsService,
    ClockService,
  ],
  exports: [SessionRepository, SessionStore, SessionsService, RosterService, AssistantsService],
})
export class SessionsModule {}
