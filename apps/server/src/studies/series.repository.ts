import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Database } from '../storage/database.js';
import { RevisionEntity, type RevisionRow, SeriesEntity } from '../storage/entities.js';
import type { StoredStudy } from './packed-study.js';
import { lockStudy } from './study-lock.js';

type Series = StoredStudy['series'];

const hashesIn = ({ series }: Pick<RevisionRow, 'series'>): string[] => series.split(' ').filter(Boolean);

async function storedHashes(manager: EntityManager, studyId: string): Promise<string[]> {
  return (await manager.find(SeriesEntity, { select: { hash: true }, where: { studyId } })).map(
    ({ hash }) => hash,
  );
}

async function missingHashes(manager: EntityManager, studyId: string, series: Series): Promise<string[]> {
  const stored = await storedHashes(manager, studyId);
  return Object.keys(series).filter((hash) => !stored.includes(hash));
}

async function unusedHashes(manager: EntityManager, studyId: string): Promise<string[]> {
  const used = (
    await manager.find(RevisionEntity, { select: { revision: true, series: true }, where: { studyId } })
  ).flatMap(hashesIn);
  return (await storedHashes(manager, studyId)).filter((hash) => !used.includes(hash));
}

/** Stores those of the lists that are not there. The study must be locked. */
export async function insertSeries(manager: EntityManager, studyId: string, series: Series): Promise<void> {
  for (const hash of await missingHashes(manager, studyId, series)) {
    await manager.insert(SeriesEntity, { studyId, hash, items: series[hash] });
  }
}

export async function readSeries(manager: EntityManager, row: RevisionRow): Promise<Series> {
  const series: Series = {};
  for (const hash of hashesIn(row)) {
    series[hash] = (await manager.findOneByOrFail(SeriesEntity, { studyId: row.studyId, hash })).items;
  }
  return series;
}

/** Studies' long lists. SQLite writes on the main thread, so each gets a transaction of its own, with moves between. */
@Injectable()
export class SeriesRepository {
  constructor(private readonly database: Database) {}

  /** Stores lists ahead of the version that will refer to them. That still checks, as a sweep may come between. */
  async stage(studyId: string, series: Series): Promise<void> {
    for (const hash of await this.database.read((manager) => missingHashes(manager, studyId, series))) {
      await this.writeInTurn(async (manager) => {
        await lockStudy(manager, studyId);
        await insertSeries(manager, studyId, { [hash]: series[hash] });
      });
    }
  }

  /** Drops the lists that none of a study's versions refers to. */
  async sweep(studyId: string): Promise<void> {
    for (const hash of await this.database.read((manager) => unusedHashes(manager, studyId))) {
      await this.writeInTurn(async (manager) => {
        await lockStudy(manager, studyId);
        if ((await unusedHashes(manager, studyId)).includes(hash))
          await manager.delete(SeriesEntity, { studyId, hash });
      });
    }
  }

  /** Drops the lists of deleted studies, with any that a crash left behind. */
  async sweepDeleted(): Promise<void> {
    const orphans = await this.database.read((manager) =>
      manager.query<{ studyId: string; hash: string }[]>(
        'SELECT study_id AS "studyId", hash FROM study_series WHERE study_id NOT IN (SELECT id FROM studies)',
      ),
    );
    for (const orphan of orphans) await this.writeInTurn((manager) => manager.delete(SeriesEntity, orphan));
  }

  private async writeInTurn(work: (manager: EntityManager) => Promise<unknown>): Promise<void> {
    await setImmediate();
    await this.database.write(work);
    await setImmediate();
  }
}
