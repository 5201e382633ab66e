import type { TransferListItem } from 'node:worker_threads';
import { Refusal } from '@raildeal/model';
import { Piscina } from 'piscina';
import { SERVER_LIMITS } from '../limits.js';
import type { Call, Reply, Tasks } from './serve-tasks.js';

const WAITING_TASKS = 200;

interface PoolOptions {
  threads?: number;
  /** Gives way to the main thread when the cores are busy. */
  background?: boolean;
}

/**
 * Runs heavy work off the main thread, where it would hold up a class. `file` is a module whose default
 * export is `serveTasks(tasks)`. Threads start on demand and end when idle.
 */
export class WorkerPool<Offered extends Tasks> {
  private readonly piscina: Piscina<Call, Reply>;

  constructor(file: URL, { threads = 1, background = true }: PoolOptions = {}) {
    this.piscina = new Piscina({
      filename: file.href,
      minThreads: 0,
      maxThreads: threads,
      resourceLimits: { maxOldGenerationSizeMb: SERVER_LIMITS.workMegabytes },
      idleTimeout: 20_000,
      niceIncrement: background ? 10 : 0,
    });
  }

  /** Aborting `signal` ends the thread, and so the task. */
  async run<Name extends keyof Offered & string>(
    name: Name,
    input: Parameters<Offered[Name]>[0],
    options: { signal?: AbortSignal; transferList?: TransferListItem[] } = {},
  ): Promise<Awaited<ReturnType<Offered[Name]>>> {
    if (this.piscina.queueSize >= WAITING_TASKS) {
      throw new Refusal('throttled', 'The server has too many calculations waiting. Try again in a moment.');
    }
    const overdue = AbortSignal.timeout(SERVER_LIMITS.workSeconds * 1000);
    const signal = AbortSignal.any(options.signal ? [options.signal, overdue] : [overdue]);
    const reply = await this.piscina
      .run({ name, input }, { ...options, signal })
      .catch((error: NodeJS.ErrnoException) => {
        if (options.signal?.aborted) throw new Refusal('closed', 'The calculation was cancelled.');
        if (!overdue.aborted && error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
        const limit = overdue.aborted
          ? `${SERVER_LIMITS.workSeconds} seconds`
          : `${SERVER_LIMITS.workMegabytes} MB of memory`;
        throw new Refusal('too-large', `That needs more than the ${limit} that one request may take.`);
      });
    if ('refusal' in reply) throw new Refusal(reply.refusal.code, reply.refusal.message, reply.refusal.field);
    return reply.result as Awaited<ReturnType<Offered[Name]>>;
  }

  /** Nest calls this on a pool that is a provider. */
  async onApplicationShutdown(): Promise<void> {
    await this.piscina.destroy();
  }
}
