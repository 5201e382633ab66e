import { isFrozen, nextClosing } from './closing.js';
import { botMove } from '../bots/bot-move.js';
import { movesOnByItself } from './deadlines.js';
import { advance, clockOf } from './rounds.js';
import { isAttended, studentAt } from './seats.js';
import type { Session } from './session.js';
import { type Table, waitingFor } from '../table/table.js';

export const GRACE_SECONDS = 30;
/** Bounds the work of one tick. Tables left over are still due, so the next tick follows at once. */
const TABLES_PER_TICK = 100;

/** When the session next needs a tick, if ever. */
export function dueAt(session: Session): number | null {
  const { status, pausedAt } = session.controls;
  if (status === 'finished') return null;
  let due = nextClosing(session) ?? Infinity;
  if (pausedAt === null) {
    for (const { deadline } of session.openTables.values())
      if (deadline !== null && deadline < due) due = deadline;
  }
  return due === Infinity ? null : due;
}

/** Makes the moves whose time has run out. */
export function tick(session: Session, now: number): void {
  if (session.controls.status !== 'playing' || session.controls.pausedAt !== null) return;
  const due = openInOrder(session).filter(({ deadline }) => deadline !== null && deadline <= now);
  for (let table of due.slice(0, session.plan.tablesPerTick ?? TABLES_PER_TICK)) {
    for (const role of waitingFor(table)) {
      const student = studentAt(session, table, role);
      if (student && !movesOnByItself(session.plan, table))
        session.putPlayer({ ...student, missedTurns: student.missedTurns + 1 });
      table = botMove(session, table, role, now);
    }
    advance(session, table, now);
  }
}

/** After an outage, gives every running clock time for the phones to reconnect. */
export function grantGrace(session: Session, now: number): void {
  const { turnSeconds } = session.plan;
  if (turnSeconds === null || session.controls.status !== 'playing' || session.controls.pausedAt !== null)
    return;
  const deadline = now + Math.round(Math.min(turnSeconds, GRACE_SECONDS) * 1000);
  for (const table of openInOrder(session)) {
    if (isAttended(session, table) && table.deadline! < deadline) session.putTable({ ...table, deadline });
  }
}

export function resume(session: Session, now: number): void {
  const pause = now - clockOf(session, now);
  session.setControls({ pausedAt: null });
  for (const table of openInOrder(session)) {
    const deadline = table.deadline === null ? null : table.deadline + pause;
    const held = table.clockFrom !== undefined && { clockFrom: table.clockFrom + pause };
    session.putTable({ ...table, ...held, since: table.since + pause, deadline });
  }
}

export function addTime(session: Session, tables: Table[], seconds: number): void {
  for (const table of tables) {
    if (isAttended(session, table))
      session.putTable({ ...table, deadline: table.deadline! + seconds * 1000 });
  }
}

/** The tables in play, in a fixed order, so that every server and every replay deals with them alike. */
export function openInOrder(session: Session): Table[] {
  const open = [...session.openTables.values()].sort((a, b) => a.number - b.number);
  return open.filter((table) => !isFrozen(session, table));
}
