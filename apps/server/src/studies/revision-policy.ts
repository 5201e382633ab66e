import { STUDY_LIMITS } from '@raildeal/protocol';
import type { RevisionRow } from '../storage/entities.js';
import type { PackedStudy } from './packed-study.js';

type Present = Pick<RevisionRow, 'cause' | 'beganAt' | 'glance' | 'historyHash'>;

/**
 * Whether an edit takes the present version's place in the history, as most autosaves do. The present one is kept
 * once it covers a few minutes' work, and whenever it holds a pin, a lane or a history that the edit does away with.
 */
export function supersedes(edit: PackedStudy, present: Present, now: number): boolean {
  const { pins, lanes = 0 } = JSON.parse(present.glance) as PackedStudy['glance'];
  return (
    present.cause === 'edited' &&
    now - present.beganAt < STUDY_LIMITS.revisionMinutes * 60_000 &&
    edit.historyHash === present.historyHash &&
    edit.glance.pins >= pins &&
    (edit.glance.lanes ?? 0) >= lanes
  );
}
