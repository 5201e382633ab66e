import {
  bestResponse,
  type Contract,
  type Market,
  proposition2,
  Refusal,
  shipperCost,
} from '@raildeal/model';
import type { Briefing, Days, Role, View } from '@raildeal/protocol';
import { daysOf } from '../period.js';
import { stageOf } from '../plan.js';
import { clockOf } from '../rounds.js';
import { partnerLabel } from '../seats.js';
import type { Player, Session } from '../session.js';
import {
  decisionsOf,
  isAssisted,
  lastOffer,
  openMoves,
  otherRole,
  payoffOf,
  phaseOf,
  roleOf,
  type Table,
  turnOf,
  waitingFor,
} from '../table.js';
import { hasFinished, isRevealed, resultFor, seesCosts } from './visibility.js';

/** Only the last few, so that a view costs the same in round 50 as in round 5. */
const HISTORY_SHOWN = 4;

/** All that a player is told as the game goes. Every field is named here; no record is passed on whole. */
export function playerView(session: Session, player: Player, version: number, now: number): View {
  const { plan, controls } = session;
  const tables = session.tablesOf(player.id);
  const table = tables.at(-1);
  const role = table ? roleOf(table, player.id) : player.role;
  const stage = stageOf(plan, table?.round ?? session.round);
  const finished = hasFinished(session, player.id);
  const live = finished ? undefined : table;
  const paused = controls.pausedAt !== null;
  const offer = table ? lastOffer(table) : null;
  const idle = finished ? 'finished' : controls.status === 'lobby' ? 'lobby' : 'waiting';
  const phase = live ? phaseOf(live) : idle;
  const earlier = table?.outcome ? [] : tables.slice(-HISTORY_SHOWN - 1, -1);
  const advised = live && !live.outcome && offer && role === 'shipper' && stage.help === 'advice';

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
      revealed: isRevealed(session),
      closesAt: plan.closesAt,
      announcement: controls.announcement,
    },
    me: { id: player.id, name: player.name },
    partner: table ? partnerLabel(session, table, otherRole(role)) : null,
    table: table?.number ?? null,
    stage,
    waitingFor: live ? waitingFor(live) : [],
    millisecondsLeft: live?.deadline ? Math.max(0, live.deadline - clockOf(session, now)) : null,
    steps: table ? decisionsOf(table) : [],
    messages: table?.messages.map(({ role, text, at }) => ({ role, text, at })) ?? [],
    advice: advised ? adviceOn(plan.theory.market, offer) : undefined,
    result: table?.outcome ? { ...resultFor(session, table, role), traffic: table.outcome.traffic } : null,
    history: earlier.map((past) => pastRound(past, roleOf(past, player.id))),
  };
}

export function briefingFor(session: Session, player: Player): Briefing {
  const { plan } = session;
  const table = session.tablesOf(player.id).at(-1);
  const role = table ? roleOf(table, player.id) : player.role;
  const stage = stageOf(plan, table?.round ?? session.round);
  const { currency, unit, tankCapacity, truckRate, days, maxBogies, minSaving, bogieCost, haulCost } =
    plan.scenario;
  const helped = role === 'shipper' && stage.help !== 'none';
  // A role is provisional until the first seating, and may yet turn out to be the shipper's.
  const certainRole = table || plan.seating !== 'pairs' ? role : 'shipper';
  return {
    role,
    stage: stage.index,
    currency,
    unit,
    tankCapacity,
    truckRate,
    days,
    maxBogies,
    minSaving,
    demand: plan.demand,
    costs: seesCosts(session, certainRole) ? { bogieCost, haulCost } : undefined,
    tanksUsed: certainRole === 'railroad' || stage.help !== 'none' ? plan.theory.market.tanksUsed : undefined,
    railVolume: helped ? plan.theory.market.railVolume : undefined,
  };
}

/** A round's demand, once it can no longer sway this player's decision. */
export function daysFor(session: Session, player: Player, round: number): Days {
  if (!session.settledTablesOf(player.id).some((table) => table.round === round)) {
    throw new Refusal('not-found', `You have no settled round ${round}.`, 'round');
  }
  return { round, days: daysOf(session.plan, round) };
}

function adviceOn(market: Market, contract: Contract): View['advice'] {
  const bogies = bestResponse(market, contract);
  const cost = (reserved: number): number => shipperCost(market, contract, reserved).total;
  return {
    bogies,
    proposition2: proposition2(market, contract),
    deltaBefore: bogies > 0 ? cost(bogies) - cost(bogies - 1) : null,
    deltaAfter: bogies < market.tanksUsed.length - 1 ? cost(bogies + 1) - cost(bogies) : null,
  };
}

function pastRound(table: Table, role: Role): View['history'][number] {
  const { bogies, expected } = table.outcome!;
  return {
    round: table.round,
    role,
    offer: lastOffer(table),
    bogies,
    payoff: payoffOf(expected, role),
    assisted: isAssisted(table, role),
  };
}
