import { Body, Controller, type OnApplicationShutdown, Post, Query } from '@nestjs/common';
import {
  type ClassList,
  type ClassListQuery,
  classListQuerySchema,
  classListSchema,
} from '@raildeal/protocol';
import { FILE_LIMITS } from '@raildeal/tabular';
import { Cancellation } from '../http/cancellation.decorator.js';
import { Route } from '../http/route.decorator.js';
import { WorkerPool } from '../workers/worker-pool.js';
import type { ClassListTasks } from './class-list.worker.js';

@Controller('rosters')
export class ClassListController implements OnApplicationShutdown {
  private readonly pool = new WorkerPool<ClassListTasks>(new URL('./class-list.worker.js', import.meta.url));

  onApplicationShutdown(): Promise<void> {
    return this.pool.onApplicationShutdown();
  }

  @Post('preview')
  @Route('host', 'Reads a class list in CSV, TSV or xlsx as a roster, and stores nothing', classListSchema, {
    upload: FILE_LIMITS.bytes,
  })
  read(
    @Body() file: Buffer,
    @Query({ schema: classListQuerySchema }) chosen: ClassListQuery,
    @Cancellation() signal: AbortSignal,
  ): Promise<ClassList> {
    return this.pool.run('read', [file, chosen], { signal });
  }
}
