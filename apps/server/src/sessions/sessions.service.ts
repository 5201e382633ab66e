import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { checkRoster, type Command, type Plan, type SessionKind } from '@raildeal/game';
import { Refusal } from '@raildeal/input';
import {
  type CreatedSession,
  type HostCommand,
  type Ok,
  type SessionRequest,
  type Token,
} from '@raildeal/protocol';
import { newCode, newId, newSecret, newToken } from '../secrets.js';
import { Database } from '../storage/database.js';
import { insist } from '../storage/insist.js';
import { WorkerPool } from '../workers/worker-pool.js';
import type { LiveSession } from './live-session.js';
import type { PlanningTasks } from './planning.worker.js';
import { enrolmentOf } from './roster.service.js';
import { SessionRepository } from './session.repository.js';
import { SessionStore } from './session.store.js';

const TABLES_MOVED_AT_ONCE = 10;

@Injectable()
export class SessionsService implements OnApplicationShutdown {
  /** A pool of its own, so that creating a class never waits behind an analyst's long calculation. */
  private readonly planners = new WorkerPool<PlanningTasks>(
    new URL('./planning.worker.js', import.meta.url),
    {
      threads: 2,
      background: false,
    },
  );

  constructor(
    private readonly database: Database,
    private readonly repository: SessionRepository,
    private readonly store: SessionStore,
  ) {}

  onApplicationShutdown(): Promise<void> {
    return this.planners.onApplicationShutdown();
  }

  plan(request: SessionRequest): Promise<Plan> {
    return this.planners.run('plan', { request, seed: newSecret() });
  }

  async open(plan: Plan, kind: SessionKind, hostId: string | null = null): Promise<LiveSession> {
    const id = newId();
    let created = false;
    while (!created)
      created = await this.repository.create(id, kind === 'practice' ? null : newCode(), kind, plan, hostId);
    return insist(() => this.store.get(id));
  }

  /** With `identified`, its students can come only from a course's platform. */
  async create(
    request: SessionRequest,
    hostId: string,
    { identified }: { identified?: true } = {},
  ): Promise<CreatedSession> {
    if (request.closesAt !== null && Date.parse(request.closesAt) <= Date.now()) {
      throw new Refusal('invalid', 'closesAt must be in the future.', 'closesAt');
    }
    const { roster = [] } = request;
    checkRoster(roster);
    const live = await this.open(await this.plan(request), 'class', hostId);
    if (identified || roster.length > 0)
      await insist(() => this.store.submit(live, enrolmentOf(roster, identified)));
    if (request.closesAt !== null) await insist(() => this.store.submit(live, { type: 'start' }));
    return { id: live.id, code: live.code! };
  }

  /** A class of learners, who see only what students would. The turn clock plays it out. */
  async rehearse(request: SessionRequest, players: number, hostId: string): Promise<CreatedSession> {
    const plan = await this.plan({ ...request, closesAt: null });
    const live = await this.open({ ...plan, tablesPerTick: TABLES_MOVED_AT_ONCE }, 'rehearsal', hostId);
    const arrivals = Array.from({ length: players }, (_, index): Command => {
      return { type: 'join', playerId: newId(), name: `Bot ${index + 1}`, simulated: 'learner' };
    });
    const commands: Command[] = [...arrivals, { type: 'lock', locked: true }, { type: 'start' }];
    await insist(() => Promise.all(commands.map((command) => this.store.submit(live, command))));
    return { id: live.id, code: live.code! };
  }

  async command(id: string, command: Command): Promise<Ok> {
    await this.store.submit(await this.store.get(id), command);
    return { ok: true };
  }

  /** Moving a large class on is a lot of bots' moves, so it goes a few tables at a time, between others' moves. */
  async hostCommand(id: string, command: HostCommand): Promise<Ok> {
    if (command.type !== 'move-on' || command.table !== undefined) return this.command(id, command);
    const live = await this.store.latest(id);
    const tables = [...live.saved.openTables.values()];
    if (tables.length <= TABLES_MOVED_AT_ONCE) return this.command(id, command);
    while (tables.length > 0 && live.saved.controls.status !== 'finished') {
      const some = tables.splice(0, TABLES_MOVED_AT_ONCE);
      await insist(() =>
        Promise.all(
          some.map(({ number, round }) => this.store.submit(live, { round, ...command, table: number })),
        ),
      );
    }
    return { ok: true };
  }

  async recoverSeat(id: string, playerId: string, signOutOthers: boolean): Promise<Token> {
    const { token, tokenHash } = newToken('player', id);
    await this.command(id, { type: 'recover', playerId, tokenHash, signOutOthers });
    return { token };
  }

  async linkProjector(id: string): Promise<Token> {
    const { token, tokenHash } = newToken('projector', id);
    await this.command(id, { type: 'link-projector', tokenHash });
    return { token };
  }

  async delete(id: string): Promise<Ok> {
    await this.store.latest(id);
    await this.store.delete(id);
    await this.database.scrub().catch(() => undefined);
    return { ok: true };
  }
}
