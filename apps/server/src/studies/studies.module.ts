import { Module } from '@nestjs/common';
import { SeriesRepository } from './series.repository.js';
import { SharingController } from './sharing.controller.js';
import { StudiesController } from './studies.controller.js';
import { StudiesService } from './studies.service.js';
import { StudyLinksRepository } from './study-links.repository.js';
import { StudyRepository } from './study.repository.js';

@Module({
  controllers: [StudiesController, SharingController],
  providers: [StudiesService, StudyRepository, SeriesRepository, StudyLinksRepository],
  exports: [StudyLinksRepository],
})
export class StudiesModule {}
