import { Injectable } from '@nestjs/common';
import { Refusal } from '@raildeal/input';
import { type NewStudyLink, STUDY_LIMITS, type StudyLinks } from '@raildeal/protocol';
import { newToken } from '../secrets.js';
import { Database } from '../storage/database.js';
import { StudyLinkEntity } from '../storage/entities.js';
import { lockStudy, presentRevision } from './study-lock.js';

/** Read-only links. Each request looks its link up, so a revoked one stops on every server at once. */
@Injectable()
export class StudyLinksRepository {
  constructor(private readonly database: Database) {}

  opens(studyId: string, hash: string): Promise<boolean> {
    return this.database.read((manager) => manager.existsBy(StudyLinkEntity, { studyId, hash }));
  }

  count(studyId: string): Promise<StudyLinks> {
    return this.database.read(async (manager) => {
      await presentRevision(manager, studyId);
      return { links: await manager.countBy(StudyLinkEntity, { studyId }) };
    });
  }

  add(studyId: string): Promise<NewStudyLink> {
    return this.database.write(async (manager) => {
      await lockStudy(manager, studyId);
      if ((await manager.countBy(StudyLinkEntity, { studyId })) >= STUDY_LIMITS.links) {
        throw new Refusal('too-large', `A study has at most ${STUDY_LIMITS.links} links. Revoke them first.`);
      }
      const { token, tokenHash } = newToken('reader', studyId);
      await manager.insert(StudyLinkEntity, { studyId, hash: tokenHash });
      return { token };
    });
  }

  revoke(studyId: string): Promise<StudyLinks> {
    return this.database.write(async (manager) => {
      await lockStudy(manager, studyId);
      await manager.delete(StudyLinkEntity, { studyId });
      return { links: 0 };
    });
  }
}
