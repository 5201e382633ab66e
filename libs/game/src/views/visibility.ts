import type { Payoffs } from '@raildeal/model';
import type { Role, RoundResult } from '@raildeal/protocol';
import { isPastDeadline } from '../session/closing.js';
import { type Plan, stageOf } from '../plan/plan.js';
import type { Session } from '../session/session.js';
import { isAssisted, lastOffer, readyStep, roleOf, type Table } from '../table/table.js';

export function isRevealed({ plan, controls }: Session): boolean {
  return controls.display.revealTheory || (plan.reveal === 'end' && controls.status === 'finished');
}

/** The host may debrief a class on the projector while someone has an extension, but no phone gets the answers. */
export function isRevealedToPlayers(session: Session): boolean {
  const { closing, status } = session.controls;
  const extended = status === 'playing' && closing !== undefined && closing.last! > closing.closesAt;
  return isRevealed(session) && !extended;
}

export const seesCosts = (plan: Plan, role: Role): boolean => role === 'railroad' || plan.showCosts;

export function hasFinished(session: Session, playerId: string): boolean {
  if (session.controls.status === 'finished' || isPastDeadline(session, session.players.get(playerId)))
    return true;
  const table = session.tablesOf(playerId).at(-1);
  return table?.round === session.plan.rounds && readyStep(table, roleOf(table, playerId)) !== undefined;
}

/** A settled table as one seat may see it. The railroad's profit would give its costs away. */
export function resultFor(session: Session, table: Table, role: Role): RoundResult {
  const { bogies, expected, realized } = table.outcome!;
  const seen = ({ railroadProfit, shipperCost, shipperSaving }: Payoffs): RoundResult['expected'] =>
    seesCosts(session.plan, role)
      ? { railroadProfit, shipperCost, shipperSaving }
      : { shipperCost, shipperSaving };
  return {
    round: table.round,
    stage: stageOf(session.plan, table.round).index,
    role,
    deal: bogies > 0,
    offer: lastOffer(table),
    bogies,
    expected: seen(expected),
    realized: seen(realized),
    assisted: isAssisted(table, role),
  };
}
