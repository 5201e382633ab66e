import { Module } from '@nestjs/common';
import { ReaderTokens } from './reader-tokens.js';
import { SeriesRepository } from './series.repository.js';
import { SharingController } from './sharing.controller.js';
import { StudiesController } from './studies.controller.js';
import { StudiesService } from './studies.service.js';
import { StudyLinksRepository } from './study-links.repository.js';
import { StudyRepository } from './study.repository.js';

@Module({
  controllers: [StudiesController, SharingController],
  providers: [StudiesService, StudyRepository, SeriesRepository, StudyLinksRepository, ReaderTokens],
  exports: [StudyLinksRepository],
})
export class StudiesModule {}
