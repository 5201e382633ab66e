import { plural, select, t } from '@lingui/core/macro';
import { verdictOf } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { extentOf } from '../charts/axes.js';
import { Chart } from '../charts/chart.js';
import { Bars, Dots, Line, Rule, type Point } from '../charts/marks.js';
import { formatNumber, formatPercent } from '../ui/text/format.js';
import { type Units, useUnits } from '../ui/text/units.js';
import { tableOf, type StageChartProps } from './class-contracts.js';
import { measuredPull, shippersDeals, type SettledTable } from './findings.js';
import { meanOf } from './mean.js';

function pullFinding(deals: SettledTable[], meanBogies: number, units: Units): string {
  if (deals.length === 0)
    return t`No ${select(units.wagon, { bogie: 'bogies', other: 'wagons' })} were reserved`;
  const known = deals[0].bestResponse !== undefined;
  if (known && deals.every(({ bogies, bestResponse }) => bogies === bestResponse))
    return t`Shippers reserved the best number every time`;
  const pull = measuredPull(deals, meanBogies);
  if (!pull || pull.margin === null)
    return t`Shippers reserved ${units.wagonCount(meanOf(deals, ({ bogies }) => bogies))} on average`;
  return verdictOf(pull) === 'higher'
    ? t`Shippers were pulled ${formatPercent(pull.value)} of the way toward mean demand, give or take ${formatNumber(100 * pull.margin)} points`
    : t`Shippers showed no clear pull toward mean demand`;
}

/** The pull to the centre: each choice against its best response, or a histogram where all share one or it is not yet revealed. */
export function ClassBogies({ debrief: { meanDemandBogies }, stage, download }: StageChartProps): ReactNode {
  const units = useUnits();
  const { deals, byBots } = shippersDeals(stage.tables);
  const responses = [...new Set(deals.flatMap(({ bestResponse }) => bestResponse ?? []))];
  const [least, most] = extentOf([meanDemandBogies, ...responses, ...deals.map(({ bogies }) => bogies)]);
  const [bottom, top] = [Math.max(0, Math.floor(least) - 2), Math.ceil(most) + 2];
  const reserved = {
    label: t`${select(units.wagon, { bogie: 'Bogies', other: 'Wagons' })} reserved`,
    domain: [bottom, top] as Point,
    whole: true,
  };
  const mean = {
    label: t`Mean demand: ${units.wagonCount(meanDemandBogies)}`,
    mark: 'dash',
    tone: 'truck',
  } as const;
  const frame = {
    title: pullFinding(deals, meanDemandBogies, units),
    subtitle: byBots
      ? t`${plural(deals.length, { one: '# deal', other: '# deals' })}, all by bots.`
      : t`${plural(deals.length, { one: '# deal', other: '# deals' })}, leaving out bots’ choices.`,
    height: 22,
    download,
    table: () => tableOf(deals, units),
  };

  if (responses.length > 1) {
    return (
      <Chart
        {...frame}
        x={{
          ...reserved,
          label: t`Best response to the contract, ${select(units.wagon, { bogie: 'bogies', other: 'wagons' })}`,
        }}
        y={reserved}
        legend={[
          { label: t`A choice; larger for several`, mark: 'dot', tone: 'shipper' },
          { label: t`Best response`, mark: 'line' },
          mean,
        ]}
      >
        {(plot) => (
          <>
            <Line
              plot={plot}
              points={[
                [bottom, bottom],
                [top, top],
              ]}
            />
            <Rule plot={plot} tone="truck" axis="y" at={meanDemandBogies} />
            <Dots
              plot={plot}
              dots={deals.map(({ bogies, bestResponse = 0 }) => ({
                at: [bestResponse, bogies],
                tone: 'shipper',
              }))}
            />
          </>
        )}
      </Chart>
    );
  }
  const counts = new Map<number, number>();
  for (const { bogies } of deals) counts.set(bogies, (counts.get(bogies) ?? 0) + 1);
  const tallest = 1.1 * Math.max(1, ...counts.values());
  return (
    <Chart
      {...frame}
      x={reserved}
      y={{ label: t`Deals`, domain: [0, tallest], whole: true }}
      legend={[
        ...responses.map((best) => ({
          label: t`Best response: ${units.wagonCount(best)}`,
          mark: 'line' as const,
        })),
        mean,
      ]}
    >
      {(plot) => (
        <>
          <Bars
            plot={plot}
            tone="shipper"
            bars={[...counts].map(([bogies, count]) => [
              [bogies - 0.4, 0],
              [bogies + 0.4, count],
            ])}
          />
          <Rule plot={plot} tone="truck" axis="x" at={meanDemandBogies} />
          {responses.map((best) => (
            <Line
              key={best}
              plot={plot}
              points={[
                [best, 0],
                [best, tallest],
              ]}
            />
          ))}
        </>
      )}
    </Chart>
  );
}
