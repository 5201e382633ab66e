import { type DynamicModule, Module } from '@nestjs/common';
import { StorageState } from '../http/repeats.interceptor.js';
import { Settings } from '../settings.js';
import { Database } from './database.js';
import { HealthController } from './health.controller.js';
import { PreferencesRepository } from './preferences.repository.js';

@Module({})
export class StorageModule {
  /** The database is opened before Nest starts, so that a failure to open it is one plain line. */
  static over(database: Database, settings: Settings): DynamicModule {
    return {
      module: StorageModule,
      global: true,
      controllers: [HealthController],
      providers: [
        { provide: Database, useValue: database },
        { provide: Settings, useValue: settings },
        PreferencesRepository,
        { provide: StorageState, useValue: database },
      ],
      exports: [Database, StorageState, Settings, PreferencesRepository],
    };
  }
}
