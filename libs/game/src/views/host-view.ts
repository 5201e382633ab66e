import { Refusal } from '@raildeal/input';
import {
  type ConsoleView,
  EXPERIMENT,
  type Overview,
  type ProjectorView,
  type Role,
  type SeatLabel,
  type Student,
  type TableStory,
} from '@raildeal/protocol';
import { studentsOf } from '../session/enrolment.js';
import { closesAtFor, isFrozen } from '../session/closing.js';
import { type Plan, stageOf } from '../plan/plan.js';
import { clockOf } from '../session/rounds.js';
import { aliasOf, seatLabel } from '../session/seats.js';
import type { Player } from '../session/records.js';
import type { Session } from '../session/session.js';
import { decisionsOf, lastOffer, phaseOf, type Table, waitingFor } from '../table/table.js';
import { isRevealed } from './visibility.js';

const MESSAGES_SHOWN = 50;
const MESSAGES_PER_TABLE = 10;
const ARRIVALS_SHOWN = 40;

/** What the server knows of a session and the game does not. */
export type Listing = Pick<Overview, 'id' | 'code' | 'createdAt' | 'version' | 'reach'>;

/** Unaided orders at set prices, against demand that is even from 1 to 100. */
function isLikeExperiment({ scenario: { demand, tankCapacity }, stages }: Plan): boolean {
  return (
    tankCapacity === 1 &&
    stages.every(({ fee, rate, help }) => help === 'none' && fee.min === fee.max && rate.min === rate.max) &&
    demand.family === 'empirical' &&
    demand.values.length === 2 * EXPERIMENT.meanDemand - 1 &&
    demand.values.every((value, index) => value === index + 1)
  );
}

function overview(session: Session, listing: Listing, players: Player[]): Overview {
  const { plan, controls } = session;
  return {
    ...listing,
    name: plan.name,
    status: controls.status,
    rehearsal: session.kind === 'rehearsal',
    playerCount: players.length,
    currency: plan.scenario.currency,
    unit: plan.scenario.unit,
    seating: plan.seating,
    round: session.round,
    rounds: plan.rounds,
    stages: plan.stages,
    paused: controls.pausedAt !== null,
    locked: controls.locked,
    revealed: isRevealed(session),
    closesAt: closesAtFor(session),
    entry: controls.entry ?? 'name',
    announcement: controls.announcement?.text ?? null,
    display: controls.display,
    settled: session.settledCount,
    exclusions: controls.exclusions ?? 0,
    likeExperiment: isLikeExperiment(plan),
  };
}

function studentOf({ id, name, removed, studentId, fixedRole, pair, extraTime, closesAt }: Player): Student {
  return { id, name, removed, studentId, fixedRole, pair, extraTime, closesAt };
}

export function consoleView(
  session: Session,
  listing: Listing,
  isOnline: (player: Player) => boolean,
  now: number,
): ConsoleView {
  const tables = session.currentTables();
  const everyone = studentsOf(session);
  const playing = (table: Table): boolean =>
    session.controls.status === 'playing' && !isFrozen(session, table);
  // Spreading is many times slower than assigning, and a large class's view is built every second.
  const seat = (table: Table, role: Role): ConsoleView['tables'][number]['railroad'] =>
    Object.assign(seatLabel(session, table, role), { playerId: table.seats[role] });
  return {
    ...overview(session, listing, session.activePlayers()),
    now: clockOf(session, now),
    turnSeconds: session.plan.turnSeconds,
    projectorLinks: session.controls.projectorHashes.length,
    anonymised: Boolean(session.controls.anonymised),
    absent: everyone.filter(({ absent }) => absent).map(studentOf),
    players: everyone
      .filter(({ absent }) => !absent)
      .map((player) =>
        Object.assign(studentOf(player), {
          bot: player.simulated ?? null,
          online: player.simulated !== undefined || isOnline(player),
          table: session.tablesOf(player.id).at(-1)?.number ?? null,
        }),
      ),
    tables: tables.map((table) => ({
      table: table.number,
      round: table.round,
      phase: playing(table) ? phaseOf(table) : 'done',
      railroad: seat(table, 'railroad'),
      shipper: seat(table, 'shipper'),
      waitingFor: playing(table) ? waitingFor(table) : [],
      since: table.since,
      deadline: playing(table) ? table.deadline : null,
      offer: lastOffer(table),
      bogies: table.outcome?.bogies ?? null,
    })),
    messages: latestMessages(session, tables),
  };
}

/** From each table's latest two rounds, so that a message outlives the turn of a round. */
function latestMessages(session: Session, current: Table[]): ConsoleView['messages'] {
  const lines: { table: Table; message: Table['messages'][number] }[] = [];
  for (const latest of current) {
    for (const table of [session.table(latest.round - 1, latest.number), latest]) {
      table?.messages.slice(-MESSAGES_PER_TABLE).forEach((message) => lines.push({ table, message }));
    }
  }
  return lines
    .sort((a, b) => a.message.at - b.message.at)
    .slice(-MESSAGES_SHOWN)
    .map(({ table, message: { role, text, at } }) => {
      return {
        round: table.round,
        table: table.number,
        name: seatLabel(session, table, role).name,
        role,
        text,
        at,
      };
    });
}

export function projectorView(session: Session, listing: Listing): ProjectorView {
  const players = session.activePlayers();
  const progress = { deciding: 0, reading: 0, done: 0 };
  for (const table of session.currentTables()) {
    const done = phaseOf(table) === 'done' || session.controls.status === 'finished';
    progress[done ? 'done' : table.outcome ? 'reading' : 'deciding'] += 1;
  }
  const shown = session.controls.display.hideNames ? [] : players.slice(-ARRIVALS_SHOWN).reverse();
  return { ...overview(session, listing, players), arrivals: shown.map(({ name }) => name), progress };
}

/** The projector sees settled tables only, without their messages. */
export function tableStory(
  session: Session,
  round: number,
  number: number,
  audience: 'host' | 'projector',
): TableStory {
  const table = session.table(round, number);
  if (!table || (audience === 'projector' && !table.outcome)) {
    throw new Refusal('not-found', `Round ${round} has no table ${number} to show.`, 'table');
  }
  const label = (role: Role): SeatLabel => {
    const player = session.playerAt(table, role);
    const hidden = player && audience === 'projector' && session.controls.display.hideNames;
    return { ...seatLabel(session, table, role), ...(hidden && { name: aliasOf(player) }) };
  };
  return {
    round,
    table: number,
    stage: stageOf(session.plan, round).index,
    railroad: label('railroad'),
    shipper: label('shipper'),
    steps: decisionsOf(table),
    messages: audience === 'host' ? table.messages.map(({ role, text, at }) => ({ role, text, at })) : [],
  };
}
