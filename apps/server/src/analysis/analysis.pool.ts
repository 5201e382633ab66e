import { Injectable } from '@nestjs/common';
import { WorkerPool } from '../workers/worker-pool.js';
import type { AnalysisTasks } from './analysis.worker.js';

/** Two threads, so that one long analysis does not keep the quick ones waiting. */
@Injectable()
export class AnalysisPool extends WorkerPool<AnalysisTasks> {
  constructor() {
    super(new URL('./analysis.worker.js', import.meta.url), { threads: 2 });
  }
}
