import type { Debrief, PlayerDebrief, Role, Stage, StageDebrief, Standing } from '@raildeal/protocol';
import { isDebriefed } from '../session/exclusions.js';
import { planAt, planFor } from '../plan/own-plan.js';
import { aliasOf } from '../session/seats.js';
import type { Player } from '../session/records.js';
import type { Session } from '../session/session.js';
import { decisionsOf, lastOffer, offerCount, payoffOf, roleOf, type Table } from '../table/table.js';
import { hasFinished, isRevealed, isRevealedToPlayers, resultFor } from '../views/visibility.js';
import { appraiseTable, efficiencyOf, lossesOf, mean } from './appraisal.js';
import { commonScale } from './common-scale.js';
import { gradeOf, qualityAt } from './grades.js';
import { inStage, leaderboard } from './leaderboard.js';

interface Shown {
  theory: boolean;
  names: boolean;
  /** Whatever would give the railroad's costs away. */
  profits: boolean;
}

export function classDebrief(session: Session, audience: 'host' | 'projector'): Debrief {
  const { plan, controls } = session;
  const { currency, unit, tankCapacity, truckRate } = plan.scenario;
  const theory = audience === 'host' || isRevealed(session);
  const shown = {
    theory,
    names: audience === 'host' || !controls.display.hideNames,
    profits: theory || plan.showCosts,
  };
  const settled = session.allTables().filter((table) => isDebriefed(session, table));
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
    excludedTables: session.settledCount - settled.length,
    varied: plan.variants !== undefined,
    theory: shown.theory ? plan.theory : undefined,
  };
}

function stageDebrief(session: Session, stage: Stage, tables: Table[], shown: Shown): StageDebrief {
  const { theory } = session.plan;
  const rows = tables.map((table) => ({
    table,
    scale: commonScale(session, table),
    appraisal: shown.theory ? appraiseTable(planAt(session, table).theory, table) : undefined,
  }));
  const earned = ({ table, scale }: (typeof rows)[number], role: Role): number =>
    scale.gain * payoffOf(table.outcome!.expected, role);
  const railroadProfit = mean(rows, (row) => earned(row, 'railroad'));
  const shipperSaving = mean(rows, (row) => earned(row, 'shipper'));
  const lost = (cause: 'noDeal' | 'terms' | 'choice'): number =>
    mean(rows, ({ appraisal, scale }) => scale.gain * appraisal!.losses[cause]);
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
    tables: rows.map((row) => {
      const { table, scale, appraisal } = row;
      const { fee, rate } = lastOffer(table)!;
      const { bogies } = table.outcome!;
      const price = (own: number): number =>
        scale.price === 1 ? own : Number((own * scale.price).toPrecision(4));
      return {
        round: table.round,
        table: table.number,
        deal: bogies > 0,
        fee: price(fee),
        rate: price(rate),
        bogies: Math.round(bogies * scale.bogies),
        offers: offerCount(table),
        railroadBot: byBot(table, 'railroad'),
        shipperBot: byBot(table, 'shipper'),
        railroad: session.playerAt(table, 'railroad')?.number ?? null,
        shipper: session.playerAt(table, 'shipper')?.number ?? null,
        gain: shown.profits ? earned(row, 'railroad') + earned(row, 'shipper') : undefined,
        bestResponse: appraisal && Math.round(appraisal.bestResponse * scale.bogies),
      };
    }),
    deals: tables.filter(({ outcome }) => outcome!.bogies > 0).length,
    railroadProfit: shown.profits ? railroadProfit : undefined,
    shipperSaving,
    ...(shown.theory && {
      efficiency: tables.length > 0 ? efficiencyOf(theory, railroadProfit + shipperSaving) : null,
      losses: lossesOf(lost('noDeal'), lost('terms'), lost('choice')),
    }),
    leaderboard: { railroad: shown.profits ? standings('railroad') : [], shipper: standings('shipper') },
  };
}

export function playerDebrief(
  session: Session,
  player: Player,
  ranks: PlayerDebrief['ranks'],
): PlayerDebrief {
  const { stages, theory } = planFor(session, player);
  const withTheory = isRevealedToPlayers(session) && hasFinished(session, player.id);
  const settled = session.settledTablesOf(player.id);
  return {
    stages,
    rounds: settled.map((table) => ({
      ...resultFor(session, table, roleOf(table, player.id)),
      steps: decisionsOf(table),
      ...(withTheory && {
        ...appraiseTable(theory, table),
        quality: qualityAt(session, table, roleOf(table, player.id)),
      }),
    })),
    grade: withTheory ? gradeOf(session, player).grade : undefined,
    ranks,
    theory: withTheory ? theory : undefined,
  };
}
