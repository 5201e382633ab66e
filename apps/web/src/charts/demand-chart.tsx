import type { DemandProfile } from '@raildeal/model';
import type { ReactNode } from 'react';
import { formatAmount, formatPercent } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';
import { Chart, type ChartCaption } from './chart.js';
import { Bars, Rule, type Point } from './marks.js';

interface DemandChartProps extends Partial<ChartCaption> {
  profile: DemandProfile;
}

export function DemandChart({ profile, ...caption }: DemandChartProps): ReactNode {
  const units = useUnits();
  const { bins, low, high, mean } = profile;
  const end = bins[bins.length - 1].to;
  const bars = bins.map(({ from, to, probability }): [Point, Point] => [
    [from, 0],
    [to - 0.1 * (to - from), probability],
  ]);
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
          <Bars plot={plot} tone="shipper" bars={bars} />
          <Rule plot={plot} axis="x" at={Math.min(mean, end)} label={`Average ${formatAmount(mean)}`} />
        </>
      )}
    </Chart>
  );
}
