import { plural, select, t } from '@lingui/core/macro';
import type { Briefing, PlayerDebrief, Stage, View } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { useResource } from '../api/use-resource.js';
import { ContractChart } from '../charts/contract-chart.js';
import { payoffOf } from '../seat/turn.js';
import { builtInName } from '../ui/language/from-server.js';
import { Loading, Notice } from '../ui/layout/notice.js';
import { formatExact, formatPercent } from '../ui/text/format.js';
import { roleName } from '../ui/text/roles.js';
import { useUnits } from '../ui/text/units.js';
import { LossesChart } from './losses-chart.js';
import { PlayerLesson, PlayerSummary } from './player-summary.js';
import { RoundsTable } from './rounds-table.js';
import './player-debrief.css';

/** How the player did in a stage. A partner's offers and a bot's moves are no credit of theirs. */
function findingOf(rounds: PlayerDebrief['rounds'], optimalProfit?: number): string {
  const own = rounds.filter(({ assisted }) => !assisted);
  const best = Math.max(...own.filter(({ role }) => role === 'railroad').map(payoffOf));
  if (optimalProfit && best >= 0)
    return t`Your best round as the railroad earned ${formatPercent(best / optimalProfit)} of the optimum`;
  const answered = own.filter(({ role, bestResponse }) => role === 'shipper' && bestResponse !== undefined);
  if (answered.length > 0) {
    const right = answered.filter(({ bogies, bestResponse }) => bogies === bestResponse).length;
    return t`You reserved the best number in ${right} of ${plural(answered.length, { one: '# round', other: '# rounds' })}`;
  }
  return t`${rounds.filter(({ deal }) => deal).length} of ${plural(rounds.length, { one: '# round', other: '# rounds' })} ended in a deal`;
}

function StageContracts({
  debrief,
  stage,
  briefing,
}: {
  debrief: PlayerDebrief;
  stage: Stage;
  briefing: Briefing;
}): ReactNode {
  const units = useUnits();
  const { theory } = debrief;
  const optimum = theory?.stages[stage.index].optimal;
  const rounds = debrief.rounds.filter((round) => round.stage === stage.index);
  // An offer that was countered drew no bogies.
  const offers = rounds.flatMap(({ round, steps, bogies }) =>
    steps
      .filter(({ type }) => type === 'offer')
      .map(({ role, fee = 0, rate = 0 }, index, all) => ({
        round,
        role,
        fee,
        rate,
        bogies: index === all.length - 1 ? bogies : 0,
      })),
  );
  if (rounds.length === 0) return null;
  const finding = findingOf(rounds, optimum?.railroadProfit);
  return (
    <div className="card">
      <ContractChart
        title={debrief.stages.length > 1 ? `${builtInName(stage.name)}. ${finding}` : finding}
        subtitle={
          optimum
            ? t`The optimal contract has ${units.terms(optimum)}. It sells ${units.wagonCount(optimum.bogies)} and earns ${units.money(optimum.railroadProfit)} a day.`
            : undefined
        }
        bounds={stage}
        tankCapacity={briefing.tankCapacity}
        truckRate={briefing.truckRate}
        market={theory?.market}
        optimum={optimum}
        dots={offers.map((offer) => ({
          ...offer,
          tone: offer.role,
          hollow: offer.bogies === 0,
          label:
            offer.bogies > 0
              ? t({ message: `R${offer.round}`, comment: 'Short for a round, beside a dot' })
              : undefined,
        }))}
        legend={[
          { label: t`Railroad’s offer`, mark: 'dot', tone: 'railroad' },
          ...(stage.maxOffers > 1
            ? [{ label: t`Shipper’s offer`, mark: 'dot', tone: 'shipper' } as const]
            : []),
          { label: t`Not taken`, mark: 'ring', tone: 'truck' },
        ]}
        table={() => ({
          columns: [
            t`Round`,
            t`Offered by`,
            t`Fee, ${units.feeUnit}`,
            t`Rate, ${units.rateUnit}`,
            t`${select(units.wagon, { bogie: 'Bogies', other: 'Wagons' })}`,
          ],
          textColumns: 2,
          rows: offers.map(({ round, role, fee, rate, bogies }) => [
            round,
            roleName(role),
            formatExact(fee),
            formatExact(rate),
            bogies,
          ]),
        })}
      />
    </div>
  );
}

export default function PlayerDebriefView({
  token,
  view,
  briefing,
}: {
  token: string;
  view: View;
  briefing?: Briefing;
}): ReactNode {
  const { revealed, over } = view.session;
  const { data: debrief, error } = useResource<PlayerDebrief>('/debrief', {
    token,
    revision: `${revealed} ${over}`,
  });
  if (!debrief || !briefing) return <Loading error={error} />;
  const { rounds, stages, theory } = debrief;
  const lost = rounds.flatMap(({ round, losses }) => (losses ? [{ label: t`Round ${round}`, losses }] : []));
  if (rounds.length === 0) return <Notice>{t`The game ended before you finished a round.`}</Notice>;
  return (
    <>
      {theory ? (
        <PlayerLesson {...{ debrief, theory }} />
      ) : (
        <Notice>
          {view.session.closesAt === null || over
            ? t`The optimal contract, and how close you came to it, will appear here when the theory is revealed.`
            : t`The answers appear here once the homework has closed for everyone.`}
        </Notice>
      )}
      <PlayerSummary debrief={debrief} />
      <div className="masonry">
        {stages.map((stage) => (
          <StageContracts key={stage.index} {...{ debrief, stage, briefing }} />
        ))}
        {lost.length > 0 && (
          <div className="card">
            <LossesChart rows={lost} />
          </div>
        )}
        <section className="card stack tight">
          <h2>{t`Your rounds`}</h2>
          <RoundsTable rounds={rounds.map((round) => ({ ...round, payoff: payoffOf(round) }))} />
        </section>
      </div>
    </>
  );
}
