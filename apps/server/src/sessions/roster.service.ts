import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { type Command, erasureOf } from '@raildeal/game';
import { Refusal } from '@raildeal/input';
import { type Joined, type RosterEntry, SEAT_CODE_LENGTH } from '@raildeal/protocol';
import { log } from '../log.js';
import { repeat } from '../repeat.js';
import { derivedToken, newCode, newId } from '../secrets.js';
import { Database } from '../storage/database.js';
import { PreferencesRepository } from '../storage/preferences.repository.js';
import { SessionRepository } from './session.repository.js';
import { SessionStore } from './session.store.js';

const DAY_MILLISECONDS = 24 * 60 * 60_000;

export const enrolmentOf = (roster: RosterEntry[], identified?: true): Command => ({
  type: 'enrol',
  students: roster.map((student) => ({ ...student, playerId: newId() })),
  identified,
});

/** Who a session's students are, from their enrolment until they are forgotten. */
@Injectable()
export class RosterService implements OnApplicationBootstrap, OnModuleDestroy {
  private stop: (() => Promise<void>) | undefined;

  constructor(
    private readonly database: Database,
    private readonly preferences: PreferencesRepository,
    private readonly repository: SessionRepository,
    private readonly store: SessionStore,
  ) {}

  onApplicationBootstrap(): void {
    this.stop = repeat('Anonymising old sessions', 60_000, () => this.anonymiseOld(), { atOnce: true });
  }

  async onModuleDestroy(): Promise<void> {
    await this.stop?.();
  }

  /** Adds students or renames them. It is harmless to repeat, and then logs nothing. */
  async enrol(sessionId: string, roster: RosterEntry[]): Promise<void> {
    await this.store.submit(await this.store.get(sessionId), enrolmentOf(roster));
  }

  /** Seats a student on the roster for whom the server itself can vouch, or reopens the seat that they have. */
  async seatIdentified(sessionId: string, studentId: string): Promise<Joined> {
    const live = await this.store.latest(sessionId);
    const student = live.saved.playerWithStudentId(studentId);
    if (!student) throw new Refusal('not-found', "You are not on this session's class list.", 'studentId');
    const { id: playerId, name } = student;
    const seatCode = student.seatCode ?? newCode(SEAT_CODE_LENGTH);
    // With the personal code in it, a token that the host has signed out never comes back.
    const { token, tokenHash } = derivedToken('player', live.id, [live.saved.plan.seed, playerId, seatCode]);
    await this.store.submit(live, { type: 'join', playerId, name, tokenHash, seatCode }, (session) => {
      if (session.playerWithStudentId(studentId)?.id !== playerId)
        throw new Refusal('unavailable', 'The host has just changed your seat. Try again.');
    });
    return { playerId, token };
  }

  async erase(sessionId: string, playerId: string): Promise<void> {
    const live = await this.store.latest(sessionId);
    await this.store.submit(live, erasureOf(live.saved, playerId));
    await this.database.scrub().catch(() => undefined);
  }

  private async anonymiseOld(): Promise<void> {
    const days = Number(await this.preferences.get('anonymise-after-days'));
    const ids = days ? await this.repository.namedAndIdle(Date.now() - days * DAY_MILLISECONDS) : [];
    for (const sessionId of ids) {
      await this.store
        .get(sessionId)
        .then((live) => this.store.submit(live, { type: 'anonymise' }))
        .catch((err: unknown) => log.warn({ err, sessionId }, 'A session could not be anonymised yet'));
    }
    if (ids.length > 0) await this.database.scrub();
  }
}
