import { Injectable } from '@nestjs/common';
import { WorkerPool } from '../workers/worker-pool.js';
import type { NetworkTasks } from './networks.worker.js';

/** Apart from the other analyses, which a search of half a minute would hold up. Two threads, for the same reason. */
@Injectable()
export class NetworksPool extends WorkerPool<NetworkTasks> {
  constructor() {
    super(new URL('./networks.worker.js', import.meta.url), { threads: 2 });
  }
}
