import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { type Plan, type Player, studentWithTypedId } from '@raildeal/game';
import { parse, Refusal } from '@raildeal/input';
import {
  type Door,
  type Joined,
  type JoinRequest,
  type PracticeRequest,
  practiceSession,
  SEAT_CODE_LENGTH,
  sessionRequestSchema,
} from '@raildeal/protocol';
import { LRUCache } from 'lru-cache';
import { GuessLimit, RateLimit } from '../access/rate-limit.js';
import { SERVER_LIMITS } from '../limits.js';
import { derivedToken, hashOf, newCode, newId, newSecret, newToken, tidyCode } from '../secrets.js';
import type { LiveSession } from '../sessions/live-session.js';
import type { PlanningTasks } from '../sessions/planning.worker.js';
import { SessionRepository } from '../sessions/session.repository.js';
import { SessionStore } from '../sessions/session.store.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { insist } from '../storage/insist.js';
import { PreferencesRepository } from '../storage/preferences.repository.js';
import { WorkerPool } from '../workers/worker-pool.js';

/** The two ways in for someone who holds nothing: a session's code, or practice. */
@Injectable()
export class JoiningService implements OnApplicationShutdown {
  private readonly codeGuesses = new GuessLimit(
    SERVER_LIMITS.wrongCodes,
    'Too many wrong codes from this network. Check the code, and try again in a minute.',
  );
  private readonly idGuesses = new GuessLimit(
    SERVER_LIMITS.wrongCodes,
    'Too many wrong IDs from this network. Try again in a minute.',
  );
  private readonly practiceStarts = new RateLimit(
    SERVER_LIMITS.practiceStarts,
    60,
    'Too many practice games from this network. Try again in a minute.',
  );
  private readonly returns = new RateLimit(
    SERVER_LIMITS.returnsPerSeat,
    60,
    'This seat has been asked for too often. Try again in a minute.',
  );
  /** Anyone may practise, so practice never waits in the host's line. */
  private readonly practicePlanner = new WorkerPool<PlanningTasks>(
    new URL('../sessions/planning.worker.js', import.meta.url),
    { background: false },
  );
  /** Games open a few at a time, or a crowd would take every connection to the database from the classes. */
  private readonly practiceLines: Promise<unknown>[] = Array.from({ length: 4 }, () => Promise.resolve());
  private readonly practicePlans = new LRUCache<string, Promise<Plan>>({ max: 100 });

  constructor(
    private readonly sessions: SessionsService,
    private readonly repository: SessionRepository,
    private readonly store: SessionStore,
    private readonly preferences: PreferencesRepository,
  ) {}

  onApplicationShutdown(): Promise<void> {
    return this.practicePlanner.onApplicationShutdown();
  }

  async join({ code, name, studentId, attempt }: JoinRequest, address: string): Promise<Joined> {
    const id = await this.sessionWithCode(code, address);
    if (attempt) this.countReturn(hashOf(id + attempt));
    const live = await (studentId === undefined ? this.store.get(id) : this.store.latest(id));
    const { entry } = live.saved.controls;
    if (entry === 'lms') throw new Refusal('forbidden', 'Open this from your course page.', 'code');
    if (entry && studentId !== undefined)
      return this.seat(live, await this.listed(live, studentId, address), attempt);
    if (name === undefined && !entry)
      throw new Refusal('invalid', 'This session has no class list. Enter your name.', 'name');
    // Where there is a roster, the game refuses anyone who is not coming back.
    return this.seat(live, name ?? '', attempt);
  }

  async door(code: string, address: string): Promise<Door> {
    const { saved } = await this.store.latest(await this.sessionWithCode(code, address));
    return { entry: saved.controls.entry ?? 'name' };
  }

  private async listed(live: LiveSession, typed: string, address: string): Promise<Player> {
    const student = await this.idGuesses.attempt(`${address} ${live.id}`, typed, () =>
      Promise.resolve(studentWithTypedId(live.saved, typed)),
    );
    if (student) return student;
    const message = 'That ID is not on the class list. Check it, with any leading zeros, or ask the host.';
    throw new Refusal('not-found', message, 'studentId');
  }

  /** The id of the session whose code was typed. */
  async sessionWithCode(typed: string, address: string): Promise<string> {
    const code = tidyCode(typed);
    const id = await this.codeGuesses.attempt(address, code, async () =>
      /^\w+$/.test(code) ? this.repository.idWithCode(code) : undefined,
    );
    if (!id) throw new Refusal('not-found', 'No session has that code. Check it and try again.', 'code');
    return id;
  }

  /** Counts one more request for the same seat, or refuses it. */
  countReturn(seat: string): void {
    this.returns.spend(seat);
  }

  /** A console or projector is open at this address, so the class behind it can join whoever is guessing. */
  expectClass({ code }: LiveSession, address: string): void {
    if (code) this.codeGuesses.prove(address, code);
  }

  async practise(request: PracticeRequest, address: string): Promise<Joined> {
    this.practiceStarts.spend(address);
    const opened = this.practiceLines.shift()!.then(() => this.openPractice(request));
    this.practiceLines.push(opened.catch(() => undefined));
    return opened;
  }

  private async openPractice(request: PracticeRequest): Promise<Joined> {
    if ((await this.preferences.get('practice')) === 'off') {
      throw new Refusal('forbidden', 'The host has turned practice off.');
    }
    if ((await this.repository.countPractice()) >= SERVER_LIMITS.practiceSessions) {
      throw new Refusal('throttled', 'This server holds all the practice games it can. Try again tomorrow.');
    }
    const live = await this.sessions.open(
      { ...(await this.practicePlan(request)), seed: newSecret() },
      'practice',
    );
    const joined = await insist(() => this.seat(live, 'You'));
    await insist(() => this.store.submit(live, { type: 'start' }));
    return joined;
  }

  /** Seats a newcomer under a name, or a student from the roster. */
  private async seat(live: LiveSession, who: string | Player, attempt?: string): Promise<Joined> {
    const { token, tokenHash } = attempt
      ? derivedToken('player', live.id, [live.saved.plan.seed, attempt])
      : newToken('player', live.id);
    const attemptHash = attempt && hashOf(attempt);
    const arrival =
      typeof who === 'string'
        ? { playerId: newId(), name: who }
        : { playerId: who.id, name: who.name, claim: true as const };
    const seatCode = live.code === null ? undefined : newCode(SEAT_CODE_LENGTH);
    await this.store.submit(live, { type: 'join', ...arrival, tokenHash, attemptHash, seatCode });
    // A repeated attempt gets its earlier seat, so the id is read back.
    const earlier = attemptHash ? live.saved.playerWithAttempt(attemptHash) : undefined;
    return { playerId: earlier?.id ?? arrival.playerId, token };
  }

  /** A whole class may start practising at once, and nearly all with the same plan. */
  private practicePlan(practice: PracticeRequest): Promise<Plan> {
    const key = JSON.stringify(practice);
    let plan = this.practicePlans.get(key);
    if (!plan) {
      const request = parse(sessionRequestSchema, practiceSession(practice));
      plan = this.practicePlanner.run('plan', { request, seed: newSecret() });
      this.practicePlans.set(key, plan);
      plan.catch(() => this.practicePlans.delete(key));
    }
    return plan;
  }
}
