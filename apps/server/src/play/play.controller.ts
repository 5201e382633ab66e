import { Body, Controller, Get, Param, Post } from '@nestjs/common';
import { briefingFor, daysFor, playerView } from '@raildeal/game';
import {
  type Briefing,
  briefingSchema,
  type Days,
  daysSchema,
  type Door,
  doorSchema,
  type Joined,
  joinedSchema,
  type JoinRequest,
  joinRequestSchema,
  type Move,
  moveSchema,
  type Ok,
  okSchema,
  type PracticeRequest,
  practiceRequestSchema,
  type RejoinRequest,
  rejoinRequestSchema,
  type Say,
  saySchema,
  type SeatCodes,
  seatCodesSchema,
  type View,
  viewSchema,
} from '@raildeal/protocol';
import { Address, Called } from '../access/caller.js';
import { Route } from '../http/route.decorator.js';
import { SessionStore } from '../sessions/session.store.js';
import { type PlayerCaller, stillSeated } from '../sessions/session-tokens.js';
import { JoiningService } from './joining.service.js';
import { PresenceService } from './presence.service.js';
import { SeatCodesService } from './seat-codes.service.js';

@Controller()
export class PlayController {
  constructor(
    private readonly joining: JoiningService,
    private readonly seatCodes: SeatCodesService,
    private readonly store: SessionStore,
    private readonly presence: PresenceService,
  ) {}

  @Post('join')
  @Route('anyone', 'Takes a seat in the session with this code', joinedSchema, { status: 201 })
  join(
    @Body({ schema: joinRequestSchema }) request: JoinRequest,
    @Address() address: string,
  ): Promise<Joined> {
    return this.joining.join(request, address);
  }

  @Get('join/:code')
  @Route('anyone', 'Says what the session with this code asks of those who join', doorSchema)
  door(@Param('code') code: string, @Address() address: string): Promise<Door> {
    return this.joining.door(code, address);
  }

  @Post('rejoin')
  @Route('anyone', "Reopens a seat, given the session's code and the player's personal code", joinedSchema)
  rejoin(
    @Body({ schema: rejoinRequestSchema }) request: RejoinRequest,
    @Address() address: string,
  ): Promise<Joined> {
    return this.seatCodes.rejoin(request, address);
  }

  @Get('seat')
  @Route('player', 'Gives the codes that reopen this seat on any device', seatCodesSchema)
  seat(@Called() caller: PlayerCaller): Promise<SeatCodes> {
    return this.seatCodes.codesOf(caller);
  }

  @Post('practice')
  @Route('anyone', 'Starts a game against a bot', joinedSchema, { status: 201 })
  practise(
    @Body({ schema: practiceRequestSchema }) request: PracticeRequest,
    @Address() address: string,
  ): Promise<Joined> {
    return this.joining.practise(request, address);
  }

  @Get('view')
  @Route('player', "Gives the player's view, as the socket sends it", viewSchema)
  view(@Called() { live, player }: PlayerCaller): View {
    this.presence.seen(live, player);
    return playerView(live.saved, player, live.version, Date.now());
  }

  @Post('moves')
  @Route('player', 'Makes a move. Sending it again is harmless', okSchema)
  async move(@Called() caller: PlayerCaller, @Body({ schema: moveSchema }) move: Move): Promise<Ok> {
    await this.store.submit(
      caller.live,
      { type: 'move', playerId: caller.player.id, move },
      stillSeated(caller),
    );
    return { ok: true };
  }

  @Post('messages')
  @Route('player', "Sends a message to the player's table", okSchema)
  async say(@Called() caller: PlayerCaller, @Body({ schema: saySchema }) message: Say): Promise<Ok> {
    await this.store.submit(
      caller.live,
      { type: 'say', playerId: caller.player.id, message },
      stillSeated(caller),
    );
    return { ok: true };
  }

  @Get('briefing')
  @Route('player', "Gives the scenario as the player's role may see it", briefingSchema)
  briefing(@Called() { live, player }: PlayerCaller): Briefing {
    return briefingFor(live.saved, player);
  }

  @Get('rounds/:round/days')
  @Route('player', 'Gives the daily demand of a round that the player has settled', daysSchema)
  days(@Called() { live, player }: PlayerCaller, @Param('round') round: string): Days {
    return daysFor(live.saved, player, Number(round));
  }
}
