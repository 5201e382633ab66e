import { t } from '@lingui/core/macro';
import { type Briefing, shareOfDaysUpTo } from '@raildeal/protocol';
import type { ReactNode } from 'react';
import { extentOf } from '../charts/axes.js';
import { Chart } from '../charts/chart.js';
import { Bars, Rule, type Point } from '../charts/marks.js';
import { formatPercent } from '../ui/text/format.js';
import { useUnits } from '../ui/text/units.js';
import { demandInWords, needsOf } from './words.js';

/** Demand counted in wagons, and which days a reservation covers. */
export function WagonDemand({ briefing, bogies }: { briefing: Briefing; bogies?: number }): ReactNode {
  const units = useUnits();
  const needs = needsOf(briefing);
  const bars = needs.map((share, index): [Point, Point] => [
    [index + 0.6, 0],
    [index + 1.4, share],
  ]);
  const label = units.perWagon ? t`Wagonloads to ship in a day` : t`Tanks to ship in a day`;
  const covered = shareOfDaysUpTo(briefing.demand, (bogies ?? 0) * briefing.tankCapacity);
  return (
    <div className="wagon-demand">
      <Chart
        title={demandInWords(briefing, units)}
        height={9}
        x={{ label, domain: [0.4, needs.length + 0.6], whole: true }}
        y={{ label: '', domain: [0, 1.1 * extentOf(needs)[1]], ticks: [] }}
        legend={
          bogies === undefined
            ? [{ label: t`Each bar is a possible day. Taller is likelier.`, mark: 'bar', tone: 'truck' }]
            : [
                { label: t`All by rail: ${formatPercent(covered)} of days`, mark: 'bar', tone: 'shipper' },
                { label: t`Trucks too: ${formatPercent(1 - covered)}`, mark: 'bar', tone: 'truck' },
              ]
        }
        table={() => ({
          columns: [label, t`Share of days`],
          rows: needs.map((share, index) => [index + 1, formatPercent(share, 1)]),
        })}
      >
        {(plot) => (
          <>
            <Bars plot={plot} tone="shipper" bars={bars.slice(0, bogies ?? 0)} />
            <Bars plot={plot} tone="truck" bars={bars.slice(bogies ?? 0)} />
            {bogies !== undefined && <Rule plot={plot} axis="x" at={Math.min(bogies, needs.length) + 0.5} />}
          </>
        )}
      </Chart>
    </div>
  );
}
