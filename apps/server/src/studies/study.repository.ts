import { Injectable } from '@nestjs/common';
import { Refusal } from '@raildeal/model';
import {
  type RevisionList,
  type SavedStudy,
  STUDY_LIMITS,
  type StudyGlance,
  type StudyList,
} from '@raildeal/protocol';
import { type EntityManager, In } from 'typeorm';
import { isId, newId } from '../access/secrets.js';
import { Database } from '../storage/database.js';
import {
  RevisionEntity,
  type RevisionRow,
  SeriesEntity,
  StudyEntity,
  StudyLinkEntity,
} from '../storage/entities.js';
import type { PackedStudy, StoredStudy } from './packed-study.js';
import { supersedes } from './revision-policy.js';

const noSuchStudy = (): Refusal =>
  new Refusal('not-found', 'There is no such study. It may have been deleted.');
const hashesIn = ({ series }: Pick<RevisionRow, 'series'>): string[] => series.split(' ').filter(Boolean);

function glanceOf({
  revision,
  savedAt,
  glance,
}: Pick<RevisionRow, 'revision' | 'savedAt' | 'glance'>): StudyGlance {
  return { revision, savedAt, ...(JSON.parse(glance) as PackedStudy['glance']) };
}

export async function presentRevision(manager: EntityManager, id: string): Promise<number> {
  const study = isId(id) && (await manager.findOneBy(StudyEntity, { id }));
  if (!study) throw noSuchStudy();
  return study.revision;
}

/** Holds a study's row until the transaction ends, so that servers sharing a database change it one at a time. */
export async function lockStudy(manager: EntityManager, id: string): Promise<number> {
  if (isId(id)) await manager.increment(StudyEntity, { id }, 'revision', 0);
  return presentRevision(manager, id);
}

@Injectable()
export class StudyRepository {
  constructor(private readonly database: Database) {}

  async list(): Promise<StudyList> {
    const rows = await this.database.read((manager) =>
      manager.query<(RevisionRow & { id: string; links: number })[]>(
        `SELECT s.id, s.revision, r.saved_at AS "savedAt", r.glance,
           (SELECT CAST(count(*) AS integer) FROM study_links l WHERE l.study_id = s.id) AS links
         FROM studies s JOIN study_revisions r ON r.study_id = s.id AND r.revision = s.revision
         ORDER BY r.saved_at DESC`,
      ),
    );
    return { studies: rows.map((row) => ({ id: row.id, ...glanceOf(row), links: row.links })) };
  }

  /** The present version, unless `wanted` names another. */
  load(id: string, wanted?: number): Promise<SavedStudy & StoredStudy> {
    return this.database.read(async (manager) => {
      const present = await presentRevision(manager, id);
      const row = await manager.findOneBy(RevisionEntity, { studyId: id, revision: wanted ?? present });
      if (!row) throw new Refusal('not-found', `Revision ${wanted} of this study is not kept.`, 'revision');
      const lists = await manager.findBy(SeriesEntity, { studyId: id, hash: In(hashesIn(row)) });
      const series = Object.fromEntries(lists.map(({ hash, items }) => [hash, items]));
      return { id, revision: row.revision, outline: row.outline, series };
    });
  }

  revisions(id: string): Promise<RevisionList> {
    return this.database.read(async (manager) => {
      await presentRevision(manager, id);
      const rows = await manager.find(RevisionEntity, {
        select: { revision: true, savedAt: true, glance: true, cause: true },
        where: { studyId: id },
        order: { revision: 'DESC' },
      });
      return { revisions: rows.map((row) => ({ ...glanceOf(row), cause: row.cause })) };
    });
  }

  create(study: PackedStudy): Promise<SavedStudy> {
    const id = newId();
    return this.database.write(async (manager) => {
      await manager.insert(StudyEntity, { id, revision: 1 });
      await this.record(manager, { studyId: id, revision: 1, cause: 'created', beganAt: Date.now() }, study);
      return { id, revision: 1 };
    });
  }

  /** Saving what is already there changes nothing and succeeds, so a save whose answer was lost can be sent again. */
  save(id: string, base: number, study: PackedStudy, cause: 'edited' | 'restored'): Promise<SavedStudy> {
    return this.database.write(async (manager) => {
      const where = { studyId: id, revision: await lockStudy(manager, id) };
      const present = await manager.findOneByOrFail(RevisionEntity, where);
      if (present.hash === study.hash) return { id, revision: present.revision };

      const revision = base + 1;
      const { affected } = await manager.update(StudyEntity, { id, revision: base }, { revision });
      if (affected !== 1) {
        throw new Refusal(
          'conflict',
          `This study was changed elsewhere: it is at revision ${present.revision}, not ${base}. Load it again, or save yours as a new study.`,
          'base',
        );
      }
      const replaces = cause === 'edited' && supersedes(study, present, Date.now());
      if (replaces) await manager.delete(RevisionEntity, where);
      const beganAt = replaces ? present.beganAt : Date.now();
      await this.record(manager, { studyId: id, revision, cause, beganAt }, study);
      return { id, revision };
    });
  }

  async remove(id: string): Promise<void> {
    await this.database.write(async (manager) => {
      await lockStudy(manager, id);
      await manager.delete(StudyEntity, { id });
      await manager.delete(StudyLinkEntity, { studyId: id });
      await manager.delete(RevisionEntity, { studyId: id });
      await manager.delete(SeriesEntity, { studyId: id });
    });
    await this.database.scrub();
  }

  /** Adds a version, drops the oldest beyond the limit, and keeps exactly the lists that the rest refer to. */
  private async record(
    manager: EntityManager,
    row: Pick<RevisionRow, 'studyId' | 'revision' | 'cause' | 'beganAt'>,
    { outline, series, hash, historyHash, glance }: PackedStudy,
  ): Promise<void> {
    const where = { studyId: row.studyId };
    await manager.insert(RevisionEntity, {
      ...row,
      savedAt: Date.now(),
      glance: JSON.stringify(glance),
      hash,
      historyHash,
      series: Object.keys(series).join(' '),
      outline,
    });
    const kept = await manager.find(RevisionEntity, {
      select: { revision: true, series: true },
      where,
      order: { revision: 'DESC' },
    });
    for (const { revision } of kept.splice(STUDY_LIMITS.revisions)) {
      await manager.delete(RevisionEntity, { ...where, revision });
    }

    const missing = new Set(kept.flatMap(hashesIn));
    for (const stored of await manager.find(SeriesEntity, { select: { hash: true }, where })) {
      if (!missing.delete(stored.hash)) await manager.delete(SeriesEntity, { ...where, hash: stored.hash });
    }
    for (const hash of missing) await manager.insert(SeriesEntity, { ...where, hash, items: series[hash] });
  }
}
