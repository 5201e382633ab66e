import { type TransferListItem, Worker } from 'node:worker_threads';
import { Refusal } from '@raildeal/input';
import { SERVER_LIMITS } from '../limits.js';
import { log } from '../log.js';
import type { Call, Reply, Tasks } from './serve-tasks.js';

const THREAD = new URL('./thread.js', import.meta.url);
const WAITING_TASKS = 200;
const IDLE_MILLISECONDS = 20_000;

interface PoolOptions {
  threads?: number;
  /** Gives way to the main thread when the cores are busy. */
  background?: boolean;
  megabytes?: number;
}

interface Job {
  call: Call;
  transferList?: TransferListItem[];
  resolve: (reply: Reply) => void;
  reject: (reason: unknown) => void;
}

const overLimit = (limit: string): Refusal =>
  new Refusal('too-large', `That needs more than the ${limit} that one request may take.`);

/**
 * Runs heavy work off the main thread, where it would hold up a class. `file` is a module whose default
 * export is `serveTasks(tasks)`. Threads start on demand and end when idle. However a thread ends, it takes
 * only its own job with it, and the next in line gets a new one.
 */
export class WorkerPool<Offered extends Tasks> {
  private readonly options: Required<PoolOptions>;
  private readonly waiting = new Set<Job>();
  private readonly busy = new Map<Worker, Job>();
  private readonly idle = new Map<Worker, NodeJS.Timeout>();

  constructor(
    private readonly file: URL,
    options: PoolOptions = {},
  ) {
    this.options = { threads: 1, background: true, megabytes: SERVER_LIMITS.workMegabytes, ...options };
  }

  /** Aborting `signal` ends the thread, and so the task. */
  async run<Name extends keyof Offered & string>(
    name: Name,
    input: Parameters<Offered[Name]>[0],
    { signal, transferList }: { signal?: AbortSignal; transferList?: TransferListItem[] } = {},
  ): Promise<Awaited<ReturnType<Offered[Name]>>> {
    if (this.waiting.size >= WAITING_TASKS) {
      throw new Refusal('throttled', 'The server has too many calculations waiting. Try again in a moment.');
    }
    let job!: Job;
    const replied = new Promise<Reply>((resolve, reject) => {
      job = { call: { name, input }, transferList, resolve, reject };
    });
    const cancel = (): void => this.drop(job, new Refusal('closed', 'The calculation was cancelled.'));
    const overdue = setTimeout(
      () => this.drop(job, overLimit(`${SERVER_LIMITS.workSeconds} seconds`)),
      SERVER_LIMITS.workSeconds * 1000,
    );
    signal?.addEventListener('abort', cancel);
    this.waiting.add(job);
    if (signal?.aborted) cancel();
    else this.dispatch();

    const reply = await replied.finally(() => {
      clearTimeout(overdue);
      signal?.removeEventListener('abort', cancel);
    });
    if ('refusal' in reply) throw new Refusal(reply.refusal.code, reply.refusal.message, reply.refusal.field);
    return reply.result as Awaited<ReturnType<Offered[Name]>>;
  }

  /** Nest calls this on a pool that is a provider. */
  async onApplicationShutdown(): Promise<void> {
    const reason = new Refusal('unavailable', 'The server is restarting. Try again in a moment.');
    for (const job of this.waiting) job.reject(reason);
    this.waiting.clear();
    await Promise.all([...this.busy.keys(), ...this.idle.keys()].map((worker) => this.end(worker, reason)));
  }

  private dispatch(): void {
    for (const job of this.waiting) {
      if (this.busy.size >= this.options.threads) return;
      this.waiting.delete(job);
      let worker = [...this.idle.keys()].at(0);
      try {
        worker ??= this.start();
        this.wake(worker);
        this.busy.set(worker, job);
        worker.postMessage(job.call, job.transferList);
      } catch (error) {
        job.reject(error);
        if (worker) void this.end(worker);
      }
    }
  }

  private start(): Worker {
    const { background, megabytes } = this.options;
    const worker = new Worker(THREAD, {
      workerData: { file: this.file.href, background },
      resourceLimits: { maxOldGenerationSizeMb: megabytes },
    });
    return worker
      .on('message', (reply: Reply) => this.finish(worker, reply))
      .on('messageerror', (error) => void this.end(worker, error))
      .on('error', (err: NodeJS.ErrnoException) => {
        if (this.idle.has(worker)) log.warn({ err }, 'An idle worker failed');
        const isFull = err.code === 'ERR_WORKER_OUT_OF_MEMORY';
        void this.end(worker, isFull ? overLimit(`${megabytes} MB of memory`) : err);
      })
      .on('exit', (code) => void this.end(worker, new Error(`A worker exited with code ${code}.`)));
  }

  private finish(worker: Worker, reply: Reply): void {
    const job = this.busy.get(worker);
    if (!job) return;
    this.busy.delete(worker);
    this.idle.set(worker, setTimeout(() => void this.end(worker), IDLE_MILLISECONDS).unref());
    job.resolve(reply);
    this.dispatch();
  }

  private wake(worker: Worker): void {
    clearTimeout(this.idle.get(worker));
    this.idle.delete(worker);
  }

  private drop(job: Job, reason: Refusal): void {
    this.waiting.delete(job);
    job.reject(reason);
    for (const [worker, running] of this.busy) if (running === job) void this.end(worker);
  }

  private async end(worker: Worker, reason?: unknown): Promise<void> {
    this.busy.get(worker)?.reject(reason);
    this.busy.delete(worker);
    this.wake(worker);
    this.dispatch();
    await worker.terminate();
  }
}
