import { Refusal } from '@raildeal/input';
import type { Table } from '../table/table.js';
import { closesAtFor, isFrozen, nextClosing } from './closing.js';
import { withClock } from './deadlines.js';
import type { Player } from './records.js';
import { clockOf, finish } from './rounds.js';
import { isAttended } from './seats.js';
import type { Session } from './session.js';

export function closeIfDue(session: Session, now: number): void {
  if ((nextClosing(session) ?? Infinity) > now) return;
  if (!session.controls.closing) finish(session);
  else if (session.controls.status === 'playing') reviewDeadlines(session, now);
}

/** `closesAt` is null for a student who goes back to the class's deadline. */
export function setDeadline(
  session: Session,
  closesAt: number | null,
  student: Player | undefined,
  now: number,
): void {
  checkDeadline(session, closesAt, student, now);
  const over = session.controls.status === 'finished';
  const before = closesAtFor(session)!;
  if (closesAt === null && over) return session.putPlayer({ ...student!, closesAt: undefined });

  for (const other of session.everyone()) {
    if (other.closesAt === undefined) continue;
    const overtaken = !student && other.closesAt >= before && other.closesAt <= closesAt!;
    // Homework that the host ended early reopens only for those now named.
    if (overtaken || (over && other.closesAt > now)) session.putPlayer({ ...other, closesAt: undefined });
  }
  if (student) session.putPlayer({ ...student, closesAt: closesAt ?? undefined });
  if (over) reopen(session);
  const unmoved = over ? Math.min(before, now) : before;
  reviewDeadlines(session, now, student ? unmoved : closesAt!);
}

function checkDeadline(
  session: Session,
  closesAt: number | null,
  student: Player | undefined,
  now: number,
): void {
  if (session.plan.closesAt === null) throw new Refusal('conflict', 'Only homework has a deadline.');
  if (student?.removed)
    throw new Refusal('conflict', `${student.name} was removed. Readmit them first.`, 'playerId');
  if (closesAt === null && !student)
    throw new Refusal('invalid', 'closesAt must be a time: homework needs a deadline.', 'closesAt');
  if (closesAt !== null && closesAt <= now)
    throw new Refusal('invalid', 'closesAt must be in the future.', 'closesAt');
}

/** Hides the answers again, and drops the turn clocks that stood when the session ended. */
function reopen(session: Session): void {
  const { display } = session.controls;
  session.setControls({ status: 'playing', display: { ...display, revealTheory: false } });
  for (const table of [...session.openTables.values()]) stopClock(session, table);
}

function stopClock(session: Session, table: Table): void {
  if (table.deadline !== null) session.putTable({ ...table, deadline: null, extra: undefined });
}

/** Acts on every deadline up to now: stops or restarts each table's clock, and ends the session after the last. */
export function reviewDeadlines(session: Session, now: number, closesAt = closesAtFor(session)!): void {
  const own = session.everyone().flatMap((player) => (player.removed ? [] : (player.closesAt ?? [])));
  const coming = [closesAt, ...own].filter((time) => time > now).sort((a, b) => a - b);
  session.setControls({
    closing: { closesAt, passed: now, next: coming.at(0) ?? null, last: coming.at(-1) ?? null },
  });
  if (coming.length === 0) return finish(session);
  for (const table of [...session.openTables.values()]) {
    if (isFrozen(session, table)) stopClock(session, table);
    else if (table.deadline !== null) continue;
    else if (!isAttended(session, table)) session.putTable({ ...table, deadline: now });
    else if (session.plan.turnSeconds !== null || table.outcome)
      session.putTable(withClock(session, table, clockOf(session, now), false));
  }
}
