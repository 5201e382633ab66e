import { t } from '@lingui/core/macro';
import { type Debrief, EXPERIMENT, verdictOf } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { Chart } from '../charts/chart.js';
import { Dots, Line, Rule, type Point } from '../charts/marks.js';
import { formatAmount, formatPercent } from '../ui/text/format.js';
import { measuredPull, shippersDeals } from './findings.js';
import { meanOf } from './mean.js';

/** The class's average order at each fee, beside the experiment's five groups. */
export function PeopleChart({ debrief, download }: { debrief: Debrief; download?: string }): ReactNode {
  // A sign serves every language.
  const authors = EXPERIMENT.authors.replace(' and ', ' & ');
  const { source, people, treatments, habit, meanDemand } = EXPERIMENT;
  const { deals } = shippersDeals(debrief.stages.flatMap(({ tables }) => tables));
  const ours = [...new Set(deals.map(({ bestResponse = 0 }) => bestResponse))].map((best): Point => [
    best,
    meanOf(
      deals.filter(({ bestResponse }) => bestResponse === best),
      ({ bogies }) => bogies,
    ),
  ]);
  const pull = measuredPull(deals, meanDemand);
  const theirs = formatPercent(habit.pull);
  return (
    <Chart
      title={
        pull && verdictOf(pull) === 'higher'
          ? t`This class went ${formatPercent(pull.value)} of the way toward mean demand, and ${people} people went ${theirs}`
          : t`${people} people went ${theirs} of the way toward mean demand. This class showed no clear pull`
      }
      subtitle={t`The people are from an experiment by ${authors} (${source}).`}
      download={download}
      height={22}
      x={{ label: t`The best number to reserve`, domain: [0, 100] }}
      y={{ label: t`Average number reserved`, domain: [0, 100] }}
      legend={[
        { label: t`This class`, mark: 'dot', tone: 'shipper' },
        { label: t`A group in the experiment, and its spread`, mark: 'ring', tone: 'railroad' },
        { label: t`Reserving the best number`, mark: 'line' },
      ]}
      table={() => ({
        columns: [t`Who`, t`Best`, t`Average reserved`],
        rows: [
          ...ours.map(([best, order]) => [t`This class`, best, formatAmount(order)]),
          ...treatments.map((group) => [
            t`${group.people} people`,
            formatAmount(group.optimum),
            formatAmount(group.order),
          ]),
        ],
      })}
    >
      {(plot) => (
        <>
          <Line
            plot={plot}
            points={[
              [0, 0],
              [100, 100],
            ]}
          />
          <Rule plot={plot} tone="truck" axis="y" at={meanDemand} label={t`Mean demand`} />
          {treatments.map(({ optimum, order, spread }) => (
            <Line
              key={optimum}
              plot={plot}
              tone="railroad"
              dashed
              points={[
                [optimum, order - spread],
                [optimum, order + spread],
              ]}
            />
          ))}
          <Dots
            plot={plot}
            dots={[
              ...treatments.map(({ optimum, order }) => ({
                at: [optimum, order] as Point,
                tone: 'railroad' as const,
                hollow: true,
              })),
              ...ours.map((at) => ({ at, tone: 'shipper' as const })),
            ]}
          />
        </>
      )}
    </Chart>
  );
}
