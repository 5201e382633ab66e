import { Body, Controller, Get, Param, Post, Req } from '@nestjs/common';
import {
  type LmsPick,
  type LmsPicked,
  lmsPickedSchema,
  lmsPickSchema,
  type LmsStatus,
  lmsStatusSchema,
  type LmsVisit,
  lmsVisitSchema,
} from '@raildeal/protocol';
import type { Request } from 'express';
import { Called, type HostCaller } from '../access/caller.js';
import { Route } from '../http/route.decorator.js';
import { Settings } from '../settings.js';
import { PickingService } from './picking.service.js';
import { StatusService } from './status.service.js';
import { addressOf, ltiUrl } from './tool-address.js';

/** What an instructor does for a course in an LMS. */
@Controller()
export class LmsController {
  constructor(
    private readonly settings: Settings,
    private readonly picking: PickingService,
    private readonly status: StatusService,
  ) {}

  @Get('lti/visit')
  @Route('host', 'Says which course waits for this sign-in to pick a lesson', lmsVisitSchema)
  visit(@Called() caller: HostCaller): Promise<LmsVisit> {
    return this.picking.describe(caller);
  }

  @Post('lti/visit')
  @Route('host', 'Picks the lesson for that course, and makes its session', lmsPickedSchema, { status: 201 })
  pick(
    @Called() caller: HostCaller,
    @Body({ schema: lmsPickSchema }) choice: LmsPick,
    @Req() request: Request,
  ): Promise<LmsPicked> {
    return this.picking.pick(caller, choice, ltiUrl(addressOf(this.settings, request), 'launch'));
  }

  @Get('sessions/:id/lms')
  @Route('host', "Gives the state of a session's roster and grades in its LMS", lmsStatusSchema)
  state(@Param('id') id: string): Promise<LmsStatus> {
    return this.status.of(id);
  }

  @Post('sessions/:id/lms/roster')
  @Route('host', 'Reads the roster from the LMS now', lmsStatusSchema)
  readRoster(@Param('id') id: string): Promise<LmsStatus> {
    return this.status.readRoster(id);
  }

  @Post('sessions/:id/lms/grades')
  @Route('host', 'Sends the unsent grades now, or all of them again if none is unsent', lmsStatusSchema)
  sendGrades(@Param('id') id: string): Promise<LmsStatus> {
    return this.status.sendGrades(id);
  }
}
