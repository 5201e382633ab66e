import { plural, t } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import { extentOf } from '../charts/axes.js';
import { Chart } from '../charts/chart.js';
import { Bars, Dots, Rule, type Point } from '../charts/marks.js';
import { formatAmount, formatNumber } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';

interface DaysChartProps {
  days: number[];
  capacity: number;
  overflowDays: number;
  /** The index of the day on show. */
  shown: number;
  onPick: (day: number) => void;
}

export function DaysChart({ days, capacity, overflowDays, shown, onPick }: DaysChartProps): ReactNode {
  const { units } = useUnits();
  const bars = (low: number, high: number): [Point, Point][] =>
    days.flatMap((volume, day): [Point, Point][] =>
      volume > low
        ? [
            [
              [day + 0.5, low],
              [day + 1.5, Math.min(high, volume)],
            ],
          ]
        : [],
    );
  return (
    <Chart
      title={
        overflowDays > 0
          ? t`Trucks were needed on ${formatNumber(overflowDays)} of ${plural(days.length, { one: '# day', other: '# days' })}`
          : t`No truck was needed on any day`
      }
      height={12}
      x={{ label: t`Day of the contract`, domain: [0.5, days.length + 0.5], whole: true }}
      y={{ label: t`Demand, ${units} per day`, domain: [0, 1.05 * Math.max(capacity, extentOf(days)[1])] }}
      legend={[
        { label: t`By rail`, mark: 'bar', tone: 'shipper' },
        { label: t`By truck`, mark: 'bar', tone: 'truck' },
        { label: t`Train holds ${formatAmount(capacity)}`, mark: 'dash' },
        { label: t`Day ${shown + 1}`, mark: 'dot' },
      ]}
      onPick={([day]) => onPick(Math.min(days.length, Math.max(1, Math.round(day))) - 1)}
      table={() => ({
        columns: [t`Day`, t`By rail, ${units}`, t`By truck, ${units}`],
        rows: days.map((volume, day) => [
          day + 1,
          formatAmount(Math.min(volume, capacity)),
          formatAmount(Math.max(0, volume - capacity)),
        ]),
      })}
    >
      {(plot) => (
        <>
          <Bars plot={plot} tone="shipper" bars={bars(0, capacity)} />
          <Bars plot={plot} tone="truck" bars={bars(capacity, Infinity)} />
          {capacity > 0 && <Rule plot={plot} axis="y" at={capacity} />}
          <Dots plot={plot} dots={[{ at: [shown + 1, days[shown]] }]} />
        </>
      )}
    </Chart>
  );
}
