import { Controller, Get, Param, Query, type StreamableFile } from '@nestjs/common';
import {
  csvQuerySchema,
  debriefSchema,
  type ExportSheet,
  gradesSchema,
  type PlayerDebrief,
  playerDebriefSchema,
  resultsSchema,
} from '@raildeal/protocol';
import { Called } from '../access/caller.js';
import { download, encodedJson, MEDIA_TYPES } from '../http/download.js';
import { Route } from '../http/route.decorator.js';
import type { PlayerCaller, ProjectorCaller } from '../sessions/session-tokens.js';
import { SessionStore } from '../sessions/session.store.js';
import { ReportsService } from './reports.service.js';

@Controller()
export class ReportsController {
  constructor(
    private readonly store: SessionStore,
    private readonly reports: ReportsService,
  ) {}

  @Get('sessions/:id/results')
  @Route('host', 'Gives every settled round', resultsSchema)
  async results(@Param('id') id: string): Promise<StreamableFile> {
    return encodedJson(await this.reports.make(await this.store.latest(id), 'results'));
  }

  @Get('sessions/:id/results.csv')
  @Route('host', 'Exports one sheet as CSV', MEDIA_TYPES.csv)
  async csv(
    @Param('id') id: string,
    @Query({ schema: csvQuerySchema }) { sheet }: { sheet: ExportSheet },
  ): Promise<StreamableFile> {
    const live = await this.store.latest(id);
    return download(await this.reports.make(live, 'csv', sheet), `${sheet} ${live.saved.plan.name}`, 'csv');
  }

  @Get('sessions/:id/results.xlsx')
  @Route('host', 'Exports rounds, moves, messages, students and the codebook as a workbook', MEDIA_TYPES.xlsx)
  async xlsx(@Param('id') id: string): Promise<StreamableFile> {
    const live = await this.store.latest(id);
    return download(await this.reports.make(live, 'xlsx'), live.saved.plan.name, 'xlsx');
  }

  @Get('sessions/:id/debrief')
  @Route('host', "Gives the class's debrief, with the theory", debriefSchema)
  async debrief(@Param('id') id: string): Promise<StreamableFile> {
    return encodedJson(await this.reports.make(await this.store.latest(id), 'debrief', 'host'));
  }

  @Get('sessions/:id/grades')
  @Route('host', "Gives each student's grade, and the tables at which money was given away", gradesSchema)
  async grades(@Param('id') id: string): Promise<StreamableFile> {
    return encodedJson(await this.reports.make(await this.store.latest(id), 'grades'));
  }

  @Get('projector/debrief')
  @Route('projector', "Gives the class's debrief, as far as the host has chosen to show it", debriefSchema)
  async projectedDebrief(@Called() { live }: ProjectorCaller): Promise<StreamableFile> {
    return encodedJson(await this.reports.make(live, 'debrief', 'projector'));
  }

  @Get('debrief')
  @Route('player', "Gives the player's own rounds", playerDebriefSchema)
  playerDebrief(@Called() { live, player }: PlayerCaller): Promise<PlayerDebrief> {
    return this.reports.forPlayer(live, player);
  }
}
