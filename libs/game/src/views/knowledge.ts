import { bestResponse, proposition2, shipperCost } from '@raildeal/model';
import type { Briefing, Role, Stage, View } from '@raildeal/protocol';
import { type Plan, stageOf } from '../plan/plan.js';
import type { Session } from '../session/session.js';
import { isAssisted, isPractice, lastOffer, payoffOf, roleOf, type Table } from '../table/table.js';
import { seesCosts } from './visibility.js';

/** Only the last few, so that a view costs the same in round 50 as in round 5. */
const HISTORY_SHOWN = 4;

/** What a side knows of the market. A role that is not `certain` is told no more than either side would be. */
export function briefingOf(plan: Plan, role: Role, stage: Stage, certain = true): Briefing {
  const { currency, unit, tankCapacity, truckRate, days, maxBogies, minSaving, bogieCost, haulCost } =
    plan.scenario;
  const helped = role === 'shipper' ? stage.help !== 'none' : certain && stage.railroadHelp;
  const certainRole = certain ? role : 'shipper';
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
    costs: seesCosts(plan, certainRole) ? { bogieCost, haulCost } : undefined,
    tanksUsed: certainRole === 'railroad' || stage.help !== 'none' ? plan.theory.market.tanksUsed : undefined,
    railVolume: helped ? plan.theory.market.railVolume : undefined,
  };
}

export function adviceAt(plan: Plan, table: Table, role: Role): View['advice'] {
  const contract = lastOffer(table);
  if (!contract || table.outcome || role !== 'shipper' || stageOf(plan, table.round).help !== 'advice')
    return undefined;
  const { market } = plan.theory;
  const bogies = bestResponse(market, contract);
  const cost = (reserved: number): number => shipperCost(market, contract, reserved).total;
  return {
    bogies,
    proposition2: proposition2(market, contract),
    deltaBefore: bogies > 0 ? cost(bogies) - cost(bogies - 1) : null,
    deltaAfter: bogies < market.tanksUsed.length - 1 ? cost(bogies + 1) - cost(bogies) : null,
  };
}

/** A practice round that a bot finished is nothing to the player, and is left out. */
export function historyBefore(session: Session, playerId: string, round: number): View['history'] {
  return session
    .tablesOf(playerId)
    .slice(-HISTORY_SHOWN - 1)
    .filter(
      (table) => table.round < round && !(isPractice(table) && isAssisted(table, roleOf(table, playerId))),
    )
    .slice(-HISTORY_SHOWN)
    .map((table) => pastRound(table, roleOf(table, playerId)));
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
