// What every thread of a WorkerPool runs.
import { getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import type { Call, Reply } from './serve-tasks.js';

const NICENESS = 10;
const { file, background } = workerData as { file: string; background: boolean };

// Only Linux gives each thread a priority of its own. Elsewhere this would slow the whole server.
if (background && process.platform === 'linux') {
  try {
    setPriority(Math.max(getPriority(), NICENESS));
  } catch {
    // A sandbox may forbid it, and the work can be done without.
  }
}

const { default: serve } = (await import(file)) as { default: (call: Call) => Promise<Reply> };

// A fault is left unhandled, which ends the thread and reaches the pool as its error.
parentPort!.on('message', (call: Call) => void serve(call).then((reply) => parentPort!.postMessage(reply)));
