import type { DemandProfile } from '@raildeal/model';
import type { ReactNode } from 'react';
import { formatAmount, formatPercent } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';
import { Chart, type ChartCaption } from './chart.js';
import { Bars, Rule, type Point } from './marks.js';

interface DemandChartProps extends Partial<ChartCaption> {
  profile: DemandProfile;
  /** What the reserved bogies hold. Demand beyond it is drawn in the trucks' colour. */
  capacity?: number;
}

export function DemandChart({ profile, capacity, ...caption }: DemandChartProps): ReactNode {
  const units = useUnits();
  const { bins, low, high, mean } = profile;
  const end = bins[bins.length - 1].to;
  const barsWithin = (least: number, most: number): [Point, Point][] =>
    bins.flatMap(({ from, to, probability }): [Point, Point][] => {
      const [left, right] = [Math.max(least, from), Math.min(most, to - 0.1 * (to - from))];
      return left < right
        ? [
            [
              [left, 0],
              [right, probability],
            ],
          ]
        : [];
    });
  return (
    <Chart
      title={
        low === high
          ? `Demand is ${units.volume(low)} a day`
          : `On 9 days in 10, demand is from ${formatAmount(low)} to ${units.volume(high)}`
      }
      height={12}
      {...caption}
      x={{ label: `Demand, ${units.units} per day`, domain: [0, end] }}
      y={{
        label: 'Share of days',
        domain: [0, 1.15 * Math.max(...bins.map((bin) => bin.probability))],
        format: (share) => formatPercent(share, Math.round(share * 1000) % 10 ? 1 : 0),
      }}
      legend={
        capacity === undefined
          ? undefined
          : [
              { label: 'All fits on the train', mark: 'bar', tone: 'shipper' },
              { label: 'Trucks are needed', mark: 'bar', tone: 'truck' },
            ]
      }
      table={() => ({
        columns: [`Demand, ${units.units} per day`, 'Share of days'],
        rows: bins.map(({ from, to, probability }) => [
          `${formatAmount(from)} to ${formatAmount(to)}`,
          formatPercent(probability, 1),
        ]),
      })}
    >
      {(plot) => (
        <>
          <Bars plot={plot} tone="shipper" bars={barsWithin(0, capacity ?? end)} />
          <Bars plot={plot} tone="truck" bars={barsWithin(capacity ?? end, end)} />
          {capacity === undefined ? (
            <Rule plot={plot} axis="x" at={Math.min(mean, end)} label={`Average ${formatAmount(mean)}`} />
          ) : (
            <Rule
              plot={plot}
              axis="x"
              at={Math.min(capacity, end)}
              label={`Train holds ${formatAmount(capacity)}`}
            />
          )}
        </>
      )}
    </Chart>
  );
}
