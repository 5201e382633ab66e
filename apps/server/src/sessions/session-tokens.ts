import { Injectable } from '@nestjs/common';
import { activePlayer, type Player, type Session } from '@raildeal/game';
import type { Refusal } from '@raildeal/input';
import { AccessService } from '../access/access.service.js';
import type { Caller } from '../access/caller.js';
import { invalidToken } from '../access/invalid-token.js';
import type { LiveSession } from './live-session.js';
import { SessionStore } from './session.store.js';

export interface PlayerCaller extends Caller {
  kind: 'player';
  live: LiveSession;
  player: Player;
}

export interface ProjectorCaller extends Caller {
  kind: 'projector';
  live: LiveSession;
}

/** Who holds a token in a session as it now stands. */
export function holderOf(live: LiveSession, tokenHash: string): PlayerCaller | ProjectorCaller {
  const { saved } = live;
  const id = saved.playerWithToken(tokenHash)?.id;
  if (id) return { kind: 'player', tokenHash, account: id, live, player: activePlayer(saved, id) };
  if (saved.controls.projectorHashes.includes(tokenHash)) return { kind: 'projector', tokenHash, live };
  throw invalidToken();
}

/** A condition for a player's command, which may have waited in line behind the one that signs them out. */
export const stillSeated =
  ({ tokenHash }: Caller) =>
  (session: Session): void => {
    if (!session.playerWithToken(tokenHash)) throw invalidToken();
  };

/** Tells `access` how to know players and projectors. */
@Injectable()
export class SessionTokens {
  constructor(access: AccessService, store: SessionStore) {
    const holder = (id: string, tokenHash: string): Promise<Caller> =>
      store.latest(id).then(
        (live) => holderOf(live, tokenHash),
        (error: Refusal) => Promise.reject(error.code === 'not-found' ? invalidToken() : error),
      );
    access.recognise('player', { needed: "a player's token", holder });
    access.recognise('projector', { needed: 'a projector link', holder });
  }
}
