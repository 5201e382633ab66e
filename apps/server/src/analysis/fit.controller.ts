import { Body, Controller, Get, Post, Query, type StreamableFile } from '@nestjs/common';
import {
  type FilePreview,
  filePreviewSchema,
  fitAnswerSchema,
  type FitQuery,
  fitQuerySchema,
} from '@raildeal/protocol';
import { FILE_LIMITS } from '@raildeal/tabular';
import { Cancellation } from '../http/cancellation.decorator.js';
import { download, encodedJson, MEDIA_TYPES } from '../http/download.js';
import { Route } from '../http/route.decorator.js';
import { WorkerPool } from '../workers/worker-pool.js';
import type { FitTasks } from './fit.worker.js';

const UPLOAD = { upload: FILE_LIMITS.bytes };

@Controller('analysis')
export class FitController {
  constructor(private readonly pool: WorkerPool<FitTasks>) {}

  @Post('fit')
  @Route('host', 'Fits a day’s demand to the volumes in a CSV, TSV or xlsx file', fitAnswerSchema, UPLOAD)
  async fit(
    @Body() file: Buffer,
    @Query({ schema: fitQuerySchema }) options: FitQuery,
    @Cancellation() signal: AbortSignal,
  ): Promise<StreamableFile> {
    return encodedJson(await this.pool.run('fit', [file, options], { signal }));
  }

  @Post('preview')
  @Route('host', 'Shows how a demand file is read, and what it leaves in doubt', filePreviewSchema, UPLOAD)
  preview(
    @Body() file: Buffer,
    @Query({ schema: fitQuerySchema }) options: FitQuery,
    @Cancellation() signal: AbortSignal,
  ): Promise<FilePreview> {
    return this.pool.run('preview', [file, options], { signal });
  }

  @Get('sample.csv')
  @Route('host', 'Gives a synthetic year of daily volumes', MEDIA_TYPES.csv)
  async sample(): Promise<StreamableFile> {
    return download(await this.pool.run('sample', undefined), 'synthetic history', 'csv');
  }
}
