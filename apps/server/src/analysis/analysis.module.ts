import { Module } from '@nestjs/common';
import { AnalysisController } from './analysis.controller.js';
import { AnalysisPool } from './analysis.pool.js';

@Module({ controllers: [AnalysisController], providers: [AnalysisPool] })
export class AnalysisModule {}
