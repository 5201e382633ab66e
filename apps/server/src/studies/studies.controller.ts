import { Body, Controller, Delete, Get, Param, Post, Put, type StreamableFile } from '@nestjs/common';
import { parse } from '@raildeal/input';
import {
  anyStudySchema,
  type Ok,
  okSchema,
  openStudySchema,
  type RestoreStudy,
  restoreStudySchema,
  type RevisionList,
  revisionListSchema,
  revisionSchema,
  type SavedStudy,
  savedStudySchema,
  saveStudySchema,
  STUDY_LIMITS,
  type StudyList,
  studyListSchema,
} from '@raildeal/protocol';
import { Called, type HostCaller } from '../access/caller.js';
import { Cancellation } from '../http/cancellation.decorator.js';
import { MEDIA_TYPES } from '../http/download.js';
import { Route } from '../http/route.decorator.js';
import { StudiesService } from './studies.service.js';
import { StudyRepository } from './study.repository.js';

const upload = STUDY_LIMITS.bytes;

@Controller('studies')
export class StudiesController {
  constructor(
    private readonly service: StudiesService,
    private readonly studies: StudyRepository,
  ) {}

  @Get()
  @Route('host', "Lists the caller's own studies", studyListSchema)
  list(@Called() { hostId }: HostCaller): Promise<StudyList> {
    return this.studies.list(hostId);
  }

  @Post()
  @Route('host', 'Creates a study, or imports an exported one', savedStudySchema, {
    status: 201,
    upload,
    json: true,
  })
  create(
    @Called() { hostId }: HostCaller,
    @Body({ schema: anyStudySchema }) file: Buffer,
  ): Promise<SavedStudy> {
    return this.service.create(file, hostId);
  }

  @Get(':id')
  @Route('host', 'Gives a study and its revision', openStudySchema)
  open(@Param('id') id: string): Promise<StreamableFile> {
    return this.service.open(id);
  }

  @Put(':id')
  @Route('host', 'Saves a study, unless it has changed since the base revision', savedStudySchema, {
    upload,
    json: true,
  })
  save(@Param('id') id: string, @Body({ schema: saveStudySchema }) file: Buffer): Promise<SavedStudy> {
    return this.service.save(id, file);
  }

  @Delete(':id')
  @Route('host', 'Deletes a study, its earlier versions and its links', okSchema)
  async remove(@Param('id') id: string): Promise<Ok> {
    await this.studies.remove(id);
    return { ok: true };
  }

  @Post(':id/duplicate')
  @Route('host', 'Copies a study as it now is', savedStudySchema, { status: 201 })
  duplicate(@Called() { hostId }: HostCaller, @Param('id') id: string): Promise<SavedStudy> {
    return this.service.duplicate(id, hostId);
  }

  @Get(':id/revisions')
  @Route('host', 'Lists the versions that are kept', revisionListSchema)
  revisions(@Param('id') id: string): Promise<RevisionList> {
    return this.studies.revisions(id);
  }

  @Get(':id/revisions/:revision')
  @Route('host', 'Gives an earlier version', openStudySchema)
  openRevision(@Param('id') id: string, @Param('revision') revision: string): Promise<StreamableFile> {
    return this.service.open(id, parse(revisionSchema, Number(revision), 'revision'));
  }

  @Post(':id/restore')
  @Route('host', 'Saves an earlier version as the latest, and keeps the one it replaces', savedStudySchema)
  restore(
    @Param('id') id: string,
    @Body({ schema: restoreStudySchema }) body: RestoreStudy,
  ): Promise<SavedStudy> {
    return this.service.restore(id, body);
  }

  @Get(':id/export.json')
  @Route('host', 'Exports a study as a file that can be imported', anyStudySchema)
  json(@Param('id') id: string, @Cancellation() signal: AbortSignal): Promise<StreamableFile> {
    return this.service.export(id, 'json', signal);
  }

  @Get(':id/export.xlsx')
  @Route('host', 'Exports a study and its analyses as a workbook', MEDIA_TYPES.xlsx)
  xlsx(@Param('id') id: string, @Cancellation() signal: AbortSignal): Promise<StreamableFile> {
    return this.service.export(id, 'xlsx', signal);
  }
}
