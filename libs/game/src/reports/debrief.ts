import type { Debrief, PlayerDebrief, Role, Stage, StageDebrief, Standing } from '@raildeal/protocol';
import { aliasOf } from '../seats.js';
import type { Player, Session } from '../session.js';
import { decisionsOf, lastOffer, offerCount, roleOf, type Table } from '../table.js';
import { hasFinished, isRevealed, resultFor } from '../views/visibility.js';
import { appraiseTable, efficiencyOf, lossesOf, mean } from './appraisal.js';
import { inStage, leaderboard } from './leaderboard.js';

interface Shown {
  theory: boolean;
  names: boolean;
}

export function classDebrief(session: Session, audience: 'host' | 'projector'): Debrief {
  const { plan, controls } = session;
  const { currency, unit, tankCapacity, truckRate } = plan.scenario;
  const shown = {
    theory: audience === 'host' || isRevealed(session),
    names: audience === 'host' || !controls.display.hideNames,
  };
  const settled = session.allTables().filter(({ outcome }) => outcome);
  return {
    currency,
    unit,
    tankCapacity,
    truckRate,
    meanDemandBogies: plan.theory.market.meanDemand / tankCapacity,
    stages: plan.stages.map((stage) =>
      stageDebrief(
        session,
        stage,
        settled.filter((table) => inStage(stage, table)),
        shown,
      ),
    ),
    theory: shown.theory ? plan.theory : undefined,
  };
}

function stageDebrief(session: Session, stage: Stage, tables: Table[], shown: Shown): StageDebrief {
  const { theory } = session.plan;
  const appraisals = shown.theory ? tables.map((table) => appraiseTable(theory, table)) : [];
  const railroadProfit = mean(tables, ({ outcome }) => outcome!.expected.railroadProfit);
  const shipperSaving = mean(tables, ({ outcome }) => outcome!.expected.shipperSaving);
  const lost = (cause: 'noDeal' | 'terms' | 'choice'): number =>
    mean(appraisals, ({ losses }) => losses[cause]);
  const byBot = (table: Table, role: Role): boolean =>
    decisionsOf(table).some((step) => step.role === role && step.mover !== 'player');
  const standings = (role: Role): Standing[] =>
    leaderboard(session, stage, role).map(({ player, ...standing }) => ({
      name: shown.names ? player.name : aliasOf(player),
      bot: player.simulated ?? null,
      ...standing,
    }));

  return {
    ...stage,
    tables: tables.map((table, index) => {
      const { fee, rate } = lastOffer(table)!;
      const { bogies } = table.outcome!;
      return {
        round: table.round,
        table: table.number,
        deal: bogies > 0,
        fee,
        rate,
        bogies,
        offers: offerCount(table),
        railroadBot: byBot(table, 'railroad'),
        shipperBot: byBot(table, 'shipper'),
        bestResponse: appraisals.at(index)?.bestResponse,
      };
    }),
    deals: tables.filter(({ outcome }) => outcome!.bogies > 0).length,
    railroadProfit,
    shipperSaving,
    ...(shown.theory && {
      efficiency: tables.length > 0 ? efficiencyOf(theory, railroadProfit + shipperSaving) : null,
      losses: lossesOf(lost('noDeal'), lost('terms'), lost('choice')),
    }),
    leaderboard: { railroad: standings('railroad'), shipper: standings('shipper') },
  };
}

export function playerDebrief(
  session: Session,
  player: Player,
  ranks: PlayerDebrief['ranks'],
): PlayerDebrief {
  const { stages, theory } = session.plan;
  const withTheory = isRevealed(session) && hasFinished(session, player.id);
  const settled = session.settledTablesOf(player.id);
  return {
    stages,
    rounds: settled.map((table) => ({
      ...resultFor(session, table, roleOf(table, player.id)),
      steps: decisionsOf(table),
      ...(withTheory && appraiseTable(theory, table)),
    })),
    ranks,
    theory: withTheory ? theory : undefined,
  };
}
