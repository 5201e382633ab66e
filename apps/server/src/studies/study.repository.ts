import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Refusal } from '@raildeal/input';
import {
  type RevisionList,
  type SavedStudy,
  STUDY_LIMITS,
  type StudyGlance,
  type StudyList,
} from '@raildeal/protocol';
import type { EntityManager } from 'typeorm';
import { AccessService } from '../access/access.service.js';
import { keeperOf } from '../access/hosts.service.js';
import { newId } from '../secrets.js';
import { Database } from '../storage/database.js';
import { RevisionEntity, type RevisionRow, StudyEntity, StudyLinkEntity } from '../storage/entities.js';
import type { PackedStudy, StoredStudy } from './packed-study.js';
import { supersedes } from './revision-policy.js';
import { insertSeries, readSeries, SeriesRepository } from './series.repository.js';
import { lockStudy, noSuchStudy, presentRevision } from './study-lock.js';

function glanceOf({
  revision,
  savedAt,
  glance,
}: Pick<RevisionRow, 'revision' | 'savedAt' | 'glance'>): StudyGlance {
  return { revision, savedAt, ...(JSON.parse(glance) as PackedStudy['glance']) };
}

@Injectable()
export class StudyRepository implements OnApplicationBootstrap {
  constructor(
    private readonly database: Database,
    private readonly series: SeriesRepository,
    access: AccessService,
  ) {
    const statement = database.sql(`SELECT ${keeperOf('s')} AS keeper FROM studies s WHERE s.id = ?`);
    access.protect('studies', {
      async standing(id, hostId) {
        const [study] = await database.read((manager) =>
          manager.query<{ keeper: string }[]>(statement, [id]),
        );
        return study && (study.keeper === hostId ? 'keeper' : 'stranger');
      },
      missing: noSuchStudy,
    });
  }

  /** A crash can leave a study that never got its first version, or the lists of one that was being deleted. */
  async onApplicationBootstrap(): Promise<void> {
    await this.database.write((manager) => manager.delete(StudyEntity, { revision: 0 }));
    await this.series.sweepDeleted();
  }

  async list(hostId: string): Promise<StudyList> {
    const rows = await this.database.read((manager) =>
      manager.query<(RevisionRow & { id: string; links: number })[]>(
        this.database.sql(`SELECT s.id, s.revision, r.saved_at AS "savedAt", r.glance,
           (SELECT CAST(count(*) AS integer) FROM study_links l WHERE l.study_id = s.id) AS links
         FROM studies s JOIN study_revisions r ON r.study_id = s.id AND r.revision = s.revision
         WHERE ${keeperOf('s')} = ? ORDER BY r.saved_at DESC`),
        [hostId],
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
      return { id, revision: row.revision, outline: row.outline, series: await readSeries(manager, row) };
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

  async create(study: PackedStudy, hostId: string): Promise<SavedStudy> {
    const id = newId();
    await this.database.write((manager) => manager.insert(StudyEntity, { id, revision: 0, hostId }));
    try {
      return await this.save(id, 0, study, 'created');
    } catch (error) {
      // Another server has just started, and took the unfinished study for a crash's leavings.
      if (error instanceof Refusal && error.code === 'not-found') return this.create(study, hostId);
      await this.remove(id);
      throw error;
    }
  }

  /** Saving what is already there changes nothing and succeeds, so a save whose answer was lost can be sent again. */
  async save(id: string, base: number, study: PackedStudy, cause: RevisionRow['cause']): Promise<SavedStudy> {
    const isCurrent = (await this.database.read((manager) => presentRevision(manager, id))) === base;
    if (isCurrent) await this.series.stage(id, study.series);
    const revision = await this.database.write((manager) => this.commit(manager, id, base, study, cause));
    // The save stands even if the tidying fails: the next one tidies again.
    await this.series.sweep(id).catch(() => undefined);
    return { id, revision };
  }

  async remove(id: string): Promise<void> {
    await this.database.write(async (manager) => {
      await lockStudy(manager, id);
      await manager.delete(StudyEntity, { id });
      await manager.delete(StudyLinkEntity, { studyId: id });
      await manager.delete(RevisionEntity, { studyId: id });
    });
    await this.series.sweepDeleted();
    await this.database.scrub();
  }

  private async commit(
    manager: EntityManager,
    studyId: string,
    base: number,
    study: PackedStudy,
    cause: RevisionRow['cause'],
  ): Promise<number> {
    const where = { studyId, revision: await lockStudy(manager, studyId) };
    const present = await manager.findOneBy(RevisionEntity, where);
    if (present?.hash === study.hash) return present.revision;

    const revision = base + 1;
    const { affected } = await manager.update(StudyEntity, { id: studyId, revision: base }, { revision });
    if (affected !== 1) {
      throw new Refusal(
        'conflict',
        `This study was changed elsewhere: it is at revision ${where.revision}, not ${base}. Load it again, or save yours as a new study.`,
        'base',
      );
    }
    const savedAt = Date.now();
    const replaces = present && cause === 'edited' && supersedes(study, present, savedAt);
    if (replaces) await manager.delete(RevisionEntity, where);
    await insertSeries(manager, studyId, study.series);
    await manager.insert(RevisionEntity, {
      ...study,
      ...{ studyId, revision, cause, savedAt },
      beganAt: replaces ? present.beganAt : savedAt,
      glance: JSON.stringify(study.glance),
      series: Object.keys(study.series).join(' '),
    });
    const kept = await manager.find(RevisionEntity, {
      select: { revision: true },
      where: { studyId },
      order: { revision: 'DESC' },
    });
    for (const oldest of kept.slice(STUDY_LIMITS.revisions))
      await manager.delete(RevisionEntity, { studyId, revision: oldest.revision });
    return revision;
  }
}
