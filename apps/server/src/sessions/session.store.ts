import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { Changes, Command, Session } from '@raildeal/game';
import { Refusal } from '@raildeal/input';
import { Subject } from 'rxjs';
import type { EntityManager } from 'typeorm';
import { SERVER_LIMITS } from '../limits.js';
import { isId } from '../secrets.js';
import { Database } from '../storage/database.js';
import type { LiveSession } from './live-session.js';
import { type Logged, RecordsRepository } from './records.repository.js';
import { noSuchSession, SessionRepository } from './session.repository.js';

/** Large enough to share out the cost of a commit, small enough that the first in line is not kept waiting. */
const JOBS_PER_COMMIT = 256;

/** Throws if a command may no longer run. It sees the session as the commands ahead in line have left it. */
type Condition = (session: Session) => void;

interface Job {
  live: LiveSession;
  /** Without one, the job only catches up with other servers. */
  command?: Command;
  condition?: Condition;
  refusal?: unknown;
  resolve: () => void;
  reject: (reason: unknown) => void;
}

export interface SessionChange {
  live: LiveSession;
  changes: Changes;
  fromElsewhere: boolean;
}

/**
 * The sessions in memory, and the one queue through which they change. Waiting commands are committed
 * together; only then are they shown and acknowledged.
 */
@Injectable()
export class SessionStore {
  readonly changed = new Subject<SessionChange>();
  readonly deleted = new Subject<string>();

  private readonly sessions = new Map<string, LiveSession>();
  private readonly loading = new Map<string, Promise<LiveSession>>();
  private readonly queue: Job[] = [];
  private draining: Promise<void> | undefined;
  private closed = false;

  constructor(
    private readonly database: Database,
    private readonly repository: SessionRepository,
    private readonly records: RecordsRepository,
  ) {}

  inMemory(): ReadonlyMap<string, LiveSession> {
    return this.sessions;
  }

  /** The session as this server last saw it, which is enough for submitting a command. */
  async get(id: string): Promise<LiveSession> {
    if (!isId(id)) throw noSuchSession();
    const live = this.sessions.get(id) ?? (await this.load(id));
    live.usedAt = Date.now();
    return live;
  }

  /** The session with everything that any server has acknowledged. */
  async latest(id: string): Promise<LiveSession> {
    const live = await this.get(id);
    if (this.database.shared) await this.submit(live);
    return live;
  }

  /** Resolves once the command is saved and shown; rejects with its refusal. */
  submit(live: LiveSession, command?: Command, condition?: Condition): Promise<void> {
    if (this.closed)
      return Promise.reject(new Refusal('unavailable', 'The server is restarting. Try again in a moment.'));
    if (this.queue.length >= SERVER_LIMITS.waitingCommands)
      return Promise.reject(new Refusal('unavailable', 'The server is catching up. Try again in a moment.'));
    // A slow request may hold a copy that has since been freed, and whose changes nobody would be shown.
    if (this.sessions.get(live.id) !== live)
      return this.get(live.id).then((current) => this.submit(current, command, condition));
    live.usedAt = Date.now();
    return new Promise((resolve, reject) => {
      this.queue.push({ live, command, condition, resolve, reject });
      this.draining ??= this.drain();
    });
  }

  async delete(id: string): Promise<void> {
    await this.repository.markDeleted(id);
    this.forget(id);
    // It is gone for every caller by now. What a failure leaves, the clock clears later.
    await this.repository.clear(id).catch(() => undefined);
  }

  /** Frees the memory of sessions that nobody has watched or used since a time. */
  release(idleSince: number): void {
    for (const live of this.sessions.values()) {
      if (live.watchers > 0) live.usedAt = Date.now();
      else if (live.usedAt < idleSince) this.sessions.delete(live.id);
    }
  }

  /** Finishes the commands already waiting, and takes no more. */
  async close(): Promise<void> {
    this.closed = true;
    await this.draining;
  }

  private load(id: string): Promise<LiveSession> {
    let loading = this.loading.get(id);
    if (!loading) {
      loading = this.repository
        .load(id)
        .then((live) => (this.sessions.set(id, live), live))
        .finally(() => this.loading.delete(id));
      this.loading.set(id, loading);
    }
    return loading;
  }

  private forget(id: string): void {
    this.sessions.delete(id);
    this.deleted.next(id);
  }

  private async drain(): Promise<void> {
    while (this.queue.length > 0) {
      // Lets the moves that have already reached this machine join the queue, and share the commit.
      await nextTurn();
      await this.commit(this.queue.splice(0, JOBS_PER_COMMIT));
    }
    this.draining = undefined;
  }

  private async commit(batch: Job[]): Promise<void> {
    const bySession = new Map<LiveSession, Job[]>();
    for (const { live } of batch) bySession.set(live, []);
    for (const job of batch) bySession.get(job.live)!.push(job);
    const writes = batch.some(({ command }) => command);
    const written: { live: LiveSession; changes: Changes; version: number }[] = [];
    try {
      await this.database[writes ? 'write' : 'read'](async (manager) => {
        const versions = await this.records.versions(
          manager,
          [...bySession.keys()].map(({ id }) => id),
          writes,
        );
        for (const [live, jobs] of bySession) {
          if (!versions.has(live.id)) {
            for (const job of jobs) job.refusal = noSuchSession();
            this.forget(live.id);
            continue;
          }
          if (versions.get(live.id) !== live.version) await this.catchUp(manager, live);
          const { log, changes } = this.run(live, jobs);
          if (log.length === 0) continue;
          await this.records.save(manager, live, log, changes);
          written.push({ live, changes, version: live.version + log.length });
        }
      });
    } catch (error) {
      // Refusals go too, for they may have rested on a move that was not saved.
      if (writes) for (const live of bySession.keys()) live.rewind();
      for (const job of batch) job.reject(error);
      return;
    }
    for (const { live, changes, version } of written) this.publish(live, changes, version, false);
    for (const job of batch) {
      if (job.refusal) job.reject(job.refusal);
      else job.resolve();
    }
  }

  private async catchUp(manager: EntityManager, live: LiveSession): Promise<void> {
    const { changes, version } = (await this.records.since(manager, live.id, live.version))!;
    this.publish(live, changes, version, true);
  }

  private publish(live: LiveSession, changes: Changes, version: number, fromElsewhere: boolean): void {
    live.accept(changes, version, fromElsewhere);
    this.changed.next({ live, changes, fromElsewhere });
  }

  /** A command that changes nothing, such as a repeated move, is acknowledged but not logged. */
  private run(live: LiveSession, jobs: Job[]): { log: Logged[]; changes: Changes } {
    const log: Logged[] = [];
    const unsaved: Changes[] = [];
    for (const job of jobs) {
      if (!job.command) continue;
      const at = Date.now();
      try {
        job.condition?.(live.working);
        const changes = live.try(job.command, at, unsaved);
        if (!changes) continue;
        unsaved.push(changes);
        log.push({ command: job.command, at });
      } catch (error) {
        job.refusal = error;
      }
    }
    return { log, changes: merge(unsaved) };
  }
}

/** The last version of each record. */
function merge(steps: Changes[]): Changes {
  const players = new Map(steps.flatMap((step) => step.players).map((player) => [player.id, player]));
  const tables = new Map(
    steps.flatMap((step) => step.tables).map((table) => [`${table.round}.${table.number}`, table]),
  );
  return {
    controls: steps.findLast(({ controls }) => controls)?.controls,
    players: [...players.values()],
    tables: [...tables.values()],
  };
}
