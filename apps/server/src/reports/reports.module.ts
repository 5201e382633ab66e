import { Module } from '@nestjs/common';
import { SessionsModule } from '../sessions/sessions.module.js';
import { ReportsController } from './reports.controller.js';
import { ReportsService } from './reports.service.js';

@Module({ imports: [SessionsModule], controllers: [ReportsController], providers: [ReportsService] })
export class ReportsModule {}
