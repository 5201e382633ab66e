import { Injectable, type StreamableFile } from '@nestjs/common';
import type { RestoreStudy, SavedStudy } from '@raildeal/protocol';
import { download, encodedJson } from '../http/download.js';
import { WorkerPool } from '../workers/worker-pool.js';
import type { StudyTasks } from './studies.worker.js';
import { StudyRepository } from './study.repository.js';

const WORKER = new URL('./studies.worker.js', import.meta.url);

@Injectable()
export class StudiesService {
  private readonly documents = new WorkerPool<StudyTasks>(WORKER, { background: false });
  /** A workbook runs every analysis, and no save should wait behind that. */
  private readonly exports = new WorkerPool<StudyTasks>(WORKER);

  constructor(private readonly studies: StudyRepository) {}

  async create(bytes: Uint8Array, hostId: string): Promise<SavedStudy> {
    return this.studies.create(await this.documents.run('readStudy', bytes), hostId);
  }

  async open(id: string, revision?: number): Promise<StreamableFile> {
    return encodedJson(await this.documents.run('open', await this.studies.load(id, revision)));
  }

  async save(id: string, bytes: Uint8Array): Promise<SavedStudy> {
    const { base, study } = await this.documents.run('readSave', bytes);
    return this.studies.save(id, base, study, 'edited');
  }

  async restore(id: string, { base, revision }: RestoreStudy): Promise<SavedStudy> {
    const study = await this.documents.run('repack', await this.studies.load(id, revision));
    return this.studies.save(id, base, study, 'restored');
  }

  async duplicate(id: string, hostId: string): Promise<SavedStudy> {
    return this.studies.create(await this.documents.run('copy', await this.studies.load(id)), hostId);
  }

  async export(id: string, format: 'json' | 'xlsx', signal: AbortSignal): Promise<StreamableFile> {
    const { name, bytes } = await this.exports.run(format, await this.studies.load(id), { signal });
    return download(bytes, name, format);
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all([this.documents, this.exports].map((pool) => pool.onApplicationShutdown()));
  }
}
