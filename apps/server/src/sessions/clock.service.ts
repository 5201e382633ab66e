import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { type Command, dueAt, GRACE_SECONDS } from '@raildeal/game';
import { Refusal } from '@raildeal/input';
import { SERVER_LIMITS } from '../limits.js';
import { log } from '../log.js';
import { repeat } from '../repeat.js';
import { Database } from '../storage/database.js';
import { SessionRepository } from './session.repository.js';
import { SessionStore } from './session.store.js';

const TICK_MILLISECONDS = 200;
/** A longer silence between ticks means that the server was not running, as under a closed lid. */
const GAP_MILLISECONDS = 1_000;
const IDLE_MILLISECONDS = 20_000;

/**
 * What happens with time. Deadlines are read from the database, not held in timers, so they outlive a server.
 * Every server may tick the same session: the second tick finds nothing left to do.
 */
@Injectable()
export class ClockService implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly faulty = new Set<string>();
  private stops: (() => Promise<void>)[] = [];
  private seenAt = Date.now();
  private gaps = 0;
  /** The count of outages when grace was last granted. None matches -1, so a start counts as one. */
  private forgiven = -1;

  constructor(
    private readonly database: Database,
    private readonly repository: SessionRepository,
    private readonly store: SessionStore,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    // Before the server listens, so that nobody sees a clock at zero. A failure is made good by the next tick.
    await this.tick().catch((err: unknown) => log.warn({ err }, 'The turn clock could not start yet'));
    this.stops = [
      repeat('The turn clock', TICK_MILLISECONDS, () => this.tick()),
      repeat('Freeing memory', IDLE_MILLISECONDS / 4, () =>
        this.store.release(Date.now() - IDLE_MILLISECONDS),
      ),
      repeat('Clearing expired sessions', 60_000, () => this.clearExpired(), { atOnce: true }),
    ];
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.stops.map((stop) => stop()));
    await this.store.close();
  }

  /** Counts the database's failures and the gaps in running. By the wall clock, since others stop during sleep. */
  private outages(): number {
    const now = Date.now();
    if (now - this.seenAt > GAP_MILLISECONDS) this.gaps += 1;
    this.seenAt = now;
    return this.gaps + this.database.failures;
  }

  private async tick(): Promise<void> {
    const outages = this.outages();
    if (outages !== this.forgiven) {
      const { failures } = this.database;
      await this.send(await this.repository.dueBy(Date.now() + GRACE_SECONDS * 1000), { type: 'grace' });
      if (this.database.failures !== failures) return;
      this.forgiven = outages;
    }
    await this.send(await this.repository.dueBy(Date.now()), { type: 'tick' });
  }

  /** One session's fault must not stop the others' clocks. */
  private async send(ids: string[], command: Command): Promise<void> {
    await Promise.all(
      ids.map((id) => this.sendWhileDue(id, command).catch((err: unknown) => this.noteFault(id, err))),
    );
  }

  private async sendWhileDue(id: string, command: Command): Promise<void> {
    const live = await this.store.get(id);
    // The lid may close while a tick waits in line.
    const condition = (): void => {
      if (this.outages() !== this.forgiven && command.type === 'tick')
        throw new Refusal('unavailable', 'Grace comes first.');
    };
    let before: number;
    do {
      before = live.version;
      await this.store.submit(live, command, condition);
    } while (live.version > before && (dueAt(live.saved) ?? Infinity) <= Date.now());
  }

  private noteFault(sessionId: string, err: unknown): void {
    if (err instanceof Refusal || this.faulty.has(sessionId)) return;
    this.faulty.add(sessionId);
    log.error({ err, sessionId }, "A session's clock cannot run");
  }

  private async clearExpired(): Promise<void> {
    const expired = await this.repository.expired(Date.now() - SERVER_LIMITS.practiceIdle);
    for (const id of expired) await this.store.delete(id);
  }
}
