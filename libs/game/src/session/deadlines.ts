import type { Role } from '@raildeal/protocol';
import { type Plan, stageOf } from '../plan/plan.js';
import { studentAt } from './seats.js';
import type { Session } from './session.js';
import { isPractice, type Table, waitingFor } from '../table/table.js';

/** After this many missed turns in a row a student is taken to be away, and gets a short clock until they move. */
const MISSES_WHEN_AWAY = 3;
const AWAY_SECONDS = 15;

/**
 * Practice has no turn clock, but it must end. These are the turns that it may still last from its start, from when
 * the first student finishes, and from when half have. Only the last is shown.
 */
const PRACTICE_TURNS = { start: 10, first: 4, half: 1.5 };

const after = (time: number, seconds: number): number => time + Math.round(seconds * 1000);

/** Whether a table is at a result that moves on by itself. */
export const movesOnByItself = ({ resultSeconds }: Plan, table: Table): boolean =>
  resultSeconds !== undefined && table.outcome !== null;

export const opensStage = (plan: Plan, { round }: Table): boolean =>
  plan.stageSeconds !== undefined && round === stageOf(plan, round).firstRound;

/** Whether the whole class waits for the last student to finish practising. */
export const practisesTogether = ({ pace, seating }: Plan): boolean =>
  pace === 'in-step' || seating === 'pairs';

/** A wait that goes on keeps its clock, unless it is now only for students who are away. */
export function withClock(session: Session, table: Table, now: number, sameWait: boolean): Table {
  const { plan } = session;
  const since = sameWait ? table.since : now;
  const turn = plan.turnSeconds ?? Infinity;
  const seconds =
    movesOnByItself(plan, table) && !isPractice(table) ? Math.min(turn, plan.resultSeconds!) : turn;
  if (seconds === Infinity) return { ...table, since };
  if (isPractice(table)) {
    const allowed = PRACTICE_TURNS.start * turn * practiceFactor(session, table);
    return { ...table, since, deadline: table.deadline ?? after(now, allowed) };
  }

  const reading = !table.outcome && opensStage(plan, table);
  const held = reading && { clockFrom: table.clockFrom ?? after(now, Math.min(turn, plan.stageSeconds!)) };
  const start = held ? Math.max(now, held.clockFrom) : now;
  const deadline = sameWait ? usualDeadline(table) : after(start, seconds);
  const allAway = waitingFor(table).every(
    (role) => studentAt(session, table, role)!.missedTurns >= MISSES_WHEN_AWAY,
  );
  const usual = allAway ? Math.min(deadline, after(start, AWAY_SECONDS)) : deadline;
  const extra = extraAt(session, table, allAway ? Math.min(seconds, AWAY_SECONDS) : seconds);
  return {
    ...table,
    ...held,
    ...((extra ?? table.extra) && { extra }),
    since,
    deadline: usual + longest(extra),
  };
}

function extraAt(session: Session, table: Table, seconds: number): Table['extra'] {
  let extra: Table['extra'];
  for (const role of waitingFor(table)) {
    const factor = session.playerAt(table, role)?.extraTime;
    if (factor) extra = { ...extra, [role]: after(0, seconds * (factor - 1)) };
  }
  return extra;
}

const longest = (extra: Table['extra']): number =>
  extra ? Math.max(extra.railroad ?? 0, extra.shipper ?? 0) : 0;
const usualDeadline = (table: Table): number => table.deadline! - longest(table.extra);

/** The deadline as one seat is told it, which leaves out a partner's extra time. */
export const deadlineFor = (table: Table, role: Role): number =>
  usualDeadline(table) + (table.extra?.[role] ?? 0);

/** A practice table has one student. */
const practiceFactor = (session: Session, table: Table): number =>
  (session.playerAt(table, 'railroad') ?? session.playerAt(table, 'shipper'))?.extraTime ?? 1;

/** Shortens the wait for those who are still practising, as more of the class waits for them. */
export function hurryPractice(session: Session, now: number): void {
  const { plan, openTables, players } = session;
  if (plan.turnSeconds === null || !practisesTogether(plan) || openTables.size >= players.size) return;
  const half = 2 * openTables.size <= players.size;
  const seconds = PRACTICE_TURNS[half ? 'half' : 'first'] * plan.turnSeconds;
  for (const table of [...openTables.values()]) {
    const deadline = after(now, seconds * practiceFactor(session, table));
    if (table.clockFrom === undefined && table.deadline! > deadline)
      session.putTable({ ...table, deadline, ...(half && { clockFrom: now }) });
  }
}
