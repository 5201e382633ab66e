import { ROLES } from '@raildeal/protocol';
import type { Table } from '../table/table.js';
import type { Player } from './records.js';
import { studentAt } from './seats.js';
import type { Session } from './session.js';

export const DEADLINE_PASSED = 'The deadline has passed. Ask the host if you need more time.';

/** When homework closes for a student, or without one, for the class. */
export const closesAtFor = ({ controls, plan }: Session, player?: Player): number | null =>
  player?.closesAt ?? controls.closing?.closesAt ?? plan.closesAt;

/** The deadline that the clock must act on next. */
export const nextClosing = ({ controls: { closing }, plan }: Session): number | null =>
  closing ? closing.next : plan.closesAt;

/** Whether homework that may be open to others has closed for this student. */
export function isPastDeadline(session: Session, player?: Player): boolean {
  const { closing } = session.controls;
  return closing !== undefined && closesAtFor(session, player)! <= closing.passed;
}

/** Such a table stands as its student left it, in case the deadline moves. */
export const isFrozen = (session: Session, table: Table): boolean =>
  session.controls.closing !== undefined &&
  ROLES.some((role) => {
    const student = studentAt(session, table, role);
    return student && isPastDeadline(session, student);
  });
