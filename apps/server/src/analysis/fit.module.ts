import { Module } from '@nestjs/common';
import { WorkerPool } from '../workers/worker-pool.js';
import { FitController } from './fit.controller.js';

@Module({
  controllers: [FitController],
  providers: [
    { provide: WorkerPool, useFactory: () => new WorkerPool(new URL('./fit.worker.js', import.meta.url)) },
  ],
})
export class FitModule {}
