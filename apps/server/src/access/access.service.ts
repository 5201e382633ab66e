import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import { activePlayer } from '@raildeal/game';
import { Refusal } from '@raildeal/model';
import { SERVER_LIMITS } from '../limits.js';
import type { LiveSession } from '../sessions/live-session.js';
import { SessionStore } from '../sessions/session.store.js';
import { Settings } from '../settings.js';
import { StudyLinksRepository } from '../studies/study-links.repository.js';
import type { Access, Caller, HostCaller, PlayerCaller, ProjectorCaller } from './caller.js';
import { HostKeyService } from './host-key.service.js';
import { GuessLimit, RateLimit } from './rate-limit.js';
import { hashOf, readToken } from './secrets.js';

/** A right key of this length was not guessed, so it passes even while its address is throttled. */
const UNGUESSABLE_LENGTH = 20;

const NEEDED: Record<Caller['kind'], string> = {
  host: 'the host key',
  player: "a player's token",
  projector: 'a projector link',
  reader: "a study's read-only link",
};

export const invalidToken = (): Refusal =>
  new Refusal(
    'unauthorized',
    'This key or link is not valid. It may have been replaced, or its session or study deleted.',
  );

/** Who holds a token in a session as it now stands. */
export function holderOf(live: LiveSession, tokenHash: string): PlayerCaller | ProjectorCaller {
  const player = live.saved.playerWithToken(tokenHash);
  if (player) return { kind: 'player', tokenHash, live, player: activePlayer(live.saved, player.id) };
  if (live.saved.controls.projectorHashes.includes(tokenHash)) return { kind: 'projector', tokenHash, live };
  throw invalidToken();
}

@Injectable()
export class AccessService {
  private readonly keyGuesses = new GuessLimit(
    SERVER_LIMITS.wrongKeys,
    'Too many wrong keys from this address. Wait a minute.',
  );
  private readonly requests = new RateLimit(
    SERVER_LIMITS.requests,
    10,
    'Too many requests. Wait ten seconds.',
  );

  constructor(
    private readonly settings: Settings,
    private readonly hostKey: HostKeyService,
    private readonly store: SessionStore,
    private readonly studyLinks: StudyLinksRepository,
  ) {}

  /** Each trusted proxy appends the address it saw; anything before those is the caller's own claim. */
  addressOf(request: IncomingMessage): string {
    const forwarded = String(request.headers['x-forwarded-for'] ?? '').split(',');
    const chain = [...forwarded.map((hop) => hop.trim()).filter(Boolean), request.socket.remoteAddress ?? ''];
    return chain[Math.max(0, chain.length - 1 - this.settings.trustProxy)];
  }

  async identify(token: unknown, address: string): Promise<Caller> {
    if (typeof token !== 'string' || token === '') {
      throw new Refusal('unauthorized', 'Sign in first: this needs a key or a token.');
    }
    const named = readToken(token);
    if (!named) return this.identifyHost(token, address);
    if (named.kind === 'reader') {
      const tokenHash = hashOf(token);
      if (!(await this.studyLinks.opens(named.id, tokenHash))) throw invalidToken();
      return { kind: 'reader', tokenHash, studyId: named.id };
    }
    const live = await this.store.latest(named.id).catch((error: Refusal) => {
      throw error.code === 'not-found' ? invalidToken() : error;
    });
    return holderOf(live, hashOf(token));
  }

  /** Lets a caller make one request under a rule. */
  admit(caller: Caller, access: Access): void {
    if (access !== 'anyone' && caller.kind !== access)
      throw new Refusal('forbidden', `This needs ${NEEDED[access]}.`);
    if (caller.kind !== 'host')
      this.requests.spend(caller.kind === 'player' ? caller.player.id : caller.tokenHash);
  }

  private async identifyHost(key: string, address: string): Promise<HostCaller> {
    const tokenHash = hashOf(key);
    const right = tokenHash === (await this.hostKey.currentHash());
    if (!right || key.length < UNGUESSABLE_LENGTH) {
      await this.keyGuesses.attempt(address, tokenHash, () => Promise.resolve(right || undefined));
    }
    if (!right) throw invalidToken();
    return { kind: 'host', tokenHash };
  }
}
