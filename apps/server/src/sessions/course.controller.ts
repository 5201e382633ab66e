import { Body, Controller, Delete, Get, Param, Post, Put } from '@nestjs/common';
import {
  type Assistants,
  assistantsSchema,
  enrolRequestSchema,
  type Ok,
  okSchema,
  type RosterEntry,
} from '@raildeal/protocol';
import { Route } from '../http/route.decorator.js';
import { AssistantsService } from './assistants.service.js';
import { RosterService } from './roster.service.js';

const KEEPER = { notAssistants: true } as const;

/** A session's people: its roster and its assistants. */
@Controller('sessions/:id')
export class CourseController {
  constructor(
    private readonly roster: RosterService,
    private readonly assistants: AssistantsService,
  ) {}

  @Post('roster')
  @Route('host', 'Adds students to the roster, and updates those already on it', okSchema)
  async enrol(
    @Param('id') id: string,
    @Body({ schema: enrolRequestSchema }) { roster }: { roster: RosterEntry[] },
  ): Promise<Ok> {
    await this.roster.enrol(id, roster);
    return { ok: true };
  }

  @Delete('players/:playerId')
  @Route('host', "Erases a student's name, ID and messages for good", okSchema, KEEPER)
  async erase(@Param('id') id: string, @Param('playerId') playerId: string): Promise<Ok> {
    await this.roster.erase(id, playerId);
    return { ok: true };
  }

  @Get('assistants')
  @Route('host', "Lists the session's assistants, and the hosts who could be", assistantsSchema, KEEPER)
  list(@Param('id') id: string): Promise<Assistants> {
    return this.assistants.list(id);
  }

  @Put('assistants/:hostId')
  @Route('host', 'Shares the session with another host', assistantsSchema, KEEPER)
  async share(@Param('id') id: string, @Param('hostId') hostId: string): Promise<Assistants> {
    await this.assistants.share(id, hostId);
    return this.assistants.list(id);
  }

  @Delete('assistants/:hostId')
  @Route('host', 'Stops sharing the session with a host', assistantsSchema, KEEPER)
  async unshare(@Param('id') id: string, @Param('hostId') hostId: string): Promise<Assistants> {
    await this.assistants.unshare(id, hostId);
    return this.assistants.list(id);
  }
}
