import { Controller, Delete, Get, Param, Post, type StreamableFile } from '@nestjs/common';
import {
  type NewStudyLink,
  newStudyLinkSchema,
  openStudySchema,
  type StudyLinks,
  studyLinksSchema,
} from '@raildeal/protocol';
import { Called } from '../access/caller.js';
import { Cancellation } from '../http/cancellation.decorator.js';
import { MEDIA_TYPES } from '../http/download.js';
import { Route } from '../http/route.decorator.js';
import type { ReaderCaller } from './reader-tokens.js';
import { StudiesService } from './studies.service.js';
import { StudyLinksRepository } from './study-links.repository.js';

@Controller()
export class SharingController {
  constructor(
    private readonly service: StudiesService,
    private readonly links: StudyLinksRepository,
  ) {}

  @Get('studies/:id/links')
  @Route('host', "Counts a study's read-only links", studyLinksSchema)
  count(@Param('id') id: string): Promise<StudyLinks> {
    return this.links.count(id);
  }

  @Post('studies/:id/links')
  @Route('host', 'Makes the token of a read-only link', newStudyLinkSchema, { status: 201 })
  add(@Param('id') id: string): Promise<NewStudyLink> {
    return this.links.add(id);
  }

  @Delete('studies/:id/links')
  @Route('host', "Revokes all of a study's links", studyLinksSchema)
  revoke(@Param('id') id: string): Promise<StudyLinks> {
    return this.links.revoke(id);
  }

  @Get('shared')
  @Route('reader', 'Gives the study that the link opens', openStudySchema)
  open(@Called() { studyId }: ReaderCaller): Promise<StreamableFile> {
    return this.service.open(studyId);
  }

  @Get('shared/export.xlsx')
  @Route('reader', 'Exports that study as a workbook', MEDIA_TYPES.xlsx)
  xlsx(@Called() { studyId }: ReaderCaller, @Cancellation() signal: AbortSignal): Promise<StreamableFile> {
    return this.service.export(studyId, 'xlsx', signal);
  }
}
