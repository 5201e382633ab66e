import { type Results, ROLES } from '@raildeal/protocol';
import { stageOf } from '../plan.js';
import { seatLabel } from '../seats.js';
import type { Session } from '../session.js';
import { isAssisted, lastOffer, type Table } from '../table.js';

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
  };
}

export function resultsOf(session: Session): Results {
  return {
    rounds: session.allTables().flatMap((table) => (table.outcome ? [resultOf(session, table)] : [])),
  };
}
