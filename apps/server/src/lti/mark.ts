import { gradeOf, hasFinished, type Player, type Session, type Table } from '@raildeal/game';
import type { GradeRow } from '../storage/lti-entities.js';

export type Mark = Pick<GradeRow, 'grade' | 'comment'>;

/** Records are immutable, so while a student's tables are the same ones, so is the mark. */
const known = new WeakMap<Player, { tables: Table[]; mark: Mark }>();

/** What the gradebook should hold. Nothing while the student is playing, or once they have been removed. */
export function markOf(session: Session, player: Player): Mark | undefined {
  if (player.removed || !hasFinished(session, player.id)) return undefined;
  const tables = session.settledTablesOf(player.id);
  const last = known.get(player);
  if (last?.tables.length === tables.length && last.tables.every((table, index) => table === tables[index]))
    return last.mark;
  const comment = `Played ${tables.length} of ${session.plan.rounds} rounds.`;
  const mark = { grade: gradeOf(session, player).grade, comment };
  known.set(player, { tables, mark });
  return mark;
}
