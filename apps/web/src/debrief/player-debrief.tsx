import { plural, select, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { Briefing, PlayerDebrief, Stage, View } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useResource } from '../api/use-resource.js';
import { ContractChart } from '../charts/contract-chart.js';
import { payoffOf } from '../seat/turn.js';
import { Figure, Figures } from '../ui/layout/figures.js';
import { formatAmount, formatExact, formatPercent } from '../ui/text/format.js';
import { Loading, Notice } from '../ui/layout/notice.js';
import { Term } from '../ui/layout/term.js';
import { useUnits } from '../ui/text/units.js';
import { LossesChart } from './losses-chart.js';
import { meanOf } from './mean.js';
import { RoundsTable } from './rounds-table.js';
import { builtInName } from '../ui/language/from-server.js';
import { roleName } from '../ui/text/roles.js';

function Summary({
  debrief: { rounds, ranks, stages, theory, grade },
}: {
  debrief: PlayerDebrief;
}): ReactNode {
  const units = useUnits();
  const [deals, total] = [rounds.filter(({ deal }) => deal).length, rounds.length];
  const places = ranks.filter(({ of }) => of > 1);
  return (
    <section className="card stack" aria-label={t`Summary`}>
      <Figures>
        {typeof grade === 'number' && (
          <Figure
            tone="good"
            label={t`Your own decisions`}
            value={formatPercent(grade)}
            unit={t`of the best possible, whoever your partners were`}
          />
        )}
        {(['railroad', 'shipper'] as const).map((role) => {
          const played = rounds.filter((round) => round.role === role);
          const label =
            role === 'railroad' ? (
              t`Your average profit`
            ) : (
              <Trans>
                Your average <Term of="saving">saving</Term>
              </Trans>
            );
          return (
            played.length > 0 && (
              <Figure
                key={role}
                tone={role}
                label={label}
                value={formatAmount(meanOf(played, payoffOf))}
                unit={
                  role === 'railroad'
                    ? t`${units.perDay}, as the railroad`
                    : t`${units.perDay}, as the shipper`
                }
              />
            )
          );
        })}
        <Figure label={t`Deals`} value={t`${deals} of ${total}`} unit={t`rounds`} />
        {theory && (
          <>
            <Figure
              label={<Term of="efficiency">{t`Efficiency`}</Term>}
              value={formatPercent(
                meanOf(rounds, (round) => round.efficiency ?? NaN),
                1,
              )}
              unit={
                <Trans>
                  of the <Term of="first best">first best</Term>
                </Trans>
              }
            />
            <Figure
              tone="lost"
              label={
                <Trans>
                  <Term of="surplus">Surplus</Term> left on the table
                </Trans>
              }
              value={formatAmount(meanOf(rounds, (round) => round.losses?.total ?? 0))}
              unit={units.perDay}
            />
          </>
        )}
      </Figures>
      {places.length > 0 && (
        <ul className="plain-list">
          {places.map(({ stage, role, rank, of }) => (
            <li key={`${stage} ${role}`}>
              {builtInName(stages[stage].name)}:{' '}
              {role === 'railroad' ? (
                <Trans>
                  by money, you placed{' '}
                  <strong>
                    {rank} of {of}
                  </strong>{' '}
                  as the railroad.
                </Trans>
              ) : (
                <Trans>
                  by money, you placed{' '}
                  <strong>
                    {rank} of {of}
                  </strong>{' '}
                  as the shipper.
                </Trans>
              )}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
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
  const best = Math.max(...rounds.map(({ expected }) => expected.railroadProfit ?? NaN));
  const finding =
    optimum && best >= 0
      ? t`The best deal for the railroad earned ${formatPercent(best / optimum.railroadProfit)} of the optimum`
      : t`${rounds.filter(({ deal }) => deal).length} of ${plural(rounds.length, { one: '# round', other: '# rounds' })} ended in a deal`;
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
  const { revealed, over, practice } = view.session;
  const { data: debrief, error } = useResource<PlayerDebrief>('/debrief', {
    token,
    revision: `${revealed} ${over}`,
  });
  if (!debrief || !briefing) return <Loading error={error} />;
  const { rounds, stages, theory } = debrief;
  const lost = rounds.flatMap(({ round, losses }) => (losses ? [{ label: t`Round ${round}`, losses }] : []));
  return (
    <>
      {rounds.length === 0 ? (
        <Notice>{t`The game ended before you finished a round.`}</Notice>
      ) : (
        <>
          <Summary debrief={debrief} />
          {!theory && (
            <Notice>
              {view.session.closesAt === null || over
                ? t`The optimal contract, and how close you came to it, will appear here when the theory is revealed.`
                : t`The answers appear here once the homework has closed for everyone.`}
            </Notice>
          )}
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
      )}
      <div>
        <Link href="/" className={practice ? 'button primary' : 'button'}>
          {practice ? t`Play again` : t`Go to the home page`}
        </Link>
      </div>
    </>
  );
}
