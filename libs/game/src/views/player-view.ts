import { Refusal } from '@raildeal/input';
import type { Briefing, Days, View } from '@raildeal/protocol';
import { closesAtFor } from '../session/closing.js';
import { deadlineFor, opensStage } from '../session/deadlines.js';
import { planFor } from '../plan/own-plan.js';
import { daysOf } from '../table/period.js';
import { type Plan, stageOf } from '../plan/plan.js';
import { clockOf } from '../session/rounds.js';
import { partnerLabel } from '../session/seats.js';
import type { Player } from '../session/records.js';
import type { Session } from '../session/session.js';
import {
  decisionsOf,
  isPractice,
  lastOffer,
  openMoves,
  otherRole,
  phaseOf,
  roleOf,
  type Table,
  turnOf,
  waitingFor,
} from '../table/table.js';
import { adviceAt, briefingOf, historyBefore } from './knowledge.js';
import { hasFinished, isRevealedToPlayers, resultFor } from './visibility.js';

/** All that a player is told as the game goes. Every field is named here; no record is passed on whole. */
export function playerView(session: Session, player: Player, version: number, now: number): View {
  const { controls } = session;
  const plan = planFor(session, player);
  const table = session.tablesOf(player.id).at(-1);
  const role = table ? roleOf(table, player.id) : player.role;
  const stage = stageOf(plan, table?.round ?? session.round);
  const finished = hasFinished(session, player.id);
  const live = finished ? undefined : table;
  const paused = controls.pausedAt !== null;
  const offer = table ? lastOffer(table) : null;
  const idle = finished ? 'finished' : controls.status === 'lobby' ? 'lobby' : 'waiting';
  const phase = live ? phaseOf(live) : idle;
  const clock = clockOf(session, now);
  const timed = live && (!isPractice(live) || live.clockFrom !== undefined);

  return {
    status: finished ? 'finished' : controls.status,
    round: table?.round ?? 0,
    role,
    turn: live ? turnOf(live, role) : idle,
    moves: live && !paused ? openMoves(live, role, stage.maxOffers) : [],
    offer,
    phase: phase === 'done' ? 'result' : phase,
    version,
    session: {
      name: plan.name,
      rounds: plan.rounds,
      practice: session.kind === 'practice',
      paused,
      over: controls.status === 'finished',
      revealed: isRevealedToPlayers(session),
      closesAt: closesAtFor(session, player),
      announcement: controls.announcement,
    },
    me: { id: player.id, name: player.name },
    partner: table ? partnerLabel(session, table, otherRole(role)) : null,
    table: table?.number ?? null,
    stage,
    waitingFor: live ? waitingFor(live) : [],
    millisecondsLeft: timed && live.deadline ? Math.max(0, deadlineFor(live, role) - clock) : null,
    newStage: live && newStageAt(plan, live, player, clock),
    steps: table ? decisionsOf(table) : [],
    messages: table?.messages.map(({ role, text, at }) => ({ role, text, at })) ?? [],
    advice: live && adviceAt(plan, live, role),
    result: table?.outcome ? { ...resultFor(session, table, role), traffic: table.outcome.traffic } : null,
    history: table && !table.outcome ? historyBefore(session, player.id, table.round) : [],
  };
}

function newStageAt(plan: Plan, table: Table, player: Player, clock: number): View['newStage'] {
  const role = roleOf(table, player.id);
  if (!opensStage(plan, table) || table.outcome || table.steps.some((step) => step.role === role))
    return undefined;
  return {
    previous: plan.stages[stageOf(plan, table.round).index - 1] ?? null,
    readingMilliseconds: table.clockFrom === undefined ? null : Math.max(0, table.clockFrom - clock),
    turnSeconds: plan.turnSeconds && plan.turnSeconds * (player.extraTime ?? 1),
  };
}

export function briefingFor(session: Session, player: Player): Briefing {
  const plan = planFor(session, player);
  const table = session.tablesOf(player.id).at(-1);
  const role = table ? roleOf(table, player.id) : player.role;
  // A role is provisional until the first seating, and may yet turn out to be the shipper's.
  const certain = table !== undefined || plan.seating !== 'pairs';
  return briefingOf(plan, role, stageOf(plan, table?.round ?? session.round), certain);
}

/** A round's demand, once it can no longer sway this player's decision. */
export function daysFor(session: Session, player: Player, round: number): Days {
  if (!session.tablesOf(player.id).some((table) => table.round === round && table.outcome)) {
    throw new Refusal('not-found', `You have no settled round ${round}.`, 'round');
  }
  return { round, days: daysOf(planFor(session, player), round) };
}
