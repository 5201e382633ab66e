import { Refusal } from '@raildeal/input';
import type { EntityManager } from 'typeorm';
import { isId } from '../secrets.js';
import { StudyEntity } from '../storage/entities.js';

export const noSuchStudy = (): Refusal =>
  new Refusal('not-found', 'There is no such study. It may have been deleted.');

/** 0 while the study is being created. */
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
