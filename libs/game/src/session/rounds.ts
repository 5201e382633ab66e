import { PRACTICE_ROUND, type Role, ROLES } from '@raildeal/protocol';
import { botMove } from '../bots/bot-move.js';
import { hurryPractice, practisesTogether, withClock } from './deadlines.js';
import { matchPlayers, nextRole, seatsFor } from './matching.js';
import type { Plan } from '../plan/plan.js';
import { isAttended, studentAt } from './seats.js';
import type { Player } from './records.js';
import type { Session } from './session.js';
import { isPractice, newTable, phaseOf, type Table, waitingFor } from '../table/table.js';

/** The session's time, which stands still during a pause. */
export const clockOf = (session: Session, now: number): number => session.controls.pausedAt ?? now;

/** Stores a table after a move: lets its bots answer, sets its clock, and starts what follows if it is done. */
export function advance(session: Session, moved: Table, now: number, freshClock = false): void {
  const attended = isAttended(session, moved);
  let table = moved;
  // A table of bots alone rests at its result until the next tick, so one command never plays many rounds.
  while (attended || !table.outcome) {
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
  const [railroad, shipper] = ROLES.map((role) => stayer(session, table, role)?.id);
  if (!railroad && !shipper) return;
  const vacant = session.plan.seating === 'pairs' && !(railroad && shipper);
  const newcomer = vacant ? newcomerFor(session, session.players.get(railroad ?? shipper!)!) : null;
  const role = isPractice(table) ? 'railroad' : nextRole(session.plan, 'railroad');
  const seats = seatsFor(role, railroad ?? newcomer, shipper ?? newcomer);
  advance(session, newTable(table.round + 1, table.number, seats, now), now);
}

function stayer(session: Session, table: Table, role: Role): Player | undefined {
  const player = session.playerAt(table, role);
  return player?.removed ? undefined : player;
}

function unseated(session: Session): Player[] {
  return session.activePlayers().filter(({ id }) => session.tablesOf(id).length === 0);
}

/** A late joiner for a player who has no partner: the one fixed for them if possible, or else the first to come. */
function newcomerFor(session: Session, { pair }: Player): string | null {
  const waiting = unseated(session);
  return (waiting.find((other) => other.pair === pair) ?? waiting.at(0))?.id ?? null;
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
  const hasVacancy = (table: Table): boolean =>
    table.round < plan.rounds && ROLES.filter((role) => stayer(session, table, role)).length === 1;
  const waiting = unseated(session).slice(paired ? open.filter(hasVacancy).length : 0);
  const fromTheStart = plan.pace === 'own' && plan.seating !== 'pairs';
  const round = fromTheStart ? firstRound(plan) : Math.min(session.round, ...open.map(({ round }) => round));

  while (waiting.length > 0) {
    const [player, partner] = waiting.splice(0, paired ? 2 : 1);
    openTable(session, round, seatsFor(player.role, player.id, partner?.id ?? null), now);
  }
  if (practising) hurryPractice(session, clockOf(session, now));
}

/** Bots make whatever moves a table still owes, through to the end of its round. */
export function playOut(session: Session, start: Table, now: number): void {
  let table = start;
  while (phaseOf(table) !== 'done') table = botMove(session, table, waitingFor(table)[0], now);
  advance(session, table, now);
}
