import { Body, Controller, Delete, Get, Param, Post } from '@nestjs/common';
import { requestOf, rosterOf } from '@raildeal/game';
import {
  type CreatedSession,
  createdSessionSchema,
  type HostCommand,
  hostCommandSchema,
  type Ok,
  okSchema,
  type Preview,
  previewSchema,
  recoveryRequestSchema,
  rehearsalRequestSchema,
  type SessionInput,
  type SessionList,
  sessionListSchema,
  type SessionRequest,
  sessionRequestSchema,
  type Token,
  tokenSchema,
} from '@raildeal/protocol';
import * as z from 'zod';
import { Called, type HostCaller } from '../access/caller.js';
import { Route } from '../http/route.decorator.js';
import { SessionRepository } from './session.repository.js';
import { SessionStore } from './session.store.js';
import { SessionsService } from './sessions.service.js';

@Controller('sessions')
export class SessionsController {
  constructor(
    private readonly sessions: SessionsService,
    private readonly repository: SessionRepository,
    private readonly store: SessionStore,
  ) {}

  @Post()
  @Route('host', 'Creates a session', createdSessionSchema, { status: 201 })
  create(
    @Called() { hostId }: HostCaller,
    @Body({ schema: sessionRequestSchema }) request: SessionRequest,
  ): Promise<CreatedSession> {
    return this.sessions.create(request, hostId);
  }

  @Post('preview')
  @Route('host', 'Gives the theory of a session without creating it', previewSchema)
  async preview(@Body({ schema: sessionRequestSchema }) request: SessionRequest): Promise<Preview> {
    const { stages, theory } = await this.sessions.plan(request);
    return { stages, theory };
  }

  @Post('rehearsal')
  @Route('host', 'Creates a session of simulated students, which plays itself', createdSessionSchema, {
    status: 201,
  })
  rehearse(
    @Called() { hostId }: HostCaller,
    @Body({ schema: rehearsalRequestSchema }) body: z.output<typeof rehearsalRequestSchema>,
  ): Promise<CreatedSession> {
    return this.sessions.rehearse(body.session, body.players, hostId);
  }

  @Get()
  @Route(
    'host',
    "Lists the caller's own sessions and those shared with them, newest first",
    sessionListSchema,
  )
  async list(@Called() { hostId }: HostCaller): Promise<SessionList> {
    return { sessions: await this.repository.list(hostId) };
  }

  @Get(':id/setup')
  @Route(
    'host',
    'Gives the body for POST /sessions that runs a session again, with fresh demand',
    z.looseObject({}),
  )
  async setup(@Param('id') id: string): Promise<SessionInput> {
    const { saved } = await this.store.latest(id);
    return { ...requestOf(saved.plan), roster: rosterOf(saved) };
  }

  @Post(':id/start')
  @Route('host', 'Seats the players and begins the first round', okSchema)
  start(@Param('id') id: string): Promise<Ok> {
    return this.sessions.command(id, { type: 'start' });
  }

  @Post(':id/commands')
  @Route('host', 'Pauses, resumes, moves on, announces and so on', okSchema)
  command(@Param('id') id: string, @Body({ schema: hostCommandSchema }) command: HostCommand): Promise<Ok> {
    return this.sessions.hostCommand(id, command);
  }

  @Post(':id/players/:playerId/recovery')
  @Route('host', "Makes another token for a player's seat, replacing the last one made here", tokenSchema)
  recoverSeat(
    @Param('id') id: string,
    @Param('playerId') playerId: string,
    @Body({ schema: recoveryRequestSchema }) { signOutOthers }: z.output<typeof recoveryRequestSchema>,
  ): Promise<Token> {
    return this.sessions.recoverSeat(id, playerId, signOutOthers);
  }

  @Post(':id/projector')
  @Route('host', 'Makes a read-only token for the projector', tokenSchema)
  linkProjector(@Param('id') id: string): Promise<Token> {
    return this.sessions.linkProjector(id);
  }

  @Delete(':id/projector')
  @Route('host', "Revokes the session's projector tokens", okSchema)
  unlinkProjectors(@Param('id') id: string): Promise<Ok> {
    return this.sessions.command(id, { type: 'unlink-projectors' });
  }

  @Delete(':id')
  @Route('host', 'Deletes a session with all its data', okSchema, { notAssistants: true })
  delete(@Param('id') id: string): Promise<Ok> {
    return this.sessions.delete(id);
  }
}
