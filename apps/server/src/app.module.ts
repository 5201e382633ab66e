import { type DynamicModule, Module } from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { AccessModule } from './access/access.module.js';
import { AnalysisModule } from './analysis/analysis.module.js';
import { FitModule } from './analysis/fit.module.js';
import { SchemaPipe } from './http/schema.pipe.js';
import { LessonsModule } from './lessons/lessons.module.js';
import { LtiModule } from './lti/lti.module.js';
import { NetworksModule } from './networks/networks.module.js';
import { PlayModule } from './play/play.module.js';
import { ReportsModule } from './reports/reports.module.js';
import { SessionsModule } from './sessions/sessions.module.js';
import type { Settings } from './settings.js';
import type { Database } from './storage/database.js';
import { StorageModule } from './storage/storage.module.js';
import { StudiesModule } from './studies/studies.module.js';

@Module({
  imports: [
    AccessModule,
    SessionsModule,
    LessonsModule,
    PlayModule,
    ReportsModule,
    AnalysisModule,
    FitModule,
    StudiesModule,
    NetworksModule,
    LtiModule,
  ],
  providers: [{ provide: APP_PIPE, useClass: SchemaPipe }],
})
export class AppModule {
  static over(database: Database, settings: Settings): DynamicModule {
    return { module: AppModule, imports: [StorageModule.over(database, settings)] };
  }
}
