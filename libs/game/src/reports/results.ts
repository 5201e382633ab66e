import { type Results, type Role, ROLES } from '@raildeal/protocol';
import { isExcluded } from '../session/exclusions.js';
import { stageOf } from '../plan/plan.js';
import { seatLabel } from '../session/seats.js';
import type { Session } from '../session/session.js';
import { isAssisted, isScored, lastOffer, otherRole, payoffOf, type Table } from '../table/table.js';

/** A loss of less than this share of the first-best surplus is a slip, and not worth the host's time. */
const GIFT = 0.1;

/** The side that did clearly worse than no deal, while the student across the table gained. */
export function giverAt(session: Session, table: Table): Role | null {
  if (!isScored(table) || ROLES.some((role) => table.seats[role] === null)) return null;
  const { expected } = table.outcome!;
  const slip = GIFT * session.plan.theory.firstBest.surplus;
  return (
    ROLES.find((role) => payoffOf(expected, role) < -slip && payoffOf(expected, otherRole(role)) > 0) ?? null
  );
}

export function resultOf(session: Session, table: Table): Results['rounds'][number] {
  const { bogies, expected, realized } = table.outcome!;
  const contract = table.steps.some(({ type }) => type === 'reject') ? null : lastOffer(table);
  return {
    round: table.round,
    table: table.number,
    stage: stageOf(session.plan, table.round).name,
    railroad: seatLabel(session, table, 'railroad').name,
    shipper: seatLabel(session, table, 'shipper').name,
    fee: contract?.fee ?? null,
    rate: contract?.rate ?? null,
    bogies,
    expected,
    realized,
    assisted: ROLES.filter((role) => isAssisted(table, role)),
    excluded: isExcluded(session, table),
    gaveAway: giverAt(session, table),
  };
}

export function resultsOf(session: Session): Results {
  return {
    rounds: session.allTables().flatMap((table) => (isScored(table) ? [resultOf(session, table)] : [])),
  };
}
