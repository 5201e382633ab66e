import { PRACTICE_ROUND, ROLES } from '@raildeal/protocol';
import { botMove } from '../bots/bot-move.js';
import { hurryPractice, practisesTogether, withClock } from './deadlines.js';
import { newcomerFor, newcomersSeats, stayer, vacancyAt } from './late-joiners.js';
import { matchPlayers, nextRole, seatsFor } from './matching.js';
import type { Plan } from '../plan/plan.js';
import { isAttended, studentAt } from './seats.js';
import type { Session } from './session.js';
import { isPractice, newTable, phaseOf, type Table, waitingFor } from '../table/table.js';

/** The session's time, which stands still during a pause. */
export const clockOf = (session: Session, now: number): number => session.controls.pausedAt ?? now;

/** Stores a table after a move: lets its bots answer, sets its clock, and starts what follows if it is done. */
export function advance(session: Session, moved: Table, now: number, freshClock = false): void {
  const attended = isAttended(session, moved);
  let table = moved;
  // A table of bots alone rests at its result until the next tick, so one command never plays many rounds.
  const leftToClock = session.plan.tablesPerTick !== undefined && moved.steps.length === 0;
  while (attended || !(table.outcome || leftToClock)) {
    const role = waitingFor(table).find((role) => !studentAt(session, table, role));
    if (!role) break;
    table = botMove(session, table, role, now);
  }

  const phase = phaseOf(table);
  const before = session.table(table.round, table.number);
  const sameWait = before && (before.outcome ? true : before.steps.length === table.steps.length);
  if (phase === 'done') table = { ...table, deadline: null };
  else if (!attended) table = { ...table, since: clockOf(session, now), deadline: clockOf(session, now) };
  else table = withClock(session, table, clockOf(session, now), Boolean(sameWait) && !freshClock);
  session.putTable(table);
  if (phase === 'done') turnOver(session, table, now);
}

export const firstRound = (plan: Plan): number => (plan.practiceRound ? PRACTICE_ROUND : 1);

/** Seats everyone for a round. */
export function beginRound(session: Session, round: number, now: number): void {
  matchPlayers(session, round).forEach((seats, index) =>
    advance(session, newTable(round, index + 1, seats, now), now),
  );
  finishIfOver(session);
}

function turnOver(session: Session, table: Table, now: number): void {
  const { plan } = session;
  if (table.round < plan.rounds) {
    const together = isPractice(table) ? practisesTogether(plan) : plan.pace === 'in-step';
    if (!together) continueTable(session, table, now);
    else if (session.openTables.size === 0) beginRound(session, table.round + 1, now);
    else if (isPractice(table)) hurryPractice(session, clockOf(session, now));
  }
  finishIfOver(session);
}

export function finish(session: Session): void {
  if (session.controls.status !== 'finished') session.setControls({ status: 'finished', pausedAt: null });
}

/** Homework stays open for those yet to join. */
function finishIfOver(session: Session): void {
  if (session.openTables.size === 0 && session.plan.closesAt === null) {
    finish(session);
  }
}

export function continueTable(session: Session, table: Table, now: number): void {
  const { plan } = session;
  const [railroad, shipper] = ROLES.map((role) => stayer(session, table, role)?.id);
  if (!railroad && !shipper) return;
  const vacancy = plan.seating === 'pairs' ? vacancyAt(session, table) : undefined;
  const newcomer = (vacancy && newcomerFor(session, vacancy)?.id) ?? null;
  const role = isPractice(table) ? 'railroad' : nextRole(plan, 'railroad');
  const seats = seatsFor(role, railroad ?? newcomer, shipper ?? newcomer);
  advance(session, newTable(table.round + 1, table.number, seats, now), now);
  // Someone who waited for this seat may have lost it to a fixed partner, or been given another role since.
  if (vacancy && plan.keepsLateRoles) seatLateJoiners(session, now);
}

/** Opens a table under the next free number. */
export function openTable(session: Session, round: number, seats: Table['seats'], now: number): void {
  advance(session, newTable(round, (session.currentTables().at(-1)?.number ?? 0) + 1, seats, now), now);
}

/** Opens tables for the late joiners whom no coming round would seat. The rest wait for that round. */
export function seatLateJoiners(session: Session, now: number): void {
  const { plan } = session;
  const practising = plan.practiceRound && session.round === PRACTICE_ROUND;
  const paired = plan.seating === 'pairs' && !practising;
  if (paired && plan.pace === 'in-step' && session.round < plan.rounds) return;

  const open = [...session.openTables.values()];
  const fromTheStart = plan.pace === 'own' && plan.seating !== 'pairs';
  const round = fromTheStart ? firstRound(plan) : Math.min(session.round, ...open.map(({ round }) => round));

  for (const seats of newcomersSeats(session, paired)) openTable(session, round, seats, now);
  if (practising) hurryPractice(session, clockOf(session, now));
}

/** Bots make whatever moves a table still owes, through to the end of its round. */
export function playOut(session: Session, start: Table, now: number): void {
  let table = start;
  while (phaseOf(table) !== 'done') table = botMove(session, table, waitingFor(table)[0], now);
  advance(session, table, now);
}
