import {
  bestResponse,
  type Contract,
  outcomeOf,
  savingAt,
  signedResponse,
  tieTolerance,
} from '@raildeal/model';
import { type Grades, type Role, ROLES } from '@raildeal/protocol';
import { studentsOf } from '../session/enrolment.js';
import { hasExcludedPlayer } from '../session/exclusions.js';
import { planAt } from '../plan/own-plan.js';
import { type Plan, stageOf } from '../plan/plan.js';
import type { Player } from '../session/records.js';
import type { Session } from '../session/session.js';
import { decisionsOf, isAssisted, isScored, lastOffer, roleOf, type Table } from '../table/table.js';
import { mean } from './appraisal.js';
import { giverAt, resultOf } from './results.js';

const share = (part: number): number => Math.min(1, Math.max(0, part));

/** The opening offer's profit against a cost-minimising shipper, as a share of the best that the stage allows. */
function pricingQuality(plan: Plan, table: Table): number {
  const { market, stages } = plan.theory;
  const offer = table.steps[0] as Contract;
  const { railroadProfit } = outcomeOf(market, offer, signedResponse(market, offer, plan.scenario.minSaving));
  const { optimal } = stages[stageOf(plan, table.round).index];
  if (optimal) return share(railroadProfit / optimal.railroadProfit);
  return Number(railroadProfit >= -tieTolerance(market));
}

/**
 * One less the saving that the shipper passed up, as a share of the best on offer. A mean offer would make any
 * slip look large, so the share is never of less than the optimal contract leaves a shipper.
 */
function reservingQuality(plan: Plan, table: Table): number | null {
  if (decisionsOf(table).at(-1)!.role !== 'shipper') return null;
  const { market, stages } = plan.theory;
  const { bogies } = table.outcome!;
  const offer = lastOffer(table)!;
  const best = savingAt(market, offer, bestResponse(market, offer));
  const missed = best - savingAt(market, offer, bogies);
  if (missed <= 2 * tieTolerance(market) || (bogies === 0 && best < plan.scenario.minSaving)) return 1;
  const { optimal } = stages[stageOf(plan, table.round).index];
  return share(1 - missed / Math.max(best, optimal?.shipperSaving ?? 0));
}

/**
 * How good one side's own decision was, from 0 to 1, whatever its partner did. It is 0 where a stand-in decided,
 * or running out the clock would pay, and null for a shipper whose counter the railroad turned down.
 */
export function qualityAt(session: Session, table: Table, role: Role): number | null {
  if (isAssisted(table, role)) return 0;
  return (role === 'railroad' ? pricingQuality : reservingQuality)(planAt(session, table), table);
}

const meanOrNull = (values: (number | null)[]): number | null => {
  const known = values.filter((value) => value !== null);
  return known.length === 0 ? null : mean(known, (value) => value);
};

/** The roles weigh the same, however the rounds fell. Excluding a partner changes nobody's grade. */
export function gradeOf(session: Session, { id, simulated }: Player): Record<Role | 'grade', number | null> {
  // A readmitted student may take over a round in which the seat's bot has already decided.
  const inherited = (table: Table): boolean =>
    !simulated && decisionsOf(table).some(({ role, mover }) => table.seats[role] === id && mover === 'bot');
  const graded = session.settledTablesOf(id).filter((table) => !table.excluded && !inherited(table));
  const [railroad, shipper] = ROLES.map((role) =>
    meanOrNull(
      graded.filter(({ seats }) => seats[role] === id).map((table) => qualityAt(session, table, role)),
    ),
  );
  const grade = meanOrNull([railroad, shipper]);
  // In homework a round left unplayed counts as 0, or stopping after one good round would pay.
  const { closesAt, rounds } = session.plan;
  const played = closesAt === null ? 1 : session.settledTablesOf(id).length / rounds;
  return { grade: grade && grade * played, railroad, shipper };
}

export const assistedRoundsOf = (session: Session, { id }: Player): number =>
  session.settledTablesOf(id).filter((table) => isAssisted(table, roleOf(table, id))).length;

export function gradesOf(session: Session): Grades {
  return {
    students: studentsOf(session).map((player) => ({
      playerId: player.id,
      studentId: player.studentId,
      name: player.name,
      absent: player.absent,
      removed: player.removed,
      excluded: Boolean(player.excluded),
      ...gradeOf(session, player),
      rounds: session.settledTablesOf(player.id).length,
      assistedRounds: assistedRoundsOf(session, player),
    })),
    flagged: session
      .allTables()
      .filter((table) => isScored(table) && (table.excluded || giverAt(session, table)))
      .map((table) => ({ ...resultOf(session, table), playerExcluded: hasExcludedPlayer(session, table) })),
  };
}
