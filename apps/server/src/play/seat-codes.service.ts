import { Injectable } from '@nestjs/common';
import { Refusal } from '@raildeal/input';
import { type Joined, type RejoinRequest, SEAT_CODE_LENGTH, type SeatCodes } from '@raildeal/protocol';
import { GuessLimit } from '../access/rate-limit.js';
import { SERVER_LIMITS } from '../limits.js';
import { derivedToken, newCode, tidyCode } from '../secrets.js';
import { type PlayerCaller, stillSeated } from '../sessions/session-tokens.js';
import { SessionStore } from '../sessions/session.store.js';
import { JoiningService } from './joining.service.js';

const TOO_MANY = 'Too many wrong personal codes. Try again in a minute, or ask the host for a link.';

const wrongCode = (): Refusal =>
  new Refusal(
    'not-found',
    'No seat in this session has that personal code. Check it and try again.',
    'seatCode',
  );

/** Personal codes, with which students reopen their own seats on any device. */
@Injectable()
export class SeatCodesService {
  private readonly fromOneAddress = new GuessLimit(SERVER_LIMITS.wrongSeatCodes, TOO_MANY);
  private readonly fromAnywhere = new GuessLimit(SERVER_LIMITS.wrongSeatCodesPerSession, TOO_MANY);

  constructor(
    private readonly joining: JoiningService,
    private readonly store: SessionStore,
  ) {}

  /** A seat has no code after the host has signed its devices out, nor if it dates from release 1.0.0. */
  async codesOf(caller: PlayerCaller): Promise<SeatCodes> {
    const { live, player } = caller;
    if (live.code === null) return { code: null, seatCode: null };
    if (!player.seatCode) {
      const arrival = { playerId: player.id, name: player.name, seatCode: newCode(SEAT_CODE_LENGTH) };
      await this.store.submit(live, { type: 'join', ...arrival }, stillSeated(caller));
    }
    const { saved } = await this.store.get(live.id);
    stillSeated(caller)(saved);
    return { code: live.code, seatCode: saved.players.get(player.id)!.seatCode! };
  }

  async rejoin(request: RejoinRequest, address: string): Promise<Joined> {
    const live = await this.store.latest(await this.joining.sessionWithCode(request.code, address));
    const seatCode = tidyCode(request.seatCode);
    const player = await this.fromOneAddress.attempt(`${address} ${live.id}`, seatCode, () =>
      this.fromAnywhere.attempt(live.id, seatCode, () =>
        Promise.resolve([...live.saved.players.values()].find((player) => player.seatCode === seatCode)),
      ),
    );
    if (!player) throw wrongCode();
    this.joining.countReturn(player.id);
    const { token, tokenHash } = derivedToken('player', live.id, [live.saved.plan.seed, player.id, seatCode]);
    const arrival = { playerId: player.id, name: player.name, tokenHash };
    await this.store.submit(live, { type: 'join', ...arrival }, ({ players }) => {
      if (players.get(player.id)!.seatCode !== seatCode) throw wrongCode();
    });
    return { playerId: player.id, token };
  }
}
